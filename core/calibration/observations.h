#pragma once

#include "calibration/coupling.h"

namespace nearscan {

/// One value for each sweep and frequency.
using SweepGrid = std::vector<std::vector<double>>;

/// Every sweep of a job on common frequencies, beside the field model of its measurement.
struct Observations {
    struct Row {
        std::size_t measurement = 0;
        double altitude = 0;
        std::optional<bool> use;
        std::vector<Complex> s21;
        std::vector<double> levelDb;
    };

    std::vector<double> frequencies;
    std::vector<Row> rows; ///< in the job's order
    std::vector<Coupling> couplings;
    bool resampled = false; ///< the sweeps did not all have the same frequencies

    [[nodiscard]] const Coupling& couplingOf(std::size_t row) const { return couplings[rows[row].measurement]; }
    /// The factor that a sweep gives if the probe senses `height` above its tip.
    [[nodiscard]] std::vector<double> factorsDb(std::size_t row, double height) const;
    [[nodiscard]] SweepGrid factorsDb(double height) const;
    /// The same at no more than `count` frequencies.
    [[nodiscard]] Observations thinned(std::size_t count) const;
};

/// The job's files must have been read. Throws InputError if its sweeps share no frequencies.
Observations observe(const CalibrationJob& job, const Task& task = {});

/// From the lowest positive altitude to the highest.
Interval altitudeSpan(const Measurement& measurement);

/// The file's name, or the altitude of a sweep from the bench.
QString sweepLabel(const QString& file, double altitude);

} // namespace nearscan
