#include "support/adaptive_trial.h"

#include "maps/adaptive.h"
#include "project/scan_export.h"
#include "project/scan_reader.h"
#include "support/files.h"

#include <algorithm>

namespace nearscan {

namespace {

SimulatorOptions replayOf(const QString& name, std::set<double>& frequencies) {
    std::map<std::array<long, 3>, Complex> values;
    const auto key = [](double x, double y, double f) {
        return std::array{std::lround(x), std::lround(y), std::lround(f / 1e6)};
    };
    double peak = 0;
    for (const Row& row : rowsOf(contentOf(dataPath(QString(name).replace('/', "/scan_") + ".csv")))) {
        values[key(row.at("x_mm") + 30, row.at("y_mm") + 30, row.at("f_hz"))] = {row.at("re"), row.at("im")};
        frequencies.insert(row.at("f_hz"));
        peak = std::max(peak, std::hypot(row.at("re"), row.at("im")));
    }
    const auto replay = [=](Vec3 place, double f) {
        const auto found = values.find(key(place.x, place.y, f));
        return found == values.end() ? Complex() : 0.01 / peak * found->second;
    };
    return {.scene = {.replay = replay}};
}

ScanInfo thinned(Project& project, const ScanInfo& full, std::size_t count) {
    ScanInfo scan = full;
    scan.adaptive = true;
    const auto cells = evenCells(full, count);
    scan.plannedPoints = cells.size();
    project.transaction([&] {
        project.addScan(scan);
        visitCells(project, full, [&](const ScanPoint& point, std::span<const double> readings, bool) {
            if (std::ranges::binary_search(cells, full.cellOf(point.positionMm).value())) {
                project.addPoint(scan, point, readings);
            }
        });
    });
    return scan;
}

AdaptiveTrial::Errors errorsOf(const Project& project, const ScanInfo& full, const ScanInfo& sparse) {
    ScanReader truths(project, full);
    ScanReader estimates(project, sparse);
    const double sign = full.values == ValueKind::Threshold ? -1 : 1;
    AdaptiveTrial::Errors worst;
    for (std::size_t f = 0; f < full.frequencies.size(); ++f) {
        const LevelMap truth = truths.map({f, f}, 0);
        const LevelMap estimate = estimates.map({f, f}, 0);
        const double peak = sign * truth.levels[hotSpots(truth, 1).front()];
        double sum = 0;
        double count = 0;
        for (std::size_t cell = 0; cell < truth.levels.size(); ++cell) {
            if (sign * truth.levels[cell] >= peak - 20) {
                sum += square(std::min(estimate.levels[cell], 26.0) - truth.levels[cell]);
                ++count;
            }
        }
        worst.rmsDb = std::isnan(sum) ? kInfinity : std::max(worst.rmsDb, std::sqrt(sum / count));
        worst.peakDb = std::max(worst.peakDb, peak - sign * estimate.levels[hotSpots(estimate, 1).front()]);
    }
    return worst;
}

} // namespace

QStringList adaptiveCases() {
    QStringList cases = kScanKindNames;
    for (const QString& folder : QStringList{"bent-trace/", "straight-trace/"}) {
        for (const QString& component : kComponentNames) {
            cases << folder + component;
        }
    }
    return cases;
}

AdaptiveTrial runAdaptiveTrial(const QString& name) {
    std::set<double> frequencies;
    TestBench bench(name.contains('/') ? replayOf(name, frequencies) : SimulatorOptions());
    ScanJob& job = bench.job;
    job.stepMm = 1;
    job.area = {.xMm = {0, 60}, .yMm = {0, frequencies.empty() ? 40.0 : 60.0}};
    job.sweep.points = 4;
    if (!frequencies.empty()) {
        job.sweep = {*frequencies.begin(), *frequencies.rbegin(), static_cast<int>(frequencies.size())};
    } else if (name == "emission") {
        job.kind = ScanKind::Emission;
        job.sweep = {1e8, 6e8, 101};
        job.frequencies = {1e8, 2e8, 2.4e8, 6e8};
    } else if (name == "threshold") {
        bench.planThresholds();
        job.frequencies = {4e8, 9e8};
    }
    const ScanInfo full = bench.scan().scan;
    job.budget = 0.2;
    const ScanOutcome sparse = bench.scan();
    return {errorsOf(bench.project, full, sparse.scan),
            errorsOf(bench.project, full, thinned(bench.project, full, sparse.points)),
            static_cast<double>(sparse.points) / static_cast<double>(full.plannedPoints)};
}

} // namespace nearscan
