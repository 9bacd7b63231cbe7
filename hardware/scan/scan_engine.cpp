#include "scan/scan_engine.h"

#include "base/numbers.h"
#include "scan/scan_path.h"
#include "scan/trace_taker.h"
#include "scan/zero.h"

#include <algorithm>

namespace nearscan {
namespace {

/// Before each new attempt on a link that has dropped.
constexpr std::array kRetryWaitsMs{100.0, 1000.0, 3000.0};

class ScanRun {
public:
    ScanRun(BenchSession& session, ScanJob job, ScanInfo scan, Project& project, const ScanControl& control)
        : m_session(session), m_job(std::move(job)), m_scan(std::move(scan)), m_project(project), m_control(control) {
        m_clock.start();
    }

    /// `settleZero` is called once the instruments have answered and the path has passed a first check.
    ScanOutcome run(const std::function<void(const Workspace&)>& settleZero) {
        ScanOutcome outcome;
        try {
            prepare(settleZero);
            outcome.state = measureWithRetries();
            m_session.rfOff();
            m_session.mover().lift(workspace());
        } catch (const Error& error) {
            if (dynamic_cast<const PositionLost*>(&error) != nullptr) {
                m_session.forgetZero();
            }
            m_session.makeSafe();
            if (!m_underWay) {
                putBack(true);
                throw;
            }
            const bool stopped = dynamic_cast<const Cancelled*>(&error) != nullptr;
            outcome.state = stopped ? ScanOutcome::State::Stopped : ScanOutcome::State::Failed;
            outcome.reason = stopped ? QString() : error.message();
        } catch (...) {
            m_session.makeSafe();
            throw;
        }
        putBack(outcome.state != ScanOutcome::State::Complete);
        outcome.seconds = static_cast<double>(m_clock.nsecsElapsed()) * 1e-9;
        m_scan.seconds += outcome.seconds;
        m_session.attempt([&] { m_project.updateScan(m_scan); }); // the points are safe even if the disk is full
        outcome.scan = m_scan;
        outcome.points = m_done;
        return outcome;
    }

private:
    [[nodiscard]] const Workspace& workspace() const { return m_workspace.value(); }

    void warn(const QString& warning) {
        if (!warning.isEmpty() && !m_scan.warnings.contains(warning)) {
            m_scan.warnings << warning;
            if (m_control.onWarning) {
                m_control.onWarning(warning);
            }
        }
    }

    void plan() {
        m_workspace = m_session.mover().workspaceFor(m_job.placement);
        m_path = serpentine(m_job, workspace());
        const double length = checkPath(m_job, workspace(), m_path);
        const TableSetup& table = m_session.tableSetup();
        m_guessSeconds = length / static_cast<double>(m_path.size()) / table.feedMmPerMin * 60 + table.settleMs / 1000 +
                         m_job.sweep.seconds();
    }

    void prepare(const std::function<void(const Workspace&)>& settleZero) {
        const QStringList instruments = m_session.identities();
        plan();
        const auto travel = m_session.mover().travel();
        configure();
        settleZero(workspace());
        if (m_session.mover().travel() != travel) {
            plan(); // homing has made it known
        }
        if (m_scan.id == 0) {
            create(instruments);
        } else if (m_path.size() != m_scan.plannedPoints) {
            throw InputError(Text::tr("The scan's points are no longer those that it was started with."));
        } else {
            m_scan.job = toJson(m_job);
            m_done = m_project.pointCount(m_scan);
            m_project.updateScan(m_scan);
        }
        m_underWay = true;
        m_doneAtStart = m_done;
        if (m_control.onStarted) {
            m_control.onStarted(m_scan);
        }
    }

    void configure() {
        const VnaSetup setup = m_session.vna().configure(m_job.sweep, m_scan.undoCommands);
        const auto same = [](double a, double b) { return std::abs(a - b) <= 1e-6 * a; };
        if (!m_scan.frequencies.empty() && (!std::ranges::equal(setup.frequencies, m_scan.frequencies, same) ||
                                            std::abs(setup.sweep.powerDbm - m_job.sweep.powerDbm) > 0.05)) {
            throw RunError(
                Text::tr("The VNA no longer sweeps the frequencies and the power that this scan began with."));
        }
        m_scan.frequencies = m_scan.frequencies.empty() ? setup.frequencies : m_scan.frequencies;
        m_job.sweep = setup.sweep;
        for (const QString& warning : setup.warnings) {
            warn(warning);
        }
        if (setup.corrected == false) {
            warn(Text::tr("The VNA's correction is off, so the readings include the cables."));
        }
    }

