#include "support/test_bench.h"

#include "support/files.h"

namespace nearscan {

TestBench::TestBench(const SimulatorOptions& options)
    : simulator(options), job{.bench = simulator.bench(),
                              .placement = {.originMm = kDemoBoardOriginMm},
                              .xMm = {20, 26},
                              .yMm = {26, 30},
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
    return runScan(session(), job, std::nullopt, project, control);
}

ScanOutcome TestBench::resume(const ResumeOptions& options) {
    m_stop = {};
    return resumeScan(session(), project.scanNamed({}), options, project, control);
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
