#include "examples/examples.h"

#include "calibration/calibrate.h"
#include "examples/board_picture.h"
#include "project/analysis.h"
#include "project/project.h"
#include "report/sections.h"
#include "scan/calibration_run.h"
#include "scan/scan_engine.h"

#include <QFile>
#include <QTemporaryDir>

namespace nearscan {

namespace {

const QString kFolder = ":/examples/";

void addCalibration(Project& project, const Task& task) {
    const CalibrationJob job = withFilesRead(readCalibrationJob(JsonReader::open(kFolder + "calibrate.json")));
    BenchSession session({.simulated = true}, {.scene = sceneFor(job)});
    session.setStopToken(task.stop);
    project.addProbe(calibrate(measureSweeps(session, job), task).probe);
}

void addSeries(const QString& file, const QString& name, Project& project, const Task& task) {
    std::optional job = readScanJob(JsonReader::open(kFolder + file));
    job->name = name;
    for (const std::size_t count = job->then.size() + 1; job; job = nextInSeries(*job)) {
        const Task part = task.part(count - 1 - job->then.size(), count);
        const auto probe = probeOf(*job);
        BenchSession session(job->bench, {.scene = sceneFor(*job, probe)});
        session.setStopToken(task.stop);
        const auto tell = [&](const ScanProgress& now) {
            part.report(static_cast<double>(now.done) / static_cast<double>(now.planned));
        };
        const ScanOutcome outcome = runScan(session, *job, probe, project, {.onProgress = tell});
        task.checkpoint();
        if (outcome.state != ScanOutcome::State::Complete) {
            throw RunError(outcome.reason);
        }
    }
}

/// The job's list of scans under `key` gives way to those of the project, which will lie at `finalPath`.
void addAnalysis(Method method, const QString& file, const QString& key, Project& project, const QString& finalPath,
                 const Task& task) {
    const auto jobFor = [&](const QString& path) {
        QJsonArray scans;
        for (const ScanInfo& scan : project.scans()) {
            scans.append(QJsonObject{{"project", path}, {"scan", scan.name}});
        }
        QJsonObject job = JsonReader::open(kFolder + file).whole();
        job[key] = scans;
        return job;
    };
    AnalysisRun run = runAnalysis(method, {jobFor(project.path()), file}, task);
    run.analysis.job = jobFor(finalPath);
    keep(run, project);
}

} // namespace

QString titleOf(Example example) {
    return nameOf(example, {Text::tr("Example of a calibration"), Text::tr("Example of an immunity prediction"),
                            Text::tr("Example of an emission model")});
}

void makeExample(Example example, const QString& path, const Task& task) {
    const QTemporaryDir scratch;
    Project project(scratch.filePath("example.nearscan"), Project::Mode::Write);
    if (example == Example::Calibration) {
        addCalibration(project, task);
    } else if (example == Example::Immunity) {
        addDemoBoardPicture(project);
        addSeries("thresholds.json", Text::tr("Thresholds"), project, task);
        addAnalysis(Method::Estimate, "estimate.json", "scans", project, path, {task.stop});
    } else {
        addDemoBoardPicture(project);
        addSeries("box.json", Text::tr("Box"), project, task.part(0, 2));
        addAnalysis(Method::Dipoles, "dipoles.json", "fields", project, path, task.part(1, 2));
    }
    project.saveCopy(path);
}

} // namespace nearscan
