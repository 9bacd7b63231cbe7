#include "calibration/calibrate.h"

#include "commands.h"
#include "files/probe_file.h"
#include "report/report.h"
#include "report/sections.h"
#include "scan/calibration_run.h"

namespace nearscan {

int calibrateCommand(const Invocation& call) {
    const Task task = call.task();
    CalibrationJob job = withFilesRead(readCalibrationJob(JsonReader::open(call.arguments(1).front())), task);
    call.checkOut({"json", "csv", "pdf"});
    if (job.bench) {
        BenchSession session(*job.bench, {.scene = sceneFor(job)});
        session.setStopToken(task.stop);
        job = measureSweeps(session, job, [&](const CalibrationProgress& now) {
            task.report(static_cast<double>(now.done) / static_cast<double>(now.planned));
        });
    }
    const Probe probe = calibrate(job, task).probe;
    printWarnings(probe.record.value_or(CalibrationRecord()).warnings);
    if (call.outSuffix() == "csv") {
        call.output({"csv"}, [&](QIODevice& device) { writeCsv(probe, device); });
    } else if (call.outSuffix() == "pdf") {
        const ReportOptions options = ReportOptions::remembered();
        Report(certificateOf(probe, options), options.letter).writePdf(call.option("out"));
    } else {
        call.output(toJson(probe));
    }
    return 0;
}

} // namespace nearscan
