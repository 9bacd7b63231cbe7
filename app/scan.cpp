#include "commands.h"
#include "files/csv_writer.h"
#include "scan/spot.h"
#include "scan/warnings.h"
#include "scan/zero.h"

#include <QFile>
#include <QJsonDocument>
#include <QScopeGuard>

namespace nearscan {

namespace {

ScanControl terminalControl() {
    return {.onProgress =
                [](const ScanProgress& now) {
                    showProgress(static_cast<double>(now.done) / static_cast<double>(now.planned), now.secondsLeft);
                },
            .onWarning = [](const QString& warning) { printWarnings({warning}); }};
}

int summarise(const ScanOutcome& outcome, const BenchSession& session, const Project& project) {
    using State = ScanOutcome::State;
    QJsonObject json{{"name", outcome.scan.name},
                     {"state", nameOf(outcome.state, {"complete", "paused", "stopped", "paused"})},
                     {"points", static_cast<qint64>(outcome.points)},
                     {"planned_points", static_cast<qint64>(outcome.scan.plannedPoints)},
                     {"seconds", outcome.seconds},
                     {"simulated", outcome.scan.simulated}};
    if (outcome.scan.values == ValueKind::Threshold) {
        json["dwells"] = outcome.effort.dwells;
        json["worst_overshoot_db"] = outcome.effort.worstOvershootDb;
    }
    const auto next = nextInSeries(jobOf(outcome.scan, project.path()));
    if (outcome.state != State::Complete) {
        printError(
            (outcome.reason + ' ' +
             Text::tr("Every finished point is saved. Go on with: nearscan scan --resume %1").arg(project.path()))
                .trimmed());
    } else if (next) {
        json["next"] = mountingRequest(*next);
        printError(mountingRequest(*next) + ' ' +
                   Text::tr("Go on with: nearscan scan --resume %1 --probe-changed, and --origin or --zero-confirmed")
                       .arg(project.path()));
    }
    printWarnings(listIf(session.rfMayBeOn(), Text::tr("RF may be on: the link was lost. Switch it off by hand.")));
    printLine(QJsonDocument(json).toJson(QJsonDocument::Compact));
    constexpr std::array kStatuses{0, kExitFailed, kExitInterrupted, kExitFailed};
    return kStatuses.at(static_cast<std::size_t>(outcome.state));
}

std::optional<Vec3> originOf(const Invocation& call) {
    if (!call.has("origin")) {
        return std::nullopt;
    }
    const auto numbers = parseNumberList(call.option("origin").toLatin1());
    if (numbers.size() != 3) {
        throw InputError(Text::tr("--origin takes three numbers in mm, such as -150,-100,-40."));
    }
    return Vec3{numbers[0], numbers[1], numbers[2]};
}

int measure(const Invocation& call, const ScanJob& job, const QString& path) {
    const auto probe = probeOf(job);
    checkJob(job, probe);
    BenchSession session(job.bench, {.scene = sceneFor(job, probe)});
    session.setStopToken(call.task().stop);
    // A scan that never began leaves no empty project behind.
    auto removeNew = qScopeGuard([&path, isNew = !QFile::exists(path)] { QFile::remove(isNew ? path : QString()); });
    Project project(path, Project::Mode::Write);
    ScanControl control = terminalControl();
    control.onStarted = [&](const ScanInfo&) { removeNew.dismiss(); };
    return summarise(runScan(session, job, probe, project, control), session, project);
}

int resume(const Invocation& call) {
    const QString path = call.option("resume");
    const ResumeOptions options{.zeroConfirmed = call.has("zero-confirmed"), .originMm = originOf(call)};
    const ScanInfo scan = [&] {
        const Project project(path, Project::Mode::Read);
        ScanInfo chosen = project.scanNamed(call.option("scan"));
        for (const ScanInfo& other :
             call.has("scan") || call.has("probe-changed") ? std::vector<ScanInfo>() : project.scans()) {
            chosen = project.pointCount(other) < other.plannedPoints ? other : chosen;
        }
        return chosen;
    }();
    const ScanJob job = jobOf(scan, path);
    if (call.has("probe-changed")) {
        auto next = nextInSeries(job);
        if (!next || !(options.zeroConfirmed || options.originMm || job.bench.simulated)) {
            throw InputError(next ? Text::tr("Another probe has another length. Give its zero (--origin), or confirm "
                                             "it (--zero-confirmed).")
                                  : Text::tr("The scan is not part of a series that goes on."));
        }
        next->placement.moveTo(options.originMm.value_or(job.placement.originMm));
        return measure(call, *next, path);
    }
    Project project(path, Project::Mode::Write);
    BenchSession session(job.bench, {.scene = sceneFor(job, scan.probe)});
    session.setStopToken(call.task().stop);
    if (project.pointCount(scan) >= scan.plannedPoints && scan.undoCommands.isEmpty()) {
        return summarise({.scan = scan, .points = scan.plannedPoints, .effort = effortOf(project.points(scan))},
                         session, project);
    }
    return summarise(resumeScan(session, scan, options, project, terminalControl()), session, project);
}

void lookAhead(const Invocation& call, const ScanJob& job) {
    BenchSession session(job.bench, {.scene = sceneFor(job, probeOf(job))});
    session.setStopToken(call.task().stop);
    const auto leave = qScopeGuard([&] { session.makeSafe(); });
    if (call.has("dry-run")) {
        settleZeroForNewJob(session, job.home, session.mover().workspaceFor(placedOnBench(job).placement));
        dryRun(session, job);
        return;
    }
    call.checkOut({"csv"});
    call.output({"csv"}, [result = preScan(session, job, call.task())](QIODevice& device) {
        CsvWriter csv(device, {"f_hz", "value"});
        for (const std::size_t index : result.proposed) {
            csv.add(std::array{result.frequencies[index], result.maxHoldDbm[index]});
            csv.endRow();
        }
        csv.flush();
    });
}

} // namespace

int scanCommand(const Invocation& call) {
    const QStringList arguments = call.arguments(call.has("resume") ? 0 : 1);
    if (call.has("resume")) {
        return resume(call);
    }
    ScanJob job = readScanJob(JsonReader::open(arguments.front()));
    job.placement.moveTo(originOf(call).value_or(job.placement.originMm));
    if (call.has("dry-run") || call.has("pre-scan")) {
        lookAhead(call, job);
        return 0;
    }
    call.checkOut({"nearscan"});
    return measure(call, job, call.required("out"));
}

} // namespace nearscan
