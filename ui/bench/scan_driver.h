#pragma once

#include "bench/bench_control.h"
#include "scan/scan_engine.h"

#include <QTimer>

namespace nearscan {

/// A scan that was running when the program last ended, or that was left unfinished.
struct UnfinishedScan {
    QString project;
    qint64 scan = 0;
    bool rfMayBeOn = false;

    /// `project` is empty if there is none.
    static UnfinishedScan recall();
    void remember() const;
};

/// Starts and resumes scans for the window, and tells of their progress 25 times a second however fast they run.
class ScanDriver : public QObject {
    Q_OBJECT

public:
    explicit ScanDriver(BenchControl& bench);

    /// `failed` is called if the scan does not come to exist.
    void start(const ScanJob& job, const QString& project, const FailureHandler& failed);
    void resume(const QString& project, qint64 scan, const ResumeOptions& options, const FailureHandler& failed);
    /// After the point in hand; a threshold scan after the dwell in hand.
    void pause() { m_shared->pause = true; }
    [[nodiscard]] bool isRunning() const { return m_timer.isActive(); }

    /// For work on the engine's thread that needs the operator.
    [[nodiscard]] Operator person(BenchSession& session);
    void pressFailureKey() { m_shared->failureKey = true; }
    void answerPrompt() { m_shared->answered = true; }

signals:
    void started(const QString& project, const nearscan::ScanInfo& scan);
    void progressed(const nearscan::ScanProgress& progress);
    void prompted(const QString& request);
    void finished(const QString& project, const nearscan::ScanOutcome& outcome);

private:
    struct Shared {
        std::atomic<bool> pause = false;
        std::atomic<bool> failureKey = false;
        std::atomic<bool> answered = false;
        std::mutex mutex;
        std::optional<ScanProgress> progress;
    };
    using Launch = std::function<ScanOutcome(BenchControl::Access&, Project&, ScanControl&)>;

    void drive(const QString& project, const Launch& launch, const FailureHandler& failed);
    void tellProgress();

    BenchControl& m_bench;
    std::shared_ptr<Shared> m_shared = std::make_shared<Shared>();
    QTimer m_timer;
};

} // namespace nearscan
