#include "maps/level_map.h"

#include <algorithm>

namespace nearscan {

namespace {

/// Where cells between were interpolated, the measured neighbours are further off.
bool isLocalWorst(const LevelMap& map, std::size_t cell, std::size_t reach) {
    const std::size_t column = cell % map.x.count;
    const std::size_t row = cell / map.x.count;
    for (std::size_t j = row - std::min(row, reach); j < std::min(row + reach + 1, map.y.count); ++j) {
        for (std::size_t i = column - std::min(column, reach); i < std::min(column + reach + 1, map.x.count); ++i) {
            const std::size_t other = j * map.x.count + i;
            if (!map.isInterpolated(other) && isWorse(map.levels[other], map.levels[cell], map.lowIsWorst)) {
                return false;
            }
        }
    }
    return true;
}

} // namespace

std::optional<Interval> LevelMap::range() const {
    Interval range{kInfinity, -kInfinity};
    for (const double level : levels) {
        range = std::isfinite(level) ? Interval{std::min(range.low, level), std::max(range.high, level)} : range;
    }
    return range.size() >= 0 ? std::optional(range) : std::nullopt;
}

std::optional<std::size_t> LevelMap::cellAt(double xMm, double yMm) const {
    const auto column = x.cellOf(xMm);
    const auto row = y.cellOf(yMm);
    return column && row && !levels.empty() ? std::optional(*row * x.count + *column) : std::nullopt;
}

double LevelMap::levelAt(double xMm, double yMm) const {
    const auto own = cellAt(xMm, yMm);
    if (!own) {
        return kNaN;
    }
    const auto place = [](const Axis& axis, double position) {
        return std::clamp((position - axis.start) / axis.step, 0.0, static_cast<double>(axis.count - 1));
    };
    const double u = place(x, xMm);
    const double v = place(y, yMm);
    const auto at = [&](double i, double j) {
        return levels[static_cast<std::size_t>(j) * x.count + static_cast<std::size_t>(i)];
    };
    const auto alongX = [&](double j) {
        return at(std::floor(u), j) + (u - std::floor(u)) * (at(std::ceil(u), j) - at(std::floor(u), j));
    };
    const double blend = alongX(std::floor(v)) + (v - std::floor(v)) * (alongX(std::ceil(v)) - alongX(std::floor(v)));
    return std::isfinite(blend) ? blend : levels[*own];
}

std::vector<std::size_t> hotSpots(const LevelMap& map, std::size_t most) {
    const std::size_t reach = std::ranges::count(map.points, kInterpolated) > 0 ? 3 : 1;
    std::vector<std::size_t> candidates;
    for (std::size_t cell = 0; cell < map.levels.size(); ++cell) {
        if (std::isfinite(map.levels[cell]) && !map.isInterpolated(cell) && isLocalWorst(map, cell, reach)) {
            candidates.push_back(cell);
        }
    }
    std::ranges::stable_sort(candidates, {},
                             [&](std::size_t cell) { return map.lowIsWorst ? map.levels[cell] : -map.levels[cell]; });
    const auto near = [](std::size_t a, std::size_t b) { return std::max(a, b) - std::min(a, b) <= 2; };
    std::vector<std::size_t> spots;
    for (const std::size_t cell : candidates) {
        const bool apart = std::ranges::none_of(spots, [&, columns = map.x.count](std::size_t taken) {
            return near(cell % columns, taken % columns) && near(cell / columns, taken / columns);
        });
        if (apart && spots.size() < most) {
            spots.push_back(cell);
        }
    }
    return spots;
}

LevelMap difference(const LevelMap& first, const LevelMap& second) {
    LevelMap result{first.x, first.y, first.levels};
    for (std::size_t cell = 0; cell < result.levels.size(); ++cell) {
        const Vec3 centre = first.centreOf(cell);
        const double change = first.levels[cell] - second.levelAt(centre.x, centre.y);
        result.levels[cell] = std::isfinite(change) ? change : kNaN;
    }
    return result;
}

Cut cutThrough(const LevelMap& map, Vec3 from, Vec3 to) {
    constexpr std::size_t kSamples = 400;
    Cut cut{linearSpace({0, (to - from).length()}, kSamples)};
    for (const double share : linearSpace({0, 1}, kSamples)) {
        const Vec3 place = from + share * (to - from);
        const auto cell = map.cellAt(place.x, place.y);
        cut.levels.push_back(cell && std::isfinite(map.levels[*cell]) ? map.levels[*cell] : kNaN);
    }
    return cut;
}

std::vector<std::pair<Vec3, Vec3>> contour(const LevelMap& map, double level) {
    std::vector<std::pair<Vec3, Vec3>> pieces;
    std::vector<Vec3> crossings;
    for (std::size_t cell = 0; cell + map.x.count + 1 < map.levels.size(); ++cell) {
        const std::array corners{cell, cell + 1, cell + map.x.count + 1, cell + map.x.count};
        if ((cell + 1) % map.x.count == 0 ||
            !std::ranges::all_of(corners, [&](std::size_t c) { return std::isfinite(map.levels[c]); })) {
            continue;
        }
        crossings.clear();
        for (std::size_t side = 0; side < corners.size(); ++side) {
            const std::size_t a = corners[side];
            const std::size_t b = corners[(side + 1) % corners.size()];
            if ((map.levels[a] < level) != (map.levels[b] < level)) {
                const double share = (level - map.levels[a]) / (map.levels[b] - map.levels[a]);
                crossings.push_back(map.centreOf(a) + share * (map.centreOf(b) - map.centreOf(a)));
            }
        }
        for (std::size_t i = 1; i < crossings.size(); i += 2) {
            pieces.emplace_back(crossings[i - 1], crossings[i]);
        }
    }
    return pieces;
}

} // namespace nearscan
