#include "immunity/estimate.h"

#include "base/numbers.h"
#include "fields/line.h"
#include "fields/line_coupling.h"
#include "files/csv_writer.h"
#include "files/number_table.h"
#include "files/touchstone.h"
#include "immunity/injection_map.h"
#include "jobs/scan_job.h"

#include <algorithm>

namespace nearscan {

namespace {

/// Against an exhaustive sweep of plane waves.
constexpr Interval kErrorOnMatchedLineDb{-1.0, 1.9};
constexpr double kErrorOnMismatchedLineDb = 9.3;
constexpr double kLowestSimplifiedDb = -4.6;

struct TracePath {
    Vec3 fromMm;
    Vec3 toMm;
    Structure strip;
};

/// A probe's largest response along the trace, over its own mean field there.
struct Sensitivity {
    std::vector<double> perField; ///< per V/m of Ez, or of η0 H
    std::vector<bool> isBound;
};

/// With the probe at `placeMm`. The field is the static one, as at a frequency that is low enough.
double meanField(const InjectionMap& scan, const TracePath& trace, Vec3 placeMm) {
    constexpr double kStaticHz = 1;
    const Board board{trace.strip.height, trace.strip.epsR};
    const Vec3 way = kMillimetre * (trace.toMm - trace.fromMm);
    Complex sum;
    for (const auto& [share, weight] :
         gaussPanels({0, 1}, static_cast<int>(std::clamp(way.length() / scan.height, 2.0, 400.0)))) {
        const CouplingField field =
            couplingUnderDipole(scan.dipole, board, scan.height,
                                kMillimetre * (trace.fromMm - Vec3{placeMm.x, placeMm.y}) + share * way, kStaticHz);
        sum += weight *
               (isMagnetic(scan.dipole) ? (field[2] * way.x - field[1] * way.y) / way.length() : field[0] * kStaticHz);
    }
    return std::abs(sum);
}

Sensitivity sensitivityOf(const InjectionMap& scan, const TracePath& trace, std::span<const double> frequencies,
                          const Task& task) {
    const MapData& map = scan.map;
    const auto distance = [&](Vec3 place) {
        return distanceToSegment({place.x, std::isnan(place.y) ? trace.fromMm.y : place.y}, trace.fromMm, trace.toMm);
    };
    const double nearest = distance(std::ranges::min(map.placesMm, {}, distance));
    const double reach = std::max(scan.height / 4, trace.strip.width / 4) / kMillimetre;
    if (nearest > scan.height / kMillimetre / 2 + reach) {
        throw InputError(
            Text::tr("%1 has no points over the trace. Draw the trace where the scan passed.").arg(map.source));
    }
    Sensitivity result;
    std::map<std::size_t, double> fields;
    for (const std::size_t f : findFrequencies(map.source, map.frequencies, frequencies)) {
        task.checkpoint();
        std::pair<double, std::size_t> best{0, 0};
        for (std::size_t place = 0; place < map.placesMm.size(); ++place) {
            const double response = std::abs(map.channels[0].values[place * map.frequencies.size() + f]);
            best = response > best.first && distance(map.placesMm[place]) <= nearest + reach
                       ? std::pair(response, place)
                       : best;
        }
        if (best.first == 0) {
            throw InputError(
                Text::tr("%1 has no value over the trace at %2.").arg(map.source, formatFrequency(map.frequencies[f])));
        }
        if (const Vec3 place = map.placesMm[best.second]; !fields.contains(best.second)) {
            fields[best.second] = meanField(scan, trace, {place.x, std::isnan(place.y) ? trace.fromMm.y : place.y});
        }
        result.perField.push_back(best.first / fields[best.second] *
                                  (isMagnetic(scan.dipole) ? 1 : map.frequencies[f]));
        result.isBound.push_back(scan.passed[best.second * map.frequencies.size() + f]);
    }
    return result;
}

/// The shares of E and of H in the voltage for 1 V/m.
std::pair<double, double> sharesOf(const Structure& strip, double epsEff, double frequency, double perE, double perH) {
    const double index = std::sqrt(epsEff);
    const double a = index < 1 + 1e-6 ? 1 : (1 - index / strip.epsR) / (index - 1);
    const double ratio = frequency * 2 * kPi * strip.length / (kLightSpeed * a);
    return {2 * perE / (strip.epsR * std::hypot(1, ratio * index / strip.epsR)), 2 * perH / std::hypot(1, ratio)};
}

TracePath readTracePath(const JsonReader& job) {
    const Board board = readBoard(job.object("board"));
    const JsonReader json = job.object("trace");
    json.allowOnly({"from_mm", "to_mm", "width_mm"});
    TracePath trace{json.point("from_mm", 2), json.point("to_mm", 2)};
    trace.strip = {.length = (trace.toMm - trace.fromMm).length() * kMillimetre,
                   .width = json.number("width_mm", kSizeRangeMm) * kMillimetre,
                   .height = board.thickness,
                   .epsR = board.epsR};
    if (trace.strip.length < 1e-4) {
        json.fail("to_mm", Text::tr("the two ends are at the same place."));
    }
    return trace;
}

/// The Ez scan, then the H scan that lies best across the trace.
std::array<InjectionMap, 2> pickScans(const JsonReader& job, const TracePath& trace, Findings& findings) {
    std::vector<InjectionMap> scans;
    std::ranges::transform(job.objects("scans"), std::back_inserter(scans),
                           [&](const JsonReader& json) { return readInjectionMap(json, findings); });
    const Vec3 way = kMillimetre / trace.strip.length * (trace.toMm - trace.fromMm);
    const auto across = [&](const InjectionMap& scan) {
        return isMagnetic(scan.dipole) ? std::abs(Vec3{way.y, way.x, 0}[axisOf(scan.dipole)]) : 0;
    };
    const auto electric = std::ranges::find(scans, Component::Ez, &InjectionMap::dipole);
    const auto magnetic = std::ranges::max_element(scans, {}, across);
    if (electric == scans.end() || across(*magnetic) < 0.5) {
        job.fail("scans", Text::tr("this needs an Ez scan, and an H scan with the dipole across the trace: Hy for a "
                                   "trace along x, Hx for one along y."));
    }
    if (electric->fromThresholds != magnetic->fromThresholds) {
        job.fail("scans", Text::tr("both must be threshold scans, or neither."));
    }
    return {*electric, *magnetic};
}

Chart chartOver(const std::vector<double>& frequencies, const QString& label) {
    return {.yLabel = label, .axes = frequencyAxesFor(frequencies)};
}

Curve inDb(const QString& name, const std::vector<double>& frequencies, std::vector<double> values,
           Curve::Style style = Curve::Style::Line) {
    std::ranges::transform(values, values.begin(), toDb);
    return {name, frequencies, values, style};
}

/// A cell's S21 is V / (E h). The board lies in its wall, so that E is twice the incident field (65).
Curve cellCurve(const JsonReader& json, double field) {
    json.allowOnly({"file", "septum_mm"});
    const QString path = json.path("file");
    Curve curve{.name = Text::tr("Measured in a cell"), .style = Curve::Style::Dashed};
    if (hasTouchstoneSuffix(path)) {
        const Network network = onFiftyOhm(readTouchstone(path));
        curve.x = network.frequencies;
        for (std::size_t f = 0; f < curve.x.size(); ++f) {
            curve.y.push_back(toDb(network.s(f, network.ports > 1 ? 1 : 0, 0)));
        }
    } else {
        const Trace trace = readTrace(path);
        curve.x = trace.frequencies;
        curve.y = trace.columns.front();
    }
    std::ranges::transform(curve.y, curve.y.begin(),
                           [scale = toDb(2 * field * json.number("septum_mm", kSizeRangeMm) * kMillimetre)](double db) {
                               return db + scale;
                           });
    return curve;
}

Curve whatIfCurve(const JsonReader& json, const Structure& strip, const std::vector<double>& frequencies, double field,
                  const Task& task) {
    json.allowOnly({"loads_ohm", "capacitances_pf"});
    const Vec3 ohms = json.point("loads_ohm", 2, {0, 1e15});
    const Vec3 farads = json.has("capacitances_pf") ? 1e-12 * json.point("capacitances_pf", 2, {0, 1e9}) : Vec3();
    std::vector<double> worst(frequencies.size());
    parallelFor(worst.size(), task, [&](std::size_t f) {
        const auto load = [&](std::size_t end) {
            return ohms[end] / (1.0 + kJ * angularFrequency(frequencies[f]) * ohms[end] * farads[end]);
        };
        const auto response = [&](const PlaneWave& wave) {
            return stripUnderWave(strip, {load(0), load(1)}, wave, frequencies[f])[0];
        };
        for (const double theta : linearSpace({0, kPi / 2}, 19)) {
            for (const double phi : linearSpace({0, kPi}, 37)) {
                worst[f] = std::max(worst[f], field * worstOverPolarisation(response, theta, phi));
            }
        }
    });
    return inDb(Text::tr("What if: Taylor's model"), frequencies, worst, Curve::Style::Dashed);
}

void describeVoltages(Estimate& estimate, const JsonReader& job, const Structure& strip, double field,
                      const Task& task) {
    const auto worst = static_cast<std::size_t>(std::ranges::max_element(estimate.volts) - estimate.volts.begin());
    estimate.findings.answer = Text::tr("At %1 V/m the terminal sees up to %2 V, at %3.")
                                   .arg(formatNumber(field), QString::number(estimate.volts[worst], 'g', 3),
                                        formatFrequency(estimate.frequencies[worst]));
    Chart chart = chartOver(estimate.frequencies, Text::tr("Terminal voltage (dBV)"));
    chart.curves = {inDb(Text::tr("Estimate"), estimate.frequencies, estimate.volts),
                    inDb(Text::tr("Simplified"), estimate.frequencies, estimate.simplifiedVolts)};
    Curve range = chart.curves.front();
    range.name = Text::tr("True value, if matched");
    range.style = Curve::Style::Dashed;
    range.halfWidth.assign(range.x.size(), kErrorOnMatchedLineDb.size() / 2);
    std::ranges::transform(range.y, range.y.begin(), [](double db) {
        return db - std::midpoint(kErrorOnMatchedLineDb.low, kErrorOnMatchedLineDb.high);
    });
    chart.curves.push_back(range);
    if (job.has("cell")) {
        chart.curves.push_back(cellCurve(job.object("cell"), field));
    }
    if (job.has("what_if")) {
        chart.curves.push_back(whatIfCurve(job.object("what_if"), strip, estimate.frequencies, field, task));
    }
    estimate.findings.exhibits.push_back({Text::tr("Worst case over all plane waves"), chart});
}

void describeFailure(Estimate& estimate, const LimitLine& test) {
    Curve fails{.name = Text::tr("Should fail at"), .x = estimate.frequencies, .style = Curve::Style::LineAndPoints};
    Curve bounds{.name = Text::tr("Holds to at least"), .x = estimate.frequencies, .style = Curve::Style::Points};
    Curve level{.name = Text::tr("Test level"), .x = estimate.frequencies, .style = Curve::Style::Dashed};
    TextTable table{{Text::tr("Frequency"), Text::tr("Fails at, V/m"), Text::tr("Test level, V/m"),
                     Text::tr("Margin, dB"), Text::tr("Verdict")}};
    QStringList atRisk;
    for (std::size_t f = 0; f < estimate.frequencies.size(); ++f) {
        const double failure = 1 / estimate.volts[f];
        const double wanted = test.at(estimate.frequencies[f]);
        const QString sign = estimate.isBound[f] ? "> " : "";
        fails.y.push_back(estimate.isBound[f] ? kNaN : failure);
        bounds.y.push_back(estimate.isBound[f] ? failure : kNaN);
        level.y.push_back(wanted);
        const QString risk = estimate.isBound[f] ? Text::tr("not shown to be safe") : Text::tr("at risk");
        table.rows.push_back({formatFrequency(estimate.frequencies[f]), sign + QString::number(failure, 'g', 3),
                              std::isnan(wanted) ? QString() : formatNumber(wanted),
                              std::isnan(wanted) ? QString() : sign + formatFixed(toDb(failure / wanted), 1),
                              failure < wanted ? risk : QString()});
        atRisk += listIf(failure < wanted, formatFrequency(estimate.frequencies[f]));
    }
    const auto worst = static_cast<std::size_t>(std::ranges::max_element(estimate.volts) - estimate.volts.begin());
    estimate.findings.answer =
        (estimate.isBound[worst] ? Text::tr("The device holds to at least %1 V/m; the bound is lowest at %2.")
                                 : Text::tr("The device should fail from %1 V/m, at %2."))
            .arg(QString::number(1 / estimate.volts[worst], 'g', 3), table.rows[worst][0]) +
        ' ' +
        (atRisk.isEmpty()
             ? Text::tr("No frequency is at risk.")
             : Text::tr("At risk: %1.").arg(atRisk.mid(0, 8).join(", ") + (atRisk.size() > 8 ? ", …" : "")));
    estimate.findings.trust += ' ' + Text::tr("It takes the device to fail at a fixed terminal voltage.");
    Chart chart = chartOver(estimate.frequencies, Text::tr("Field (V/m)"));
    chart.curves = {fails, bounds, level};
    std::erase_if(chart.curves, [](const Curve& curve) {
        return std::ranges::all_of(curve.y, [](double y) { return std::isnan(y); });
    });
    estimate.findings.exhibits.push_back({Text::tr("Field at which the device fails"), chart});
    estimate.findings.exhibits.push_back({Text::tr("Margins"), table});
}

} // namespace

Estimate estimateWorstCase(const JsonReader& job, const Task& task) {
    job.requireFormat(1);
    job.allowOnly({"format", "board", "trace", "scans", "field_v_per_m", "test_level_v_per_m", "cell", "what_if"});
    Estimate estimate{.findings = {.title = Text::tr("Worst-case estimate")}};
    const TracePath trace = readTracePath(job);
    const auto scans = pickScans(job, trace, estimate.findings);
    estimate.fromThresholds = scans[0].fromThresholds;
    estimate.frequencies = sharedFrequencies(scans[0].map.frequencies, scans[1].map.frequencies);
    if (estimate.frequencies.empty()) {
        job.fail("scans", Text::tr("%1 and %2 share no frequencies. Scan again with the same sweep.")
                              .arg(scans[0].map.source, scans[1].map.source));
    }
    const double field = job.optionalNumber("field_v_per_m", {1e-6, 1e6}).value_or(estimate.fromThresholds ? 10 : 1);
    const Sensitivity electric = sensitivityOf(scans[0], trace, estimate.frequencies, task);
    const Sensitivity magnetic = sensitivityOf(scans[1], trace, estimate.frequencies, task);
    Chart shares = chartOver(estimate.frequencies, Text::tr("Share (%)"));
    shares.curves = {{"E", estimate.frequencies}, {"H", estimate.frequencies}};
    for (std::size_t f = 0; f < estimate.frequencies.size(); ++f) {
        const auto [e, h] = sharesOf(trace.strip, lineParameters(trace.strip).epsEff, estimate.frequencies[f],
                                     electric.perField[f], magnetic.perField[f]);
        const auto [simpleE, simpleH] = sharesOf(trace.strip, trace.strip.epsR, estimate.frequencies[f],
                                                 electric.perField[f], magnetic.perField[f]);
        estimate.volts.push_back((estimate.fromThresholds ? 1 : field) * (e + h));
        estimate.simplifiedVolts.push_back((estimate.fromThresholds ? 1 : field) * (simpleE + simpleH));
        estimate.isBound.push_back(electric.isBound[f] || magnetic.isBound[f]);
        shares.curves[0].y.push_back(100 * e / (e + h));
        shares.curves[1].y.push_back(100 * h / (e + h));
    }
    estimate.findings.trust =
        Text::tr("The estimated coupling lies %1 to +%2 dB from the true worst case on a matched line, and up to +%3 "
                 "dB on a mismatched one; the "
                 "simplified form can be as low as %4 dB. It holds for a straight trace only.")
            .arg(formatFixed(kErrorOnMatchedLineDb.low, 1), formatFixed(kErrorOnMatchedLineDb.high, 1),
                 formatFixed(kErrorOnMismatchedLineDb, 1), formatFixed(kLowestSimplifiedDb, 1));
    if (estimate.fromThresholds) {
        describeFailure(estimate, readLevelLine(job, "test_level_v_per_m").value_or(LimitLine{.levels = {field}}));
    } else {
        describeVoltages(estimate, job, trace.strip, field, task);
    }
    estimate.findings.exhibits.push_back({Text::tr("Shares of E and H"), shares});
    return estimate;
}

void writeCsv(const Estimate& estimate, QIODevice& device) {
    const bool bounds = std::ranges::count(estimate.isBound, true) > 0;
    const QStringList header = estimate.fromThresholds ? QStringList{"f_hz", "failure_v_per_m"}
                                                       : QStringList{"f_hz", "estimate_v", "simplified_v"};
    CsvWriter csv(device, header + listIf(bounds, "lower_bound") + listIf(estimate.findings.simulated, "simulated"));
    for (std::size_t f = 0; f < estimate.frequencies.size(); ++f) {
        csv.add(estimate.frequencies[f]);
        csv.add(estimate.fromThresholds ? std::vector{1 / estimate.volts[f]}
                                        : std::vector{estimate.volts[f], estimate.simplifiedVolts[f]});
        csv.add(std::vector<double>(bounds ? 1 : 0, estimate.isBound[f] ? 1 : 0));
        csv.add(std::vector<double>(estimate.findings.simulated ? 1 : 0, 1));
        csv.endRow();
    }
    csv.flush();
}

} // namespace nearscan
