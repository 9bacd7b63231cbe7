#include "base/numbers.h"
#include "calibration/calibrate.h"
#include "commands.h"
#include "examples/board_picture.h"
#include "files/probe_file.h"
#include "report/report.h"
#include "report/sections.h"
#include "scan/calibration_run.h"
#include "wizards/scan_wizard.h"

#include <QDir>
#include <QTemporaryDir>

namespace nearscan {

namespace {

Probe calibrateDemoProbe(const Task& task) {
    const Scene scene;
    CalibrationJob job{.probe = scene.probe,
                       .measurements = scene.measurements,
                       .bench = Bench{.simulated = true},
                       .findCentre = true,
                       .sweep = {.points = 101, .logarithmic = true}};
    for (const double altitudeMm : {1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 8.0, 10.0}) {
        job.measurements.front().sweeps.push_back({altitudeMm * kMillimetre});
    }
    BenchSession session({.simulated = true}, {.scene = sceneFor(job)});
    session.setStopToken(task.stop);
    const Probe probe = calibrate(measureSweeps(session, job), task).probe;

    const World truth(scene);
    double worstDb = 0;
    for (std::size_t f = 0; f < probe.frequencies.size(); ++f) {
        worstDb = std::max(worstDb, std::abs(probe.factorDb[f] - toDb(truth.hiddenFactor(probe.frequencies[f]))));
    }
    printLine(Text::tr("Calibrated: %1. The simulator hides %2 mm, and its PF is within %3 dB.")
                  .arg(heightText(probe), formatFixed(truth.hiddenHeight() / kMillimetre, 2), formatFixed(worstDb, 2)));
    return probe;
}

} // namespace

int demoCommand(const Invocation& call) {
    std::ignore = call.arguments(0);
    const Task task = call.task();
    const QDir folder(call.has("out") ? call.option("out") : "nearscan-demo");
    if (!QDir().mkpath(folder.path())) {
        throw InputError(Text::tr("--out %1: this folder cannot be made.").arg(folder.path()));
    }
    const Probe probe = calibrateDemoProbe(task);
    ScanJob job = proposedScanJob();
    job.name = Text::tr("Demo board");
    job.bench.simulated = true;
    job.stepMm = 1;
    job.mounting.probeFile = folder.filePath("probe.json");
    writeJson(job.mounting.probeFile, toJson(probe));

    const QTemporaryDir scratch;
    Project project(scratch.filePath("demo.nearscan"), Project::Mode::Write);
    BenchSession session(job.bench);
    session.setStopToken(task.stop);
    const ScanOutcome outcome = runScan(session, job, probe, project);
    task.checkpoint();
    if (outcome.state != ScanOutcome::State::Complete) {
        throw RunError(outcome.reason);
    }
    printLine(Text::tr("Scanned %1 points of the simulated board.").arg(outcome.points));
    addDemoBoardPicture(project);
    project.saveCopy(folder.filePath("demo.nearscan"));
    Report(reportOf(project, {.device = Text::tr("Simulated demo board")}, task), false)
        .writePdf(folder.filePath("report.pdf"), task);
    printLine(Text::tr("The report is %1").arg(QDir::toNativeSeparators(folder.absoluteFilePath("report.pdf"))));
    return 0;
}

} // namespace nearscan
