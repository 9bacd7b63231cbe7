#include "maps/level_map.h"

#include <algorithm>

namespace nearscan {
namespace {

bool isLocalMaximum(const LevelMap& map, std::size_t column, std::size_t row) {
    const double level = map.levels[row * map.x.count + column];
    for (std::size_t j = row == 0 ? 0 : row - 1; j < std::min(row + 2, map.y.count); ++j) {
        for (std::size_t i = column == 0 ? 0 : column - 1; i < std::min(column + 2, map.x.count); ++i) {
            if (map.levels[j * map.x.count + i] > level) {
                return false;
            }
        }
    }
    return !std::isnan(level);
}

} // namespace

std::vector<LevelScale> levelScales(const ScanInfo& scan) {
    const std::vector<double> none(scan.frequencies.size());
    if (scan.values != ValueKind::Complex) {
        return {{Text::tr("Level"), scan.unit, none}};
    }
    std::vector<LevelScale> scales{{"|S21|", "dB", none}};
    if (scan.probe && scan.probe->kind.role == Role::Receiver) {
        const Component field = scan.probe->kind.field;
        auto offsets = scan.probe->factorsDbAt(scan.frequencies);
        std::ranges::transform(offsets, offsets.begin(), std::negate());
        scales.push_back({Text::tr("%1 for 1 V forward").arg(kComponentNames[static_cast<qsizetype>(field)]),
                          isMagnetic(field) ? "dBA/m" : "dBV/m", offsets});
    }
    return scales;
}

double rawLevel(ValueKind kind, std::span<const double> numbers, std::size_t index) {
    switch (kind) {
    case ValueKind::Complex:
        return toDb({numbers[2 * index], numbers[2 * index + 1]});
    case ValueKind::Level:
        return numbers[index];
    default:
        return numbers[2 * index + 1] == static_cast<int>(ThresholdState::Failed) ? numbers[2 * index] : kNaN;
    }
}

std::vector<double> levelsOf(const ScanInfo& scan, const LevelScale& scale, std::span<const double> readings) {
    std::vector<double> levels = scale.offsetsDb;
    for (std::size_t f = 0; f < levels.size(); ++f) {
        levels[f] += rawLevel(scan.values, readings, f);
    }
    return levels;
}

std::optional<Interval> LevelMap::range() const {
    Interval range{kInfinity, -kInfinity};
    for (const double level : levels) {
        range = {std::fmin(range.low, level), std::fmax(range.high, level)};
    }
    return range.size() >= 0 ? std::optional(range) : std::nullopt;
}

std::optional<std::size_t> LevelMap::cellAt(double xMm, double yMm) const {
    const auto column = x.cellOf(xMm);
    const auto row = y.cellOf(yMm);
    return column && row ? std::optional(*row * x.count + *column) : std::nullopt;
}

LevelMap toMap(const ScanInfo& scan, std::span<const ScanPoint> points, std::span<const double> levels,
               std::size_t layer) {
    const std::size_t cells = scan.x.count * scan.y.count;
    LevelMap map{scan.x, scan.y, std::vector(cells, kNaN), std::vector<std::size_t>(cells)};
    for (std::size_t point = 0; point < std::min(levels.size(), points.size()); ++point) {
        const auto cell = map.cellAt(points[point].positionMm.x, points[point].positionMm.y);
        if (cell && points[point].layer == layer && !(map.levels[*cell] > levels[point])) {
            map.levels[*cell] = levels[point];
            map.points[*cell] = point;
        }
    }
    return map;
}

std::vector<std::size_t> hotSpots(const LevelMap& map, std::size_t most) {
    std::vector<std::size_t> maxima;
    for (std::size_t cell = 0; cell < map.levels.size(); ++cell) {
        if (isLocalMaximum(map, cell % map.x.count, cell / map.x.count)) {
            maxima.push_back(cell);
        }
    }
    std::ranges::stable_sort(maxima, std::greater(), [&](std::size_t cell) { return map.levels[cell]; });
    const auto near = [](std::size_t a, std::size_t b) { return std::max(a, b) - std::min(a, b) <= 2; };
    std::vector<std::size_t> spots;
    for (const std::size_t cell : maxima) {
        const bool apart = std::ranges::none_of(spots, [&, columns = map.x.count](std::size_t taken) {
            return near(cell % columns, taken % columns) && near(cell / columns, taken / columns);
        });
        if (apart && spots.size() < most) {
            spots.push_back(cell);
        }
    }
    std::ranges::transform(spots, spots.begin(), [&](std::size_t cell) { return map.points[cell]; });
    return spots;
}

void Peaks::add(std::span<const double> levels) {
    envelope.resize(levels.size(), kNaN);
    std::size_t highest = 0;
    for (std::size_t f = 0; f < levels.size(); ++f) {
        envelope[f] = levels[f] > envelope[f] || std::isnan(envelope[f]) ? levels[f] : envelope[f];
        highest = levels[f] > levels[highest] || std::isnan(levels[highest]) ? f : highest;
    }
    levelOfPoint.push_back(levels[highest]);
    frequencyOfPoint.push_back(highest);
}

} // namespace nearscan
