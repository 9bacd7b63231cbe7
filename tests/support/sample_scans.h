#pragma once

#include "project/project.h"

namespace nearscan {

/// Adds a scan of levels in dBµV, with one point in each cell for which `level` is not NaN at the first frequency.
ScanInfo addLevelScan(Project& project, ScanInfo scan,
                      const std::function<double(Vec3 placeMm, std::size_t frequency)>& level);

/// Adds a scan of complex readings with a few peaks, for figures of speed. Each point is written as a scan writes it.
ScanInfo addLargeScan(Project& project, std::size_t side, std::size_t frequencies, std::size_t points);
std::vector<double> largeScanReadings(const ScanInfo& scan, std::size_t point);
ScanPoint largeScanPoint(const ScanInfo& scan, std::size_t point);

} // namespace nearscan
