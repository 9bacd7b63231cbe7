#pragma once

#include <QStringList>

#include <map>
#include <mutex>
#include <random>

namespace nearscan {

/// What goes wrong on real benches. docs/benches.md says what NearScan does about each.
enum class Fault {
    // Chances come with each move.
    EarlyOk,
    IdleAtOldPosition,
    ReportsTarget,
    TableLinkDrop,
    ControllerRestart, ///< with the link dropped
    BannerMidMove,
    SoftLimit,
    HardLimit,
    TouchProbeMiss,
    // Chances come with each sweep.
    StaleTrace,
    EmptyTrace,
    ShortTrace,
    UnsweptTrace,
    LateReply,
    SurplusLines,
    AwkwardBlock,
    VnaLinkDrop,
    // These hold for as long as they are armed.
    InchReports,
    WorkOffset,
    Averaging,
    FloatPointCount,
    ClampedPower,
    CorrectionOff,
    SilentVna,
    SilentTable,
    SilentMonitor,
    StuckMeter,
    HotAmplifier, ///< 2 dB above its table
    DeadDevice,
    Overload,
    Drift, ///< of an analyser, by 0.1 dB a sweep
};
inline const QStringList kFaultNames{"early-ok",
                                     "idle-at-old-position",
                                     "reports-target",
                                     "table-link-drop",
                                     "controller-restart",
                                     "banner-mid-move",
                                     "soft-limit",
                                     "hard-limit",
                                     "touch-probe-miss",
                                     "stale-trace",
                                     "empty-trace",
                                     "short-trace",
                                     "unswept-trace",
                                     "late-reply",
                                     "surplus-lines",
                                     "awkward-block",
                                     "vna-link-drop",
                                     "inch-reports",
                                     "work-offset",
                                     "averaging",
                                     "float-point-count",
                                     "clamped-power",
                                     "correction-off",
                                     "silent-vna",
                                     "silent-table",
                                     "silent-monitor",
                                     "stuck-meter",
                                     "hot-amplifier",
                                     "dead-device",
                                     "overload",
                                     "drift"};

/// When each fault strikes. Any thread may use it.
class FaultPlan {
public:
    static constexpr int kAlways = 1'000'000'000;

    /// After `skip` chances have passed, it strikes at the next `times`, each with this probability.
    void arm(Fault fault, int times = kAlways, int skip = 0, double probability = 1);
    void disarm(Fault fault) { arm(fault, 0); }
    void seed(unsigned value);

    /// Uses up a chance.
    bool strikes(Fault fault);
    [[nodiscard]] bool isArmed(Fault fault) const;
    [[nodiscard]] int timesStruck(Fault fault) const;

private:
    struct Entry {
        int times = 0;
        int skip = 0;
        double probability = 1;
        int struck = 0;
    };

    mutable std::mutex m_mutex;
    std::map<Fault, Entry> m_entries;
    std::mt19937 m_random{std::random_device()()};
};

} // namespace nearscan
