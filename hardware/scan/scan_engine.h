#pragma once

#include "monitors/device_watch.h"
#include "project/project.h"
#include "scan/bench_session.h"

#include <atomic>

namespace nearscan {

struct ScanProgress {
    std::size_t done = 0; ///< points in the project
    std::size_t planned = 0;
    double secondsLeft = 0;
    Vec3 positionMm; ///< of the last point
};

/// How a running scan is watched and paused. The callbacks come on the engine's thread, and only after the project
/// holds what they announce.
struct ScanControl {
    std::function<void(const ScanInfo&)> onStarted;
    std::function<void(const ScanProgress&)> onProgress;
    std::function<void(const QString&)> onWarning;
    const std::atomic<bool>* pause = nullptr;
    Operator person;
};

struct ScanOutcome {
    enum class State { Complete, Paused, Stopped, Failed };

    State state = State::Complete;
    QString reason; ///< why it failed. It can be resumed like a paused one
    ScanInfo scan;
    std::size_t points = 0;
    double seconds = 0; ///< of this run
    Effort effort;      ///< of the whole scan
};

/// What the user says, on resuming, of a table whose coordinates may no longer be what they were.
struct ResumeOptions {
    bool zeroConfirmed = false;
    bool home = false;            ///< even if the job does not say so
    std::optional<Vec3> originMm; ///< the zero as it has been set again
};

/// The job as it will run: on the simulated bench the board lies where that bench has it.
ScanJob placedOnBench(ScanJob job);
/// What the simulated bench must hold for this job.
Scene sceneFor(const ScanJob& job, const std::optional<Probe>& probe);
/// The job's own name or one for its kind, with the component in a series, and unlike that of any other scan.
QString nameFor(const ScanJob& job, const ScanInfo& scan, const std::vector<ScanInfo>& others);
ScanJob jobOf(const ScanInfo& scan, const QString& projectPath);

/// Measures a new scan into the project. Until the scan exists there, a failure is thrown; from then on it is an
/// outcome. Either way RF is off and the table stands.
ScanOutcome runScan(BenchSession& session, const ScanJob& job, const std::optional<Probe>& probe, Project& project,
                    const ScanControl& control = {});

/// Measures the points that are missing. Throws InputError if the table's zero is in doubt and nothing settles it.
ScanOutcome resumeScan(BenchSession& session, ScanInfo scan, const ResumeOptions& options, Project& project,
                       const ScanControl& control = {});

/// Goes round the area at a safe height, with RF as it is.
void dryRun(BenchSession& session, const ScanJob& job);

} // namespace nearscan
