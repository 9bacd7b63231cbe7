#pragma once

#include "scan/bench_session.h"

#include <condition_variable>
#include <deque>
#include <exception>

class QThread;

namespace nearscan {

/// The engine's own thread. It owns the instruments, and does one piece of work after another.
class BenchThread {
public:
    /// Hands out the thread's session, to work that runs on it.
    class Access {
    public:
        /// The session in hand if it is for this bench; otherwise, or for a new simulated scene, a new one.
        BenchSession& session(const Bench& bench, const std::optional<Scene>& scene = std::nullopt);

        [[nodiscard]] bool rfMayBeOn() const { return m_session && m_session->rfMayBeOn(); }

    private:
        friend class BenchThread;
        std::unique_ptr<BenchSession> m_session;
        SessionOptions m_options;
        std::stop_token m_stop;
    };

    /// `onDone` gets what the work threw, or null, once the bench has been made safe.
    struct Work {
        std::function<void(Access&)> run;
        std::function<void(const std::exception_ptr&, bool rfMayBeOn)> onDone;
    };

    explicit BenchThread(TrafficLog* log = nullptr, double simulatedTimeScale = 0);
    ~BenchThread();
    Q_DISABLE_COPY_MOVE(BenchThread)

    void post(Work work);
    /// Cancels the work under way and all that waits.
    void stop();
    /// Stops, and waits until the bench is safe. No work runs after it.
    void shutDown();

private:
    void serve();

    Access m_access;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::deque<std::pair<Work, std::stop_token>> m_queue;
    std::stop_source m_stop;
    bool m_closing = false;
    std::unique_ptr<QThread> m_thread;
};

} // namespace nearscan
