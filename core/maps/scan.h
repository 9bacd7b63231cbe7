#pragma once

#include "calibration/probe.h"
#include "maps/axis.h"

#include <QJsonObject>

namespace nearscan {

/// What is stored at each point and frequency.
enum class ValueKind {
    Complex,   ///< real part, imaginary part
    Level,     ///< one number, in the scan's unit
    Threshold, ///< forward power in dBm, then a ThresholdState
};
inline const QStringList kValueKindNames{"complex", "level", "threshold"};

enum class ThresholdState { Unmeasured, Passed, Failed };
inline const QStringList kThresholdStateNames{"unmeasured", "passed", "failed"};

/// Everything about a scan but its points.
struct ScanInfo {
    qint64 id = 0; ///< given by the project
    QString name;
    ValueKind values = ValueKind::Complex;
    QString unit; ///< of a level
    Axis x;
    Axis y;
    std::vector<double> altitudesMm; ///< one for each layer; empty if an imported scan does not say
    std::vector<double> frequencies;
    std::size_t plannedPoints = 0;
    QJsonObject job; ///< with the settings in force; empty if imported
    QString source;  ///< what it was imported from
    std::optional<Probe> probe;
    QStringList instruments;
    QStringList warnings;
    QStringList undoCommands; ///< that put the VNA back as it was; kept until they have been sent
    bool simulated = false;
    QDateTime started;
    double seconds = 0;

    [[nodiscard]] std::size_t numbersPerValue() const { return values == ValueKind::Level ? 1 : 2; }
    [[nodiscard]] std::size_t numbersPerPoint() const { return numbersPerValue() * frequencies.size(); }
    [[nodiscard]] std::size_t layers() const { return std::max<std::size_t>(altitudesMm.size(), 1); }
};

/// Points are numbered from 0 in the order in which they were stored. One that was not measured does not exist.
struct ScanPoint {
    Vec3 positionMm; ///< in the board's frame; z is NaN if unknown
    std::size_t layer = 0;
};

} // namespace nearscan
