#include "immunity/receiving.h"

#include "base/numbers.h"
#include "emission/source_model.h"
#include "fields/line_coupling.h"
#include "immunity/injection_map.h"
#include "jobs/scan_job.h"
#include "project/map_transfer.h"

#include <algorithm>
#include <set>

namespace nearscan {

namespace {

const QStringList kPartNames{"Ez", "Hx", "Hy"};

/// Ez, Hx and Hy of a file, between its cells; zero outside it.
class SampledField {
public:
    explicit SampledField(const MapData& map) {
        for (const QString& name : kPartNames) {
            if (map.channel(name) == nullptr) {
                throw InputError(Text::tr("%1 needs the components Ez, Hx and Hy.").arg(map.source));
            }
            m_parts.push_back(toGrid(map, *map.channel(name)));
        }
    }

    [[nodiscard]] const GridMap& grid() const { return m_parts.front(); }

    [[nodiscard]] CouplingField at(std::size_t frequency, Vec3 placeMm) const {
        const double u = (placeMm.x - grid().x.start) / grid().x.step;
        const double v = (placeMm.y - grid().y.start) / grid().y.step;
        if (!grid().x.centres().widened(1e-6).contains(placeMm.x) ||
            !grid().y.centres().widened(1e-6).contains(placeMm.y)) {
            return {};
        }
        const std::size_t column = std::min(static_cast<std::size_t>(std::max(u, 0.0)), grid().x.count - 2);
        const std::size_t row = std::min(static_cast<std::size_t>(std::max(v, 0.0)), grid().y.count - 2);
        CouplingField field;
        for (std::size_t part = 0; part < field.size(); ++part) {
            const auto cells = std::span(m_parts[part].values[frequency]).subspan(row * grid().x.count + column);
            const auto along = [&](std::size_t start) {
                return cells[start] + (u - static_cast<double>(column)) * (cells[start + 1] - cells[start]);
            };
            field[part] = (part == 0 ? 1 : kEta0) *
                          (along(0) + (v - static_cast<double>(row)) * (along(grid().x.count) - along(0)));
        }
        return field;
    }

private:
    std::vector<GridMap> m_parts;
};

struct Scan {
    Component dipole = Component::Ez;
    double height = 0;
    GridMap grid;
    std::optional<SampledField> measuredField;
};

QStringList warningsAbout(const Scan& scan) {
    const GridMap& grid = scan.grid;
    double edgeShare = 0;
    for (const auto& values : grid.values) {
        double edge = 0;
        double peak = 1e-300;
        for (std::size_t cell = 0; cell < values.size(); ++cell) {
            const bool onEdge =
                (cell + 1) % grid.x.count < 2 || cell < grid.x.count || cell >= values.size() - grid.x.count;
            edge = std::max(edge, onEdge ? std::abs(values[cell]) : 0);
            peak = std::max(peak, std::abs(values[cell]));
        }
        edgeShare = std::max(edgeShare, edge / peak);
    }
    return listIf(edgeShare > 0.1, Text::tr("%1: the response has not died away at the scan's edge, where "
                                            "it is %2 % of the peak. Scan a larger area.")
                                       .arg(grid.source, formatFixed(100 * edgeShare, 0))) +
           listIf(std::max(grid.x.step, grid.y.step) * kMillimetre > 0.75 * scan.height,
                  Text::tr("%1: the step is too coarse for the altitude. Use at most %2 mm, or scan higher.")
                      .arg(grid.source, formatFixed(0.75 * scan.height / kMillimetre, 1)));
}

std::vector<Scan> readScans(const JsonReader& job, Findings& caveats) {
    std::vector<Scan> scans;
    std::set<Component> dipoles;
    for (const JsonReader& json : job.objects("scans")) {
        const InjectionMap read = readInjectionMap(json, caveats, {"probe_field"});
        scans.push_back(
            {read.dipole, read.height, toGrid(read.map, read.map.channels.front()),
             json.has("probe_field") ? std::optional<SampledField>(readMapAt(json, "probe_field")) : std::nullopt});
        dipoles.insert(read.dipole);
    }
    if (dipoles.size() < 3 || scans.size() > 12 || std::ranges::all_of(dipoles, isMagnetic) ||
        std::ranges::none_of(dipoles, isMagnetic)) {
        job.fail("scans", Text::tr("this needs scans with three to six different dipoles, both E and H among them. Ez, "
                                   "Hx and Hy will do."));
    }
    std::vector<GridMap*> grids;
    std::ranges::transform(scans, std::back_inserter(grids), [](Scan& scan) { return &scan.grid; });
    align(grids);
    return scans;
}

struct Direction {
    double volts = 0;
    double thetaDeg = 0;
    double phiDeg = 0;
};

/// The worst polarisation, over θ and φ in steps of 5°.
MapChart patternOf(const ReceivingCharacteristic& characteristic, std::size_t f, Direction& worst) {
    MapChart chart{.map = {{0, 5, 72}, {0, 5, 19}},
                   .label = Text::tr("Response to 1 V/m (dBV)"),
                   .xLabel = "φ (°)",
                   .yLabel = "θ (°)"};
    for (std::size_t cell = 0; cell < chart.map.x.count * chart.map.y.count; ++cell) {
        const Vec3 degrees = chart.map.centreOf(cell);
        const double volts =
            worstOverPolarisation([&](const PlaneWave& wave) { return characteristic.toWave(f, wave); },
                                  degrees.y * kDegree, degrees.x * kDegree);
        chart.map.levels.push_back(toDb(volts));
        worst = volts > worst.volts ? Direction{volts, degrees.y, degrees.x} : worst;
    }
    return chart;
}

Chart polarOf(const ReceivingCharacteristic& characteristic, std::size_t f, double thetaDeg) {
    Chart chart{.xLabel = "φ (°)", .yLabel = Text::tr("Response to 1 V/m (dBV)"), .axes = Chart::Axes::Polar};
    for (const auto& [name, psi] : {std::pair(Text::tr("E along θ"), 0.0), {Text::tr("E along φ"), kPi / 2}}) {
        Curve& curve = chart.curves.emplace_back(Curve{name, linearSpace({0, 360}, 121)});
        std::ranges::transform(curve.x, std::back_inserter(curve.y), [&, turn = psi](double phi) {
            return toDb(characteristic.toWave(f, {thetaDeg * kDegree, phi * kDegree, turn}));
        });
    }
    return chart;
}

void addSources(Findings& findings, const ReceivingCharacteristic& characteristic, const JsonReader& job,
                std::size_t f) {
    const GridMap& grid = characteristic.grid();
    if (job.has("wave")) {
        const JsonReader json = job.object("wave");
        json.allowOnly({"theta_deg", "phi_deg", "psi_deg"});
        const Vec3 degrees{json.number("theta_deg", {0, 90}), json.number("phi_deg", {-360, 360}),
                           json.number("psi_deg", {-360, 360})};
        Curve curve{.x = grid.frequencies};
        for (std::size_t i = 0; i < curve.x.size(); ++i) {
            curve.y.push_back(
                toDb(characteristic.toWave(i, {degrees.x * kDegree, degrees.y * kDegree, degrees.z * kDegree})));
        }
        findings.exhibits.push_back({Text::tr("Response to the wave with θ, φ, ψ = %1°").arg(formatPosition(degrees)),
                                     Chart{.yLabel = Text::tr("Response to 1 V/m (dBV)"),
                                           .axes = frequencyAxesFor(curve.x),
                                           .curves = {curve}}});
    }
    if (job.has("source")) {
        const JsonReader source = job.object("source");
        source.allowOnly({"dipole", "height_mm", "moment"});
        auto values = characteristic.toDipole(f, source.choice<Component>("dipole", kComponentNames),
                                              source.number("height_mm", kSizeRangeMm) * kMillimetre);
        std::ranges::transform(values, values.begin(), [moment = source.number("moment", {1e-30, 1e6})](Complex value) {
            return moment * value;
        });
        findings.exhibits.push_back({Text::tr("Response to a %1 dipole %2 mm up, at %3")
                                         .arg(source.text("dipole"), formatNumber(source.number("height_mm")),
                                              formatFrequency(grid.frequencies[f])),
                                     chartInDb(grid, values, Text::tr("Terminal voltage (dBV)"))});
    }
    if (job.has("field")) {
        Curve curve{.x = grid.frequencies, .style = Curve::Style::LineAndPoints};
        std::ranges::transform(characteristic.toField(readMapAt(job, "field")), std::back_inserter(curve.y),
                               [](Complex value) { return std::isnan(value.real()) ? kNaN : toDb(value); });
        findings.exhibits.push_back(
            {Text::tr("Response to the imported field"), Chart{.yLabel = Text::tr("Terminal voltage (dBV)"),
                                                               .axes = frequencyAxesFor(grid.frequencies),
                                                               .curves = {curve}}});
    }
}

} // namespace

ReceivingCharacteristic::ReceivingCharacteristic(const JsonReader& job, std::vector<double> wanted, const Task& task) {
    job.requireFormat(1);
    job.allowOnly({"format", "board", "scans", "f_hz", "wave", "source", "field"});
    m_board = readBoard(job.object("board"));
    const auto scans = readScans(job, m_caveats);
    const GridMap& first = scans.front().grid;
    if (wanted.empty()) {
        wanted = nearestFrequencies(first.source, first.frequencies,
                                    job.has("f_hz") ? readFrequencyList(job, "f_hz") : wanted);
    }
    const auto found = findFrequencies(first.source, first.frequencies, wanted);
    const std::set<std::size_t> distinct(found.begin(), found.end());
    const std::vector<std::size_t> indices(distinct.begin(), distinct.end());
    m_grid = {first.source, first.x, first.y};
    std::ranges::transform(indices, std::back_inserter(m_grid.frequencies),
                           [&](std::size_t f) { return first.frequencies[f]; });
    for (const Scan& scan : scans) {
        m_caveats.warnings += warningsAbout(scan);
    }
    m_results.resize(indices.size());
    parallelFor(indices.size(), task, [&](std::size_t f) {
        const double frequency = m_grid.frequencies[f];
        std::vector<const std::vector<Complex>*> values;
        std::vector<Kernel> kernels;
        for (const Scan& scan : scans) {
            values.push_back(&scan.grid.values[indices[f]]);
            if (const auto& field = scan.measuredField) {
                kernels.emplace_back(
                    [&field = *field,
                     at = findFrequencies(field->grid().source, field->grid().frequencies, std::array{frequency})[0]](
                        Vec3 offset) { return field.at(at, 1 / kMillimetre * offset); });
            } else {
                kernels.emplace_back([&, frequency](Vec3 offset) {
                    return couplingUnderDipole(scan.dipole, m_board, scan.height, offset, frequency);
                });
            }
        }
        m_results[f] = deconvolve(m_grid, values, kernels, {task.stop});
    });
}

Complex ReceivingCharacteristic::toWave(std::size_t frequency, const PlaneWave& wave) const {
    const CouplingField field = couplingUnderWave(wave, m_board, m_grid.frequencies[frequency]);
    const Vec3 slope = kMillimetre * phaseSlope(wave, m_grid.frequencies[frequency]);
    const ResponseMaps& maps = m_results[frequency].maps;
    const Complex step = std::polar(1.0, slope.x * m_grid.x.step);
    Complex sum;
    for (std::size_t row = 0; row < m_grid.y.count; ++row) {
        Complex phase = std::polar(1.0, slope.x * m_grid.x.start + slope.y * m_grid.y.at(row));
        for (std::size_t cell = row * m_grid.x.count; cell < (row + 1) * m_grid.x.count; ++cell, phase *= step) {
            sum += phase * (maps[0][cell] * field[0].real() + maps[1][cell] * field[1].real() +
                            maps[2][cell] * field[2].real());
        }
    }
    return sum;
}

std::vector<Complex> ReceivingCharacteristic::toDipole(std::size_t frequency, Component dipole, double height) const {
    return slide(m_grid, m_results[frequency].maps, [&](Vec3 offset) {
        return couplingUnderDipole(dipole, m_board, height, offset, m_grid.frequencies[frequency]);
    });
}

std::vector<Complex> ReceivingCharacteristic::toField(const MapData& field) const {
    const SampledField sampled(field);
    if (sharedFrequencies(m_grid.frequencies, field.frequencies).empty()) {
        throw InputError(Text::tr("%1 and %2 share no frequencies. Scan again with the same sweep.")
                             .arg(field.source, m_grid.source));
    }
    const auto covers = [](const Axis& outer, const Axis& inner) {
        return outer.centres().widened(1e-6).contains(inner.start) &&
               outer.centres().widened(1e-6).contains(inner.centres().high);
    };
    if (!covers(sampled.grid().x, m_grid.x) || !covers(sampled.grid().y, m_grid.y)) {
        throw InputError(Text::tr("%1 does not cover the whole of the scans' area.").arg(field.source));
    }
    std::vector responses(m_grid.frequencies.size(), kMissing);
    for (const double frequency : sharedFrequencies(m_grid.frequencies, field.frequencies)) {
        const std::size_t f = nearestIndex(m_grid.frequencies, frequency);
        responses[f] = 0;
        for (std::size_t cell = 0; cell < m_grid.cells(); ++cell) {
            const CouplingField here = sampled.at(nearestIndex(field.frequencies, frequency), m_grid.centreMm(cell));
            for (std::size_t part = 0; part < here.size(); ++part) {
                responses[f] += m_results[f].maps[part][cell] * here[part];
            }
        }
    }
    return responses;
}

Findings findingsOf(const ReceivingCharacteristic& characteristic, const JsonReader& job, const Task& task) {
    const GridMap& grid = characteristic.grid();
    std::vector<Direction> worst(grid.frequencies.size());
    std::vector<MapChart> patterns(worst.size());
    parallelFor(worst.size(), task, [&](std::size_t f) { patterns[f] = patternOf(characteristic, f, worst[f]); });
    const auto f = static_cast<std::size_t>(std::ranges::max_element(worst, {}, &Direction::volts) - worst.begin());
    const QString frequency = formatFrequency(grid.frequencies[f]);
    Findings findings = characteristic.caveats();
    findings.title = Text::tr("Receiving characteristic");
    findings.answer = Text::tr("The worst plane wave comes from θ = %1°, φ = %2° at %3, and gives %4 mV for 1 V/m.")
                          .arg(formatNumber(worst[f].thetaDeg), formatNumber(worst[f].phiDeg), frequency,
                               QString::number(1000 * worst[f].volts, 'g', 3));
    findings.trust = Text::tr("There the model gives the scans back within %1 % RMS of their peaks; the damping was "
                              "chosen for noise of that size.")
                         .arg(formatFixed(100 * characteristic.at(f).residual, 2));
    findings.exhibits = {
        {Text::tr("Pattern at θ = %1°, %2").arg(formatNumber(worst[f].thetaDeg), frequency),
         polarOf(characteristic, f, worst[f].thetaDeg)},
        {Text::tr("All directions at %1, for the worst polarisation").arg(frequency), patterns[f], true}};
    Curve overFrequency{.x = grid.frequencies};
    TextTable table{{Text::tr("Frequency"), Text::tr("mV for 1 V/m"), "θ, °", "φ, °", Text::tr("Residual, %")}};
    for (std::size_t i = 0; i < worst.size(); ++i) {
        overFrequency.y.push_back(toDb(worst[i].volts));
        table.rows.push_back({formatFrequency(grid.frequencies[i]), QString::number(1000 * worst[i].volts, 'g', 3),
                              formatNumber(worst[i].thetaDeg), formatNumber(worst[i].phiDeg),
                              formatFixed(100 * characteristic.at(i).residual, 2)});
    }
    findings.exhibits.push_back(
        {Text::tr("Worst response against frequency"),
         Chart{.yLabel = patterns[f].label, .axes = frequencyAxesFor(grid.frequencies), .curves = {overFrequency}}});
    findings.exhibits.push_back({Text::tr("Worst direction against frequency"), table, true});
    for (std::size_t part = 0; part < 3; ++part) {
        MapChart chart = chartInDb(grid, characteristic.at(f).maps[part], Text::tr("Response of a cell (dB(m))"));
        chart.limits = Interval{chart.colourLimits().high - 30, chart.colourLimits().high};
        findings.exhibits.push_back(
            {Text::tr("Where %1 couples, at %2").arg(kPartNames.at(static_cast<qsizetype>(part)), frequency), chart});
    }
    addSources(findings, characteristic, job, f);
    return findings;
}

} // namespace nearscan
