#include "scan/scan_engine.h"

#include "scan/scan_run.h"
#include "scan/zero.h"

#include <algorithm>

namespace nearscan {

ScanJob placedOnBench(ScanJob job) {
    if (job.bench.simulated) {
        job.placement.originMm = kDemoBoardOriginMm;
        job.placement.tiltMm.clear();
    }
    return job;
}

Scene sceneFor(const ScanJob& job, const std::optional<Probe>& probe) {
    Scene scene{.deviceOn = !job.emission.background, .turned = job.mounting.turned};
    if (probe) {
        scene.probe = probe->kind;
    }
    return scene;
}

QString nameFor(const ScanJob& job, const ScanInfo& scan, const std::vector<ScanInfo>& others) {

    const QStringList kinds{Text::tr("Scan %1"),
                            job.emission.background ? Text::tr("Background %1") : Text::tr("Emission %1"),
                            Text::tr("Immunity %1")};
    QString stem = job.name.isEmpty() ? nameOf(job.kind, kinds).arg(others.size() + 1) : job.name;
    if (const auto component = scan.component();
        component && (!job.then.empty() || (!others.empty() && others.back().job["name"] == job.name &&
                                            others.back().job.contains("then")))) {
        stem += ' ' + nameOf(*component, kComponentNames);
    }
    return unusedScanName(stem, others);
}

ScanJob jobOf(const ScanInfo& scan, const QString& projectPath) {
    if (scan.job.isEmpty()) {
        throw InputError(Text::tr("The scan \"%1\" was imported, so it cannot be resumed.").arg(scan.name));
    }
    return readScanJob({scan.job, projectPath});
}

ScanOutcome runScan(BenchSession& session, const ScanJob& job, const std::optional<Probe>& probe, Project& project,
                    const ScanControl& control) {
    checkJob(job, probe);
    return ScanRun(session, placedOnBench(job), {.probe = probe}, project, control)
        .run([&](const Workspace& workspace) { settleZeroForNewJob(session, job.home, workspace); });
}

ScanOutcome resumeScan(BenchSession& session, ScanInfo scan, const ResumeOptions& options, Project& project,
                       const ScanControl& control) {
    ScanJob job = jobOf(scan, project.path());
    if (options.originMm) {
        job.placement.moveTo(*options.originMm);
    }
    // Whatever ended the scan may have left RF on, so that comes before any question about the table.
    session.assumeRfOn(job.kind);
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
