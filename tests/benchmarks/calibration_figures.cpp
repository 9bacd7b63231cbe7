#include "base/numbers.h"
#include "benchmarks/figures.h"
#include "calibration/calibrate.h"
#include "simulator/world.h"
#include "support/files.h"
#include "support/synthetic.h"
#include "views/probe_view.h"

namespace nearscan {

namespace {

/// 21 altitudes of 1601 frequencies, as Touchstone files.
CalibrationJob largeJob(FieldModel model) {
    CalibrationJob job = plannedJob(Scene().probe, demoCalibrationLine());
    job.model = model;
    Measurement& measurement = job.measurements.front();
    measurement.sweeps.clear();
    for (const double altitude : linearSpace({0.5 * kMillimetre, 10.5 * kMillimetre}, 21)) {
        measurement.sweeps.push_back({altitude});
    }
    synthesise(measurement, measurement, job, 2.2 * kMillimetre, -30, linearSpace({1e7, 6e9}, 1601));
    std::mt19937 random(measurement.sweeps.size());
    addNoise(measurement, 1e-5, random);
    for (Sweep& sweep : measurement.sweeps) {
        QString text = "# Hz S RI R 50\n";
        for (std::size_t f = 0; f < sweep.s21.size(); ++f) {
            const QString pair = ' ' + formatNumber(sweep.s21[f].real()) + ' ' + formatNumber(sweep.s21[f].imag());
            text += formatNumber(sweep.frequencies[f]) + pair.repeated(4) + '\n';
        }
        sweep = {sweep.altitude, scratchFile("sweep.s2p", text.toLatin1())};
    }
    return job;
}

} // namespace

void addCalibrationFigures() {
    for (const auto& [model, target] : {std::pair(FieldModel::ClosedForm, 200), {FieldModel::Layered, 2000}}) {
        addFigure("fit/" + nameOf(model, kFieldModelNames), [model, target](benchmark::UserCounters& figures) {
            const CalibrationJob job = largeJob(model);
            figures["ms"] = medianMillisecondsOf(5, [&] { calibrate(job); });
            figures["baseline_reading_alone_ms"] = medianMillisecondsOf(5, [&] { withFilesRead(job); });
            figures["target_ms"] = target;
        });
    }
    addFigure("fit/slider", [](benchmark::UserCounters& figures) {
        const CalibrationJob job = withFilesRead(largeJob(FieldModel::Layered));
        Calibration calibration;
        figures["baseline_new_fit_ms"] = millisecondsOf([&] { calibration = calibrate(job); });
        ProbeView view;
        view.setProbe(calibration.probe);
        view.resize(1040, 500);
        view.show();
        double height = calibration.probe.height;
        figures["ms"] = medianMillisecondsOf(21, [&] {
            view.setTried(calibration.triedAt(height += 2e-5));
            QCoreApplication::processEvents();
            QCoreApplication::processEvents(); // the first plots, and the second paints
        });
        figures["target_ms"] = 30;
    });
}

} // namespace nearscan
