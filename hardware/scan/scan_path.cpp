#include "scan/scan_path.h"

#include "base/numbers.h"

#include <algorithm>

namespace nearscan {

std::vector<ScanPoint> serpentine(const ScanJob& job, const Workspace& workspace) {
    const Axis x = job.xAxis();
    const Axis y = job.yAxis();
    std::vector<Vec3> floors;
    for (std::size_t row = 0; row < y.count; ++row) {
        for (std::size_t i = 0; i < x.count; ++i) {
            const double column = x.at(row % 2 == 0 ? i : x.count - 1 - i);
            if (const double floor = workspace.floorAt(column, y.at(row)); !std::isinf(floor)) {
                floors.push_back({column, y.at(row), floor});
            }
        }
    }
    if (floors.empty()) {
        throw InputError(
            Text::tr("Every point of the area is in a forbidden zone, or too near one for the probe's holder."));
    }
    std::vector<ScanPoint> path;
    for (std::size_t layer = 0; layer < job.altitudesMm.size(); ++layer) {
        for (const Vec3 floor : floors) {
            path.push_back({floor + Vec3{0, 0, job.altitudesMm[layer]}, layer});
        }
        std::ranges::reverse(floors);
    }
    return path;
}

double clearanceBefore(const ScanJob& job, const ScanPoint& point) {
    return job.altitudesMm[point.layer];
}

double checkPath(const ScanJob& job, const Workspace& workspace, std::span<const ScanPoint> path) {
    double length = 0;
    Vec3 position = workspace.toMachine(path.front().positionMm);
    for (const ScanPoint& point : path) {
        for (const Vec3 next : workspace.route(position, point.positionMm, clearanceBefore(job, point))) {
            length += (next - position).length();
            position = next;
        }
    }
    return length;
}

} // namespace nearscan
