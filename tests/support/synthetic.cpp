#include "support/synthetic.h"

#include "calibration/observations.h"

namespace nearscan {

CalibrationJob plannedJob(const ProbeKind& probe, const Structure& structure) {
    Measurement measurement{.structure = structure, .offsetY = proposedOffset(probe, structure)};
    for (const double altitudeMm : {1.0, 1.5, 2.0, 3.0, 5.0, 7.0, 10.0}) {
        measurement.sweeps.push_back({.altitude = altitudeMm * kMillimetre});
    }
    return {.probe = probe, .measurements = {measurement}};
}

void synthesise(Measurement& measurement, const Measurement& truth, const CalibrationJob& job, double height,
                double factorDb, const std::vector<double>& frequencies) {
    const Coupling coupling(job.probe, truth, job.model, frequencies, altitudeSpan(truth));
    for (std::size_t i = 0; i < measurement.sweeps.size(); ++i) {
        Sweep& sweep = measurement.sweeps[i];
        sweep.frequencies = frequencies;
        sweep.s21 = coupling.at(truth.sweeps[i].altitude + height);
        for (Complex& value : sweep.s21) {
            value *= fromDb(factorDb);
        }
    }
}

void addNoise(Measurement& measurement, double rms, std::mt19937& random) {
    std::normal_distribution<double> normal(0, rms / std::numbers::sqrt2);
    for (Sweep& sweep : measurement.sweeps) {
        for (Complex& value : sweep.s21) {
            value += Complex{normal(random), normal(random)};
        }
    }
}

} // namespace nearscan
