#include "jobs/scan_job.h"

#include "base/errors.h"
#include "base/limits.h"
#include "base/numbers.h"

#include <QFileInfo>
#include <algorithm>

namespace nearscan {
namespace {

Zone readZone(const JsonReader& json) {
    json.allowOnly({"type", "x_mm", "y_mm", "height_mm"});
    Zone zone{.xMm = json.interval("x_mm", kPositionRangeMm), .yMm = json.interval("y_mm", kPositionRangeMm)};
    if (json.choice<bool>("type", {"forbidden", "raised"})) {
        zone.heightMm = json.number("height_mm", kSizeRangeMm);
    }
    return zone;
}

QJsonObject toJson(const Zone& zone) {
    QJsonObject json{{"type", zone.isForbidden() ? "forbidden" : "raised"},
                     {"x_mm", nearscan::toJson(zone.xMm)},
                     {"y_mm", nearscan::toJson(zone.yMm)}};
    if (!zone.isForbidden()) {
        json["height_mm"] = zone.heightMm;
    }
    return json;
}

Placement readPlacement(const JsonReader& json, bool simulated) {
    Placement placement;
    if (!simulated || json.has("origin_mm")) {
        placement.originMm = json.point("origin_mm");
    }
    if (json.has("tilt_mm")) {
        placement.tiltMm = json.points("tilt_mm");
        if (placement.tiltMm.size() != 3) {
            json.fail("tilt_mm", Text::tr("must be three points at which the tip touches the board."));
        }
    }
    if (json.has("zones")) {
        std::ranges::transform(json.objects("zones"), std::back_inserter(placement.zones), readZone);
    }
    return placement;
}

} // namespace

double ScanJob::gridPoints() const {
    return static_cast<double>(xAxis().count) * static_cast<double>(yAxis().count) *
           static_cast<double>(altitudesMm.size());
}

double ScanJob::roughSeconds() const {
    return gridPoints() * (stepMm / bench.table.feedMmPerMin * 60 + bench.table.settleMs / 1000 + sweep.seconds());
}

void checkJob(const ScanJob& job) {
    if (job.gridPoints() > kMaxScanPoints) {
        throw InputError(Text::tr("The scan would have %1 points and take %2 and %3. The limit is %4 points: use a "
                                  "larger step or a smaller area.")
                             .arg(formatNumber(job.gridPoints()), formatDuration(job.roughSeconds()),
                                  formatBytes(job.bytes()), QString::number(kMaxScanPoints)));
    }
    if (job.altitudesMm.size() > kMaxAltitudes || job.placement.zones.size() > kMaxZones) {
        throw InputError(Text::tr("A scan takes at most %1 altitudes and %2 zones.").arg(kMaxAltitudes).arg(kMaxZones));
    }
    const double lowest = std::ranges::min(job.altitudesMm);
    if (lowest < job.bench.table.minAltitudeMm) {
        throw InputError(Text::tr("The altitude of %1 mm is below the lowest that this bench allows, %2 mm.")
                             .arg(formatNumber(lowest), formatNumber(job.bench.table.minAltitudeMm)));
    }
}

ScanJob readScanJob(const JsonReader& json) {
    json.requireFormat(1);
    const auto requireIfGiven = [&](const QString& key, const QString& only) {
        if (json.has(key)) {
            std::ignore = json.choice<int>(key, {only});
        }
    };
    requireIfGiven("kind", "vna");
    requireIfGiven("sampling", "grid");
    json.allowOnly({"format", "name", "bench", "kind", "home", "origin_mm", "tilt_mm", "zones", "area", "altitude_mm",
                    "sweep", "probe", "sampling"});
    const JsonReader area = json.object("area");
    area.allowOnly({"x_mm", "y_mm", "step_mm"});
    const Bench bench = readBenchOf(json);
    const ScanJob job{.name = json.text("name", {}),
                      .bench = bench,
                      .home = json.flag("home", false),
                      .placement = readPlacement(json, bench.simulated),
                      .xMm = area.interval("x_mm", kPositionRangeMm),
                      .yMm = area.interval("y_mm", kPositionRangeMm),
                      .stepMm = area.number("step_mm", kSizeRangeMm),
                      .altitudesMm = json.value("altitude_mm").isArray()
                                         ? json.numbers("altitude_mm", kSizeRangeMm)
                                         : std::vector{json.number("altitude_mm", kSizeRangeMm)},
                      .sweep = readSweepSettings(json.object("sweep")),
                      .probeFile = json.has("probe") ? json.path("probe") : QString()};
    checkJob(job);
    return job;
}

QJsonObject toJson(const ScanJob& job) {
    QJsonObject json{
        {"format", 1},
        {"kind", "vna"},
        {"name", job.name},
        {"bench", toJson(job.bench)},
        {"home", job.home},
        {"origin_mm", toJson(job.placement.originMm)},
        {"area", QJsonObject{{"x_mm", toJson(job.xMm)}, {"y_mm", toJson(job.yMm)}, {"step_mm", job.stepMm}}},
        {"altitude_mm", job.altitudesMm.size() == 1 ? QJsonValue(job.altitudesMm.front()) : toJson(job.altitudesMm)},
        {"sweep", toJson(job.sweep)}};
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
    putList("zones", job.placement.zones);
    if (!job.probeFile.isEmpty()) {
        json["probe"] = QFileInfo(job.probeFile).absoluteFilePath();
    }
    return json;
}

} // namespace nearscan
