#pragma once

#include "fields/field_job.h"

#include <QDateTime>
#include <QJsonObject>

namespace nearscan {

enum class Role { Receiver, Injector };
inline const QStringList kRoleNames{"receiver", "injector"};

/// What is known of a probe before it is calibrated.
struct ProbeKind {
    QString name;
    Role role = Role::Receiver;
    Component field = Component::Hy;
    double loopDiameter = 0;           ///< m; 0 if unknown, or not a loop
    std::optional<double> maxPowerDbm; ///< the forward power that it is rated for

    /// A Hx or Ex probe is calibrated with the structure turned by 90°, where it sees the structure's Hy or Ey.
    [[nodiscard]] Sensor sensorOverStructure() const;
};

/// Why a sweep is in the fit or not.
enum class Verdict { Used, Excluded, WrongAltitude, Touched, Noise, Misfit };
inline const QStringList kVerdictNames{"used", "excluded", "wrong-altitude", "touched", "noise", "misfit"};

/// One sweep, as the certificate shows it. Levels are at the record's reference frequency.
struct SweepRecord {
    double altitude = 0;
    QString file;
    Verdict verdict = Verdict::Used;
    double impliedAltitude = 0; ///< at which it would agree with the others
    int noisyPoints = 0;
    double s21Db = 0;
    double beforeDb = 0; ///< the factor of a point probe that senses at its tip
    double afterDb = 0;
};

struct MeasurementRecord {
    std::optional<Structure> structure; ///< absent when an injector faced a receiver
    QString receiver;
    double receiverHeight = 0;
    FieldModel model = FieldModel::ClosedForm;
    double offsetY = 0;
    std::vector<double> factorDb; ///< from this measurement alone; empty if none of its sweeps was used
    std::vector<SweepRecord> sweeps;
};

enum class UncertaintySource {
    AltitudeZero,
    Repeatability,
    Sideways,
    Geometry,
    Permittivity,
    Receiver,
    Vna,
    Noise,
    Model
};
inline const QStringList kUncertaintySourceNames{
    "altitude-zero", "repeatability", "sideways", "geometry", "permittivity", "receiver", "vna", "noise", "model"};

/// Expanded, k = 2.
struct BudgetLine {
    UncertaintySource source = UncertaintySource::Model;
    double height = 0;
    std::vector<double> factorDb;
};

/// How a probe was calibrated: all that its certificate needs.
struct CalibrationRecord {
    QStringList instruments;
    double referenceFrequency = 0;
    std::vector<MeasurementRecord> measurements;
    std::vector<BudgetLine> budget;
    QStringList warnings;

    /// The largest difference between the measurements' factors at a frequency.
    [[nodiscard]] double spreadDb(std::size_t frequency) const;
};

struct Probe {
    ProbeKind kind;
    double height = 0; ///< h_eff of a receiver, h_inj of an injector
    std::optional<double> heightUncertainty;
    std::optional<Interval> validRange;
    std::vector<double> frequencies;
    std::vector<double> factorDb;      ///< PF in dB(m) or dB(Ω·m); of an injector, the moment at 1 W in dB
    std::vector<double> phaseDeg;      ///< may be empty
    std::vector<double> uncertaintyDb; ///< k = 2; may be empty
    QDateTime date;
    bool simulated = false;
    QString origin; ///< the table that it was imported from
    std::optional<CalibrationRecord> record;
    QJsonObject spatialResponse; ///< for compensation, if the probe has been characterised

    [[nodiscard]] Interval usableRange() const;
    /// Interpolated over the logarithm of frequency, and constant beyond the table.
    [[nodiscard]] std::vector<double> factorsDbAt(std::span<const double> wanted) const;
    [[nodiscard]] std::vector<Complex> factorsAt(std::span<const double> wanted) const;
    /// What to tell a user who works over this band; empty if the probe covers it.
    [[nodiscard]] QString rangeWarning(Interval band) const;
};

/// "h_eff" or "h_inj".
QString heightName(Role role);
QString factorName(Role role);
QString factorUnit(const ProbeKind& kind);
QString describe(const SweepRecord& sweep);
QString describe(const MeasurementRecord& measurement);
QString describe(UncertaintySource source);

} // namespace nearscan
