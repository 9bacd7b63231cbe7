#pragma once

#include "calibration/observations.h"

namespace nearscan {

/// What is expected of the data besides the model.
struct Scatter {
    double noise = 0;         ///< RMS of S21
    double repeatability = 0; ///< of altitude, one standard deviation
    bool electric = false;    ///< an E probe, which loads a line that it comes near
    bool keepNoisyPoints = false;
};

/// How much each point counts, at one effective height.
struct Weights {
    SweepGrid weight;  ///< 1/dB²; 0 throughout a sweep that is not used
    SweepGrid slope;   ///< of the factor against the height, dB/m
    SweepGrid noiseDb; ///< one standard deviation
    SweepGrid modelDb;
    std::vector<double> limit; ///< of each sweep's model, Hz
    bool keepsNoisyPoints = false;

    [[nodiscard]] bool inNoise(std::size_t row, std::size_t frequency) const;
};

Weights weigh(const Observations& observations, double height, const Scatter& scatter, const std::vector<bool>& used);

/// Weighs down single points that stand far from the rest of their measurement, such as a spur.
void dampSpurs(const Observations& observations, double height, Weights& weights);

/// The noise floor, from what the model leaves unexplained where the signal is weakest.
double estimateNoise(const Observations& observations, double height, const std::vector<bool>& used);

/// Over the sweeps, for each frequency; 0 where nothing has weight.
std::vector<double> weightedMean(const SweepGrid& values, const SweepGrid& weight);

/// The weighted mean of each sweep's values less `reference`, over frequency.
std::vector<double> meanOffsets(const SweepGrid& values, std::span<const double> reference, const SweepGrid& weight);

/// The weights with every sweep of other measurements at 0.
SweepGrid weightsWithin(const Observations& observations, SweepGrid weight, std::size_t measurement);

} // namespace nearscan
