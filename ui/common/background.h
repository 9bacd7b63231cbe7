#pragma once

#include "base/errors.h"
#include "base/task.h"

#include <QObject>
#include <QPointer>

#include <exception>

class QThreadPool;

namespace nearscan {

using FailureHandler = std::function<void(const QString&)>;

/// From any thread. It is dropped if the context has gone by then.
void postToWindow(const QPointer<QObject>& context, const std::function<void()>& action);
QString messageOf(const std::exception_ptr& failure);

/// Slow work off the window's thread, one piece at a time: a new one cancels the last, and so does destruction.
/// The work must hold copies of all that it uses.
class Background : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;
    ~Background() override { cancel(); }
    Q_DISABLE_COPY_MOVE(Background)

    /// `work` takes a Task and returns the value that `done` takes. `done` and `failed` run on the window's thread.
    template <typename Work, typename Done>
    void run(const Work& work, const Done& done, const FailureHandler& failed) {
        start([work,
               done](const Task& task) { return std::function<void()>([done, result = work(task)] { done(result); }); },
              failed);
    }

    void cancel();
    [[nodiscard]] bool isBusy() const { return m_busy; }

signals:
    void progressed(double fraction);

private:
    void start(const std::function<std::function<void()>(const Task&)>& work, const FailureHandler& failed);

    std::stop_source m_stop;
    bool m_busy = false;
};

/// For work that must not be dropped or overtaken, such as saving. The program waits for it before it ends.
QThreadPool& orderedWork();
/// Until all background work has ended.
void finishBackgroundWork();

/// Runs the work behind a progress dialog that can cancel it, and shows its failure.
/// The work returns what is to be done next on the window's thread, if anything.
void runWithProgress(QWidget* parent, const QString& activity,
                     const std::function<std::function<void()>(const Task&)>& work);
void showFailure(QWidget* parent, const QString& message);

} // namespace nearscan
