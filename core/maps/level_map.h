#pragma once

#include "maps/axis.h"

namespace nearscan {

inline constexpr std::size_t kInterpolated = std::numeric_limits<std::size_t>::max();

/// One layer of a scan as a picture. Cells run along x first. One that was not measured holds NaN, and one where the
/// device passed at the highest power holds infinity.
struct LevelMap {
    Axis x;
    Axis y;
    std::vector<double> levels;
    std::vector<std::size_t> points; ///< the point in each measured cell, or kInterpolated; may be empty
    bool lowIsWorst = false;

    /// Of the finite levels; absent if there are none.
    [[nodiscard]] std::optional<Interval> range() const;
    [[nodiscard]] std::optional<std::size_t> cellAt(double xMm, double yMm) const;
    [[nodiscard]] Vec3 centreOf(std::size_t cell) const { return {x.at(cell % x.count), y.at(cell / x.count)}; }
    [[nodiscard]] bool isInterpolated(std::size_t cell) const {
        return cell < points.size() && points[cell] == kInterpolated;
    }
    /// Bilinear between cell centres; the cell's own level where a neighbour has none. NaN outside.
    [[nodiscard]] double levelAt(double xMm, double yMm) const;
};

/// Whether a level should take the place of another as the worst. Anything is worse than NaN.
inline bool isWorse(double level, double than, bool lowIsWorst) {
    return std::isnan(than) || (lowIsWorst ? level < than : level > than);
}

/// The measured cells that are worse than their measured neighbours, the worst first, no two within two cells.
std::vector<std::size_t> hotSpots(const LevelMap& map, std::size_t most);

/// `first` less `second`, on the grid of the first. NaN where either has no finite level.
LevelMap difference(const LevelMap& first, const LevelMap& second);

struct Cut {
    std::vector<double> distancesMm;
    std::vector<double> levels;
};
/// The cells' own levels along a line; NaN where there is no finite one.
Cut cutThrough(const LevelMap& map, Vec3 from, Vec3 to);

/// The pieces of the line on which the map has this level, by marching squares.
std::vector<std::pair<Vec3, Vec3>> contour(const LevelMap& map, double level);

} // namespace nearscan
