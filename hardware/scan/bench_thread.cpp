#include "scan/bench_thread.h"

#include <QThread>

#include <utility>

namespace nearscan {

BenchSession& BenchThread::Access::session(const Bench& bench, const std::optional<Scene>& scene) {
    if (!m_session || m_session->bench() != bench || (bench.simulated && scene)) {
        m_session.reset(); // it may hold the port that the new one needs
        m_options.scene = scene.value_or(Scene());
        m_session = std::make_unique<BenchSession>(bench, m_options);
    }
    m_session->setStopToken(m_stop);
    return *m_session;
}

BenchThread::BenchThread(TrafficLog* log, double simulatedTimeScale) : m_thread(QThread::create([this] { serve(); })) {
    m_access.m_options = {.log = log, .timeScale = simulatedTimeScale};
    m_thread->start();
}

BenchThread::~BenchThread() {
    shutDown();
}

void BenchThread::shutDown() {
    {
        const std::scoped_lock lock(m_mutex);
        m_stop.request_stop();
        m_closing = true;
    }
    m_changed.notify_all();
    m_thread->wait();
}

void BenchThread::post(Work work) {
    {
        const std::scoped_lock lock(m_mutex);
        m_queue.emplace_back(std::move(work), m_stop.get_token());
    }
    m_changed.notify_all();
}

void BenchThread::stop() {
    const std::scoped_lock lock(m_mutex);
    std::exchange(m_stop, {}).request_stop();
}

void BenchThread::serve() {
    while (true) {
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, [&] { return m_closing || !m_queue.empty(); });
        if (m_queue.empty()) {
            break;
        }
        const auto [work, stop] = std::move(m_queue.front());
        m_queue.pop_front();
        lock.unlock();

        m_access.m_stop = stop;
        const auto& session = m_access.m_session;
        std::exception_ptr failure;
        try {
            Task{.stop = stop}.checkpoint();
            work.run(m_access);
        } catch (const PositionLost&) {
            failure = std::current_exception();
            session->forgetZero();
        } catch (...) {
            failure = std::current_exception();
        }
        if (failure && session) {
            session->makeSafe();
        }
        work.onDone(failure, session && session->rfMayBeOn());
    }
    m_access.m_session.reset(); // sockets must end on the thread that used them
}

} // namespace nearscan
