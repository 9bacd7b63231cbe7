#pragma once

#include "base/maths.h"

#include <optional>

namespace nearscan {

/// Evenly spaced cell centres, in mm.
struct Axis {
    double start = 0;
    double step = 1;
    std::size_t count = 1;

    [[nodiscard]] double at(std::size_t index) const;
    [[nodiscard]] Interval centres() const { return {start, at(count - 1)}; }
    [[nodiscard]] Interval edges() const { return centres().widened(step / 2); }
    /// The cell that holds a position.
    [[nodiscard]] std::optional<std::size_t> cellOf(double position) const;
};

/// From the start of the range, as far as whole steps reach.
Axis axisOver(Interval range, double step);

/// The coarsest axis that gives each distinct position its own cell, up to 1000 cells more than there are positions.
Axis axisThrough(std::vector<double> positions);

} // namespace nearscan
