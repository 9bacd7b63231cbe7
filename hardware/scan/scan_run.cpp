#include "scan/scan_run.h"

#include "base/numbers.h"
#include "maps/level_scale.h"
#include "scan/measurer.h"

namespace nearscan {

namespace {

/// Before each new attempt on a link that has dropped.
constexpr std::array kRetryWaitsMs{100.0, 1000.0, 3000.0};

/// One number for a point: its lowest threshold, or its mean power over the band.
double summaryDb(ValueKind kind, std::span<const double> readings) {
    const std::size_t count = readings.size() / (kind == ValueKind::Level ? 1 : 2);
    double lowest = kInfinity;
    double power = 0;
    for (std::size_t f = 0; f < count; ++f) {
        lowest = std::min(lowest, readings[f * readings.size() / count]);
        power += square(fromDb(rawLevel(kind, readings, f))) / static_cast<double>(count);
    }
    return kind == ValueKind::Threshold ? lowest : toDb(power) / 2;
}

} // namespace

ScanRun::ScanRun(BenchSession& session, ScanJob job, ScanInfo scan, Project& project, const ScanControl& control)
    : m_session(session), m_job(std::move(job)), m_scan(std::move(scan)), m_project(project), m_control(control),
      m_measurer(m_job.kind == ScanKind::Threshold ? makeThresholdMeasurer(session, project, control.person)
                                                   : makeSweepMeasurer(session, m_job.kind)) {
    m_clock.start();
}

ScanOutcome ScanRun::run(const std::function<void(const Workspace&)>& settleZero) {
    ScanOutcome outcome;
    try {
        prepare(settleZero);
        outcome.state = measureWithRetries();
        m_session.rfOff();
        m_session.mover().lift(*m_workspace);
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
    m_session.attempt([&] { outcome.effort = effortOf(m_project.points(m_scan)); });
    outcome.scan = m_scan;
    outcome.points = m_done;
    return outcome;
}

void ScanRun::warn(const QStringList& warnings) {
    for (const QString& warning : warnings) {
        if (!warning.isEmpty() && !m_scan.warnings.contains(warning)) {
            m_scan.warnings << warning;
            if (m_control.onWarning) {
                m_control.onWarning(warning);
            }
        }
    }
}

void ScanRun::plan() {
    m_workspace = std::make_unique<Workspace>(m_session.mover().workspaceFor(m_job.placement));
    m_itinerary = std::make_unique<Itinerary>(m_job, *m_workspace);
}

void ScanRun::prepare(const std::function<void(const Workspace&)>& settleZero) {
    const QStringList instruments = m_session.identities(m_job.kind);
    plan();
    const auto travel = m_session.mover().travel();
    warn(m_measurer->configure(m_job, m_scan));
    settleZero(*m_workspace);
    if (m_session.mover().travel() != travel) {
        plan(); // homing has made it known
    }
    m_scan.job = toJson(m_job);
    if (m_scan.id == 0) {
        create(instruments);
    } else if (m_itinerary->size() != m_scan.plannedPoints) {
        throw InputError(Text::tr("The scan's points are no longer those that it was started with."));
    } else {
        m_done = m_project.pointCount(m_scan);
        m_project.updateScan(m_scan);
    }
    m_underWay = true;
    if (m_control.onStarted) {
        m_control.onStarted(m_scan);
    }
}

void ScanRun::create(const QStringList& instruments) {
    if (m_scan.probe) {
        warn({m_scan.probe->rangeWarning({m_scan.frequencies.front(), m_scan.frequencies.back()})});
    }
    warn(m_itinerary->layOut(m_scan));
    m_scan.turned = m_job.mounting.turned;
    m_scan.board = m_job.board;
    m_scan.name = nameFor(m_job, m_scan, m_project.scans());
    m_scan.instruments = instruments;
    m_scan.simulated = m_session.isSimulated(m_job.kind);
    m_scan.started = QDateTime::currentDateTimeUtc();
    m_project.transaction([&] {
        m_project.addScan(m_scan);
        if (m_scan.probe) {
            m_project.addProbe(*m_scan.probe);
        }
    });
}

ScanOutcome::State ScanRun::measureWithRetries() {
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

void ScanRun::reconnect() {
    m_session.identities(m_job.kind);
    if (!m_session.zeroIsKnown()) {
        throw PositionLost(Text::tr("The table's link dropped, and its controller came back at another position."));
    }
    warn(m_measurer->configure(m_job, m_scan));
}

Visit ScanRun::arriveAt(const ScanPoint& point) {
    const Visit visit{
        .point = point,
        .comeBack = [this,
                     point] { m_session.mover().goTo(*m_workspace, point.positionMm, clearanceBefore(m_job, point)); },
        .pauseWanted = [this] { return m_control.pause != nullptr && *m_control.pause; }};
    visit.comeBack();
    return visit;
}

bool ScanRun::referenceIsDue(std::size_t points) const {
    return m_job.reference &&
           (points % static_cast<std::size_t>(m_job.reference->everyPoints) == 0 || points == m_itinerary->size()) &&
           (m_scan.drift.empty() || m_scan.drift.back().points != points);
}

bool ScanRun::visitReference() {
    if (!m_job.reference || !referenceIsDue(m_done)) {
        return true;
    }
    Visit visit = arriveAt(pointAbove(m_job, *m_workspace, m_job.reference->placeMm, 0));
    const auto readings = m_measurer->measure(visit);
    if (readings.empty()) {
        return false;
    }
    m_scan.drift.push_back({m_done, summaryDb(m_scan.values, readings)});
    const double allowed = m_job.kind == ScanKind::Threshold ? std::max(m_job.immunity.power.resolutionDb, 1.0) : 1;
    if (std::abs(m_scan.drift.back().levelDb - m_scan.drift.front().levelDb) > allowed + 1e-9) {
        warn({Text::tr("The reference point has drifted by more than %1 dB.").arg(formatNumber(allowed))});
    }
    m_project.updateScan(m_scan);
    return true;
}

ScanOutcome::State ScanRun::measure() {
    const std::size_t size = m_itinerary->size();
    if (m_done >= size) {
        return ScanOutcome::State::Complete;
    }
    const Task task{m_session.waitFor(0).stop};
    Mover& mover = m_session.mover();
    mover.goTo(*m_workspace, m_itinerary->at(m_done, m_project, m_scan, task).positionMm,
               m_session.tableSetup().clearanceMm);
    m_measurer->begin(m_scan);
    m_measuring.start();
    m_doneAtStart = m_done;
    while (visitReference() && m_done < size) {
        Visit visit = arriveAt(m_itinerary->at(m_done, m_project, m_scan, task));
        visit.index = m_done;
        const bool pausing = visit.pauseWanted();
        if (const auto next = m_itinerary->after(m_done); next && !pausing && !referenceIsDue(m_done + 1)) {
            visit.leave = [&, point = *next] {
                mover.start(*m_workspace, point.positionMm, clearanceBefore(m_job, point));
            };
        }
        const auto readings = m_measurer->measure(visit);
        if (readings.empty()) {
            break;
        }
        m_project.addPoint(m_scan, visit.point, readings);
        ++m_done;
        announce(visit.point);
        warn(m_measurer->warnings());
        if (pausing) {
            break;
        }
    }
    return m_done < size ? ScanOutcome::State::Paused : ScanOutcome::State::Complete;
}

void ScanRun::announce(const ScanPoint& point) const {
    if (!m_control.onProgress) {
        return;
    }
    const TableSetup& table = m_session.tableSetup();
    const auto measured = static_cast<double>(m_done - m_doneAtStart);
    const double each = measured < 4 ? m_itinerary->meanLegMm() / table.feedMmPerMin * 60 + table.settleMs / 1000 +
                                           m_job.secondsAtPoint()
                                     : static_cast<double>(m_measuring.nsecsElapsed()) * 1e-9 / measured;
    m_control.onProgress(
        {m_done, m_itinerary->size(), each * static_cast<double>(m_itinerary->size() - m_done), point.positionMm});
}

void ScanRun::putBack(bool rfStaysOff) {
    if (!m_scan.undoCommands.isEmpty() &&
        m_session.attempt([&] { m_measurer->restore(m_scan.undoCommands, rfStaysOff); })) {
        m_scan.undoCommands.clear();
    }
}

} // namespace nearscan
