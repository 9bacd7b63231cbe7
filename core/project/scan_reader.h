#pragma once

#include "maps/level_map.h"
#include "project/project.h"

namespace nearscan {

/// One scan of a project as levels, for views and reports. It keeps positions and peaks in memory, and nothing else.
class ScanReader {
public:
    ScanReader(const Project& project, ScanInfo scan, LevelScale scale);

    /// Takes in the points that have been stored since the last call.
    void refresh();

    [[nodiscard]] const ScanInfo& scan() const { return m_scan; }
    [[nodiscard]] const LevelScale& scale() const { return m_scale; }
    [[nodiscard]] const std::vector<ScanPoint>& points() const { return m_points; }

    [[nodiscard]] LevelMap mapAt(std::size_t frequency, std::size_t layer) const;
    [[nodiscard]] std::vector<double> spectrum(std::size_t point) const;

    /// Brings peaks() up to date by at most `mostPoints`. Returns whether it then covers every point.
    bool advancePeaks(std::size_t mostPoints, const Task& task = {});
    [[nodiscard]] const Peaks& peaks() const { return m_peaks; }
    /// The highest level over all frequencies, of the points that peaks() covers.
    [[nodiscard]] LevelMap peakMap(std::size_t layer) const;

private:
    const Project& m_project;
    ScanInfo m_scan;
    LevelScale m_scale;
    std::vector<ScanPoint> m_points;
    Peaks m_peaks;
};

/// What a reader of the scan's results must be told: its own warnings, and that it is incomplete or simulated.
QStringList caveats(const ScanInfo& scan, std::size_t measuredPoints);

/// The columns of docs/commands.md. A point that was not measured has no row.
void writeCsv(const Project& project, const ScanInfo& scan, QIODevice& device, const Task& task = {});

} // namespace nearscan
