#include "project/map_transfer.h"

#include "files/map_files.h"
#include "files/probe_file.h"
#include "project/import.h"
#include "project/scan_export.h"
#include "project/scan_reader.h"

#include <QFileInfo>

#include <algorithm>
#include <set>

namespace nearscan {

namespace {

using Kind = MapChannel::Kind;

double orZero(double value) {
    return std::isnan(value) ? 0 : value;
}

/// Empty unless the place has a value at every frequency.
std::vector<double> readingsOf(const MapChannel& channel, std::size_t place, std::size_t frequencies,
                               double highestDbm) {
    std::vector<double> readings;
    for (const Complex value : std::span(channel.values).subspan(place * frequencies, frequencies)) {
        if (std::isnan(value.imag())) {
            return {};
        }
        readings.push_back(std::isnan(value.real()) ? highestDbm : value.real());
        readings.resize(readings.size() + (channel.kind == Kind::Level ? 0 : 1), value.imag());
    }
    return readings;
}

} // namespace

ScanInfo layOut(const MapData& map) {
    std::vector<double> xs;
    std::vector<double> ys;
    std::set<double> altitudes;
    for (const Vec3 place : map.placesMm) {
        xs.push_back(orZero(place.x));
        ys.push_back(orZero(place.y));
        if (!std::isnan(place.z)) {
            altitudes.insert(place.z);
        }
    }
    ScanInfo scan{.name = QFileInfo(map.source).completeBaseName(),
                  .x = axisThrough(xs),
                  .y = axisThrough(ys),
                  .altitudesMm = {altitudes.begin(), altitudes.end()},
                  .frequencies = map.frequencies,
                  .source = QFileInfo(map.source).fileName(),
                  .probe = map.probe,
                  .warnings = map.warnings,
                  .simulated = map.simulated};
    if (scan.x.count * scan.y.count > 16 * kMaxScanPoints || scan.layers() * scan.frequencies.size() > kMaxScanPoints ||
        std::min(scan.x.step, scan.y.step) < 1e-9 || std::max(scan.x.step, scan.y.step) > 1e9) {
        throw InputError(Text::tr("%1: the positions are too scattered to lie on a grid.").arg(map.source));
    }
    // A single row or column takes square cells.
    scan.x.step = scan.x.count == 1 ? scan.y.step : scan.x.step;
    scan.y.step = scan.y.count == 1 ? scan.x.step : scan.y.step;
    scan.warnings.replaceInStrings(map.source, scan.source);
    return scan;
}

MapData mapOfScan(const Project& project, const ScanInfo& scan, std::optional<double> altitudeMm, const Task& task) {
    const auto points = project.points(scan);
    checkMapSize(scan.name, points.size(), scan.frequencies.size(), 1);
    const std::array kinds{scan.realOnly ? Kind::Real : Kind::Phasor, Kind::Level, Kind::Threshold};
    MapData map{.source = '"' + scan.name + '"',
                .frequencies = scan.frequencies,
                .channels = {{kComponentNames.contains(scan.quantity) ? scan.quantity : QString(),
                              kinds.at(static_cast<std::size_t>(scan.values)), scan.unit}},
                .probe = scan.probe,
                .simulated = scan.simulated,
                .warnings = caveats(scan, points)};
    if (map.probe) {
        map.probe->kind.field = scan.component().value_or(map.probe->kind.field);
    }
    const auto nearest = std::ranges::min_element(scan.altitudesMm, {},
                                                  [&](double mm) { return std::abs(mm - altitudeMm.value_or(0)); });
    const auto take = [&](const ScanPoint& point, std::span<const double> readings, bool /*interpolated*/) {
        if (readings.empty() || (altitudeMm && std::cmp_not_equal(point.layer, nearest - scan.altitudesMm.begin()))) {
            return;
        }
        map.placesMm.push_back(point.positionMm);
        for (std::size_t f = 0; f < scan.frequencies.size(); ++f) {
            map.channels[0].values.push_back(
                scan.values == ValueKind::Level
                    ? Complex(readings[f] + (f < scan.correctionDb.size() ? scan.correctionDb[f] : 0))
                    : Complex(readings[2 * f], readings[2 * f + 1]));
        }
    };
    visitCells(project, scan, take, task);
    return map;
}

std::vector<ScanInfo> importMap(const MapData& map, Project& project, const Task& task) {
    const ScanInfo layout = layOut(map);
    std::vector<ScanInfo> scans;
    project.transaction([&] {
        for (const MapChannel& channel : map.channels) {
            ScanInfo& scan = scans.emplace_back(layout);
            scan.name = unusedScanName(
                (scan.name + ' ' + (map.channels.size() > 1 ? channel.name : QString())).trimmed(), project.scans());
            scan.values = std::array{ValueKind::Complex, ValueKind::Complex, ValueKind::Level, ValueKind::Threshold}.at(
                static_cast<std::size_t>(channel.kind));
            scan.realOnly = channel.kind == Kind::Real;
            scan.quantity = channel.name;
            scan.unit = channel.unit.isEmpty() && scan.values == ValueKind::Complex &&
                                (scan.realOnly || !channel.name.isEmpty())
                            ? "1"
                            : channel.unit;

            const double highest = std::transform_reduce(
                channel.values.begin(), channel.values.end(), -200.0,
                [](double a, double b) { return std::fmax(a, b); }, [](Complex v) { return v.real(); });
            project.addScan(scan);
            std::size_t stored = 0;
            for (std::size_t place = 0; place < map.placesMm.size(); ++place) {
                task.checkpoint();
                const auto [x, y, z] = map.placesMm[place];
                if (const auto readings = readingsOf(channel, place, map.frequencies.size(), highest);
                    !readings.empty()) {
                    project.addPoint(scan,
                                     {{orZero(x), orZero(y), z},
                                      scan.altitudesMm.empty() ? 0 : nearestIndex(scan.altitudesMm, orZero(z))},
                                     readings);
                    ++stored;
                }
            }
            scan.plannedPoints = stored;
            project.updateScan(scan);
        }
        if (map.probe) {
            project.addProbe(*map.probe);
        }
    });
    return scans;
}

MapData readMapSource(const JsonReader& source) {
    const QString path = source.path(source.has("project") ? "project" : "file");
    MapData map;
    if (kindOfFile(path) == FileKind::Project) {
        const Project project(path, Project::Mode::Read);
        map = mapOfScan(project, project.scanNamed(source.text("scan", {})), source.optionalNumber("altitude_mm"));
    } else {
        map = readMapFile(path, source.text("columns", {}).split(',', Qt::SkipEmptyParts));
    }
    if (source.has("probe")) {
        map.probe = readProbeFile(source.path("probe"));
    }
    if (map.placesMm.empty()) {
        throw InputError(Text::tr("%1: %2").arg(map.source, Text::tr("Nothing has been measured here yet.")));
    }
    return map;
}

MapData readMapAt(const JsonReader& job, const QString& key) {
    if (job.value(key).isString()) {
        return readMapSource({{{"file", QFileInfo(job.path(key)).absoluteFilePath()}}, {}});
    }
    job.object(key).allowOnly(kMapSourceKeys);
    return readMapSource(job.object(key));
}

} // namespace nearscan
