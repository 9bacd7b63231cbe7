#pragma once

#include "files/json_reader.h"
#include "maps/findings.h"

namespace nearscan {

/// The worst that any plane wave does to a straight trace, from the magnitudes of two scans: Boyer 2022, section II.
struct Estimate {
    std::vector<double> frequencies;
    std::vector<double> volts; ///< for the job's field; from thresholds, for 1 V/m and as a share of what fails
    std::vector<double> simplifiedVolts;
    std::vector<bool> isBound; ///< the device did not fail under one of the probes, so the true value is lower
    bool fromThresholds = false;
    Findings findings;
};

/// Throws InputError.
Estimate estimateWorstCase(const JsonReader& job, const Task& task = {});
void writeCsv(const Estimate& estimate, QIODevice& device);

} // namespace nearscan
