#include "scan/scan_path.h"

#include "base/numbers.h"

#include <algorithm>
#include <numeric>

namespace nearscan {

namespace {

std::vector<ScanPoint> facesOfBox(const ScanJob& job) {
    const auto top = placesOf(job);
    const Interval x = job.xAxis().centres();
    const Interval y = job.yAxis().centres();
    auto rim = top;
    std::erase_if(rim,
                  [&](Vec3 place) { return x.widened(-1e-6).contains(place.x) && y.widened(-1e-6).contains(place.y); });
    const Vec3 centre{std::midpoint(x.low, x.high), std::midpoint(y.low, y.high)};
    std::ranges::sort(rim, {}, [&](Vec3 place) {
        return std::arg(Complex(place.x - centre.x, place.y - centre.y) /
                        Complex(top.back().x - centre.x, top.back().y - centre.y) * std::polar(1.0, 1e-6 - kPi));
    });
    std::vector<std::size_t> layers(job.altitudesMm.size());
    std::iota(layers.begin(), layers.end(), 0);
    std::ranges::sort(layers, std::greater(), [&](std::size_t layer) { return job.altitudesMm[layer]; });
    std::vector<ScanPoint> path;
    for (const std::size_t layer : layers) {
        for (const Vec3 place : layer == layers.front() ? top : rim) {
            path.push_back({{place.x, place.y, job.altitudesMm[layer]}, layer});
        }
    }
    return path;
}

} // namespace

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
    if (job.fiveFaces) {
        return facesOfBox(job);
    }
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
    return job.fiveFaces ? job.bench.table.minAltitudeMm : job.altitudesMm[point.layer];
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
