#pragma once

#include "maps/scan.h"

namespace nearscan {

/// The values of the first points at a few telling frequencies: [frequency][point × numbers of a value].
using Samples = std::vector<std::vector<double>>;

/// The number of points of a layer after each round of adaptive sampling. The last is the budget.
std::vector<std::size_t> adaptiveRounds(std::size_t budget);

/// About `count` cells of the domain, and no more, spread evenly.
std::vector<std::size_t> evenCells(const ScanInfo& scan, std::size_t count);

/// The next `count` cells to measure: where the map is strong, or where its interpolation is least sure.
std::vector<std::size_t> tellingCells(const ScanInfo& scan, std::span<const ScanPoint> points, std::size_t layer,
                                      const Samples& samples, std::size_t count, const Task& task = {});

/// The cells in the order of a short path that starts near `from`.
std::vector<std::size_t> inShortOrder(const ScanInfo& scan, std::vector<std::size_t> cells, Vec3 from);

} // namespace nearscan
