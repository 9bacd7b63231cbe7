#pragma once

#include "calibration/probe.h"
#include "fields/dipoles.h"
#include "jobs/immunity_settings.h"
#include "maps/area.h"
#include "maps/axis.h"

namespace nearscan {

enum class ScanKind { Vna, Emission, Threshold };
inline const QStringList kScanKindNames{"vna", "emission", "threshold"};

/// Where the board lies on the table, and what stands on it.
struct Placement {
    Vec3 originMm;            ///< the machine position at which the tip touches the board's zero
    std::vector<Vec3> tiltMm; ///< none, or three machine positions at which it touches the board
    std::vector<Zone> zones;

    /// For a zero that has been set again. The tilt points go with it.
    void moveTo(Vec3 newOriginMm);
};

enum class Detector { Peak, Rms, QuasiPeak };
inline const QStringList kDetectorNames{"peak", "rms", "quasi-peak"};

/// What an analyser needs beside the range and the points of the sweep.
struct EmissionSettings {
    double rbwHz = 1e5;
    Detector detector = Detector::Peak;
    double attenuationDb = 10;
    bool background = false; ///< the device is switched off
};

/// A place that is measured again and again, to show drift.
struct ReferencePoint {
    Vec3 placeMm;
    int everyPoints = 100;
};

/// A probe, and how it is turned about z from the way that its file names.
struct Mounting {
    QString probeFile;
    bool turned = false; ///< by 90°
};

struct ScanJob {
    QString name;
    ScanKind kind = ScanKind::Vna;
    Bench bench;
    bool home = false;
    Placement placement;
    Area area;
    double stepMm = 2;
    std::vector<double> altitudesMm{2};
    bool fiveFaces = false;       ///< of a box: the whole area at the highest altitude, and only its rim at the others
    std::optional<double> budget; ///< of adaptive sampling: the share of the grid to measure
    SweepSettings sweep;
    EmissionSettings emission;
    ImmunitySettings immunity;
    std::vector<double> frequencies; ///< of a threshold scan; of an emission scan, those to keep, if not all
    Board board{1.6 * kMillimetre, 4.5};
    std::optional<ReferencePoint> reference;
    Mounting mounting;
    std::vector<Mounting> then; ///< the rest of a series

    [[nodiscard]] Axis xAxis() const;
    [[nodiscard]] Axis yAxis() const;
    /// Within the area's bounds, before forbidden zones are taken out.
    [[nodiscard]] double gridPoints() const;
    [[nodiscard]] Interval band() const;
    /// These three are for the share that will be measured.
    [[nodiscard]] double roughPoints() const;
    [[nodiscard]] double bytes() const;
    /// Travel, settling and measuring, without acceleration.
    [[nodiscard]] double roughSeconds() const;
    [[nodiscard]] double secondsAtPoint() const;
};

/// Throws InputError if the grid is past a limit, or lower than the bench allows.
void checkSampling(const ScanJob& job);
/// Throws InputError if the job is past a limit, or asks for more than the bench or the probe allows.
void checkJob(const ScanJob& job, const std::optional<Probe>& probe = std::nullopt);
/// The highest forward power at the probe that the bench's cap and the probe's rating allow.
double powerCapDbm(const ScanJob& job, const std::optional<Probe>& probe, double frequency);
/// The same scan with the next probe of its series.
std::optional<ScanJob> nextInSeries(ScanJob job);
/// The job's probe file, read.
std::optional<Probe> probeOf(const ScanJob& job);

ScanJob readScanJob(const JsonReader& json);
QJsonObject toJson(const ScanJob& job);
/// From height_mm and eps_r.
Board readBoard(const JsonReader& json);
QJsonObject toJson(const Board& board);

} // namespace nearscan