    void create(const QStringList& instruments) {
        if (m_scan.probe) {
            warn(m_scan.probe->rangeWarning({m_scan.frequencies.front(), m_scan.frequencies.back()}));
        }
        if (const double left = m_job.gridPoints() - static_cast<double>(m_path.size()); left > 0) {
            warn(Text::tr("%1 points are left out, in or near forbidden zones.").arg(formatNumber(left)));
        }
        const auto raised = std::ranges::count_if(
            m_path, [&](const ScanPoint& point) { return point.positionMm.z > m_job.altitudesMm[point.layer]; });
        if (raised > 0) {
            warn(Text::tr("%1 points lie higher than the rest, over or near raised zones.").arg(raised));
        }
        m_scan.name = m_job.name.isEmpty() ? Text::tr("Scan %1").arg(m_project.scans().size() + 1) : m_job.name;
        m_scan.x = m_job.xAxis();
        m_scan.y = m_job.yAxis();
        m_scan.altitudesMm = m_job.altitudesMm;
        m_scan.plannedPoints = m_path.size();
        m_scan.job = toJson(m_job);
        m_scan.instruments = instruments;
        m_scan.simulated = m_session.isSimulated();
        m_scan.started = QDateTime::currentDateTimeUtc();
        m_project.transaction([&] {
            m_project.addScan(m_scan);
            if (m_scan.probe) {
                m_project.addProbe(*m_scan.probe);
            }
        });
    }

    ScanOutcome::State measureWithRetries() {
        std::size_t failures = 0;
        std::size_t doneAtFailure = m_done;
        while (true) {
            try {
                if (failures > 0) {
                    reconnect();
                }
                return measure();
            } catch (const LinkError&) {
                failures = m_done > doneAtFailure ? 1 : failures + 1;
                doneAtFailure = m_done;
                if (failures > kRetryWaitsMs.size()) {
                    throw;
                }
                m_session.makeSafe();
                m_session.waitFor(kRetryWaitsMs.at(failures - 1)).sleep();
            }
        }
    }

    void reconnect() {
        m_session.vna();
        m_session.table();
        if (!m_session.zeroIsKnown()) {
            throw PositionLost(Text::tr("The table's link dropped, and its controller came back at another position."));
        }
        configure();
    }

    ScanOutcome::State measure() {
        if (m_done >= m_path.size()) {
            return ScanOutcome::State::Complete;
        }
        Mover& mover = m_session.mover();
        TraceTaker taker(m_session, m_job.sweep);
        mover.goTo(workspace(), m_path[m_done].positionMm, m_session.tableSetup().clearanceMm);
        m_session.rfOn();
        m_measuring.start();
        m_doneAtStart = m_done;
        while (m_done < m_path.size()) {
            const ScanPoint& point = m_path[m_done];
            mover.goTo(workspace(), point.positionMm, clearanceBefore(m_job, point));
            const bool pausing = m_control.pause != nullptr && *m_control.pause;
            S21Trace trace;
            if (taker.mayOverlap() && !pausing && m_done + 1 < m_path.size()) {
                taker.sweep();
                m_session.table().checkQuiet();
                mover.start(workspace(), m_path[m_done + 1].positionMm, clearanceBefore(m_job, m_path[m_done + 1]));
                trace = taker.collect();
            }
            if (trace.empty()) {
                mover.goTo(workspace(), point.positionMm, clearanceBefore(m_job, point));
                trace = taker.takeInPlace();
                m_session.table().checkQuiet();
            }
            store(point, trace);
            if (taker.acceptedRepeats()) {
                warn(Text::tr("The VNA gave exactly the same trace at different places. Check that it sweeps."));
            }
            if (pausing && m_done < m_path.size()) {
                return ScanOutcome::State::Paused;
            }
        }
        return ScanOutcome::State::Complete;
    }

