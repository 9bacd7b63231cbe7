#pragma once

#include "maps/scan.h"

namespace nearscan {

/// How one unmeasured cell follows from the measured points round it.
struct Stencil {
    std::size_t cell = 0;
    std::vector<std::size_t> points; ///< the nearest first
    std::vector<double> weights;
    double gap = 0; ///< to the nearest, in cells
};

/// For the cells of the scan's domain that have no point in this layer, and one near enough to go by.
/// The weights are those of a polyharmonic spline through the nearest points, which has no parameter to tune.
std::vector<Stencil> fillingStencils(const ScanInfo& scan, std::span<const ScanPoint> points, std::size_t layer,
                                     const Task& task = {});

/// The value that a stencil gives, as one or two numbers in the form of the scan's readings.
/// `valueOf` gives those of a measured point.
std::array<double, 2> filledValue(ValueKind kind, const Stencil& stencil,
                                  const std::function<std::span<const double>(std::size_t)>& valueOf);

} // namespace nearscan
