#pragma once

#include "calibration/probe.h"
#include "fields/dipoles.h"
#include "files/json_reader.h"
#include "maps/axis.h"

namespace nearscan {

/// What is stored at each point and frequency.
enum class ValueKind {
    Complex,   ///< real part, imaginary part
    Level,     ///< one number, in the scan's unit
    Threshold, ///< forward power in dBm, then kPassed, or kFailed plus the number of the monitor
};
inline const QStringList kValueKindNames{"complex", "level", "threshold"};

inline constexpr double kPassed = 1; ///< at the power beside it, which was the highest allowed
inline constexpr double kFailed = 2;

/// One visit to the reference point.
struct DriftSample {
    std::size_t points = 0; ///< stored by then
    double levelDb = 0;
};

/// Everything about a scan but its points.
struct ScanInfo {
    qint64 id = 0; ///< given by the project
    QString name;
    ValueKind values = ValueKind::Complex;
    QString unit;          ///< of a level; of complex values that are not S21
    QString quantity;      ///< what such values are, if that is known
    bool realOnly = false; ///< complex values that were imported without phase
    Axis x;
    Axis y;
    std::vector<double> altitudesMm; ///< one for each layer; empty if an imported scan does not say
    std::vector<double> frequencies;
    std::vector<double> correctionDb; ///< from the analyser's input back to the probe; may be empty
    std::size_t plannedPoints = 0;
    std::vector<bool> domain; ///< the cells that it is meant to cover, along x first; empty if imported
    bool adaptive = false;    ///< those of them that are not measured are interpolated
    QJsonObject job;          ///< with the settings in force; empty if imported
    QString source;           ///< what it was imported or computed from
    std::optional<Probe> probe;
    bool turned = false; ///< the probe, by 90° about z
    Board board{1.6 * kMillimetre, 4.5};
    QStringList monitors;
    std::vector<DriftSample> drift;
    QStringList instruments;
    QStringList warnings;
    QStringList undoCommands; ///< that put the instruments back as they were; kept until they have been sent
    bool simulated = false;
    QDateTime started;
    double seconds = 0;

    [[nodiscard]] std::size_t numbersPerValue() const { return values == ValueKind::Level ? 1 : 2; }
    [[nodiscard]] std::size_t numbersPerPoint() const { return numbersPerValue() * frequencies.size(); }
    [[nodiscard]] std::size_t layers() const { return std::max<std::size_t>(altitudesMm.size(), 1); }
    /// Along x first.
    [[nodiscard]] std::optional<std::size_t> cellOf(Vec3 positionMm) const;
    /// The component of the probe as it was mounted.
    [[nodiscard]] std::optional<Component> component() const;
};

/// Points are numbered from 0 in the order in which they were stored. One that was not measured does not exist.
struct ScanPoint {
    Vec3 positionMm; ///< in the board's frame; z is NaN if unknown
    std::size_t layer = 0;
    int dwells = 0;
    double overshootDb = 0; ///< the most by which a threshold was exceeded here
    bool overloaded = false;
};

/// What the search for thresholds cost the operator and the device.
struct Effort {
    qint64 dwells = 0;
    double worstOvershootDb = 0;
};
Effort effortOf(std::span<const ScanPoint> points);

/// The name, with a number if one of the others has it.
QString unusedScanName(const QString& wanted, const std::vector<ScanInfo>& others);

/// Without the id and the frequencies.
QJsonObject toJson(const ScanInfo& scan);
ScanInfo readScanInfo(const JsonReader& json);
QJsonObject toJson(const Axis& axis);
Axis readAxis(const JsonReader& json);

} // namespace nearscan
