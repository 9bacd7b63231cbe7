#pragma once

#include "maps/area.h"
#include "maps/chart.h"
#include "plots/photo.h"

#include <QColor>

class QPainter;
class QTransform;

namespace nearscan {

/// All that a map shows, from the bottom up. Lengths are in mm.
struct MapScene {
    PlacedPhoto photo;
    double opacity = 1; ///< of the cells, over a photo
    MapChart chart;
    bool contours = false;
    std::vector<Vec3> path;
    std::optional<Area> area;
    std::vector<Zone> zones;
    bool handles = false; ///< on the corners of the area and the zones
    std::optional<std::pair<Vec3, Vec3>> cut;
    std::optional<Vec3> probe;
    bool inPixels = false; ///< of a photo that is not yet placed

    /// Of the cells and the plan; of the photo too while the plan is being drawn, or if there is nothing else.
    [[nodiscard]] QRectF bounds() const;
};

/// From the bottom of the colour bar to its top. The worst level is the hottest.
std::vector<QColor> colourStops(const MapChart& chart);

/// A pixel for each cell, with the highest y on top. Unmeasured cells are transparent, passed ones blue-grey.
QImage cellImage(const MapChart& chart);

/// Paints a scene whose cell image has been made. `toPixels` takes the board's frame to the painter's.
void paintScene(QPainter& painter, const MapScene& scene, const QImage& cells, const QTransform& toPixels,
                const QRectF& viewport, bool vectors);

} // namespace nearscan
