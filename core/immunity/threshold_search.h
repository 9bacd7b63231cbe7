#pragma once

#include "jobs/immunity_settings.h"

namespace nearscan {

/// What is known of the thresholds so far, and where the next search may safely start.
class ThresholdPredictor {
public:
    /// `smoothnessMm` is the distance over which the coupling can change much: about the probe's height.
    ThresholdPredictor(PowerSettings power, double smoothnessMm) : m_power(power), m_smoothnessMm(smoothnessMm) {}

    /// A finished point, with its readings.
    void add(Vec3 placeMm, std::span<const double> readings);
    /// Picks the neighbours for the calls of startDbm() that follow.
    void moveTo(Vec3 placeMm);
    /// For the frequency after those that `readingsHere` holds.
    [[nodiscard]] double startDbm(std::span<const double> readingsHere) const;

private:
    struct Known {
        Vec3 placeMm;
        std::vector<double> thresholds; ///< just above the highest power where it passed
    };

    [[nodiscard]] double thresholdOf(std::span<const double> readings, std::size_t frequency) const;
    [[nodiscard]] double lowestNearby(std::size_t frequency) const;
    [[nodiscard]] double steepestSlope(std::size_t frequency) const;

    PowerSettings m_power;
    double m_smoothnessMm;
    std::vector<Known> m_known;
    std::vector<std::pair<double, std::size_t>> m_neighbours; ///< distance and index, the nearest first
};

struct SearchResult {
    std::optional<double> thresholdDbm; ///< the lowest level that failed; absent if the highest passed
    double overshootDb = 0;
    int dwells = 0;
};

/// Finds the threshold to the resolution. It never rises by more than the largest step above a level that has passed.
/// `fails` dwells at a level.
SearchResult searchThreshold(const PowerSettings& power, double startDbm, const std::function<bool(double)>& fails);

} // namespace nearscan
