#include "wizards/structure_drawing.h"

#include "base/numbers.h"

#include <QColor>
#include <QFont>
#include <QLineF>
#include <QPainter>
#include <QPalette>
#include <QPen>
#include <QSizeF>

namespace nearscan {

namespace {

const QColor kCopper(205, 125, 55);
const QColor kSubstrate(90, 160, 100, 130);
constexpr double kSurface = 175;
constexpr double kMiddle = 200;

QString sized(const QString& name, double metres) {
    return metres > 0 ? name + ' ' + formatNumber(metres / kMillimetre) + " mm" : name;
}

void dimension(QPainter& painter, QPointF from, QPointF to, const QString& text) {
    const bool upright = from.x() == to.x();
    const QPointF tick = upright ? QPointF(4, 0) : QPointF(0, 4);
    painter.drawLines({QLineF(from, to), QLineF(from - tick, from + tick), QLineF(to - tick, to + tick)});
    const QPointF middle = (from + to) / 2;
    painter.drawText(upright ? QRectF(middle + QPointF(8, -10), QSizeF(170, 20))
                             : QRectF(middle + QPointF(-90, 2), QSizeF(180, 20)),
                     upright ? Qt::AlignVCenter : Qt::AlignCenter, text);
}

/// `direction` is -1 for a probe that hangs from above.
void drawProbe(QPainter& painter, const ProbeKind& probe, QPointF tip, double direction) {
    painter.save();
    painter.translate(tip);
    painter.scale(1, direction);
    painter.setPen(QPen(QColor(47, 127, 209), 3));
    painter.setBrush(Qt::NoBrush);
    if (isMagnetic(probe.field)) {
        // Seen along the trace, a loop that measures its field is nearly edge-on.
        painter.drawEllipse(QPointF(0, 22), axisOf(probe.field) == 2 ? 21 : 6, axisOf(probe.field) == 2 ? 6 : 21);
    } else {
        painter.drawLine(axisOf(probe.field) == 2 ? QLineF(0, 0, 0, 44) : QLineF(-20, 22, 20, 22));
    }
    painter.drawLine(QLineF(0, axisOf(probe.field) == 2 || !isMagnetic(probe.field) ? 24 : 44, 0, 60));
    painter.fillRect(QRectF(-5, 54, 10, 40), QColor(130, 135, 145));
    painter.setPen(QPen(QColor(213, 69, 27), 6, Qt::SolidLine, Qt::RoundCap));
    painter.drawPoint(QPointF(0, 22));
    painter.restore();
}

void drawSection(QPainter& painter, const Structure& structure) {
    const bool round = structure.type == StructureType::Wire || structure.type == StructureType::Via;
    painter.fillRect(QRectF(60, kSurface + 48, 280, 5), kCopper);
    if (structure.type == StructureType::Wire) {
        painter.setBrush(kCopper);
        painter.drawEllipse(QPointF(kMiddle, kSurface), 7, 7);
    } else {
        painter.fillRect(QRectF(60, kSurface, 280, 48), kSubstrate);
        painter.fillRect(QRectF(kMiddle - 35, kSurface - 4, 70, 4), kCopper);
        painter.drawText(QPointF(66, kSurface + 42), "εr " + formatNumber(structure.epsR));
    }
    const double half = structure.type == StructureType::Wire ? 7 : 35;
    dimension(painter, {kMiddle - half, kSurface + 14}, {kMiddle + half, kSurface + 14},
              round ? sized(Text::tr("diameter"), structure.diameter) : sized(Text::tr("width"), structure.width));
    dimension(painter, {348, kSurface}, {348, kSurface + 48}, sized(Text::tr("height"), structure.height));
}

void drawPlan(QPainter& painter, const Structure& structure) {
    const double half = structure.isLine() ? 140 : 30;
    const double thickness = structure.type == StructureType::Wire ? 4 : 22;
    const QRectF copper(kMiddle - half, 305 - thickness / 2, 2 * half, thickness);
    painter.drawText(QPointF(4, 268), Text::tr("From above"));
    painter.fillRect(QRectF(60, 278, 280, 54),
                     structure.type == StructureType::Wire ? QColor(205, 125, 55, 50) : kSubstrate);
    if (structure.type == StructureType::Via) {
        painter.setBrush(kCopper);
        painter.drawEllipse(copper.center(), 16, 16);
    } else {
        painter.fillRect(copper, kCopper);
        dimension(painter, {copper.left(), 342}, {copper.right(), 342}, sized(Text::tr("length"), structure.length));
    }
    painter.drawText(QRectF(0, 290, 56, 30), Qt::AlignRight | Qt::AlignVCenter, Text::tr("port 1"));
    const QString otherEnd = structure.type == StructureType::Loop ? Text::tr("shorted") : Text::tr("open");
    painter.drawText(QRectF(346, 290, 120, 30), Qt::AlignVCenter,
                     structure.isLine() ? Text::tr("load %1 Ω").arg(formatNumber(structure.load)) : otherEnd);
}

} // namespace

void StructureDrawing::display(const ProbeKind& probe, std::optional<Structure> structure, double offsetY) {
    m_probe = probe;
    m_structure = std::move(structure);
    m_offsetY = offsetY;
    update();
}

void StructureDrawing::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const double scale = std::min({width() / 470.0, height() / 365.0, 1.25});
    QFont text = font();
    text.setPixelSize(12);
    painter.setFont(text);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate((width() - 470 * scale) / 2, 0);
    painter.scale(scale, scale);
    painter.setPen(palette().color(QPalette::WindowText));
    const QPointF tip(kMiddle + (m_offsetY != 0 ? 55 : 0), kSurface - 52);
    drawProbe(painter, m_probe, tip, -1);
    dimension(painter, tip + QPointF(40, 0), {tip.x() + 40, kSurface}, tr("altitude"));
    dimension(painter, tip + QPointF(40, -22), tip + QPointF(40, 0),
              heightName(m_probe.role) + ' ' + tr("(is fitted)"));
    painter.drawText(tip + QPointF(12, -76), m_structure ? tr("probe, to port 2") : tr("injector, on port 1"));
    if (m_offsetY != 0) {
        dimension(painter, {kMiddle, kSurface - 36}, {tip.x(), kSurface - 36},
                  sized(tr("offset"), std::abs(m_offsetY)));
    }
    if (m_structure) {
        painter.drawText(QPointF(4, 16), tr("In section"));
        drawSection(painter, *m_structure);
        drawPlan(painter, *m_structure);
        const QSizeF outline = axisOf(m_probe.field) == 2 ? QSizeF(12, 12) : QSizeF(16, 2);
        painter.setPen(QPen(QColor(47, 127, 209), 3));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(QPointF(kMiddle, m_offsetY != 0 ? 288 : 305),
                            isMagnetic(m_probe.field) ? outline.width() : 2,
                            isMagnetic(m_probe.field) ? outline.height() : 2);
    } else {
        drawProbe(painter, m_probe, {tip.x(), kSurface}, 1);
        painter.drawText(QPointF(tip.x() + 12, kSurface + 84), tr("calibrated receiver, to port 2"));
    }
}

} // namespace nearscan
