#include "support/test_bench.h"

#include "project/scan_export.h"
#include "simulator/demo_board.h"
#include "support/files.h"

namespace nearscan {

TestBench::TestBench(const SimulatorOptions& options)
    : simulator(options), job{.bench = simulator.bench(),
                              .placement = {.originMm = kDemoBoardOriginMm},
                              .area = {.xMm = {20, 26}, .yMm = {26, 30}},
                              .sweep = {.startHz = 1e8, .stopHz = 1e9, .points = 21}},
      project(scratchPath("test.nearscan"), Project::Mode::Write), m_scene(options.scene) {}

BenchSession& TestBench::session() {
    if (!m_session) {
        m_session = std::make_unique<BenchSession>(job.bench, SessionOptions{.log = &log});
    }
    m_session->setStopToken(m_stop.get_token());
    return *m_session;
}

ScanOutcome TestBench::scan() {
    return runScan(session(), job, probe, project, control);
}

ScanOutcome TestBench::resume(const ResumeOptions& options) {
    m_stop = {};
    return resumeScan(session(), project.scanNamed({}), options, project, control);
}

void TestBench::planThresholds() {
    job.kind = ScanKind::Threshold;
    job.frequencies = {1e8, 4e8, 9e8};
    job.immunity.power = {.minDbm = -20, .maxDbm = 25, .dwellMs = 0};
    job.immunity.monitors = {
        {.name = "Rail", .connection = simulator.device().voltmeter, .query = "MEAS:VOLT:DC?", .min = 3.1, .max = 3.5}};
    job.immunity.recovery = {
        {.type = RecoveryStep::Type::Scpi, .waitMs = 100, .connection = simulator.device().supply, .offMs = 0}};
}

double TestBench::worstThresholdError() {
    World world(m_scene);
    double worst = 0;
    const ScanInfo scan = project.scanNamed({});
    const PowerSettings& power = job.immunity.power;
    visitCells(project, scan, [&](const ScanPoint& point, std::span<const double> readings, bool interpolated) {
        for (std::size_t f = 0; 2 * f < readings.size() && !interpolated; ++f) {
            const double truth =
                weakSpotAt(world, kDemoBoardOriginMm + point.positionMm, scan.frequencies[f]).thresholdDbm;
            const double found = readings[2 * f];
            const double error = readings[2 * f + 1] == kPassed
                                     ? std::max(found - truth, 0.0) + (truth < found - 0.25 ? 100 : 0)
                                     : std::abs(found - std::max(truth, power.minDbm));
            worst = std::max(worst, error);
        }
    });
    return worst;
}

void TestBench::after(std::size_t points, const std::function<void()>& action) {
    control.onProgress = [=](const ScanProgress& progress) {
        if (progress.done == points) {
            action();
        }
    };
}

double TestBench::worstError(std::size_t skippedAtEnd) {
    const ScanInfo scan = project.scanNamed({});
    const auto points = project.points(scan);
    World world(m_scene);
    double worst = 0;
    const auto compare = [&](std::size_t point, std::span<const double> readings) {
        const auto truth = world.noiselessS21(kDemoBoardOriginMm + points[point].positionMm, scan.frequencies);
        for (std::size_t f = 0; f + skippedAtEnd < truth.size(); ++f) {
            worst = std::max(worst, std::abs(Complex(readings[2 * f], readings[2 * f + 1]) - truth[f]) / m_scene.noise);
        }
    };
    project.readings(scan).visit(0, points.size(), compare, {});
    return worst;
}

} // namespace nearscan
