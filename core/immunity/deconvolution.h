#pragma once

#include "base/fourier.h"
#include "fields/radiation.h"
#include "maps/map_data.h"

namespace nearscan {

/// The coupling field of a source, at a horizontal offset from it in metres.
using Kernel = std::function<CouplingField(Vec3 offset)>;

/// The response of each cell to 1 V/m of each part of the coupling field.
using ResponseMaps = std::array<std::vector<Complex>, 3>;

struct Deconvolved {
    ResponseMaps maps;
    double noise = 0;    ///< as estimated, and
    double residual = 0; ///< RMS, both as a share of a scan's peak
    int iterations = 0;
};

/// The maps that give these scans when each probe's field is slid over them, and are zero outside the grid.
/// One damped least-squares problem, by conjugate gradients with convolutions by FFT.
Deconvolved deconvolve(const GridMap& grid, std::span<const std::vector<Complex>* const> scans,
                       std::span<const Kernel> kernels, const Task& task = {});

/// The scan that such a source would give.
std::vector<Complex> slide(const GridMap& grid, const ResponseMaps& maps, const Kernel& kernel);

} // namespace nearscan
