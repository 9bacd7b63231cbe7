#include "maps/adaptive.h"

#include "maps/filling.h"
#include "maps/level_scale.h"

#include <algorithm>
#include <queue>
#include <set>

namespace nearscan {

namespace {

Vec3 placeOf(const ScanInfo& scan, std::size_t cell) {
    const std::size_t row = cell / scan.x.count;
    return {static_cast<double>(cell % scan.x.count), static_cast<double>(row)};
}

/// Every other row is shifted by half a spacing, as in a honeycomb.
std::vector<std::size_t> lattice(const ScanInfo& scan, double spacing) {
    const auto lines = [](std::size_t cells, double apart) {
        return std::min(static_cast<std::size_t>(std::lround(static_cast<double>(cells) / apart)), cells);
    };
    const std::size_t rows = std::max<std::size_t>(lines(scan.y.count, 0.87 * spacing), 1);
    const std::size_t columns = std::max<std::size_t>(lines(scan.x.count, spacing), 1);
    std::set<std::size_t> cells;
    for (std::size_t j = 0; j < rows; ++j) {
        const std::size_t row = (2 * j + 1) * scan.y.count / (2 * rows);
        for (std::size_t i = 0; i < columns; ++i) {
            const std::size_t cell = row * scan.x.count + (4 * i + 1 + 2 * (j % 2)) * scan.x.count / (4 * columns);
            if (scan.domain[cell]) {
                cells.insert(cell);
            }
        }
    }
    return {cells.begin(), cells.end()};
}

double amplitudeOf(ValueKind kind, std::span<const double> numbers, std::size_t index) {
    const double db = rawLevel(kind, numbers, index);
    return fromDb(kind == ValueKind::Threshold ? -db : db);
}

/// How much each unmeasured cell matters, at the frequency where it matters most.
std::vector<double> interest(const ScanInfo& scan, std::span<const Stencil> stencils, const Samples& samples) {
    constexpr double kTopShare = 0.1; // the top 20 dB
    constexpr double kFloor = 0.02;
    constexpr std::size_t kClosest = 5;
    std::vector<double> interests(scan.domain.size(), kFloor);
    for (const auto& values : samples) {
        std::vector<double> amplitudes(values.size() / scan.numbersPerValue());
        for (std::size_t point = 0; point < amplitudes.size(); ++point) {
            amplitudes[point] = amplitudeOf(scan.values, values, point);
        }
        double peak = 1e-300;
        for (const Stencil& stencil : stencils) {
            peak = std::max(peak, amplitudes[stencil.points.front()]);
        }
        for (const Stencil& stencil : stencils) {
            const auto value = filledValue(scan.values, stencil, [&](std::size_t point) {
                return std::span(values).subspan(point * scan.numbersPerValue());
            });
            const double here = amplitudeOf(scan.values, value, 0) / peak;
            Interval round{here, here};
            for (const std::size_t point : std::span(stencil.points).first(std::min(kClosest, stencil.points.size()))) {
                round = {std::min(round.low, amplitudes[point] / peak), std::max(round.high, amplitudes[point] / peak)};
            }
            // An error counts in decibels, so steep flanks matter as much as summits; what could be the peak, more.
            const double steepness = round.size() / std::max(here, kTopShare);
            const double matters = std::min(square(round.high / kTopShare), 1.0);
            interests[stencil.cell] =
                std::max(interests[stencil.cell], matters * (0.3 + steepness) + 2 * std::pow(here, 8));
        }
    }
    return interests;
}

/// Reverses stretches of the path while that shortens it.
void untangle(const ScanInfo& scan, std::vector<std::size_t>& cells) {
    constexpr std::size_t kLongestStretch = 200;
    const auto apart = [&](std::size_t a, std::size_t b) {
        return b < cells.size() ? (placeOf(scan, cells[a]) - placeOf(scan, cells[b])).length() : 0;
    };
    for (int pass = 0; pass < 6; ++pass) {
        for (std::size_t i = 1; i < cells.size(); ++i) {
            for (std::size_t j = i + 1; j < std::min(i + kLongestStretch, cells.size()); ++j) {
                if (apart(i - 1, j) + apart(i, j + 1) < apart(i - 1, i) + apart(j, j + 1) - 1e-9) {
                    std::ranges::reverse(std::span(cells).subspan(i, j - i + 1));
                }
            }
        }
    }
}

} // namespace

std::vector<std::size_t> adaptiveRounds(std::size_t budget) {
    std::vector<std::size_t> rounds;
    for (const std::size_t percent : {40U, 60U, 75U, 88U, 96U, 100U}) {
        const std::size_t count = std::max<std::size_t>(budget * percent / 100, 1);
        if (rounds.empty() || count > rounds.back()) {
            rounds.push_back(count);
        }
    }
    return rounds;
}

std::vector<std::size_t> evenCells(const ScanInfo& scan, std::size_t count) {
    double spacing = std::sqrt(static_cast<double>(std::ranges::count(scan.domain, true)) / static_cast<double>(count));
    auto cells = lattice(scan, spacing);
    while (cells.size() > count) {
        spacing *= 1.02;
        cells = lattice(scan, spacing);
    }
    return cells;
}

std::vector<std::size_t> tellingCells(const ScanInfo& scan, std::span<const ScanPoint> points, std::size_t layer,
                                      const Samples& samples, std::size_t count, const Task& task) {
    constexpr double kUnreached = 1000;
    const auto stencils = fillingStencils(scan, points, layer, task);
    const auto interests = interest(scan, stencils, samples);
    std::vector<double> gaps(scan.domain.size());
    std::ranges::transform(scan.domain, gaps.begin(), [](bool inside) { return inside ? kUnreached : 0; });
    for (const ScanPoint& point : points) {
        if (const auto cell = scan.cellOf(point.positionMm); cell && point.layer == layer) {
            gaps[*cell] = 0;
        }
    }
    for (const Stencil& stencil : stencils) {
        gaps[stencil.cell] = stencil.gap;
    }
    const auto score = [&](std::size_t cell) { return interests[cell] * square(gaps[cell]); };
    std::priority_queue<std::pair<double, std::size_t>> queue;
    for (std::size_t cell = 0; cell < gaps.size(); ++cell) {
        queue.emplace(score(cell), cell);
    }
    // A choice lowers the scores round it; they are brought up to date when they reach the top.
    std::vector<std::size_t> chosen;
    std::vector<std::size_t> seen(gaps.size());
    while (chosen.size() < count && !queue.empty()) {
        const auto [queued, cell] = queue.top();
        queue.pop();
        for (; seen[cell] < chosen.size(); ++seen[cell]) {
            gaps[cell] = std::min(gaps[cell], (placeOf(scan, cell) - placeOf(scan, chosen[seen[cell]])).length());
        }
        if (score(cell) < queued) {
            queue.emplace(score(cell), cell);
        } else if (gaps[cell] > 0) {
            task.checkpoint();
            chosen.push_back(cell);
        }
    }
    return chosen;
}

std::vector<std::size_t> inShortOrder(const ScanInfo& scan, std::vector<std::size_t> cells, Vec3 from) {
    if (cells.empty()) {
        return cells;
    }
    const double strip = 1.5 * std::sqrt(static_cast<double>(scan.domain.size()) / static_cast<double>(cells.size()));
    std::ranges::sort(cells, {}, [&](std::size_t cell) {
        const Vec3 place = placeOf(scan, cell);
        const auto number = static_cast<int>(place.y / strip);
        return std::tuple(number, number % 2 == 0 ? place.x : -place.x, cell);
    });
    const Vec3 start{(from.x - scan.x.start) / scan.x.step, (from.y - scan.y.start) / scan.y.step};
    if ((placeOf(scan, cells.back()) - start).length() < (placeOf(scan, cells.front()) - start).length()) {
        std::ranges::reverse(cells);
    }
    untangle(scan, cells);
    return cells;
}

} // namespace nearscan
