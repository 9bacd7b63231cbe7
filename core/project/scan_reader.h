#pragma once

#include "base/limits.h"
#include "maps/filling.h"
#include "maps/level_map.h"
#include "maps/level_scale.h"
#include "maps/map_data.h"
#include "project/notes.h"
#include "project/project.h"

namespace nearscan {

/// Frequencies by their index, both ends included.
struct BandOfScan {
    std::size_t first = 0;
    std::size_t last = 0;
    friend auto operator<=>(const BandOfScan&, const BandOfScan&) = default;
};

struct HotSpot {
    Vec3 placeMm;
    std::size_t frequency = 0;
    double level = 0;
    double marginDb = kNaN; ///< the least to the limit line over the band; negative if it is broken
    QString monitor;        ///< that saw the device fail
};

/// One scan of a project as levels, for views and reports. It keeps positions and peaks in memory, and nothing else.
class ScanReader {
public:
    ScanReader(const Project& project, ScanInfo scan, const QString& scaleId = {});

    /// Takes in the points that have been stored since the last call.
    void refresh();
    [[nodiscard]] const ScanInfo& scan() const { return m_scan; }
    [[nodiscard]] const LevelScale& scale() const { return m_scale; }
    [[nodiscard]] const std::vector<ScanPoint>& points() const { return m_points; }
    [[nodiscard]] BandOfScan wholeBand() const { return {0, m_scan.frequencies.size() - 1}; }

    /// The worst level of each point in the band. For more than one frequency, of the points that advance() has
    /// covered.
    LevelMap map(BandOfScan band, std::size_t layer);
    /// In degrees. Only of complex readings.
    LevelMap phaseMap(std::size_t frequency, std::size_t layer);
    [[nodiscard]] std::vector<double> spectrum(std::size_t point) const;
    /// The worst level over the layer at each frequency, of the points that advance() has covered for the whole band.
    std::vector<double> envelope(std::size_t layer);
    /// The worst first. `map` is that of the same band.
    std::vector<HotSpot> hotSpotsOf(const LevelMap& map, BandOfScan band, std::size_t most,
                                    const LimitLine* limit = nullptr) const;

    /// Looks for the band's peaks in at most this many more points. Returns whether every point is then covered.
    bool advance(BandOfScan band, std::size_t mostPoints = kMaxScanPoints, const Task& task = {});

private:
    struct Peaks {
        std::vector<double> values;                 ///< of each point, as a reading with the scale's offset in it
        std::vector<std::vector<double>> envelopes; ///< of each layer, as a severity
    };

    Peaks& peaksOf(BandOfScan band);
    const std::vector<Stencil>& stencils(std::size_t layer);
    LevelMap toMap(ValueKind kind, std::span<const double> values, std::size_t layer,
                   const std::function<double(std::span<const double>)>& levelOf);

    const Project& m_project;
    ScanInfo m_scan;
    LevelScale m_scale;
    std::vector<ScanPoint> m_points;
    std::map<BandOfScan, Peaks> m_peaks;
    std::map<std::size_t, std::vector<Stencil>> m_stencils;
};

/// What a reader of the scan's results must be told: its own warnings, and that it is incomplete or simulated.
QStringList caveats(const ScanInfo& scan, std::span<const ScanPoint> points);

} // namespace nearscan
