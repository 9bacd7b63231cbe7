#include "project/scan_reader.h"

#include "files/csv_writer.h"

namespace nearscan {

ScanReader::ScanReader(const Project& project, ScanInfo scan, LevelScale scale)
    : m_project(project), m_scan(std::move(scan)), m_scale(std::move(scale)) {
    refresh();
}

void ScanReader::refresh() {
    const auto added = m_project.points(m_scan, m_points.size());
    m_points.insert(m_points.end(), added.begin(), added.end());
}

LevelMap ScanReader::mapAt(std::size_t frequency, std::size_t layer) const {
    const auto values = m_project.readings(m_scan).slice(frequency, m_points.size());
    std::vector<double> levels(m_points.size());
    for (std::size_t point = 0; point < levels.size(); ++point) {
        levels[point] = rawLevel(m_scan.values, values, point) + m_scale.offsetsDb[frequency];
    }
    return toMap(m_scan, m_points, levels, layer);
}

std::vector<double> ScanReader::spectrum(std::size_t point) const {
    std::vector<double> levels;
    m_project.readings(m_scan).visit(
        point, point + 1,
        [&](std::size_t, std::span<const double> readings) { levels = levelsOf(m_scan, m_scale, readings); }, {});
    return levels;
}

bool ScanReader::advancePeaks(std::size_t mostPoints, const Task& task) {
    const std::size_t first = m_peaks.levelOfPoint.size();
    const std::size_t end = first + std::min(mostPoints, m_points.size() - first);
    m_project.readings(m_scan).visit(
        first, end,
        [&](std::size_t, std::span<const double> readings) { m_peaks.add(levelsOf(m_scan, m_scale, readings)); }, task);
    return end == m_points.size();
}

LevelMap ScanReader::peakMap(std::size_t layer) const {
    return toMap(m_scan, m_points, m_peaks.levelOfPoint, layer);
}

QStringList caveats(const ScanInfo& scan, std::size_t measuredPoints) {
    QStringList caveats;
    if (scan.simulated) {
        caveats << Text::tr("This is simulated data, not a measurement.");
    }
    if (measuredPoints < scan.plannedPoints) {
        caveats << Text::tr("The scan is incomplete: %1 of %2 points were measured.")
                       .arg(measuredPoints)
                       .arg(scan.plannedPoints);
    }
    return caveats + scan.warnings;
}

void writeCsv(const Project& project, const ScanInfo& scan, QIODevice& device, const Task& task) {
    const std::array<QStringList, 3> valueColumns{{{"re", "im"}, {"value"}, {"threshold_dbm", "state"}}};
    CsvWriter csv(device, QStringList{"x_mm", "y_mm", "z_mm", "f_hz"} +
                              valueColumns.at(static_cast<std::size_t>(scan.values)) +
                              QStringList(scan.simulated ? 1 : 0, "simulated"));
    const auto points = project.points(scan);
    const auto writePoint = [&](std::size_t point, std::span<const double> readings) {
        const auto [x, y, z] = points[point].positionMm;
        for (std::size_t f = 0; f < scan.frequencies.size(); ++f) {
            csv.add(std::array{x, y, z, scan.frequencies[f]});
            const auto value = readings.subspan(f * scan.numbersPerValue(), scan.numbersPerValue());
            if (scan.values == ValueKind::Threshold) {
                csv.add(value[1] == static_cast<int>(ThresholdState::Unmeasured) ? kNaN : value[0]);
                csv.addWord(kThresholdStateNames.value(static_cast<qsizetype>(value[1])).toStdString());
            } else {
                csv.add(value);
            }
            if (scan.simulated) {
                csv.add(1);
            }
            csv.endRow();
        }
    };
    project.readings(scan).visit(0, points.size(), writePoint, task);
    csv.flush();
}

} // namespace nearscan
