#include "bench/bench_control.h"

namespace nearscan {

void BenchControl::run(const QString& activity, QObject* context,
                       const std::function<std::function<void()>(Access&)>& work, const FailureHandler& failed) {
    if (isBusy()) {
        failed(tr("The bench is busy: %1. Wait, or stop it.").arg(m_activity));
        return;
    }
    m_activity = activity;
    const auto next = std::make_shared<std::function<void()>>();
    const auto onDone = [this, next, failed, receiver = QPointer<QObject>(context)](const std::exception_ptr& failure,
                                                                                    bool rfMayBeOn) {
        postToWindow(this, [=, this] {
            m_activity.clear();
            m_rfMayBeOn = rfMayBeOn;
            emit changed();
            if (receiver && failure) {
                failed(messageOf(failure));
            } else if (receiver && *next) {
                (*next)();
            }
        });
    };
    m_thread.post({[work, next](Access& access) { *next = work(access); }, onDone});
    emit changed();
}

} // namespace nearscan
