#include "benchmarks/figures.h"
#include "emission/compensation.h"
#include "emission/measured_field.h"
#include "emission/source_model.h"
#include "figures.h"
#include "files/map_files.h"
#include "files/touchstone.h"
#include "files/touchstone_writer.h"
#include "immunity/receiving.h"
#include "support/program.h"

#include <algorithm>
#include <random>

namespace nearscan {

namespace {

double baselineMs(const QStringList& arguments) {
    return runPython(QStringList{NEARSCAN_SOURCE_DIR "/tests/benchmarks/baselines.py"} + arguments).toDouble();
}

GridMap noiseMap(std::size_t side, unsigned seed) {
    std::mt19937 random(seed);
    std::normal_distribution<double> normal;
    GridMap map{{}, {0, 1, side}, {0, 1, side}, {1e9}, {std::vector<Complex>(side * side)}};
    std::ranges::generate(map.values[0], [&] { return Complex{normal(random), normal(random)}; });
    return map;
}

double deconvolutionMs(std::size_t side) {
    const GridMap map = noiseMap(side, 1);
    std::vector<Kernel> kernels;
    kernels.reserve(6);
    for (int dipole = 0; dipole < 6; ++dipole) {
        kernels.emplace_back([dipole](Vec3 offset) {
            return couplingUnderDipole(static_cast<Component>(dipole), {1e-3, 1}, 2e-3, offset, 1e9);
        });
    }
    return medianMillisecondsOf(3, [&] { deconvolve(map, std::vector(6, &map.values.front()), kernels); });
}

void addPredictionFigures() {
    addFigure("extrapolate/6x61x61", [](benchmark::UserCounters& figures) {
        const JsonReader job = JsonReader::open(dataPath("bent-trace/job.json"));
        figures["ms"] = medianMillisecondsOf(3, [&] { std::ignore = ReceivingCharacteristic(job); });
        figures["baseline_scipy_ms"] = baselineMs({"extrapolate", dataPath("bent-trace")});
        figures["target_ms"] = figures["baseline_scipy_ms"] / 3;
    });
    addFigure("extrapolate/growth", [](benchmark::UserCounters& figures) {
        const auto nLogN = [](double side) { return square(2 * side) * std::log(square(2 * side)); };
        figures["200_over_61"] = deconvolutionMs(200) / deconvolutionMs(61);
        figures["target_n_log_n"] = nLogN(200) / nLogN(61);
    });
    addFigure("dipoles/arch", [](benchmark::UserCounters& figures) {
        const MapData fields = readFieldAt({{{"fields", dataPath("arch/inner_box.csv")}}, "job"}, "fields");
        DipoleModel model{{{-0.015, 0.015}, {-0.015, 0.015}, {0, 0.004}}, 0};
        model.dipoles = dipolesOn(model.box, {10, 10, 4});
        figures["ms"] = medianMillisecondsOf(5, [&] { fitMoments(model, fields, 1e-6); });
        figures["baseline_numpy_ms"] = baselineMs({"dipoles", dataPath("arch/inner_box.csv")});
        figures["target_ms"] = figures["baseline_numpy_ms"] / 2;
    });
    addFigure("compensate/256x256", [](benchmark::UserCounters& figures) {
        unsigned seed = 0;
        const auto map = [&] { return noiseMap(256, ++seed); };
        const auto reference = [&] { return ProbeReference{{map(), map()}, {map(), map(), map()}}; };
        const SpatialResponse response{{reference(), reference()}};
        const std::array scans{map(), map()};
        figures["ms"] = medianMillisecondsOf(9, [&] {
            CompensationSettings settings;
            compensate(response, scans, 0, settings);
        });
        figures["baseline_numpy_ms"] = baselineMs({"compensate", "256"});
        figures["target_ms"] = 50;
    });
}

void addFileFigures() {
    addFigure("read/touchstone", [](benchmark::UserCounters& figures) {
        const auto file = [](std::size_t points) {
            const Network network{
                2, {kPortOhm, kPortOhm}, linearSpace({1e6, 1e10}, points), noiseMap(640, 1).values[0]};
            return scratchFile("large.s2p", toTouchstone(network));
        };
        const QString large = file(100'001);
        figures["ms"] = medianMillisecondsOf(5, [&] { readTouchstone(large); });
        figures["tenth_ms"] = medianMillisecondsOf(5, [small = file(10'001)] { readTouchstone(small); });
        figures["baseline_scikit_rf_ms"] = baselineMs({"touchstone", large});
        figures["target_ms"] = figures["baseline_scikit_rf_ms"] / 10;
    });
    addFigure("read/map", [](benchmark::UserCounters& figures) {
        const auto file = [](std::size_t side) {
            QString path = scratchPath("large.csv");
            MapData map = toMap(std::array{noiseMap(side, 1)}, {QString()}, {});
            std::ranges::for_each(map.placesMm, [](Vec3& place) { place.z = 2; });
            exportMap(map, path);
            return path;
        };
        const QString large = file(1000);
        figures["ms"] = medianMillisecondsOf(5, [&] { readMapFile(large); });
        figures["tenth_ms"] = medianMillisecondsOf(5, [small = file(316)] { readMapFile(small); });
        figures["baseline_pandas_ms"] = baselineMs({"table", large});
        figures["target_ms"] = figures["baseline_pandas_ms"];
    });
}

} // namespace

void addAnalysisFigures() {
    addPredictionFigures();
    addFileFigures();
}

} // namespace nearscan
