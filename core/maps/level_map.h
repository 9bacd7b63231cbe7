#pragma once

#include "maps/scan.h"

namespace nearscan {

/// One way to show a scan's readings as levels. Raw readings are never altered; this applies on the way out.
struct LevelScale {
    QString name;
    QString unit;
    std::vector<double> offsetsDb; ///< added at each frequency

    [[nodiscard]] QString label() const { return unit.isEmpty() ? name : name + " (" + unit + ')'; }
};

/// The raw scale first, then what the scan's probe allows.
std::vector<LevelScale> levelScales(const ScanInfo& scan);

/// The level of value number `index` among `numbers`, before any offset. NaN if there is none.
double rawLevel(ValueKind kind, std::span<const double> numbers, std::size_t index);

/// The levels of one point at every frequency.
std::vector<double> levelsOf(const ScanInfo& scan, const LevelScale& scale, std::span<const double> readings);

/// One layer of a scan as a picture. Cells run along x first; an unmeasured one holds NaN.
struct LevelMap {
    Axis x;
    Axis y;
    std::vector<double> levels;
    std::vector<std::size_t> points; ///< the point in each measured cell

    /// Of the measured cells; absent if there are none.
    [[nodiscard]] std::optional<Interval> range() const;
    [[nodiscard]] std::optional<std::size_t> cellAt(double xMm, double yMm) const;
};

/// `levels` has one entry for each of the first points. Where two share a cell, the higher counts.
LevelMap toMap(const ScanInfo& scan, std::span<const ScanPoint> points, std::span<const double> levels,
               std::size_t layer);

/// The points at the map's local maxima, the highest first, no two of them within two cells.
std::vector<std::size_t> hotSpots(const LevelMap& map, std::size_t most);

/// The highest level of each point over frequency, and of each frequency over the points.
struct Peaks {
    std::vector<double> levelOfPoint;
    std::vector<std::size_t> frequencyOfPoint;
    std::vector<double> envelope;

    /// Takes in the next point.
    void add(std::span<const double> levels);
};

} // namespace nearscan
