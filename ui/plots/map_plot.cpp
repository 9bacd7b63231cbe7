#include "plots/map_plot.h"

#include "maps/chart.h"

#include <QSizeF>
#include <QWheelEvent>

#include <qcustomplot.h>

#include <algorithm>
#include <utility>

namespace nearscan {

class MapPlot::Layer : public QCPLayerable {
public:
    explicit Layer(MapPlot& owner) : QCPLayerable(&owner.canvas(), "main"), m_owner(owner) {}

protected:
    [[nodiscard]] QRect clipRect() const override { return mParentPlot->axisRect()->rect(); }
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}

    void draw(QCPPainter* painter) override {
        const QPointF origin(mParentPlot->xAxis->coordToPixel(0), mParentPlot->yAxis->coordToPixel(0));
        const QPointF unit = QPointF(mParentPlot->xAxis->coordToPixel(1), mParentPlot->yAxis->coordToPixel(1)) - origin;
        painter->setFont(mParentPlot->font());
        paintScene(*painter, m_owner.m_scene, m_owner.m_cells, {unit.x(), 0, 0, unit.y(), origin.x(), origin.y()},
                   clipRect(), painter->modes().testFlag(QCPPainter::pmVectorized));
    }

private:
    MapPlot& m_owner;
};

MapPlot::MapPlot(QWidget* parent) : Plot(parent), m_colourBar(new QCPColorScale(&canvas())) {
    QCustomPlot& plot = canvas();
    new Layer(*this);
    plot.plotLayout()->addElement(0, 1, m_colourBar);
    auto* margins = new QCPMarginGroup(&plot);
    plot.axisRect()->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
    m_colourBar->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
    m_colourBar->setBarWidth(14);
    connect(&plot, &QCustomPlot::afterLayout, this, &MapPlot::fitAxes);
    connect(&plot, &QCustomPlot::mousePress, this, [this](const QMouseEvent* event) {
        m_pressed = event->button() == Qt::RightButton ? std::nullopt : std::optional(event->position());
        m_pressedMm = placeOf(event->position());
    });
    connect(&plot, &QCustomPlot::mouseMove, this, &MapPlot::follow);
    connect(&plot, &QCustomPlot::mouseRelease, this, &MapPlot::release);
    connect(&plot, &QCustomPlot::mouseDoubleClick, this, [this] {
        setView({});
        emit viewChanged(m_view);
    });
    connect(&plot, &QCustomPlot::mouseWheel, this, [this](const QWheelEvent* event) {
        const double factor = std::pow(0.8, event->angleDelta().y() / 120.0);
        const Vec3 under = placeOf(event->position());
        const QPointF pivot(under.x, under.y);
        if (Interval{0.1, 1e5}.contains(shown().width() * factor)) {
            setView({pivot + factor * (shown().topLeft() - pivot), factor * shown().size()});
            emit viewChanged(m_view);
        }
    });
}

void MapPlot::setScene(MapScene scene) {
    m_scene = std::move(scene);
    const MapChart& chart = m_scene.chart;
    m_cells = cellImage(chart);
    QCPColorGradient gradient;
    const auto stops = colourStops(chart);
    for (std::size_t i = 0; i < stops.size(); ++i) {
        gradient.setColorStopAt(static_cast<double>(i) / static_cast<double>(stops.size() - 1), stops[i]);
    }
    m_colourBar->setGradient(gradient);
    m_colourBar->setDataRange({chart.colourLimits().low, chart.colourLimits().high});
    m_colourBar->setLabel(chart.label);
    m_colourBar->setVisible(!m_cells.isNull());
    m_colourBar->axis()->setTickLabels(
        chart.limits || std::ranges::any_of(chart.map.levels, [](double level) { return std::isfinite(level); }));
    canvas().xAxis->setLabel(chart.xLabel.isEmpty() ? tr("x (mm)") : chart.xLabel);
    canvas().yAxis->setLabel(chart.xLabel.isEmpty() ? tr("y (mm)") : chart.yLabel);
    canvas().xAxis->setVisible(!m_scene.inPixels);
    canvas().yAxis->setVisible(!m_scene.inPixels);
    redraw();
}

void MapPlot::setView(const QRectF& mm) {
    m_view = mm;
    redraw();
}

void MapPlot::fitAxes() {
    const QRect room = canvas().axisRect()->rect();
    const QRectF wanted = m_view.isEmpty() ? m_scene.bounds() : m_view;
    const QSizeF pixels = room.size().expandedTo({1, 1});
    const double scale = std::max(wanted.width() / pixels.width(), wanted.height() / pixels.height());
    const QSizeF size = m_scene.chart.xLabel.isEmpty() ? scale * pixels : wanted.size();
    canvas().xAxis->setRange(wanted.center().x(), size.width(), Qt::AlignCenter);
    canvas().yAxis->setRange(wanted.center().y(), size.height(), Qt::AlignCenter);
    canvas().axisRect()->update(QCPLayoutElement::upPreparation); // the ticks of the new ranges
}

QRectF MapPlot::shown() const {
    const QCPRange x = canvas().xAxis->range();
    const QCPRange y = canvas().yAxis->range();
    return {x.lower, y.lower, x.size(), y.size()};
}

Vec3 MapPlot::placeOf(QPointF pixel) const {
    return {canvas().xAxis->pixelToCoord(pixel.x()), canvas().yAxis->pixelToCoord(pixel.y())};
}

QPoint MapPlot::pixelOf(Vec3 mm) const {
    return QPointF(canvas().xAxis->coordToPixel(mm.x), canvas().yAxis->coordToPixel(mm.y)).toPoint();
}

double MapPlot::mmPerPixel() const {
    return placeOf({1, 0}).x - placeOf({0, 0}).x;
}

void MapPlot::follow(const QMouseEvent* event) {
    const Vec3 here = placeOf(event->position());
    if (!m_pressed || (!m_dragging && (event->position() - *m_pressed).manhattanLength() < 4)) {
        emit hovered(here);
        return;
    }
    const bool starts = !std::exchange(m_dragging, true);
    if (m_dragsTold && !event->buttons().testFlag(Qt::MiddleButton)) {
        m_view = shown(); // what is being drawn must not move the view under the pointer
        emit dragged(m_pressedMm, here, starts ? Drag::Start : Drag::Move);
    } else {
        const Vec3 shift = placeOf(m_pressed.value_or(event->position())) - here;
        m_pressed = event->position();
        setView((m_view.isEmpty() ? shown() : m_view).translated(shift.x, shift.y));
        emit viewChanged(m_view);
    }
}

void MapPlot::release(const QMouseEvent* event) {
    const bool wasPressed = std::exchange(m_pressed, std::nullopt).has_value();
    const bool wasDragging = std::exchange(m_dragging, false);
    if (wasPressed && event->button() == Qt::LeftButton) {
        if (!wasDragging) {
            emit clicked(m_pressedMm);
        } else if (m_dragsTold) {
            emit dragged(m_pressedMm, placeOf(event->position()), Drag::End);
        }
    }
}

void MapPlot::leaveEvent(QEvent* event) {
    emit hovered({kNaN, kNaN});
    Plot::leaveEvent(event);
}

void MapPlot::writeData(QIODevice& device) const {
    writeCsv(m_scene.chart, device);
}

} // namespace nearscan
