#pragma once

#include "calibration/height_fit.h"

namespace nearscan {

/// A fitted probe, with what it takes to try another height quickly.
struct Calibration {
    Probe probe;
    Observations observations;
    SweepGrid weight;

    /// The probe's factors, and its record's, as they would be at another height. Nothing else is changed.
    [[nodiscard]] Probe triedAt(double height) const;
};

/// Reads the job's files and fits the probe. Sweeps from the bench must have been measured. Throws InputError.
Calibration calibrate(const CalibrationJob& job, const Task& task = {});

} // namespace nearscan
