#pragma once

#include "jobs/immunity_settings.h"
#include "transport/channel.h"

#include <atomic>

namespace nearscan {

/// What the device is being exposed to.
struct Exposure {
    static constexpr double kRfOffDbm = -200;

    Vec3 positionMm;
    double frequency = 0;
    double powerDbm = kRfOffDbm;
};

/// One way to tell that the device has failed. One that cannot tell throws: silence is never a pass.
class Monitor {
public:
    Monitor() = default;
    virtual ~Monitor() = default;
    Q_DISABLE_COPY_MOVE(Monitor)

    /// A dwell begins, and what came before it no longer counts.
    virtual void begin() {}
    /// Called often during the dwell.
    virtual bool hasFailed() { return false; }
    /// Called at its end, with RF as it was.
    virtual bool hasFailedAtEnd(const Exposure& exposure) = 0;
};

/// A tolerance is turned into limits round the reading that it takes now, and `setup` is changed to say so.
std::unique_ptr<Monitor> makeScpiMonitor(MonitorSetup& setup, Channel& channel);
std::unique_ptr<Monitor> makeSerialMonitor(const MonitorSetup& setup, Channel& channel);
std::unique_ptr<Monitor> makeProgramMonitor(const MonitorSetup& setup, std::function<Wait(double)> waitFor);
std::unique_ptr<Monitor> makeKeyMonitor(std::atomic<bool>& pressed);

/// Runs the user's program, never through a shell, and returns its exit status.
/// Throws RunError if it does not start, crashes or runs past the deadline.
int runProgram(const QStringList& command, const Wait& wait);

} // namespace nearscan
