#include "bench/scan_driver.h"

#include "scan/scan_engine.h"

#include <QFile>
#include <QSettings>

#include <algorithm>
#include <utility>

namespace nearscan {

namespace {

Operator personFor(BenchSession& session, std::atomic<bool>& key, std::atomic<bool>& answered,
                   const std::function<void(const QString&)>& prompt) {
    return {&key, [&session, &answered, prompt](const QString& request) {
                answered = false;
                prompt(request);
                while (!answered) {
                    session.waitFor(20).sleep();
                }
            }};
}

} // namespace

UnfinishedScan UnfinishedScan::recall() {
    const QSettings settings;
    const QString project = settings.value("unfinished/project").toString();
    return {QFile::exists(project) ? project : QString(), settings.value("unfinished/scan").toLongLong(),
            settings.value("unfinished/rf").toBool()};
}

void UnfinishedScan::remember() const {
    QSettings settings;
    settings.setValue("unfinished/project", project);
    settings.setValue("unfinished/scan", scan);
    settings.setValue("unfinished/rf", rfMayBeOn);
}

ScanDriver::ScanDriver(BenchControl& bench) : m_bench(bench) {
    m_timer.setInterval(40);
    connect(&m_timer, &QTimer::timeout, this, &ScanDriver::tellProgress);
}

void ScanDriver::tellProgress() {
    std::unique_lock lock(m_shared->mutex);
    const auto progress = std::exchange(m_shared->progress, std::nullopt);
    lock.unlock();
    if (progress) {
        emit progressed(*progress);
    }
}

Operator ScanDriver::person(BenchSession& session) {
    return personFor(session, m_shared->failureKey, m_shared->answered, [this](const QString& request) {
        postToWindow(this, [this, request] { emit prompted(request); });
    });
}

void ScanDriver::drive(const QString& project, const Launch& launch, const FailureHandler& failed) {
    m_shared->pause = false;
    ScanControl control{.pause = &m_shared->pause};
    control.onProgress = [shared = m_shared](const ScanProgress& progress) {
        const std::scoped_lock lock(shared->mutex);
        shared->progress = progress;
    };
    control.onStarted = [this, project](const ScanInfo& scan) {
        UnfinishedScan{project, scan.id, scan.values != ValueKind::Level && !scan.simulated}.remember();
        postToWindow(this, [=, this] {
            m_timer.start();
            emit started(project, scan);
        });
    };
    const auto work = [=, this](BenchControl::Access& access) -> std::function<void()> {
        Project file(project, Project::Mode::Write);
        ScanControl own = control;
        const ScanOutcome outcome = launch(access, file, own);
        const bool complete = outcome.state == ScanOutcome::State::Complete;
        UnfinishedScan{complete ? QString() : project, outcome.scan.id, access.rfMayBeOn()}.remember();
        return [=, this] {
            m_timer.stop();
            tellProgress();
            emit finished(project, outcome);
        };
    };
    m_bench.run(tr("Scanning"), this, work, [this, failed](const QString& message) {
        if (!m_bench.isBusy()) {
            m_timer.stop();
        }
        failed(message);
    });
}

void ScanDriver::start(const ScanJob& job, const QString& project, const FailureHandler& failed) {
    drive(
        project,
        [this, job](BenchControl::Access& access, Project& file, ScanControl& control) {
            const auto probe = probeOf(job);
            BenchSession& session = access.session(job.bench, sceneFor(job, probe));
            control.person = person(session);
            return runScan(session, job, probe, file, control);
        },
        failed);
}

void ScanDriver::resume(const QString& project, qint64 scan, const ResumeOptions& options,
                        const FailureHandler& failed) {
    drive(
        project,
        [=, this](BenchControl::Access& access, Project& file, ScanControl& control) {
            const auto scans = file.scans();
            const auto found = std::ranges::find(scans, scan, &ScanInfo::id);
            const ScanInfo info = found != scans.end() ? *found : file.scanNamed({});
            const ScanJob job = jobOf(info, project);
            BenchSession& session = access.session(job.bench, sceneFor(job, info.probe));
            control.person = person(session);
            return resumeScan(session, info, options, file, control);
        },
        failed);
}

} // namespace nearscan
