#pragma once

#include "jobs/bench.h"

namespace nearscan {

inline constexpr Interval kForwardRangeDbm{-100, 70};

/// All are forward powers at the probe, as CW or at the modulation's peak.
struct PowerSettings {
    double minDbm = -20;
    double maxDbm = 10;
    double resolutionDb = 1;
    double maxStepDb = 3;
    double startMarginDb = 6;
    double dwellMs = 500;
    bool ramp = false; ///< every level from the lowest up, for a device that fails only in a window of levels
};

struct Modulation {
    enum class Type { Cw, Am, Pulse };
    Type type = Type::Cw;
    double periodUs = 4600; ///< of a pulse
    double widthUs = 577;

    /// The peak, above the level that the generator is set to.
    [[nodiscard]] double peakOverCarrierDb() const;
    /// The peak, above what an averaging power meter reads.
    [[nodiscard]] double peakOverMeanDb() const;
};
inline const QStringList kModulationNames{"cw", "am", "pulse"};

/// One way to tell that the device has failed.
struct MonitorSetup {
    enum class Type { Scpi, Serial, Program, Key };
    Type type = Type::Scpi;
    QString name;
    Connection connection;
    QString query;
    std::optional<double> min;
    std::optional<double> max;
    std::optional<double> tolerance; ///< round the undisturbed reading
    std::optional<double> tolerancePercent;
    QString pattern;   ///< of a line that means failure
    QString heartbeat; ///< of a line that must keep coming
    double heartbeatMs = 1000;
    QStringList command;
};
inline const QStringList kMonitorTypeNames{"scpi", "serial", "program", "key"};

/// One attempt to make a failed device healthy again.
struct RecoveryStep {
    enum class Type { Wait, Scpi, Program, Operator };
    Type type = Type::Wait;
    double waitMs = 2000; ///< the longest that the device may then take
    Connection connection;
    QString off = "OUTP OFF";
    QString on = "OUTP ON";
    double offMs = 1000;
    QStringList command;
};
inline const QStringList kRecoveryTypeNames{"wait", "scpi", "program", "operator"};

struct ImmunitySettings {
    PowerSettings power;
    Modulation modulation;
    std::vector<MonitorSetup> monitors;
    std::vector<RecoveryStep> recovery{RecoveryStep()};

    [[nodiscard]] bool needsOperator() const;
    /// The user's programs that a scan with these settings runs.
    [[nodiscard]] QStringList programs() const;
};

inline const QStringList kImmunityKeys{"power", "modulation", "monitor", "recovery"};
/// From those keys of a job. On the simulated bench, addresses may be left out.
ImmunitySettings readImmunitySettings(const JsonReader& job, bool simulated);
QJsonObject toJson(const ImmunitySettings& settings);
/// Throws InputError.
void checkMonitor(const MonitorSetup& monitor);
void checkImmunitySettings(const ImmunitySettings& settings);
QString describe(const Modulation& modulation);
QString describe(const MonitorSetup& monitor);

} // namespace nearscan
