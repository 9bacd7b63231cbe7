#include "base/limits.h"
#include "base/numbers.h"
#include "jobs/gain_table.h"
#include "jobs/scan_job.h"
#include "jobs/structure_json.h"

#include <QFileInfo>

namespace nearscan {

namespace {

Placement readPlacement(const JsonReader& json, bool simulated) {
    Placement placement{.zones = readZones(json)};
    if (!simulated || json.has("origin_mm")) {
        placement.originMm = json.point("origin_mm");
    }
    if (json.has("tilt_mm")) {
        placement.tiltMm = json.points("tilt_mm");
        if (placement.tiltMm.size() != 3) {
            json.fail("tilt_mm", Text::tr("must be three points at which the tip touches the board."));
        }
    }
    return placement;
}

Mounting readMounting(const JsonReader& json, const QString& sameProbe) {
    const double turn = json.optionalNumber("turn_deg").value_or(0);
    if (turn != 0 && turn != 90) {
        json.fail("turn_deg", Text::tr("must be 0 or 90."));
    }
    return {json.has("probe") ? json.path("probe") : sameProbe, turn == 90};
}

QJsonObject toJson(const Mounting& mounting) {
    QJsonObject json;
    if (!mounting.probeFile.isEmpty()) {
        json["probe"] = QFileInfo(mounting.probeFile).absoluteFilePath();
    }
    if (mounting.turned) {
        json["turn_deg"] = 90;
    }
    return json;
}

void readEmission(const JsonReader& json, ScanJob& job) {
    const JsonReader sweep = json.object("sweep");
    job.sweep = readSweepRange(sweep, {"rbw_hz", "detector", "attenuation_db"});
    EmissionSettings& emission = job.emission;
    emission.rbwHz = sweep.optionalNumber("rbw_hz", kBandwidthRangeHz).value_or(emission.rbwHz);
    emission.attenuationDb = sweep.optionalNumber("attenuation_db", {0, 80}).value_or(emission.attenuationDb);
    emission.detector = sweep.has("detector") ? sweep.choice<Detector>("detector", kDetectorNames) : emission.detector;
    emission.background = json.flag("background", false);
    job.frequencies = json.has("f_hz") ? readFrequencyList(json, "f_hz") : std::vector<double>();
}

void readSampling(const JsonReader& json, ScanJob& job) {
    const JsonReader area = json.object("area");
    job.area = readArea(area);
    job.stepMm = area.number("step_mm", kSizeRangeMm);
    job.altitudesMm = json.value("altitude_mm").isArray() ? json.numbers("altitude_mm", kSizeRangeMm)
                                                          : std::vector{json.number("altitude_mm", kSizeRangeMm)};
    const int sampling = json.has("sampling") ? json.choice<int>("sampling", {"grid", "adaptive", "five-faces"}) : 0;
    job.fiveFaces = sampling == 2;
    if (sampling == 1) {
        job.budget = json.optionalNumber("budget", {1e-3, 1}).value_or(0.2);
    } else if (json.has("budget")) {
        json.fail("budget", Text::tr(R"(is for "sampling": "adaptive".)"));
    }
    if (json.has("reference")) {
        const JsonReader reference = json.object("reference");
        reference.allowOnly({"x_mm", "y_mm", "every_points"});
        job.reference = {{reference.number("x_mm", kPositionRangeMm), reference.number("y_mm", kPositionRangeMm)},
                         reference.integer("every_points", {1, kMaxScanPoints})};
    }
}

QJsonObject measuringJson(const ScanJob& job) {
    if (job.kind == ScanKind::Vna) {
        return {{"sweep", nearscan::toJson(job.sweep)}};
    }
    QJsonObject json;
    if (job.kind == ScanKind::Threshold) {
        json = nearscan::toJson(job.immunity);
    } else {
        json["sweep"] = QJsonObject{{"start_hz", job.sweep.startHz},
                                    {"stop_hz", job.sweep.stopHz},
                                    {"points", job.sweep.points},
                                    {"rbw_hz", job.emission.rbwHz},
                                    {"detector", nameOf(job.emission.detector, kDetectorNames)},
                                    {"attenuation_db", job.emission.attenuationDb}};
        json["background"] = job.emission.background;
    }
    if (!job.frequencies.empty()) {
        json["f_hz"] = nearscan::toJson(job.frequencies);
    }
    return json;
}

} // namespace

Board readBoard(const JsonReader& json) {
    json.allowOnly({"height_mm", "eps_r"});
    return {json.number("height_mm", kSizeRangeMm) * kMillimetre, json.number("eps_r", kPermittivityRange)};
}

QJsonObject toJson(const Board& board) {
    return {{"height_mm", tidyNumber(board.thickness / kMillimetre)}, {"eps_r", board.epsR}};
}

ScanJob readScanJob(const JsonReader& json) {
    json.requireFormat(1);
    ScanJob job{.kind = json.has("kind") ? json.choice<ScanKind>("kind", kScanKindNames) : ScanKind::Vna};
    const std::array<QStringList, 3> keysOfKind{
        QStringList{"sweep"}, {"sweep", "f_hz", "background"}, kImmunityKeys + QStringList{"f_hz"}};
    json.allowOnly(keysOfKind.at(static_cast<std::size_t>(job.kind)) +
                   QStringList{"format", "name", "bench", "kind", "home", "origin_mm", "tilt_mm", "zones", "area",
                               "altitude_mm", "probe", "turn_deg", "then", "sampling", "budget", "reference", "board"});
    job.name = json.text("name", {});
    job.bench = readBenchOf(json);
    job.home = json.flag("home", false);
    job.placement = readPlacement(json, job.bench.simulated);
    readSampling(json, job);
    if (job.kind == ScanKind::Threshold) {
        job.frequencies = readFrequencyList(json, "f_hz");
        job.immunity = readImmunitySettings(json, job.bench.simulated);
    } else if (job.kind == ScanKind::Emission) {
        readEmission(json, job);
    } else {
        job.sweep = readSweepSettings(json.object("sweep"));
    }
    job.board = json.has("board") ? readBoard(json.object("board")) : job.board;
    job.mounting = readMounting(json, {});
    for (const JsonReader& step : json.optionalObjects("then")) {
        step.allowOnly({"probe", "turn_deg"});
        job.then.push_back(readMounting(step, (job.then.empty() ? job.mounting : job.then.back()).probeFile));
    }
    checkJob(job);
    return job;
}

QJsonObject toJson(const ScanJob& job) {
    QJsonObject json = measuringJson(job);
    QJsonObject area = toJson(job.area);
    area["step_mm"] = job.stepMm;
    json["format"] = 1;
    json["kind"] = nameOf(job.kind, kScanKindNames);
    json["name"] = job.name;
    json["bench"] = toJson(job.bench);
    json["home"] = job.home;
    json["origin_mm"] = toJson(job.placement.originMm);
    json["area"] = area;
    json["altitude_mm"] = job.altitudesMm.size() == 1 ? QJsonValue(job.altitudesMm.front()) : toJson(job.altitudesMm);
    json["board"] = toJson(job.board);
    json["zones"] = toJson(job.placement.zones);
    const auto putList = [&](const char* key, const auto& values) {
        QJsonArray list;
        for (const auto& value : values) {
            list.append(toJson(value));
        }
        if (!list.isEmpty()) {
            json[key] = list;
        }
    };
    putList("tilt_mm", job.placement.tiltMm);
    putList("then", job.then);
    const QJsonObject mounting = toJson(job.mounting);
    for (const QString& key : mounting.keys()) {
        json[key] = mounting[key];
    }
    if (job.fiveFaces) {
        json["sampling"] = "five-faces";
    }
    if (job.budget) {
        json["sampling"] = "adaptive";
        json["budget"] = *job.budget;
    }
    if (const auto& reference = job.reference) {
        json["reference"] = QJsonObject{
            {"x_mm", reference->placeMm.x}, {"y_mm", reference->placeMm.y}, {"every_points", reference->everyPoints}};
    }
    return json;
}

} // namespace nearscan
