#pragma once

#include "common/background.h"
#include "scan/bench_thread.h"
#include "transport/traffic_log.h"

namespace nearscan {

/// The window's handle on the bench. All work goes to the engine's thread, and its end comes back here.
class BenchControl : public QObject {
    Q_OBJECT

public:
    using Access = BenchThread::Access;

    explicit BenchControl(double simulatedTimeScale) : m_thread(&m_log, simulatedTimeScale) {}

    /// `work` returns what is to be done next on the window's thread, if anything. That, or `failed`, is dropped if
    /// the context has gone. While the bench is busy, more work is refused.
    void run(const QString& activity, QObject* context, const std::function<std::function<void()>(Access&)>& work,
             const FailureHandler& failed);
    /// Holds the table and turns RF off.
    void stop() { m_thread.stop(); }

    /// Also waits until the bench is safe.
    void shutDown() { m_thread.shutDown(); }

    [[nodiscard]] bool isBusy() const { return !m_activity.isEmpty(); }
    [[nodiscard]] const QString& activity() const { return m_activity; }
    /// After work that could not reach the instrument to turn it off.
    [[nodiscard]] bool rfMayBeOn() const { return m_rfMayBeOn; }
    [[nodiscard]] const TrafficLog& log() const { return m_log; }

signals:
    void changed();

private:
    TrafficLog m_log;
    QString m_activity;
    bool m_rfMayBeOn = false;
    BenchThread m_thread;
};

} // namespace nearscan
