#include "scan/workspace.h"

#include "base/errors.h"
#include "base/numbers.h"

#include <algorithm>

namespace nearscan {
namespace {

/// Kept beside every zone, for what a table and a drawing may be off by.
constexpr double kSideMarginMm = 0.25;
constexpr double kSteepestSlope = 0.05;
constexpr double kTinyMm = 1e-6;

/// Narrows the part of a line, from 0 to 1, that lies in a slab.
Interval clipped(Interval part, double from, double to, Interval slab) {
    if (from == to) {
        return slab.contains(from) ? part : Interval{1, 0};
    }
    const double enter = (slab.low - from) / (to - from);
    const double leave = (slab.high - from) / (to - from);
    return {std::max(part.low, std::min(enter, leave)), std::min(part.high, std::max(enter, leave))};
}

} // namespace

bool Workspace::Obstacle::meets(Vec3 from, Vec3 to) const {
    return clipped(clipped({0, 1}, from.x, to.x, x), from.y, to.y, y).size() >= 0;
}

Workspace::Workspace(const Placement& placement, TableSetup table, std::optional<Box> travel)
    : m_origin(placement.originMm), m_table(std::move(table)), m_travel(travel) {
    if (!placement.tiltMm.empty()) {
        fitPlane(placement.tiltMm);
    }
    for (const Zone& zone : placement.zones) {
        addZone(zone);
    }
    std::erase_if(m_corners, [&](Vec3 corner) {
        const Vec3 machine = toMachine(corner);
        return std::isinf(floorAt(corner.x, corner.y)) ||
               (m_travel && !(m_travel->x.contains(machine.x) && m_travel->y.contains(machine.y)));
    });
    for (const Vec3 corner : m_corners) {
        auto& row = m_cornersSeeEachOther.emplace_back();
        for (const Vec3 other : m_corners) {
            row.push_back(!std::isinf(floorAlong(corner, other)));
        }
    }
}

void Workspace::fitPlane(std::span<const Vec3> points) {
    const Vec3 u = points[1] - points[0];
    const Vec3 v = points[2] - points[0];
    const double area = u.x * v.y - u.y * v.x;
    constexpr double kLeastTriangleHeightMm = 2;
    if (std::abs(area) <= kLeastTriangleHeightMm * std::max({u.length(), v.length(), (u - v).length()})) {
        throw InputError(
            Text::tr("The three tilt points lie nearly on one line. Take them at three corners of the board."));
    }
    m_slopeX = (u.z * v.y - u.y * v.z) / area;
    m_slopeY = (u.x * v.z - u.z * v.x) / area;
    if (std::hypot(m_slopeX, m_slopeY) > kSteepestSlope) {
        throw InputError(
            Text::tr("The tilt points give a slope of %1 %, more than the 5 % that can be right. Check them.")
                .arg(formatFixed(100 * std::hypot(m_slopeX, m_slopeY), 1)));
    }
    m_origin.z = points[0].z + m_slopeX * (m_origin.x - points[0].x) + m_slopeY * (m_origin.y - points[0].y);
}

void Workspace::addZone(const Zone& zone) {
    const ProbeShape& shape = m_table.shape;
    const auto add = [&](double radius, double top) {
        // On a tilted board the zone's near edge may stand higher than the plane under the tip.
        const double rise = std::hypot(m_slopeX, m_slopeY) * radius;
        m_obstacles.push_back(
            {zone.xMm.widened(radius + kSideMarginMm), zone.yMm.widened(radius + kSideMarginMm), top + rise});
    };
    if (!zone.isForbidden()) {
        add(shape.tipRadiusMm, zone.heightMm);
        add(shape.holderRadiusMm, zone.heightMm - shape.holderHeightMm);
        return;
    }
    add(std::max(shape.tipRadiusMm, shape.holderRadiusMm), kInfinity);
    const Interval x = m_obstacles.back().x.widened(kSideMarginMm);
    const Interval y = m_obstacles.back().y.widened(kSideMarginMm);
    m_corners.insert(m_corners.end(), {{x.low, y.low}, {x.high, y.low}, {x.high, y.high}, {x.low, y.high}});
}

Vec3 Workspace::toMachine(Vec3 board) const {
    return m_origin + board + Vec3{0, 0, m_slopeX * board.x + m_slopeY * board.y};
}

Vec3 Workspace::toBoard(Vec3 machine) const {
    const Vec3 shifted = machine - m_origin;
    return shifted - Vec3{0, 0, m_slopeX * shifted.x + m_slopeY * shifted.y};
}

double Workspace::floorAlong(Vec3 from, Vec3 to) const {
    double floor = 0;
    for (const Obstacle& obstacle : m_obstacles) {
        floor = obstacle.top > floor && obstacle.meets(from, to) ? obstacle.top : floor;
    }
    return floor;
}

double Workspace::floorAt(double x, double y) const {
    return floorAlong({x, y}, {x, y});
}

double Workspace::safeHeight() const {
    double highest = 0;
    for (const Obstacle& obstacle : m_obstacles) {
        highest = std::isinf(obstacle.top) ? highest : std::max(highest, obstacle.top);
    }
    return highest + m_table.clearanceMm;
}

Vec3 Workspace::lifted(Vec3 machine) const {
    const Vec3 board = toBoard(machine);
    const double wanted = toMachine({board.x, board.y, safeHeight()}).z;
    machine.z = std::max(machine.z, m_travel ? std::min(wanted, m_travel->z.high) : wanted);
    return machine;
}

/// Dijkstra's search over the corners of the forbidden zones.
std::vector<Vec3> Workspace::wayRound(Vec3 from, Vec3 to) const {
    from.z = to.z = 0;
    if (!std::isinf(floorAlong(from, to))) {
        return {from, to};
    }
    const std::size_t count = m_corners.size();
    std::vector<double> distance(count);
    std::ranges::transform(m_corners, distance.begin(), [&](Vec3 corner) {
        return std::isinf(floorAlong(from, corner)) ? kInfinity : (corner - from).length();
    });
    std::vector<std::size_t> previous(count, count);
    std::vector<bool> settled(count);
    std::size_t last = count;
    double shortest = kInfinity;
    while (true) {
        std::size_t next = count;
        for (std::size_t i = 0; i < count; ++i) {
            next = !settled[i] && distance[i] < (next == count ? shortest : distance[next]) ? i : next;
        }
        if (next == count) {
            break;
        }
        settled[next] = true;
        const double whole = distance[next] + (to - m_corners[next]).length();
        if (whole < shortest && !std::isinf(floorAlong(m_corners[next], to))) {
            shortest = whole;
            last = next;
        }
        for (std::size_t i = 0; i < count; ++i) {
            const double via = distance[next] + (m_corners[i] - m_corners[next]).length();
            if (m_cornersSeeEachOther[next][i] && via < distance[i]) {
                distance[i] = via;
                previous[i] = next;
            }
        }
    }
    if (last == count) {
        throw InputError(
            Text::tr("Forbidden zones leave no way from x = %1, y = %2 mm to x = %3, y = %4 mm. If the "
                     "probe stands in one, jog it out.")
                .arg(formatFixed(from.x, 2), formatFixed(from.y, 2), formatFixed(to.x, 2), formatFixed(to.y, 2)));
    }
    std::vector<Vec3> way{to};
    for (std::size_t corner = last; corner != count; corner = previous[corner]) {
        way.push_back(m_corners[corner]);
    }
    way.push_back(from);
    std::ranges::reverse(way);
    return way;
}

void Workspace::requireInTravel(Vec3 machine) const {
    if (!m_travel) {
        return;
    }
    const std::array ranges{m_travel->x, m_travel->y, m_travel->z};
    for (std::size_t axis = 0; axis < ranges.size(); ++axis) {
        if (const Interval range = ranges.at(axis); !range.widened(kTinyMm).contains(machine[axis])) {
            throw InputError(Text::tr("The path leaves the table's travel: it needs %1 = %2 mm, and the table reaches "
                                      "from %3 to %4 mm. Check the origin and the area.")
                                 .arg(QString("XYZ").at(static_cast<qsizetype>(axis)), formatFixed(machine[axis], 2),
                                      formatNumber(range.low), formatNumber(range.high)));
        }
    }
}

std::vector<Vec3> Workspace::route(Vec3 fromMachine, Vec3 toBoard, double clearance) const {
    const double least = m_table.minAltitudeMm + std::hypot(m_slopeX, m_slopeY) * m_table.shape.tipRadiusMm;
    if (toBoard.z + kTinyMm < floorAt(toBoard.x, toBoard.y) + least) {
        throw InputError(Text::tr("The probe may not go to (%1) mm: that is in a forbidden zone, or less than %2 mm "
                                  "above the board or a raised zone.")
                             .arg(formatPosition(toBoard), formatFixed(least, 2)));
    }
    const Vec3 target = toMachine(toBoard);
    requireInTravel(target);
    const auto way = wayRound(this->toBoard(fromMachine), toBoard);
    double ground = -kInfinity;
    for (std::size_t i = 1; i < way.size(); ++i) {
        ground =
            std::max(ground, std::max(toMachine(way[i - 1]).z, toMachine(way[i]).z) + floorAlong(way[i - 1], way[i]));
    }
    // Where the travel is short, the clearance may shrink to the target's own, but no further.
    const double needed = ground + std::max(least, std::min(clearance, toBoard.z - floorAt(toBoard.x, toBoard.y)));
    const double wished = std::min(ground + clearance, m_travel ? m_travel->z.high : kInfinity);
    const double height = std::max({fromMachine.z, target.z, needed, wished});
    if (height > fromMachine.z) {
        requireInTravel({target.x, target.y, height});
    }

    std::vector<Vec3> positions;
    const auto add = [&](Vec3 position) {
        if ((position - (positions.empty() ? fromMachine : positions.back())).length() > kTinyMm) {
            positions.push_back(position);
        }
    };
    for (const Vec3 corner : way) {
        add({toMachine(corner).x, toMachine(corner).y, height});
    }
    add(target);
    return positions;
}

} // namespace nearscan
