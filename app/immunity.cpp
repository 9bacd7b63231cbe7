#include "commands.h"
#include "files/csv_writer.h"
#include "files/map_files.h"
#include "immunity/estimate.h"
#include "immunity/receiving.h"
#include "project/analysis.h"

#include <algorithm>

namespace nearscan {

namespace {

/// f_hz, theta_deg, phi_deg and psi_deg of each row.
std::array<std::vector<double>, 4> readWaves(const QString& path) {
    const TextFile file(path);
    const NumberTable table = readNumberTable(file);
    const QStringList names{"f_hz", "theta_deg", "phi_deg", "psi_deg"};
    std::array<std::vector<double>, 4> columns;
    if (table.columns.size() < columns.size()) {
        file.fail(Text::tr("it needs the columns %1.").arg(names.join(", ")));
    }
    const QStringList header = table.header.join('\n').toLower().split('\n');
    const bool named = std::ranges::all_of(names, [&](const QString& name) { return header.contains(name); });
    for (std::size_t i = 0; i < columns.size(); ++i) {
        columns[i] = table.columns.at(named ? static_cast<std::size_t>(header.indexOf(nameOf(i, names))) : i);
    }
    for (std::size_t row = 0; row < table.lineNumbers.size(); ++row) {
        if (!Interval{0, 90}.contains(columns[1][row]) ||
            std::isnan(columns[0][row] + columns[2][row] + columns[3][row])) {
            file.fail(table.lineNumbers[row],
                      Text::tr("a wave needs all four numbers, and comes from above the ground: θ is from 0 to 90°."));
        }
    }
    return columns;
}

void respondToWaves(const Invocation& call, const JsonReader& job) {
    const auto waves = readWaves(call.option("waves"));
    const ReceivingCharacteristic characteristic(job, waves[0], call.task());
    printWarnings(characteristic.caveats().warnings);
    const bool simulated = characteristic.caveats().simulated;
    call.output({"csv"}, [&](QIODevice& device) {
        CsvWriter csv(device, QStringList{"f_hz", "theta_deg", "phi_deg", "psi_deg", "re", "im"} +
                                  listIf(simulated, "simulated"));
        for (std::size_t row = 0; row < waves[0].size(); ++row) {
            const Complex volts =
                characteristic.toWave(nearestIndex(characteristic.grid().frequencies, waves[0][row]),
                                      {waves[1][row] * kDegree, waves[2][row] * kDegree, waves[3][row] * kDegree});
            csv.add(std::array{waves[0][row], waves[1][row], waves[2][row], waves[3][row], volts.real(), volts.imag()});
            csv.add(std::vector<double>(simulated ? 1 : 0, 1));
            csv.endRow();
        }
        csv.flush();
    });
}

void respondToDipole(const Invocation& call, const JsonReader& job) {
    const JsonReader source(
        {{"dipole", call.option("dipole")}, {"height-mm", call.number("height-mm")}, {"moment", call.number("moment")}},
        Text::tr("The command line"), "--");
    const auto dipole = source.choice<Component>("dipole", kComponentNames);
    const double height = source.number("height-mm", kSizeRangeMm) * kMillimetre;
    const double moment = source.number("moment");
    const ReceivingCharacteristic characteristic(job, {}, call.task());
    printWarnings(characteristic.caveats().warnings);
    GridMap response = characteristic.grid();
    for (std::size_t f = 0; f < response.frequencies.size(); ++f) {
        auto& values = response.values.emplace_back(characteristic.toDipole(f, dipole, height));
        std::ranges::transform(values, values.begin(), [&](Complex value) { return moment * value; });
    }
    MapData map = toMap(std::span(&response, 1), {QString()}, "V");
    map.simulated = characteristic.caveats().simulated;
    outputMap(call, map, false);
}

void respondToField(const Invocation& call, const JsonReader& job) {
    const MapData field = readMapFile(call.option("field"));
    const ReceivingCharacteristic characteristic(job, {}, call.task());
    printWarnings(characteristic.caveats().warnings + field.warnings);
    call.output({"csv"}, [&, volts = characteristic.toField(field)](QIODevice& device) {
        CsvWriter csv(device, {"f_hz", "re", "im"});
        for (std::size_t f = 0; f < volts.size(); ++f) {
            csv.add(std::array{characteristic.grid().frequencies[f], volts[f].real(), volts[f].imag()});
            csv.endRow();
        }
        csv.flush();
    });
}

} // namespace

int estimateCommand(const Invocation& call) {
    const JsonReader job = JsonReader::open(call.arguments(1).front());
    if (keepIfAsked(call, Method::Estimate, job)) {
        return 0;
    }
    call.checkOut({"csv"});
    const Estimate estimate = estimateWorstCase(job, call.task());
    printWarnings(estimate.findings.warnings);
    call.output({"csv"}, [&](QIODevice& device) { writeCsv(estimate, device); });
    return 0;
}

int extrapolateCommand(const Invocation& call) {
    const JsonReader job = JsonReader::open(call.arguments(1).front());
    if (keepIfAsked(call, Method::Extrapolate, job)) {
        return 0;
    }
    const std::map<QString, void (*)(const Invocation&, const JsonReader&)> sources{
        {"waves", respondToWaves}, {"dipole", respondToDipole}, {"field", respondToField}};
    const auto isGiven = [&](const auto& source) { return call.has(source.first); };
    if (std::ranges::count_if(sources, isGiven) != 1) {
        throw InputError(Text::tr("Name one source: --waves, --dipole or --field."));
    }
    call.checkOut(call.has("dipole") ? kMapSuffixes : QStringList{"csv"});
    std::ranges::find_if(sources, isGiven)->second(call, job);
    return 0;
}

} // namespace nearscan
