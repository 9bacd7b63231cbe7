#pragma once

#include "monitors/monitor.h"
#include "scan/bench_session.h"

namespace nearscan {

/// The person at the bench. A command has none.
struct Operator {
    std::atomic<bool>* failureKey = nullptr;
    /// Returns when they have done what it asks. Throws Cancelled.
    std::function<void(const QString&)> ask;
};

/// All the monitors of a scan, and the ways to bring the device back.
class DeviceWatch {
public:
    /// Opens every link. RF must be off: tolerances in `settings` become limits round what is read now.
    DeviceWatch(BenchSession& session, ImmunitySettings& settings, Operator person);

    /// Watches for this long, or until a monitor sees a failure. Returns its number.
    std::optional<std::size_t> dwell(const Exposure& exposure, double milliseconds);
    /// With RF off. These throw RunError if the device does not read healthy.
    void requireHealthy(Exposure exposure);
    void recover(Exposure exposure);

private:
    Channel& channelFor(const QString& name, const Connection& connection);
    std::optional<std::size_t> check(Exposure exposure);
    void perform(const RecoveryStep& step);

    BenchSession& m_session;
    ImmunitySettings m_settings;
    Operator m_operator;
    std::map<QString, std::unique_ptr<Channel>> m_channels;
    std::vector<std::unique_ptr<Monitor>> m_monitors;
};

} // namespace nearscan
