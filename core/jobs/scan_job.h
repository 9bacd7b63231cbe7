#pragma once

#include "jobs/bench.h"
#include "maps/axis.h"

namespace nearscan {

/// A part of the board that is taller than the rest, or that the probe must stay out of.
struct Zone {
    Interval xMm;
    Interval yMm;
    double heightMm = kInfinity; ///< infinite: forbidden

    [[nodiscard]] bool isForbidden() const { return std::isinf(heightMm); }
};

/// Where the board lies on the table, and what stands on it.
struct Placement {
    Vec3 originMm;            ///< the machine position at which the tip touches the board's zero
    std::vector<Vec3> tiltMm; ///< none, or three machine positions at which it touches the board
    std::vector<Zone> zones;
};

struct ScanJob {
    QString name;
    Bench bench;
    bool home = false;
    Placement placement;
    Interval xMm{0, 20};
    Interval yMm{0, 10};
    double stepMm = 2;
    std::vector<double> altitudesMm{2};
    SweepSettings sweep;
    QString probeFile;

    [[nodiscard]] Axis xAxis() const { return axisOver(xMm, stepMm); }
    [[nodiscard]] Axis yAxis() const { return axisOver(yMm, stepMm); }
    /// Before forbidden zones are taken out.
    [[nodiscard]] double gridPoints() const;
    [[nodiscard]] double bytes() const { return gridPoints() * sweep.points * 2 * sizeof(double); }
    /// Travel, settling and sweeps, without acceleration.
    [[nodiscard]] double roughSeconds() const;
};

/// Throws InputError if the job is past a limit, or lower than the bench allows.
void checkJob(const ScanJob& job);

ScanJob readScanJob(const JsonReader& json);
QJsonObject toJson(const ScanJob& job);

} // namespace nearscan
