#include "plots/map_scene.h"

#include "base/errors.h"
#include "base/numbers.h"

#include <QFontMetricsF>
#include <QLineF>
#include <QPainter>
#include <QPen>
#include <QPolygonF>
#include <QRgb>
#include <QSizeF>
#include <QTransform>

#include <algorithm>

namespace nearscan {

namespace {

constexpr QRgb kPassedColour = 0xFFB9CBD6;

QPointF toPoint(Vec3 place) {
    return {place.x, place.y};
}

QRectF toRect(Interval x, Interval y) {
    return {x.low, y.low, x.size(), y.size()};
}

QPolygonF outlineOf(const Area& area) {
    QPolygonF outline = area.shape == Area::Shape::Rectangle ? QPolygonF(toRect(area.xMm, area.yMm)) : QPolygonF();
    std::ranges::transform(area.verticesMm, std::back_inserter(outline), toPoint);
    if (area.shape == Area::Shape::Polygon) {
        outline << outline.front();
    }
    return outline;
}

class ScenePainter {
public:
    ScenePainter(QPainter& painter, const MapScene& scene, const QTransform& toPixels, const QRectF& viewport)
        : m_painter(painter), m_scene(scene), m_toPixels(toPixels), m_viewport(viewport) {}

    /// Only the part in view, so that a deep zoom stays cheap. A PDF viewer would blur single pixels, so there the
    /// image is blown up first.
    void image(const QImage& image, const QRectF& areaMm, bool smooth, bool blowUp) {
        const QRectF whole = m_toPixels.mapRect(areaMm);
        const QTransform fromImage(whole.width() / image.width(), 0, 0, whole.height() / image.height(), whole.left(),
                                   whole.top());
        const QRect part = fromImage.inverted().mapRect(m_viewport & whole).toAlignedRect() & image.rect();
        m_painter.setRenderHint(QPainter::SmoothPixmapTransform, smooth);
        if (part.isEmpty()) {
            return;
        }
        if (blowUp) {
            const int factor = std::max(1000 / std::max(part.width(), part.height()), 1);
            m_painter.drawImage(fromImage.mapRect(QRectF(part)), image.copy(part).scaled(part.size() * factor));
        } else {
            m_painter.drawImage(fromImage.mapRect(QRectF(part)), image, part);
        }
    }

    void measuredDots() {
        const LevelMap& map = m_scene.chart.map;
        QPolygonF dots;
        for (std::size_t cell = 0; cell < map.points.size(); ++cell) {
            if (!std::isnan(map.levels[cell]) && !map.isInterpolated(cell)) {
                dots << m_toPixels.map(toPoint(map.centreOf(cell)));
            }
        }
        const double size = std::clamp(m_toPixels.m11() * map.x.step / 4, 1.0, 4.0);
        m_painter.setPen(QPen(QColor(110, 225, 255), size, Qt::SolidLine, Qt::SquareCap));
        m_painter.drawPoints(dots);
    }

    void contours() {
        const Interval limits = m_scene.chart.colourLimits();
        QList<QLineF> lines;
        for (const double level : linearSpace(limits.widened(-limits.size() / 8), 7)) {
            for (const auto& [from, to] : contour(m_scene.chart.map, level)) {
                lines << m_toPixels.map(QLineF(toPoint(from), toPoint(to)));
            }
        }
        m_painter.setPen(QPen(QColor(255, 255, 255, 170), 1));
        m_painter.drawLines(lines);
    }

    void plan() {
        QPolygonF path;
        std::ranges::transform(m_scene.path, std::back_inserter(path), toPoint);
        m_painter.setPen(QPen(QColor(40, 170, 220, 170), 1));
        m_painter.drawPolyline(m_toPixels.map(path));
        for (const Zone& zone : m_scene.zones) {
            const QColor colour = zone.isForbidden() ? QColor(230, 50, 50) : QColor(240, 160, 0);
            const QRectF box = m_toPixels.mapRect(toRect(zone.xMm, zone.yMm));
            m_painter.fillRect(box, QColor(colour.red(), colour.green(), colour.blue(), 80));
            outline(box, colour);
            label(box.center(), zone.isForbidden() ? Text::tr("forbidden") : formatNumber(zone.heightMm) + " mm", true);
        }
        if (m_scene.area) {
            outline(m_toPixels.map(outlineOf(*m_scene.area)), QColor(0, 175, 120));
        }
    }

    void marks() {
        if (const auto& cut = m_scene.cut) {
            outline(m_toPixels.map(QPolygonF{toPoint(cut->first), toPoint(cut->second)}), QColor(60, 200, 255));
        }
        for (const MapMark& mark : m_scene.chart.marks) {
            const QPointF centre = m_toPixels.map(toPoint(mark.placeMm));
            ring(centre, 5, Qt::white);
            label(centre + QPointF(7, -15), mark.label, false);
        }
        if (m_scene.probe) {
            ring(m_toPixels.map(toPoint(*m_scene.probe)), 8, QColor(0, 230, 140));
        }
    }

private:
    void outline(const QPolygonF& corners, const QColor& colour) {
        m_painter.setPen(QPen(colour, 2));
        m_painter.drawPolyline(corners);
        for (const QPointF corner : m_scene.handles ? corners : QPolygonF()) {
            m_painter.fillRect(QRectF(corner - QPointF(4, 4), QSizeF(8, 8)), colour);
        }
    }

