#include "benchmarks/figures.h"
#include "report/report.h"
#include "report/sections.h"
#include "support/files.h"
#include "support/sample_scans.h"
#include "window/main_window.h"

#include <QEventLoop>
#include <QFile>
#include <QFileInfo>
#include <QSlider>
#include <QTest>
#include <QThread>

#include <algorithm>
#include <utility>

namespace nearscan {

namespace {

constexpr std::size_t kSide = 200;
constexpr std::size_t kFrequencies = 1001;

QString largeProject() {
    static const QString kPath = [] {
        const QString path = scratchPath("large.nearscan");
        Project project(path, Project::Mode::Write);
        project.transaction([&] { addLargeScan(project, kSide, kFrequencies, kSide * kSide); });
        return path;
    }();
    return kPath;
}

double peakMegabytes() {
    return QRegularExpression(R"(VmHWM:\s*(\d+))").match(contentOf("/proc/self/status")).captured(1).toDouble() / 1000;
}

/// Until the view has shown something new, and painted it.
void awaitShown(const MainWindow& window, const std::function<bool(const ViewData&)>& wanted) {
    while (window.findChild<ScanView*>() == nullptr) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    QEventLoop loop;
    QObject::connect(window.findChild<ScanView*>(), &ScanView::shown, &loop, [&](const ViewData& data) {
        if (wanted(data)) {
            loop.quit();
        }
    });
    loop.exec();
    QCoreApplication::processEvents();
    QCoreApplication::processEvents();
}

void measureLooking(benchmark::UserCounters& figures) {
    const QString path = largeProject();
    MainWindow window;
    window.show();
    figures["first_map_ms"] = millisecondsOf([&] {
        window.openPath(path);
        awaitShown(window, [](const ViewData&) { return true; });
    });
    auto* slider = window.findChild<QSlider*>("frequency");
    awaitShown(window, [](const ViewData& data) { return data.complete; });
    std::vector<double> changes;
    for (int index = 5; index < 1000; index += 47) {
        QTest::qWait(50);
        changes.push_back(millisecondsOf([&] {
            slider->setValue(index);
            awaitShown(window, [](const ViewData&) { return true; });
        }));
    }
    const Project project(path, Project::Mode::Read);
    const ScanInfo scan = project.scanNamed({});
    figures["baseline_reading_it_all_ms"] = millisecondsOf(
        [&] { project.readings(scan).visit(0, scan.plannedPoints, [](std::size_t, std::span<const double>) {}, {}); });
    figures["frequency_ms"] = median(changes);
    figures["frequency_worst_ms"] = std::ranges::max(changes);
    figures["target_first_map_ms"] = 1000;
    figures["target_frequency_ms"] = 50;
}

void measureStalls(benchmark::UserCounters& figures) {
    constexpr std::size_t kLive = 5000;
    const QString path = scratchPath("live.nearscan");
    ScanInfo scan;
    {
        Project project(path, Project::Mode::Write);
        project.transaction([&] { scan = addLargeScan(project, kSide, kFrequencies, kSide * kSide - kLive); });
    }
    MainWindow window;
    window.show();
    window.openPath(path);
    awaitShown(window, [](const ViewData& data) { return data.complete; });
    QEventLoop loop;
    QElapsedTimer gap;
    QTimer pulse;
    double longest = 0;
    QObject::connect(&pulse, &QTimer::timeout,
                     [&] { longest = std::max(longest, static_cast<double>(gap.restart())); });
    pulse.start(1);
    gap.start();
    QTimer::singleShot(1000, &loop, &QEventLoop::quit);
    loop.exec();
    figures["baseline_idle_ms"] = std::exchange(longest, 0);

    QTimer frames;
    QObject::connect(&frames, &QTimer::timeout, [&] { window.findChild<ScanView*>()->follow(Vec3()); });
    frames.start(40);
    const std::unique_ptr<QThread> engine(QThread::create([&] {
        Project project(path, Project::Mode::Write);
        const auto start = std::chrono::steady_clock::now();
        figures["points_per_second"] =
            1000 * kLive / millisecondsOf([&] {
                for (std::size_t i = 0, point = kSide * kSide - kLive; i < kLive; ++i, ++point) {
                    std::this_thread::sleep_until(start + std::chrono::milliseconds(i));
                    project.addPoint(scan, largeScanPoint(scan, point), largeScanReadings(scan, point));
                }
            });
    }));
    QObject::connect(engine.get(), &QThread::finished, &loop, &QEventLoop::quit);
    engine->start();
    loop.exec();
    engine->wait();
    figures["longest_stall_ms"] = longest;
    figures["target_ms"] = 50;
    QFile::remove(path);
}

} // namespace

void addViewerFigures() {
    addFigure("large/looking", measureLooking);
    addFigure("large/live", measureStalls);
    addFigure("large/report", [](benchmark::UserCounters& figures) {
        const Project project(largeProject(), Project::Mode::Read);
        const QString pdf = scratchPath("large.pdf");
        const double data = kSide * kSide * kFrequencies * 16e-6;
        figures["ms"] = millisecondsOf([&] { Report(reportOf(project, {}), false).writePdf(pdf); });
        figures["pdf_mb"] = static_cast<double>(QFileInfo(pdf).size()) * 1e-6;
        figures["peak_memory_mb"] = peakMegabytes();
        figures["baseline_data_mb"] = data;
        figures["target_memory_mb"] = 1.5 * data + 200;
        figures["target_ms"] = 5000;
    });
}

} // namespace nearscan
