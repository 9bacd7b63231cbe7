#include "jobs/gain_table.h"

#include "base/errors.h"
#include "base/limits.h"
#include "base/numbers.h"
#include "files/number_table.h"

#include <algorithm>

namespace nearscan {

namespace {

constexpr Interval kGainRangeDb{-200, 200};

} // namespace

double GainTable::at(double frequency) const {
    return frequencies.empty() ? db.front() : interpolate(frequencies, db, frequency);
}

void GainTable::requireCovers(Interval band, const QString& name) const {
    if (!frequencies.empty() &&
        (band.low < frequencies.front() * (1 - 1e-9) || band.high > frequencies.back() * (1 + 1e-9))) {
        throw InputError(
            Text::tr("The scan (%1) goes outside the table of %2 (%3). Extend the table, or narrow the scan.")
                .arg(formatBand(band), name, formatBand({frequencies.front(), frequencies.back()})));
    }
}

GainTable readGainTable(const QString& path) {
    const Trace trace = readTrace(path);
    if (!std::ranges::all_of(trace.columns.front(), [](double db) { return kGainRangeDb.contains(db); })) {
        throw InputError(Text::tr("%1: the second column must be in dB, between -200 and 200.").arg(path));
    }
    return {trace.frequencies, trace.columns.front()};
}

GainTable readGainTable(const JsonReader& json, const QString& key) {
    if (!json.has(key) || json.value(key).isDouble()) {
        return {.db = {json.optionalNumber(key, kGainRangeDb).value_or(0)}};
    }
    if (json.value(key).isString()) {
        return readGainTable(json.path(key));
    }
    const JsonReader rows = json.object(key);
    rows.allowOnly({"f_hz", "db"});
    const GainTable table{rows.numbers("f_hz", {0, kFrequencyRangeHz.high}), rows.numbers("db", kGainRangeDb)};
    if (table.db.size() != table.frequencies.size() ||
        std::ranges::adjacent_find(table.frequencies, std::greater_equal()) != table.frequencies.end()) {
        rows.fail("f_hz", Text::tr("must ascend, with one entry for each of db."));
    }
    return table;
}

QJsonValue toJson(const GainTable& table) {
    if (table.frequencies.empty()) {
        return table.db.front();
    }
    return QJsonObject{{"f_hz", toJson(table.frequencies)}, {"db", toJson(table.db)}};
}

std::vector<double> steppedFrequencies(Interval band, Stepping stepping, double step) {
    if (band.size() < 0) {
        throw InputError(Text::tr("The last frequency is below the first."));
    }
    const double ratio = stepping == Stepping::Percent ? 1 + step / 100 : std::pow(10, 1 / step);
    std::vector<double> frequencies;
    for (double next = band.low; next < band.high * (1 - 1e-9);) {
        if (frequencies.size() + 1 >= kMaxFrequencies) {
            throw InputError(Text::tr("This step gives more than the limit of %1 frequencies.").arg(kMaxFrequencies));
        }
        frequencies.push_back(tidyNumber(next));
        const auto count = static_cast<double>(frequencies.size());
        next = stepping == Stepping::Linear ? band.low + count * step : band.low * std::pow(ratio, count);
    }
    frequencies.push_back(band.high);
    return frequencies;
}

std::vector<double> readFrequencyList(const JsonReader& json, const QString& key) {
    if (!json.value(key).isObject()) {
        auto frequencies = json.numbers(key, kFrequencyRangeHz);
        std::ranges::sort(frequencies);
        if (frequencies.size() > kMaxFrequencies || std::ranges::adjacent_find(frequencies) != frequencies.end()) {
            json.fail(key, Text::tr("must hold at most %1 frequencies, each of them once.").arg(kMaxFrequencies));
        }
        return frequencies;
    }
    const JsonReader range = json.object(key);
    const QStringList steps{"step_hz", "points_per_decade", "step_percent"};
    range.allowOnly(steps + QStringList{"start_hz", "stop_hz"});
    const auto given = [&](const QString& step) { return range.has(step); };
    if (std::ranges::count_if(steps, given) != 1) {
        json.fail(key, Text::tr("give exactly one of: %1.").arg(steps.join(", ")));
    }
    const auto step = std::ranges::find_if(steps, given);
    const double start = range.number("start_hz", kFrequencyRangeHz);
    return steppedFrequencies({start, range.number("stop_hz", {start, kFrequencyRangeHz.high})},
                              static_cast<Stepping>(step - steps.begin()), range.number(*step, {1e-3, 1e12}));
}

} // namespace nearscan