    /// Edged in black, to show on any colour.
    void ring(QPointF centre, double radius, const QColor& colour) {
        m_painter.setBrush(Qt::NoBrush);
        for (const QPen& pen : {QPen(Qt::black, 3.5), QPen(colour, 1.5)}) {
            m_painter.setPen(pen);
            m_painter.drawEllipse(centre, radius, radius);
        }
    }

    void label(QPointF place, const QString& text, bool centred) {
        QRectF box(place, QFontMetricsF(m_painter.font()).size(Qt::TextSingleLine, text) + QSizeF(6, 0));
        box.translate(centred ? place - box.center() : QPointF());
        if (!text.isEmpty() && m_viewport.intersects(box)) {
            box.moveRight(std::min(box.right(), m_viewport.right()));
            box.moveTop(std::max(box.top(), m_viewport.top()));
            m_painter.fillRect(box, QColor(0, 0, 0, 170));
            m_painter.setPen(Qt::white);
            m_painter.drawText(box, Qt::AlignCenter, text);
        }
    }

    QPainter& m_painter;
    const MapScene& m_scene;
    QTransform m_toPixels;
    QRectF m_viewport;
};

} // namespace

QRectF MapScene::bounds() const {
    QRectF all = chart.map.levels.empty() ? QRectF() : toRect(chart.map.x.edges(), chart.map.y.edges());
    if (area) {
        all |= toRect(area->xMm.widened(1), area->yMm.widened(1));
    }
    if (handles || all.isEmpty()) {
        all |= photo.areaMm;
        for (const Zone& zone : zones) {
            all |= toRect(zone.xMm, zone.yMm);
        }
        all.adjust(-5, -5, 5, 5);
    }
    return all;
}

std::vector<QColor> colourStops(const MapChart& chart) {
    // Lightness rises steadily along the first, so it reads in grey and for the colour-blind.
    const std::array<std::vector<QColor>, 3> scales{
        {{0x0B0724, 0x3B0F70, 0x7E2482, 0xBD3B6B, 0xEB6A3B, 0xFBAE1C, 0xFCF78F},
         {0xE4DDE3, 0x7CA1C3, 0x5E45A6, 0x30143A, 0x8E2C50, 0xC78B6D, 0xE4DDE3},
         {0x1B4F9C, 0x7DB2DA, 0xF5F5F5, 0xF0A07C, 0xAE1B2B}}};
    auto stops = scales.at(static_cast<std::size_t>(chart.colours));
    if (chart.map.lowIsWorst && chart.colours != ColourScale::Cyclic) {
        std::ranges::reverse(stops);
    }
    return stops;
}

QImage cellImage(const MapChart& chart) {
    const LevelMap& map = chart.map;
    if (map.levels.empty()) {
        return {};
    }
    const auto stops = colourStops(chart);
    std::vector<QRgb> colours;
    for (const double place : linearSpace({0, static_cast<double>(stops.size() - 1) - 1e-9}, 256)) {
        const auto below = static_cast<std::size_t>(place);
        const auto mix = [&](int (QColor::*part)() const) {
            return qRound(std::lerp((stops[below].*part)(), (stops[below + 1].*part)(), place - std::floor(place)));
        };
        colours.push_back(qRgb(mix(&QColor::red), mix(&QColor::green), mix(&QColor::blue)));
    }
    const Interval limits = chart.colourLimits();
    QImage image(static_cast<int>(map.x.count), static_cast<int>(map.y.count), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    for (std::size_t cell = 0; cell < map.levels.size(); ++cell) {
        if (const double level = map.levels[cell]; !std::isnan(level)) {
            const auto shade =
                static_cast<std::size_t>(255 * std::clamp((level - limits.low) / limits.size(), 0.0, 1.0));
            image.setPixel(static_cast<int>(cell % map.x.count), static_cast<int>(map.y.count - 1 - cell / map.x.count),
                           std::isinf(level) ? kPassedColour : colours[shade]);
        }
    }
    return image;
}

void paintScene(QPainter& painter, const MapScene& scene, const QImage& cells, const QTransform& toPixels,
                const QRectF& viewport, bool vectors) {
    ScenePainter parts(painter, scene, toPixels, viewport);
    const LevelMap& map = scene.chart.map;
    painter.setRenderHint(QPainter::Antialiasing, false);
    if (!scene.photo.image.isNull()) {
        parts.image(scene.photo.image, scene.photo.areaMm, true, false);
        painter.setOpacity(scene.opacity);
    }
    if (!cells.isNull()) {
        parts.image(cells, toRect(map.x.edges(), map.y.edges()), false, vectors);
    }
    painter.setOpacity(1);
    if (std::ranges::count(map.points, kInterpolated) > 0) {
        parts.measuredDots();
    }
    painter.setRenderHint(QPainter::Antialiasing);
    if (scene.contours) {
        parts.contours();
    }
    parts.plan();
    parts.marks();
}

} // namespace nearscan
