#include "project/scan_export.h"

#include "files/csv_writer.h"
#include "maps/filling.h"
#include "maps/level_scale.h"

#include <algorithm>
#include <map>

namespace nearscan {

namespace {

std::vector<double> filledReadings(const ScanInfo& scan, const Stencil& stencil, std::span<const double> measured) {
    const std::size_t width = scan.numbersPerValue();
    std::vector<double> readings;
    for (std::size_t f = 0; f < scan.frequencies.size(); ++f) {
        const auto value = filledValue(scan.values, stencil, [&](std::size_t point) {
            return measured.subspan(point * scan.numbersPerPoint() + f * width, width);
        });
        std::ranges::copy(std::span(value).first(width), std::back_inserter(readings));
    }
    return readings;
}

void addThreshold(CsvWriter& csv, const ScanInfo& scan, std::span<const double> value) {
    const bool failed = !value.empty() && value[1] >= kFailed;
    const QString otherwise = value.empty() ? "unmeasured" : "passed";
    csv.add(failed ? value[0] : kNaN);
    csv.addText(failed ? "failed" : otherwise);
    if (scan.monitors.size() > 1) {
        csv.addText(failed ? scan.monitors.value(static_cast<qsizetype>(value[1] - kFailed)) : QString());
    }
}

void requireCompatible(std::span<const ScanInfo> scans) {
    const auto shape = [](const ScanInfo& scan) {
        return std::tuple(scan.x.start, scan.x.step, scan.x.count, scan.y.start, scan.y.step, scan.y.count,
                          scan.altitudesMm, scan.frequencies, scan.values, levelScale(scan, "field-db").unit);
    };
    if (scans.size() < 2 ||
        !std::ranges::all_of(scans, [&](const ScanInfo& scan) { return shape(scan) == shape(scans.front()); })) {
        throw InputError(Text::tr("To combine components, take two or more scans of the same kind of field, on the "
                                  "same grid and at the same frequencies."));
    }
}

} // namespace

void visitCells(const Project& project, const ScanInfo& scan, const CellVisitor& visitor, const Task& task) {
    const auto points = project.points(scan);
    std::vector<double> measured;
    const auto visitPoint = [&](std::size_t point, std::span<const double> readings) {
        visitor(points[point], readings, false);
        if (scan.adaptive) {
            measured.insert(measured.end(), readings.begin(), readings.end());
        }
    };
    project.readings(scan).visit(0, points.size(), visitPoint, task);
    for (std::size_t layer = 0; layer < scan.altitudesMm.size() && !scan.domain.empty(); ++layer) {
        const auto pointAt = [&](std::size_t cell, double z) {
            return ScanPoint{{scan.x.at(cell % scan.x.count), scan.y.at(cell / scan.x.count), z}, layer};
        };
        std::vector<bool> missing = scan.domain;
        for (const ScanPoint& point : points) {
            if (const auto cell = scan.cellOf(point.positionMm); cell && point.layer == layer) {
                missing[*cell] = false;
            }
        }
        for (const Stencil& stencil :
             scan.adaptive ? fillingStencils(scan, points, layer, task) : std::vector<Stencil>()) {
            task.checkpoint();
            missing[stencil.cell] = false;
            visitor(pointAt(stencil.cell, points[stencil.points.front()].positionMm.z),
                    filledReadings(scan, stencil, measured), true);
        }
        for (std::size_t cell = 0; cell < missing.size(); ++cell) {
            if (missing[cell]) {
                visitor(pointAt(cell, scan.altitudesMm[layer]), {}, false);
            }
        }
    }
}

void writeCsv(const Project& project, const ScanInfo& scan, QIODevice& device, const Task& task, char separator) {
    const std::array<QStringList, 3> valueColumns{{{"re", "im"}, {"value"}, {"threshold_dbm", "state"}}};
    const bool thresholds = scan.values == ValueKind::Threshold;
    const bool overloads = std::ranges::any_of(project.points(scan), &ScanPoint::overloaded);
    const auto columnIf = [](bool wanted, const char* name) { return listIf(wanted, name); };
    CsvWriter csv(device,
                  QStringList{"x_mm", "y_mm", "z_mm", "f_hz"} +
                      valueColumns.at(static_cast<std::size_t>(scan.realOnly ? ValueKind::Level : scan.values)) +
                      columnIf(thresholds && scan.monitors.size() > 1, "monitor") + columnIf(overloads, "overloaded") +
                      columnIf(scan.simulated, "simulated") + columnIf(scan.adaptive, "interpolated"),
                  separator);
    const auto writePoint = [&](const ScanPoint& point, std::span<const double> readings, bool interpolated) {
        const auto [x, y, z] = point.positionMm;
        for (std::size_t f = 0; f < scan.frequencies.size() && (thresholds || !readings.empty()); ++f) {
            csv.add(std::array{x, y, z, scan.frequencies.back() > 0 ? scan.frequencies[f] : kNaN});
            const auto value =
                readings.empty() ? readings : readings.subspan(f * scan.numbersPerValue(), scan.numbersPerValue());
            if (thresholds) {
                addThreshold(csv, scan, value);
            } else {
                csv.add(value.first(scan.realOnly ? 1 : value.size()));
            }
            for (const auto& [wanted, flag] :
                 {std::pair(overloads, point.overloaded), {scan.simulated, true}, {scan.adaptive, interpolated}}) {
                if (wanted) {
                    csv.add(static_cast<double>(flag));
                }
            }
            csv.endRow();
        }
    };
    visitCells(project, scan, writePoint, task);
    csv.flush();
}

ScanInfo combineComponents(Project& project, std::span<const ScanInfo> scans, const Task& task) {
    requireCompatible(scans);
    const ScanInfo& first = scans.front();
    const bool thresholds = first.values == ValueKind::Threshold;
    ScanInfo combined{.values = thresholds ? ValueKind::Threshold : ValueKind::Level,
                      .x = first.x,
                      .y = first.y,
                      .altitudesMm = first.altitudesMm,
                      .frequencies = first.frequencies,
                      .monitors = first.monitors,
                      .started = first.started};
    struct Sum {
        ScanPoint point;
        std::size_t scans = 0;
        std::vector<double> readings;
    };
    std::map<std::pair<std::size_t, std::optional<std::size_t>>, Sum> sums;
    QStringList names;
    for (const ScanInfo& scan : scans) {
        const LevelScale scale = levelScale(scan, "field-db");
        const auto take = [&](const ScanPoint& point, std::span<const double> readings, bool /*interpolated*/) {
            Sum& sum = sums[{point.layer, scan.cellOf(point.positionMm)}];
            sum.point = {point.positionMm, point.layer};
            sum.scans += readings.empty() ? 0U : 1U;
            sum.readings.resize(combined.numbersPerPoint(), thresholds ? kNaN : toDb(0));
            for (std::size_t f = 0; f < scan.frequencies.size() && !readings.empty(); ++f) {
                const double raw = rawLevel(scan.values, readings, f);
                if (!thresholds) {
                    sum.readings[f] = toDb({fromDb(sum.readings[f]), fromDb(scale.level(raw, point.layer, f))});
                } else if (std::isnan(sum.readings[2 * f]) || raw < rawLevel(scan.values, sum.readings, f)) {
                    std::ranges::copy(readings.subspan(2 * f, 2), std::span(sum.readings).subspan(2 * f).begin());
                }
            }
        };
        visitCells(project, scan, take, task);
        names << scan.name;
        combined.unit = thresholds ? QString() : scale.unit;
        combined.simulated = combined.simulated || scan.simulated;
        combined.warnings +=
            scan.warnings + listIf(scan.adaptive, Text::tr("Some of the cells that were combined are interpolated."));
    }
    combined.warnings.removeDuplicates();
    combined.name = Text::tr("Combined: %1").arg(names.join(" + "));
    combined.source = names.join(" + ");
    combined.quantity = Text::tr("Components combined");
    std::erase_if(sums, [&](const auto& entry) { return entry.second.scans < scans.size(); });
    combined.plannedPoints = sums.size();
    project.transaction([&] {
        project.addScan(combined);
        for (const auto& [cell, sum] : sums) {
            project.addPoint(combined, sum.point, sum.readings);
        }
    });
    return combined;
}

} // namespace nearscan
