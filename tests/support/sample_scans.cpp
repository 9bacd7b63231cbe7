#include "support/sample_scans.h"

namespace nearscan {

ScanInfo addLevelScan(Project& project, ScanInfo scan, const std::function<double(Vec3, std::size_t)>& level) {
    scan.values = ValueKind::Level;
    scan.unit = "dBµV";
    scan.plannedPoints = scan.x.count * scan.y.count;
    project.transaction([&] {
        project.addScan(scan);
        for (std::size_t cell = 0; cell < scan.plannedPoints; ++cell) {
            const Vec3 place{scan.x.at(cell % scan.x.count), scan.y.at(cell / scan.x.count), 2};
            std::vector<double> levels(scan.frequencies.size());
            for (std::size_t f = 0; f < levels.size(); ++f) {
                levels[f] = level(place, f);
            }
            if (!std::isnan(levels.front())) {
                project.addPoint(scan, {place}, levels);
            }
        }
    });
    return scan;
}

ScanPoint largeScanPoint(const ScanInfo& scan, std::size_t point) {
    return {{scan.x.at(point % scan.x.count), scan.y.at(point / scan.x.count), 2}};
}

std::vector<double> largeScanReadings(const ScanInfo& scan, std::size_t point) {
    const Vec3 place = largeScanPoint(scan, point).positionMm;
    const double strength = 1e-3 * (1.1 + std::sin(place.x / 9) * std::cos(place.y / 7));
    std::vector<double> readings(scan.numbersPerPoint());
    for (std::size_t i = 0; i < readings.size(); ++i) {
        readings[i] = strength * static_cast<double>(100 + (i * 7 + point * 13) % 23 + i);
    }
    return readings;
}

ScanInfo addLargeScan(Project& project, std::size_t side, std::size_t frequencies, std::size_t points) {
    ScanInfo scan{.name = "Large",
                  .x = {0, 0.5, side},
                  .y = {0, 0.5, side},
                  .altitudesMm = {2},
                  .frequencies = linearSpace({1e7, 3e9}, frequencies),
                  .plannedPoints = side * side};
    project.addScan(scan);
    for (std::size_t point = 0; point < points; ++point) {
        project.addPoint(scan, largeScanPoint(scan, point), largeScanReadings(scan, point));
    }
    return scan;
}

} // namespace nearscan
