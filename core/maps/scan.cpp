#include "maps/scan.h"

#include "base/limits.h"
#include "files/probe_file.h"
#include "jobs/scan_job.h"

#include <algorithm>

namespace nearscan {

namespace {

/// Lengths of runs of cells that are outside and inside by turns.
QJsonArray toRuns(const std::vector<bool>& cells) {
    QJsonArray runs;
    bool inside = false;
    for (auto start = cells.begin(); start != cells.end(); inside = !inside) {
        const auto end = std::find(start, cells.end(), !inside);
        runs.append(static_cast<qint64>(end - start));
        start = end;
    }
    return runs;
}

std::vector<bool> readRuns(const JsonReader& json, std::size_t count) {
    std::vector<bool> cells;
    bool inside = false;
    for (const double run : json.optionalNumbers("domain", {0, kMaxScanPoints})) {
        cells.resize(std::min(cells.size() + static_cast<std::size_t>(run), count + 1), inside);
        inside = !inside;
    }
    if (!cells.empty() && cells.size() != count) {
        json.fail("domain", Text::tr("does not fit the grid."));
    }
    return cells;
}

} // namespace

std::optional<std::size_t> ScanInfo::cellOf(Vec3 positionMm) const {
    const auto column = x.cellOf(positionMm.x);
    const auto row = y.cellOf(positionMm.y);
    return column && row ? std::optional(*row * x.count + *column) : std::nullopt;
}

std::optional<Component> ScanInfo::component() const {
    if (!probe) {
        return std::nullopt;
    }
    return turned ? turnedAboutZ(probe->kind.field) : probe->kind.field;
}

Effort effortOf(std::span<const ScanPoint> points) {
    Effort effort;
    for (const ScanPoint& point : points) {
        effort = {effort.dwells + point.dwells, std::max(effort.worstOvershootDb, point.overshootDb)};
    }
    return effort;
}

QString unusedScanName(const QString& wanted, const std::vector<ScanInfo>& others) {
    QString name = wanted;
    for (int copy = 2; std::ranges::count(others, name, &ScanInfo::name) > 0; ++copy) {
        name = wanted + " (" + QString::number(copy) + ')';
    }
    return name;
}

QJsonObject toJson(const Axis& axis) {
    return {{"start_mm", axis.start}, {"step_mm", axis.step}, {"count", static_cast<qint64>(axis.count)}};
}

Axis readAxis(const JsonReader& json) {
    return {json.number("start_mm"), json.number("step_mm", {1e-9, 1e9}),
            static_cast<std::size_t>(json.integer("count", {1, 2 * kMaxScanPoints}))};
}

QJsonObject toJson(const ScanInfo& scan) {
    QJsonArray drift;
    for (const DriftSample& sample : scan.drift) {
        drift.append(QJsonObject{{"points", static_cast<qint64>(sample.points)}, {"level_db", sample.levelDb}});
    }
    QJsonObject json{{"name", scan.name},
                     {"values", nameOf(scan.values, kValueKindNames)},
                     {"unit", scan.unit},
                     {"quantity", scan.quantity},
                     {"real_only", scan.realOnly},
                     {"x", toJson(scan.x)},
                     {"y", toJson(scan.y)},
                     {"altitudes_mm", toJson(scan.altitudesMm)},
                     {"correction_db", toJson(scan.correctionDb)},
                     {"planned_points", static_cast<qint64>(scan.plannedPoints)},
                     {"domain", toRuns(scan.domain)},
                     {"adaptive", scan.adaptive},
                     {"job", scan.job},
                     {"source", scan.source},
                     {"turned", scan.turned},
                     {"board", toJson(scan.board)},
                     {"monitors", QJsonArray::fromStringList(scan.monitors)},
                     {"drift", drift},
                     {"instruments", QJsonArray::fromStringList(scan.instruments)},
                     {"warnings", QJsonArray::fromStringList(scan.warnings)},
                     {"undo_commands", QJsonArray::fromStringList(scan.undoCommands)},
                     {"simulated", scan.simulated},
                     {"started", scan.started.toUTC().toString(Qt::ISODate)},
                     {"seconds", scan.seconds}};
    if (scan.probe) {
        json["probe"] = toJson(*scan.probe);
    }
    return json;
}

ScanInfo readScanInfo(const JsonReader& json) {
    ScanInfo scan{.name = json.text("name"),
                  .values = json.choice<ValueKind>("values", kValueKindNames),
                  .unit = json.text("unit"),
                  .quantity = json.text("quantity"),
                  .realOnly = json.flag("real_only", false),
                  .x = readAxis(json.object("x")),
                  .y = readAxis(json.object("y")),
                  .altitudesMm = json.optionalNumbers("altitudes_mm"),
                  .correctionDb = json.optionalNumbers("correction_db"),
                  .plannedPoints = static_cast<std::size_t>(json.integer("planned_points", {0, kMaxScanPoints})),
                  .adaptive = json.flag("adaptive", false),
                  .job = json.value("job").toObject(),
                  .source = json.text("source"),
                  .probe = json.has("probe") ? std::optional(readProbe(json.object("probe"))) : std::nullopt,
                  .turned = json.flag("turned", false),
                  .board = readBoard(json.object("board")),
                  .monitors = json.texts("monitors"),
                  .instruments = json.texts("instruments"),
                  .warnings = json.texts("warnings"),
                  .undoCommands = json.texts("undo_commands"),
                  .simulated = json.flag("simulated", false),
                  .started = QDateTime::fromString(json.text("started"), Qt::ISODate),
                  .seconds = json.number("seconds")};
    if (scan.x.count * scan.y.count > 16 * kMaxScanPoints) {
        json.fail("x", Text::tr("does not fit the grid."));
    }
    scan.domain = readRuns(json, scan.x.count * scan.y.count);
    for (const JsonReader& sample : json.optionalObjects("drift")) {
        scan.drift.push_back(
            {static_cast<std::size_t>(sample.integer("points", {0, kMaxScanPoints})), sample.number("level_db")});
    }
    return scan;
}

} // namespace nearscan
