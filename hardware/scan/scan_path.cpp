#include "scan/scan_path.h"

#include "base/numbers.h"

#include <algorithm>

namespace nearscan {

std::vector<Vec3> placesOf(const ScanJob& job) {
    if (job.area.shape == Area::Shape::Line) {
        return job.area.along(job.stepMm);
    }
    const Axis x = job.xAxis();
    const Axis y = job.yAxis();
    std::vector<Vec3> places;
    for (std::size_t row = 0; row < y.count; ++row) {
        for (std::size_t i = 0; i < x.count; ++i) {
            const Vec3 place{x.at(row % 2 == 0 ? i : x.count - 1 - i), y.at(row)};
            if (job.area.contains(place.x, place.y)) {
                places.push_back(place);
            }
        }
    }
    return places;
}

ScanPoint pointAbove(const ScanJob& job, const Workspace& workspace, Vec3 place, std::size_t layer) {
    return {{place.x, place.y, workspace.floorAt(place.x, place.y) + job.altitudesMm[layer]}, layer};
}

std::vector<ScanPoint> serpentine(const ScanJob& job, const Workspace& workspace) {
    std::vector<Vec3> floors = placesOf(job);
    if (floors.empty()) {
        throw InputError(Text::tr("No point of the grid lies inside the polygon. Use a smaller step."));
    }
    for (Vec3& place : floors) {
        place.z = workspace.floorAt(place.x, place.y);
    }
    std::erase_if(floors, [](Vec3 floor) { return std::isinf(floor.z); });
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
