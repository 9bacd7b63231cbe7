#include "jobs/bench.h"

#include "base/errors.h"
#include "base/limits.h"

#include <algorithm>

namespace nearscan {
namespace {

/// A wrong sign would send twice the loss too much power.
GainTable readLoss(const JsonReader& json, const QString& key) {
    const GainTable table = readGainTable(json, key);
    if (std::ranges::min(table.db) < -0.5) {
        json.fail(key, Text::tr("a loss is a positive number of dB."));
    }
    return table;
}

TableSetup readTable(const JsonReader& json) {
    json.allowOnly(kConnectionKeys + QStringList{"feed_mm_per_min", "settle_ms", "z_homes_up", "travel", "clearance_mm",
                                                 "min_altitude_mm", "tip_radius_mm", "holder_radius_mm",
                                                 "holder_height_mm"});
    TableSetup table{.connection = readConnection(json)};
    const auto read = [&](const char* key, double& value, Interval allowed) {
        value = json.optionalNumber(key, allowed).value_or(value);
    };
    read("feed_mm_per_min", table.feedMmPerMin, {1, 1e6});
    read("settle_ms", table.settleMs, {0, 6e4});
    read("clearance_mm", table.clearanceMm, {0.1, 1000});
    read("min_altitude_mm", table.minAltitudeMm, {0.01, 1000});
    read("tip_radius_mm", table.shape.tipRadiusMm, {0, 1000});
    read("holder_radius_mm", table.shape.holderRadiusMm, {0, 1000});
    read("holder_height_mm", table.shape.holderHeightMm, {0, 1000});
    if (json.has("z_homes_up")) {
        table.zHomesUp = json.flag("z_homes_up", false);
    }
    if (json.has("travel")) {
        const JsonReader travel = json.object("travel");
        travel.allowOnly({"x_mm", "y_mm", "z_mm"});
        table.travelMm = {travel.interval("x_mm", kPositionRangeMm), travel.interval("y_mm", kPositionRangeMm),
                          travel.interval("z_mm", kPositionRangeMm)};
    }
    return table;
}

QJsonObject toJson(const TableSetup& table) {
    QJsonObject json = nearscan::toJson(table.connection);
    const TableSetup defaults;
    const auto unlessDefault = [&](const char* key, double value, double usual) {
        if (value != usual) {
            json[key] = value;
        }
    };
    json["feed_mm_per_min"] = table.feedMmPerMin;
    json["settle_ms"] = table.settleMs;
    unlessDefault("clearance_mm", table.clearanceMm, defaults.clearanceMm);
    unlessDefault("min_altitude_mm", table.minAltitudeMm, defaults.minAltitudeMm);
    unlessDefault("tip_radius_mm", table.shape.tipRadiusMm, defaults.shape.tipRadiusMm);
    unlessDefault("holder_radius_mm", table.shape.holderRadiusMm, defaults.shape.holderRadiusMm);
    unlessDefault("holder_height_mm", table.shape.holderHeightMm, defaults.shape.holderHeightMm);
    if (table.zHomesUp) {
        json["z_homes_up"] = *table.zHomesUp;
    }
    if (const auto& travel = table.travelMm) {
        json["travel"] = QJsonObject{{"x_mm", nearscan::toJson(travel->x)},
                                     {"y_mm", nearscan::toJson(travel->y)},
                                     {"z_mm", nearscan::toJson(travel->z)}};
    }
    return json;
}

} // namespace

Connection readConnection(const JsonReader& json, bool needsAddress) {
    Connection connection{.address = (needsAddress ? json.text("address") : json.text("address", {})).trimmed(),
                          .profile = json.text("profile", {}),
                          .adapter = json.text("adapter", {}).trimmed()};
    if (json.has("baud")) {
        connection.baud = json.integer("baud", {300, 4e6});
    }
    if (json.has("timeout_ms")) {
        connection.timeoutMs = json.integer("timeout_ms", {50, 6e5});
    }
    return connection;
}

QJsonObject toJson(const Connection& connection) {
    QJsonObject json{{"address", connection.address}};
    const Connection defaults;
    const auto unlessDefault = [&](const char* key, auto member) {
        if (connection.*member != defaults.*member) {
            json[key] = connection.*member;
        }
    };
    unlessDefault("profile", &Connection::profile);
    unlessDefault("adapter", &Connection::adapter);
    unlessDefault("baud", &Connection::baud);
    unlessDefault("timeout_ms", &Connection::timeoutMs);
    return json;
}

Bench readBench(const JsonReader& json) {
    json.requireFormat(1);
    json.allowOnly({"format", "name", "vna", "analyser", "generator", "meter", "table"});
    const auto part = [&](const QString& key, const QStringList& otherKeys, Connection& connection) {
        const JsonReader object = json.has(key) ? json.object(key) : JsonReader({}, {});
        object.allowOnly(kConnectionKeys + otherKeys);
        connection = readConnection(object, json.has(key));
        return object;
    };
    Bench bench{.name = json.text("name", {}), .table = readTable(json.object("table"))};
    part("vna", {}, bench.vna);
    const JsonReader analyser = part("analyser", {"preamplifier_gain_db", "cable_loss_db"}, bench.analyser.connection);
    bench.analyser.preamplifierGain = readGainTable(analyser, "preamplifier_gain_db");
    bench.analyser.cableLoss = readLoss(analyser, "cable_loss_db");
    const JsonReader generator =
        part("generator", {"amplifier_gain_db", "cable_loss_db", "max_forward_dbm"}, bench.generator.connection);
    bench.generator.amplifierGain = readGainTable(generator, "amplifier_gain_db");
    bench.generator.cableLoss = readLoss(generator, "cable_loss_db");
    bench.generator.maxForwardDbm = generator.optionalNumber("max_forward_dbm", {-100, 100});
    bench.meter.coupler = readLoss(part("meter", {"coupler_db"}, bench.meter.connection), "coupler_db");
    return bench;
}

Bench readBenchOf(const JsonReader& job) {
    if (!job.value("bench").isString()) {
        return readBench(job.object("bench"));
    }
    if (job.text("bench").trimmed().compare("simulated", Qt::CaseInsensitive) == 0) {
        return {.simulated = true};
    }
    return readBench(JsonReader::open(job.path("bench")));
}

QJsonValue toJson(const Bench& bench) {
    if (bench.simulated) {
        return "simulated";
    }
    QJsonObject json{{"format", 1}, {"table", toJson(bench.table)}};
    const auto put = [&](const char* key, const Connection& connection, QJsonObject object) {
        const QJsonObject link = toJson(connection);
        for (const QString& name : link.keys()) {
            object[name] = link[name];
        }
        if (!connection.address.isEmpty()) {
            json[key] = object;
        }
    };
    QJsonObject chain{{"amplifier_gain_db", toJson(bench.generator.amplifierGain)},
                      {"cable_loss_db", toJson(bench.generator.cableLoss)}};
    if (bench.generator.maxForwardDbm) {
        chain["max_forward_dbm"] = *bench.generator.maxForwardDbm;
    }
    put("vna", bench.vna, {});
    put("analyser", bench.analyser.connection,
        {{"preamplifier_gain_db", toJson(bench.analyser.preamplifierGain)},
         {"cable_loss_db", toJson(bench.analyser.cableLoss)}});
    put("generator", bench.generator.connection, chain);
    put("meter", bench.meter.connection, {{"coupler_db", toJson(bench.meter.coupler)}});
    if (!bench.name.isEmpty()) {
        json["name"] = bench.name;
    }
    return json;
}

std::vector<double> SweepSettings::frequencies() const {
    return (logarithmic ? logSpace : linearSpace)({startHz, stopHz}, static_cast<std::size_t>(points));
}

SweepSettings readSweepRange(const JsonReader& json, const QStringList& otherKeys) {
    json.allowOnly(otherKeys + QStringList{"start_hz", "stop_hz", "points"});
    const SweepSettings sweep{.startHz = json.number("start_hz", kFrequencyRangeHz),
                              .stopHz = json.number("stop_hz", kFrequencyRangeHz),
                              .points = json.integer("points", {1, kMaxFrequencies})};
    if (sweep.stopHz < sweep.startHz || (sweep.stopHz == sweep.startHz && sweep.points > 1)) {
        json.fail("stop_hz", Text::tr("must be above start_hz."));
    }
    return sweep;
}

SweepSettings readSweepSettings(const JsonReader& json) {
    SweepSettings sweep = readSweepRange(json, {"power_dbm", "ifbw_hz", "spacing"});
    sweep.powerDbm = json.optionalNumber("power_dbm", kPowerRangeDbm).value_or(sweep.powerDbm);
    sweep.ifbwHz = json.optionalNumber("ifbw_hz", kBandwidthRangeHz).value_or(sweep.ifbwHz);
    sweep.logarithmic = json.has("spacing") && json.choice<bool>("spacing", {"linear", "log"});

    return sweep;
}

QJsonObject toJson(const SweepSettings& sweep) {
    return {{"start_hz", sweep.startHz}, {"stop_hz", sweep.stopHz},
            {"points", sweep.points},    {"power_dbm", sweep.powerDbm},
            {"ifbw_hz", sweep.ifbwHz},   {"spacing", sweep.logarithmic ? "log" : "linear"}};
}

} // namespace nearscan
