#include "common/background.h"

#include <QMessageBox>
#include <QMetaObject>
#include <QProgressDialog>
#include <QThreadPool>

#include <atomic>
#include <utility>

namespace nearscan {

void postToWindow(const QPointer<QObject>& context, const std::function<void()>& action) {
    const auto guarded = [context, action] {
        if (context) {
            action();
        }
    };
    QMetaObject::invokeMethod(QCoreApplication::instance(), guarded, Qt::QueuedConnection);
}

QString messageOf(const std::exception_ptr& failure) {
    try {
        std::rethrow_exception(failure);
    } catch (const std::bad_alloc&) {
        return Text::tr("There is not enough memory for this.");
    } catch (const std::exception& error) {
        return QString::fromUtf8(error.what());
    }
}

void Background::cancel() {
    m_stop.request_stop();
    m_busy = false;
}

void Background::start(const std::function<std::function<void()>(const Task&)>& work, const FailureHandler& failed) {
    constexpr int kThreads = 8; // a long analysis must not hold up a short read
    cancel();
    m_stop = std::stop_source();
    m_busy = true;
    QThreadPool::globalInstance()->setMaxThreadCount(kThreads);
    QThreadPool::globalInstance()->start(
        [this, self = QPointer<QObject>(this), stop = m_stop.get_token(), work, failed] {
            std::atomic<int> percent = -1;
            const auto report = [&](double fraction) {
                if (const int now = static_cast<int>(100 * fraction); percent.exchange(now) != now) {
                    postToWindow(self, [this, fraction] { emit progressed(fraction); });
                }
            };
            std::function<void()> next;
            try {
                next = work({stop, report});
            } catch (...) {
                next = [failed, message = messageOf(std::current_exception())] { failed(message); };
            }
            postToWindow(self, [this, stop, next] {
                if (!stop.stop_requested()) {
                    m_busy = false;
                    next();
                }
            });
        });
}

QThreadPool& orderedWork() {
    static QThreadPool pool;
    pool.setMaxThreadCount(1);
    return pool;
}

void finishBackgroundWork() {
    QThreadPool::globalInstance()->waitForDone();
    orderedWork().waitForDone();
}

void showFailure(QWidget* parent, const QString& message) {
    auto* box = new QMessageBox(QMessageBox::Warning, "NearScan", message, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

void runWithProgress(QWidget* parent, const QString& activity,
                     const std::function<std::function<void()>(const Task&)>& work) {
    auto* dialog = new QProgressDialog(activity, Text::tr("Cancel"), 0, 101, parent);
    dialog->setMinimumDuration(400);
    dialog->setValue(0);
    auto* background = new Background(dialog);
    const auto close = [dialog, background] {
        background->cancel();
        dialog->reset();
        dialog->deleteLater();
    };
    QObject::connect(background, &Background::progressed, dialog,
                     [dialog](double fraction) { dialog->setValue(static_cast<int>(100 * fraction)); });
    QObject::connect(dialog, &QProgressDialog::canceled, dialog, close);
    const auto done = [close](const std::function<void()>& next) {
        close();
        if (next) {
            next();
        }
    };
    background->run(work, done, [close, parent](const QString& message) {
        close();
        showFailure(parent, message);
    });
}

} // namespace nearscan
