#include "immunity/threshold_search.h"

#include "base/numbers.h"
#include "maps/level_scale.h"

#include <algorithm>

namespace nearscan {

namespace {

/// The levels that a search may use: whole steps of the resolution from the lowest, and the highest itself.
class Ladder {
public:
    explicit Ladder(const PowerSettings& power) : m_power(power) {}

    [[nodiscard]] int top() const {
        return static_cast<int>(std::ceil((m_power.maxDbm - m_power.minDbm) / m_power.resolutionDb - 1e-9));
    }
    [[nodiscard]] int rungsIn(double db) const {
        return static_cast<int>(std::floor(db / m_power.resolutionDb + 1e-9));
    }
    [[nodiscard]] double dbm(int rung) const {
        return std::min(tidyNumber(m_power.minDbm + rung * m_power.resolutionDb), m_power.maxDbm);
    }

private:
    const PowerSettings& m_power;
};

} // namespace

double ThresholdPredictor::thresholdOf(std::span<const double> readings, std::size_t frequency) const {
    return std::min(rawLevel(ValueKind::Threshold, readings, frequency), m_power.maxDbm + m_power.resolutionDb);
}

void ThresholdPredictor::add(Vec3 placeMm, std::span<const double> readings) {
    Known& known = m_known.emplace_back(Known{placeMm, std::vector<double>(readings.size() / 2)});
    for (std::size_t f = 0; f < known.thresholds.size(); ++f) {
        known.thresholds[f] = thresholdOf(readings, f);
    }
}

void ThresholdPredictor::moveTo(Vec3 placeMm) {
    constexpr std::size_t kNeighbours = 8;
    m_neighbours.clear();
    for (std::size_t i = 0; i < m_known.size(); ++i) {
        m_neighbours.emplace_back((m_known[i].placeMm - placeMm).length(), i);
    }
    const std::size_t count = std::min(kNeighbours, m_neighbours.size());
    std::ranges::partial_sort(m_neighbours, m_neighbours.begin() + static_cast<std::ptrdiff_t>(count));
    m_neighbours.resize(count);
    const double reach = count == 0 ? 0 : 2.3 * m_neighbours.front().first;
    std::erase_if(m_neighbours, [&](const auto& neighbour) { return neighbour.first > reach; });
}

double ThresholdPredictor::lowestNearby(std::size_t frequency) const {
    double lowest = kInfinity;
    for (const auto& [distance, index] : m_neighbours) {
        lowest = distance <= 1.5 * m_neighbours.front().first ? std::min(lowest, m_known[index].thresholds[frequency])
                                                              : lowest;
    }
    return lowest;
}

/// In dB/mm, of the fall from the further neighbours towards the nearer ones.
double ThresholdPredictor::steepestSlope(std::size_t frequency) const {
    double steepest = 0;
    for (const auto& [nearDistance, nearIndex] : m_neighbours) {
        for (const auto& [farDistance, farIndex] : m_neighbours) {
            const Known& near = m_known[nearIndex];
            const Known& far = m_known[farIndex];
            if (farDistance > nearDistance && nearDistance <= 1.5 * m_neighbours.front().first) {
                steepest = std::max(steepest, (far.thresholds[frequency] - near.thresholds[frequency]) /
                                                  (far.placeMm - near.placeMm).length());
            }
        }
    }
    return steepest;
}

double ThresholdPredictor::startDbm(std::span<const double> readingsHere) const {
    if (m_neighbours.empty() || m_power.ramp) {
        return m_power.minDbm;
    }
    const std::size_t frequency = readingsHere.size() / 2;
    const double distance = m_neighbours.front().first;
    // A dipole's field falls as the cube of the distance, which bounds what can hide between two points.
    const double hidden = 3 * toDb(std::hypot(1, distance / m_smoothnessMm));
    const double unknown =
        std::max(hidden - m_power.startMarginDb / 2, 0.0) + (m_neighbours.size() < 3 ? m_power.startMarginDb : 0);
    double fall = std::max(steepestSlope(frequency) * distance / 2, unknown);
    if (frequency > 0) {
        fall = std::max(fall, lowestNearby(frequency - 1) - thresholdOf(readingsHere, frequency - 1));
    }
    return lowestNearby(frequency) - fall - m_power.startMarginDb;
}

SearchResult searchThreshold(const PowerSettings& power, double startDbm, const std::function<bool(double)>& fails) {
    const Ladder ladder(power);
    const int stride = power.ramp ? 1 : std::max(ladder.rungsIn(power.maxStepDb), 1);
    int rung = power.ramp ? 0 : std::clamp(ladder.rungsIn(startDbm - power.minDbm), 0, ladder.top());
    int passed = -1;
    int failed = ladder.top() + 1;
    int highestFailed = -1;
    int descent = 2 * stride;
    SearchResult result;
    while (failed - passed > 1) {
        ++result.dwells;
        if (fails(ladder.dbm(rung))) {
            failed = rung;
            highestFailed = std::max(highestFailed, rung);
        } else {
            passed = rung;
        }
        if (passed < 0) {
            rung = std::max(failed - descent, 0);
            descent *= 2;
        } else {
            rung = std::min(passed + stride, failed > ladder.top() ? ladder.top() : std::midpoint(passed, failed));
        }
    }
    if (failed <= ladder.top()) {
        result.thresholdDbm = ladder.dbm(failed);
        result.overshootDb = ladder.dbm(highestFailed) - ladder.dbm(failed);
    }
    return result;
}

} // namespace nearscan
