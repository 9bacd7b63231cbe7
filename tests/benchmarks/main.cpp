#include "base/maths.h"
#include "benchmarks/figures.h"
#include "common/background.h"

#include <QApplication>
#include <QCoreApplication>
#include <QElapsedTimer>
#include <QLoggingCategory>
#include <QTemporaryDir>

#include <algorithm>

namespace nearscan {

void addFigure(const QString& name, const std::function<void(benchmark::UserCounters&)>& measure) {
    benchmark::RegisterBenchmark(qPrintable(name),
                                 [measure](benchmark::State& state) {
                                     while (state.KeepRunning()) {
                                         measure(state.counters);
                                     }
                                 })
        ->Iterations(1)
        ->Unit(benchmark::kSecond);
}

double millisecondsOf(const std::function<void()>& work) {
    QElapsedTimer clock;
    clock.start();
    work();
    return static_cast<double>(clock.nsecsElapsed()) * 1e-6;
}

double medianMillisecondsOf(int times, const std::function<void()>& work) {
    std::vector<double> each(static_cast<std::size_t>(times));
    std::ranges::generate(each, [&] { return millisecondsOf(work); });
    return median(each);
}

} // namespace nearscan

int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* variable : {"NEARSCAN_DATA", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(variable, home.path().toUtf8());
    }
    qputenv("QT_QPA_PLATFORM", "offscreen");
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    QCoreApplication::setOrganizationName("nearscan");
    QLoggingCategory::setFilterRules("default.warning=false");
    nearscan::addCalibrationFigures();
    nearscan::addViewerFigures();
    nearscan::addScanFigures();
    nearscan::addAnalysisFigures();
    benchmark::RunSpecifiedBenchmarks();
    nearscan::finishBackgroundWork();
    return 0;
}