    void store(const ScanPoint& point, const S21Trace& trace) {
        std::vector<double> readings;
        readings.reserve(2 * trace.size());
        for (const Complex value : trace) {
            readings.insert(readings.end(), {value.real(), value.imag()});
        }
        m_project.addPoint(m_scan, point, readings);
        ++m_done;
        if (m_control.onProgress) {
            const auto measured = static_cast<double>(m_done - m_doneAtStart);
            const double each =
                measured < 4 ? m_guessSeconds : static_cast<double>(m_measuring.nsecsElapsed()) * 1e-9 / measured;
            m_control.onProgress(
                {m_done, m_path.size(), each * static_cast<double>(m_path.size() - m_done), point.positionMm});
        }
    }

    void putBack(bool rfStaysOff) {
        if (!m_scan.undoCommands.isEmpty() &&
            m_session.attempt([&] { m_session.vna().restore(m_scan.undoCommands, rfStaysOff); })) {
            m_scan.undoCommands.clear();
        }
    }

    BenchSession& m_session;
    ScanJob m_job;
    ScanInfo m_scan;
    Project& m_project;
    const ScanControl& m_control;
    std::optional<Workspace> m_workspace;
    std::vector<ScanPoint> m_path;
    std::size_t m_done = 0;
    std::size_t m_doneAtStart = 0;
    double m_guessSeconds = 0;
    bool m_underWay = false;
    QElapsedTimer m_clock;
    QElapsedTimer m_measuring;
};

} // namespace

ScanJob placedOnBench(ScanJob job) {
    if (job.bench.simulated) {
        job.placement.originMm = kDemoBoardOriginMm;
        job.placement.tiltMm.clear();
    }
    return job;
}

Scene sceneFor(const std::optional<Probe>& probe) {
    Scene scene;
    if (probe) {
        scene.probe = probe->kind;
    }
    return scene;
}

ScanJob jobOf(const ScanInfo& scan, const QString& projectPath) {
    if (scan.job.isEmpty()) {
        throw InputError(Text::tr("The scan \"%1\" was imported, so it cannot be resumed.").arg(scan.name));
    }
    return readScanJob({scan.job, projectPath});
}

ScanOutcome runScan(BenchSession& session, const ScanJob& job, const std::optional<Probe>& probe, Project& project,
                    const ScanControl& control) {
    checkJob(job);
    return ScanRun(session, placedOnBench(job), {.probe = probe}, project, control)
        .run([&](const Workspace& workspace) { settleZeroForNewJob(session, job.home, workspace); });
}

ScanOutcome resumeScan(BenchSession& session, ScanInfo scan, const ResumeOptions& options, Project& project,
                       const ScanControl& control) {
    ScanJob job = jobOf(scan, project.path());
    if (options.originMm) {
        for (Vec3& point : job.placement.tiltMm) {
            point = point + (*options.originMm - job.placement.originMm);
        }
        job.placement.originMm = *options.originMm;
    }
    // Whatever ended the scan may have left RF on, so that comes before any question about the table.
    session.setRfMayBeOn(true);
    session.rfOff();
    const bool confirmed = options.zeroConfirmed || options.originMm.has_value();
    const bool home = options.home || (job.home && !options.originMm);
    return ScanRun(session, job, std::move(scan), project, control).run([&](const Workspace& workspace) {
        settleZeroForResuming(session, home, confirmed, workspace);
    });
}

void dryRun(BenchSession& session, const ScanJob& job) {
    const ScanJob placed = placedOnBench(job);
    Mover& mover = session.mover();
    const Workspace workspace = mover.workspaceFor(placed.placement);
    const auto path = serpentine(placed, workspace);
    checkPath(placed, workspace, path);
    const Interval x = job.xAxis().centres();
    const Interval y = job.yAxis().centres();
    const double height = std::max(workspace.safeHeight(), std::ranges::max(job.altitudesMm));
    for (const Vec3 corner : {Vec3{x.low, y.low}, {x.high, y.low}, {x.high, y.high}, {x.low, y.high}, {x.low, y.low}}) {
        // A corner may be forbidden; the nearest point of the scan stands in for it.
        const Vec3 nearest = std::ranges::min(path, {}, [&](const ScanPoint& point) {
                                 return std::hypot(point.positionMm.x - corner.x, point.positionMm.y - corner.y);
                             }).positionMm;
        mover.goTo(workspace, {nearest.x, nearest.y, std::max(height, nearest.z)}, session.tableSetup().clearanceMm);
    }
}

} // namespace nearscan
