#pragma once

#include "plots/map_scene.h"
#include "plots/plot.h"

#include <QMouseEvent>
#include <QPoint>

class QCPColorScale;

namespace nearscan {

/// Shows a MapScene with equal scales on x and y. The wheel zooms, dragging pans, a double click shows all again.
class MapPlot : public Plot {
    Q_OBJECT

public:
    enum class Drag { Start, Move, End };

    explicit MapPlot(QWidget* parent = nullptr);

    void setScene(MapScene scene);
    [[nodiscard]] const MapScene& scene() const { return m_scene; }
    /// Whether a drag with the left button is told, instead of panning.
    void setDragsTold(bool told) { m_dragsTold = told; }
    /// Empty for all.
    void setView(const QRectF& mm);

    /// In this widget.
    [[nodiscard]] QPoint pixelOf(Vec3 mm) const;
    [[nodiscard]] double mmPerPixel() const;
    /// What is in view, in mm.
    [[nodiscard]] QRectF shown() const;

signals:
    /// NaN when the pointer has left.
    void hovered(nearscan::Vec3 mm);
    void clicked(nearscan::Vec3 mm);
    void dragged(nearscan::Vec3 from, nearscan::Vec3 to, nearscan::MapPlot::Drag phase);
    void viewChanged(const QRectF& mm);

protected:
    void writeData(QIODevice& device) const override;
    void leaveEvent(QEvent* event) override;

private:
    class Layer;

    void fitAxes();
    [[nodiscard]] Vec3 placeOf(QPointF pixel) const;

    void follow(const QMouseEvent* event);
    void release(const QMouseEvent* event);

    MapScene m_scene;
    QImage m_cells;
    QCPColorScale* m_colourBar;
    QRectF m_view;
    bool m_dragsTold = false;
    std::optional<QPointF> m_pressed;
    Vec3 m_pressedMm;
    bool m_dragging = false;
};

} // namespace nearscan
