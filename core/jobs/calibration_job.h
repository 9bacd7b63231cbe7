#pragma once

#include "calibration/probe.h"
#include "jobs/bench.h"

namespace nearscan {

/// S21 at one altitude. With neither a file nor readings, the bench is to measure it.
struct Sweep {
    double altitude = 0; ///< m
    QString file;
    std::optional<bool> use; ///< absent: the fit decides
    std::vector<double> frequencies;
    std::vector<Complex> s21;
};

/// Sweeps over one structure or, for an injector, facing one calibrated receiver.
struct Measurement {
    Structure structure;
    QString receiverFile;
    std::optional<Probe> receiver;
    double offsetY = 0;
    std::optional<Vec3> originMm; ///< where it lies on the bench, if not at the job's origin
    std::vector<Sweep> sweeps;
};

/// What the set-up may be off by. All are expanded, k = 2.
struct Tolerances {
    double altitudeZeroMm = 0.05;
    double repeatabilityMm = 0.02;
    double sidewaysMm = 0.1;
    double widthMm = 0.03; ///< of a strip, or the diameter of a wire or a pad
    double heightPercent = 3;
    double epsRPercent = 3;
    double vnaDb = 0.15;
};

struct CalibrationJob {
    ProbeKind probe;
    std::optional<FieldModel> model;
    std::vector<Measurement> measurements;
    Tolerances tolerances;
    bool keepNoisyPoints = false;

    std::optional<Bench> bench;
    Vec3 originMm;
    bool home = false;
    bool findCentre = false;
    bool allowUncorrected = false;
    SweepSettings sweep;

    QStringList instruments; ///< these three are filled in by the bench
    QStringList warnings;
    bool simulated = false;
};

inline constexpr Interval kAltitudeRangeMm{0, 200};

/// Does not open the sweeps' files: withFilesRead() does.
CalibrationJob readCalibrationJob(const JsonReader& json);
QJsonObject toJson(const CalibrationJob& job);

/// Reads every file that the job names and has not read yet. Throws InputError.
CalibrationJob withFilesRead(CalibrationJob job, const Task& task = {});

/// Throws InputError if no data could make this job work.
void checkJob(const CalibrationJob& job);
/// Throws InputError if this structure cannot calibrate this probe at this offset.
void checkPairing(const ProbeKind& probe, const Structure& structure, double offsetY);

/// Near the peak of Hz or Ey, which vanish over the centre; 0 for the other components.
double proposedOffset(const ProbeKind& probe, const Structure& structure);

/// The altitudes that the names of a set of files suggest, in mm: "loop_1.5mm.s2p", "z0p5.s2p", "h500um.s2p".
std::vector<std::optional<double>> guessAltitudesMm(const QStringList& paths);

} // namespace nearscan
