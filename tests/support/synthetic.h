#pragma once

#include "jobs/calibration_job.h"

#include <random>

namespace nearscan {

/// A job without readings, at seven altitudes over one structure.
CalibrationJob plannedJob(const ProbeKind& probe, const Structure& structure);

/// Fills in the sweeps that a probe of this height and a flat factor would give. `truth` is the set-up as it really
/// is, with the true altitudes.
void synthesise(Measurement& measurement, const Measurement& truth, const CalibrationJob& job, double height,
                double factorDb, const std::vector<double>& frequencies);

void addNoise(Measurement& measurement, double rms, std::mt19937& random);

} // namespace nearscan
