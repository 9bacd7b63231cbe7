#include "benchmarks/figures.h"
#include "support/adaptive_trial.h"

#include <thread>

namespace nearscan {

namespace {

/// From the fourth point to the last, which leaves out connecting and the way to the board.
double millisecondsPerPoint(TestBench& bench) {
    constexpr std::size_t kSkipped = 4;
    QElapsedTimer clock;
    double perPoint = 0;
    bench.control.onProgress = [&](const ScanProgress& now) {
        if (now.done == kSkipped) {
            clock.start();
        } else if (now.done == now.planned - 1) {
            perPoint = static_cast<double>(clock.nsecsElapsed()) * 1e-6 / static_cast<double>(now.done - kSkipped);
        }
    };
    bench.scan();
    return perPoint;
}

void measureStop(const QString& table, benchmark::UserCounters& figures) {
    TestBench bench({.timeScale = 1, .table = table});
    Mover& mover = bench.session().mover();
    bench.job.bench.table.feedMmPerMin = 1200;
    bench.job.placement.originMm = mover.position() - Vec3{22, 28, 7};
    bench.job.area = {.xMm = {-40, 20}, .yMm = {26, 26}};
    bench.job.stepMm = 60;
    const std::jthread user([&] {
        while (bench.simulator.report().sweeps == 0 || !bench.simulator.report().moving) {
            QThread::msleep(5);
        }
        QThread::msleep(300);
        figures["baseline_rest_of_the_move_ms"] = 2700;
        figures["ms"] = millisecondsOf([&] {
            bench.stop();
            while (bench.simulator.report().moving || bench.simulator.report().rfOn) {
                QThread::usleep(200);
            }
        });
    });
    bench.scan();
    figures["target_ms"] = 200;
}

} // namespace

void addScanFigures() {
    addFigure("scan/realistic", [](benchmark::UserCounters& figures) {
        TestBench bench({.timeScale = 1});
        bench.job.area = {.xMm = {0, 14}, .yMm = {0, 6}};
        bench.job.sweep = {};
        const double sum = 1000 * bench.job.roughSeconds() / bench.job.gridPoints();
        figures["baseline_travel_settling_sweep_ms"] = sum;
        figures["ratio"] = millisecondsPerPoint(bench) / sum;
        figures["target_ratio"] = 1.03;
    });
    addFigure("scan/instant", [](benchmark::UserCounters& figures) {
        // Instant instruments compute no fields.
        TestBench bench({.scene = {.replay = [](Vec3 place, double) { return Complex(place.x, place.y); }}});
        bench.job.area = {.xMm = {0, 60}, .yMm = {0, 40}};
        bench.job.stepMm = 1;
        bench.job.sweep = {};
        figures["ms_per_point"] = millisecondsPerPoint(bench);
        QStringList undo;
        Vna& vna = bench.session().vna();
        vna.configure(bench.job.sweep, undo);
        figures["baseline_sweep_and_fetch_alone_ms"] = medianMillisecondsOf(501, [&] {
            vna.sweep();
            vna.fetch();
        });
        figures["target_ms"] = 1;
    });
    for (const QString& table : QStringList{"grbl", "marlin"}) {
        addFigure("stop/" + table, [table](benchmark::UserCounters& figures) { measureStop(table, figures); });
    }
    addFigure("thresholds", [](benchmark::UserCounters& figures) {
        for (const bool ramp : {false, true}) {
            TestBench bench;
            bench.planThresholds();
            bench.job.area = {.xMm = {0, 60}, .yMm = {0, 40}};
            bench.job.immunity.power.ramp = ramp;
            figures[ramp ? "baseline_ramp_dwells" : "dwells"] = static_cast<double>(bench.scan().effort.dwells);
            figures[ramp ? "baseline_ramp_past_db" : "past_db"] = bench.simulator.report().worstOvershootDb;
        }
        figures["share"] = figures["dwells"] / figures["baseline_ramp_dwells"];
        figures["target_share"] = 0.2;
    });
    for (const QString& name : adaptiveCases()) {
        addFigure("adaptive/" + name, [name](benchmark::UserCounters& figures) {
            const AdaptiveTrial trial = runAdaptiveTrial(name);
            figures["rms_db"] = trial.adaptive.rmsDb;
            figures["peak_db"] = trial.adaptive.peakDb;
            figures["baseline_uniform_rms_db"] = trial.uniform.rmsDb;
            figures["baseline_uniform_peak_db"] = trial.uniform.peakDb;
        });
    }
}

} // namespace nearscan
