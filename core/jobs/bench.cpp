#include "jobs/bench.h"

#include "base/errors.h"
#include "base/limits.h"

namespace nearscan {
namespace {

const QStringList kConnectionKeys{"address", "profile", "adapter", "baud", "timeout_ms"};

Connection readConnection(const JsonReader& json) {
    Connection connection{.address = json.text("address").trimmed(),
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
    QJsonObject json = toJson(table.connection);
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
        json["travel"] =
            QJsonObject{{"x_mm", toJson(travel->x)}, {"y_mm", toJson(travel->y)}, {"z_mm", toJson(travel->z)}};
    }
    return json;
}

} // namespace

Bench readBench(const JsonReader& json) {
    json.requireFormat(1);
    json.allowOnly({"format", "name", "vna", "table"});
    const JsonReader vna = json.object("vna");
    vna.allowOnly(kConnectionKeys);
    return {.name = json.text("name", {}), .vna = readConnection(vna), .table = readTable(json.object("table"))};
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
    QJsonObject json{{"format", 1}, {"vna", toJson(bench.vna)}, {"table", toJson(bench.table)}};
    if (!bench.name.isEmpty()) {
        json["name"] = bench.name;
    }
    return json;
}

std::vector<double> SweepSettings::frequencies() const {
    return (logarithmic ? logSpace : linearSpace)({startHz, stopHz}, static_cast<std::size_t>(points));
}

SweepSettings readSweepSettings(const JsonReader& json) {
    json.allowOnly({"start_hz", "stop_hz", "points", "power_dbm", "ifbw_hz", "spacing"});
    SweepSettings sweep{.startHz = json.number("start_hz", kFrequencyRangeHz),
                        .stopHz = json.number("stop_hz", kFrequencyRangeHz),
                        .points = json.integer("points", {1, kMaxFrequencies})};
    sweep.powerDbm = json.optionalNumber("power_dbm", kPowerRangeDbm).value_or(sweep.powerDbm);
    sweep.ifbwHz = json.optionalNumber("ifbw_hz", kBandwidthRangeHz).value_or(sweep.ifbwHz);
    sweep.logarithmic = json.has("spacing") && json.choice<bool>("spacing", {"linear", "log"});
    if (sweep.stopHz < sweep.startHz || (sweep.stopHz == sweep.startHz && sweep.points > 1)) {
        json.fail("stop_hz", Text::tr("must be above start_hz."));
    }
    return sweep;
}

QJsonObject toJson(const SweepSettings& sweep) {
    return {{"start_hz", sweep.startHz}, {"stop_hz", sweep.stopHz},
            {"points", sweep.points},    {"power_dbm", sweep.powerDbm},
            {"ifbw_hz", sweep.ifbwHz},   {"spacing", sweep.logarithmic ? "log" : "linear"}};
}

} // namespace nearscan
