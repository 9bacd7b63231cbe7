#include "project/notes.h"

#include "project/project.h"

#include <QJsonDocument>

namespace nearscan {

namespace {

const QString kDocument = "notes";

qint64 scanId(const JsonReader& json, const QString& key) {
    return json.integer(key, {0, 2e9});
}

} // namespace

double LimitLine::at(double frequency) const {
    if (frequencies.empty()) {
        return levels.front();
    }
    return Interval{frequencies.front(), frequencies.back()}.contains(frequency)
               ? interpolate(frequencies, levels, frequency)
               : kNaN;
}

std::optional<std::size_t> Notes::spotNear(qint64 scan, Vec3 placeMm, double reachMm) const {
    std::optional<std::size_t> nearest;
    for (std::size_t i = 0; i < spots.size(); ++i) {
        const double distance = std::hypot(spots[i].placeMm.x - placeMm.x, spots[i].placeMm.y - placeMm.y);
        if (spots[i].scan == scan && distance <= reachMm) {
            nearest = i;
            reachMm = distance;
        }
    }
    return nearest;
}

Notes notesOf(const Project& project) {
    const JsonReader json(QJsonDocument::fromJson(project.document(kDocument)).object(), project.path());
    Notes notes{.photo = {.picture = json.text("picture", {})},
                .zones = readZones(json),
                .device = json.text("device", {}),
                .remarks = json.text("remarks", {}),
                .reportFrequencies = json.optionalNumbers("report_f_hz")};
    notes.photo.mapOpacity = json.optionalNumber("map_opacity", {0, 1}).value_or(notes.photo.mapOpacity);
    if (json.has("area")) {
        notes.area = readArea(json.object("area"));
    }
    for (const JsonReader& match : json.optionalObjects("matches")) {
        notes.photo.matches.push_back(
            {{match.number("x_px"), match.number("y_px")}, {match.number("x_mm"), match.number("y_mm")}});
    }
    for (const JsonReader& spot : json.optionalObjects("spots")) {
        notes.spots.push_back(
            {scanId(spot, "scan"), {spot.number("x_mm"), spot.number("y_mm")}, spot.text("name"), spot.text("note")});
    }
    for (const JsonReader& limit : json.optionalObjects("limits")) {
        const LimitLine line{limit.text("scale"), limit.optionalNumbers("f_hz"), limit.numbers("levels")};
        if (line.levels.size() != std::max<std::size_t>(line.frequencies.size(), 1)) {
            limit.fail(
                "levels",
                Text::tr("has %1 values, but f_hz has %2.").arg(line.levels.size()).arg(line.frequencies.size()));
        }
        notes.limits[scanId(limit, "scan")] = line;
    }
    for (const JsonReader& pair : json.optionalObjects("comparisons")) {
        notes.comparisons.emplace_back(scanId(pair, "first"), scanId(pair, "second"));
    }
    return notes;
}

void saveNotes(Project& project, const Notes& notes) {
    QJsonArray matches;
    for (const auto& [pixel, mm] : notes.photo.matches) {
        matches.append(QJsonObject{{"x_px", pixel.x}, {"y_px", pixel.y}, {"x_mm", mm.x}, {"y_mm", mm.y}});
    }
    QJsonArray spots;
    for (const SpotNote& spot : notes.spots) {
        spots.append(QJsonObject{{"scan", spot.scan},
                                 {"x_mm", spot.placeMm.x},
                                 {"y_mm", spot.placeMm.y},
                                 {"name", spot.name},
                                 {"note", spot.note}});
    }
    QJsonArray limits;
    for (const auto& [scan, line] : notes.limits) {
        limits.append(QJsonObject{{"scan", scan},
                                  {"scale", line.scale},
                                  {"f_hz", toJson(line.frequencies)},
                                  {"levels", toJson(line.levels)}});
    }
    QJsonArray comparisons;
    for (const auto& [first, second] : notes.comparisons) {
        comparisons.append(QJsonObject{{"first", first}, {"second", second}});
    }
    QJsonObject json{{"picture", notes.photo.picture},
                     {"matches", matches},
                     {"map_opacity", notes.photo.mapOpacity},
                     {"zones", toJson(notes.zones)},
                     {"spots", spots},
                     {"limits", limits},
                     {"comparisons", comparisons},
                     {"device", notes.device},
                     {"remarks", notes.remarks},
                     {"report_f_hz", toJson(notes.reportFrequencies)}};
    if (notes.area) {
        json["area"] = toJson(*notes.area);
    }
    project.putDocument(kDocument, QJsonDocument(json).toJson(QJsonDocument::Compact));
}

} // namespace nearscan
