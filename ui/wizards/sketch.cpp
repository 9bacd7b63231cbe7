#include "wizards/sketch.h"

#include "base/errors.h"

#include <QColor>
#include <QLineF>
#include <QPaintEvent>
#include <QPainter>
#include <QPalette>
#include <QPen>
#include <QPolygonF>
#include <QSizeF>
#include <QSizePolicy>
#include <QWidget>

#include <array>

namespace nearscan {

namespace {

/// Draws on a sheet of 440 × 300.
class SketchWidget : public QWidget {
public:
    explicit SketchWidget(Sketch sketch) : m_sketch(sketch) {
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const double scale = std::min({width() / 440.0, height() / 300.0, 1.2});
        painter.translate((width() - 440 * scale) / 2, 0);
        painter.scale(scale, scale);
        painter.setPen(QPen(palette().color(QPalette::WindowText), 1.2));
        constexpr std::array kDrawings{injection, wave, turns, box};
        kDrawings.at(static_cast<std::size_t>(m_sketch))(painter);
    }

private:
    static void label(QPainter& painter, const QRectF& place, const QString& text) {
        painter.drawText(place, Qt::AlignVCenter | Qt::TextWordWrap, text);
    }

    static void arrow(QPainter& painter, const QLineF& line) {
        painter.drawLine(line);
        for (const double side : {-160, 160}) {
            painter.drawLine(QLineF::fromPolar(8, line.angle() + side).translated(line.p2()));
        }
    }

    static void dimension(QPainter& painter, double x, double top, double bottom, const QString& text) {
        arrow(painter, {x, top, x, bottom});
        arrow(painter, {x, bottom, x, top});
        label(painter, {x + 8, top - 20, 432 - x, bottom - top + 40}, text);
    }

    static void board(QPainter& painter) {
        painter.fillRect(QRectF(20, 200, 240, 50), QColor(60, 150, 90, 110));
        painter.fillRect(QRectF(20, 250, 240, 5), QColor(200, 130, 50));
        painter.fillRect(QRectF(120, 195, 40, 5), QColor(200, 130, 50));
        label(painter, {30, 200, 60, 50}, "εr");
    }

    static void injection(QPainter& painter) {
        board(painter);
        painter.drawLine(140, 20, 140, 80);
        painter.drawEllipse(QPointF(140, 105), 25, 25);
        label(painter, {150, 30, 280, 30}, Text::tr("Injector"));
        dimension(painter, 272, 105, 198, Text::tr("Its height above the trace"));
        dimension(painter, 272, 202, 250, Text::tr("Trace above its ground"));
    }

    static void wave(QPainter& painter) {
        const QPointF origin(170, 190);
        for (const auto& [end, name] :
             {std::pair(QPointF(70, 270), "x"), {QPointF(400, 190), "y"}, {QPointF(170, 20), "z"}}) {
            arrow(painter, {origin, end});
            painter.drawText(end + QPointF(8, 10), name);
        }
        arrow(painter, {QPointF(310, 60), origin + QPointF(14, -13)});
        arrow(painter, {310, 60, 345, 98});
        label(painter, {352, 85, 88, 30}, "E, ψ = 0");
        label(painter, {190, 105, 30, 30}, "θ");
        label(painter, {175, 220, 30, 30}, "φ");
        painter.drawArc(QRectF(110, 130, 120, 120), 43 * 16, 47 * 16);
        painter.drawArc(QRectF(120, 160, 100, 60), 232 * 16, 90 * 16);
        painter.setPen(QPen(painter.pen().color(), 1, Qt::DashLine));
        painter.drawPolyline(QPolygonF({QPointF(310, 60), QPointF(310, 255), origin}));
    }

    static void turns(QPainter& painter) {
        for (const int turn : {0, 1}) {
            const QPointF centre(110 + 220 * turn, 140);
            painter.fillRect(QRectF(centre - QPointF(90, 80), QSizeF(180, 160)), QColor(60, 150, 90, 110));
            painter.drawEllipse(centre, turn == 0 ? 6 : 30, turn == 0 ? 30 : 6);
            arrow(painter, {centre, centre + (turn == 0 ? QPointF(60, 0) : QPointF(0, -60))});
            painter.drawText(centre + (turn == 0 ? QPointF(66, 4) : QPointF(8, -56)), turn == 0 ? "x" : "y");
            label(painter, {centre.x() - 90, 225, 180, 30},
                  turn == 0 ? Text::tr("Probe at 0°") : Text::tr("Probe at 90°"));
        }
    }

    static void box(QPainter& painter) {
        painter.fillRect(QRectF(10, 230, 420, 5), QColor(200, 130, 50));
        painter.fillRect(QRectF(95, 200, 90, 30), QColor(60, 150, 90, 160));
        painter.drawEllipse(QPointF(320, 190), 4, 4);
        dimension(painter, 332, 190, 230, Text::tr("Wire"));
        label(painter, {10, 238, 420, 24}, Text::tr("Ground plane"));
        label(painter, {25, 52, 400, 24}, Text::tr("Measured faces"));
        label(painter, {60, 122, 190, 36}, Text::tr("The box of dipoles"));
        painter.drawRect(60, 160, 160, 70);
        painter.setPen(QPen(painter.pen().color(), 2, Qt::DotLine));
        painter.drawRect(25, 80, 230, 150);
    }

    Sketch m_sketch;
};

} // namespace

QWidget* makeSketch(Sketch sketch) {
    return new SketchWidget(sketch);
}

} // namespace nearscan
