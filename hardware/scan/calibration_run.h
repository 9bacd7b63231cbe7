#pragma once

#include "scan/bench_session.h"

namespace nearscan {

struct CalibrationProgress {
    QString activity;
    std::size_t done = 0; ///< sweeps
    std::size_t planned = 0;
    const CalibrationJob& soFar; ///< with only the sweeps that have readings
};

/// What the simulated bench must hold for this job. Its files must have been read.
Scene sceneFor(const CalibrationJob& job);

/// Measures every sweep that has no file, the highest altitude first, and returns the job with them.
/// Its files must have been read. However it ends, the table stands and the VNA is put back.
CalibrationJob measureSweeps(BenchSession& session, CalibrationJob job,
                             const std::function<void(const CalibrationProgress&)>& onProgress = {});

/// The centre of symmetry of a sideways scan: the shift at which the structure's own profile fits the magnitudes best.
/// Lengths are in metres. Throws RunError if there is no such profile in it.
double locateCentre(const Structure& structure, Component component, std::span<const double> positions,
                    std::span<const double> magnitudes);

} // namespace nearscan
