#pragma once

#include "maps/chart.h"
#include "plots/plot.h"

#include <QPoint>

namespace nearscan {

QColor curveColour(std::size_t index);

/// Shows a Chart.
class ChartPlot : public Plot {
    Q_OBJECT

public:
    explicit ChartPlot(QWidget* parent = nullptr);

    void setChart(Chart chart);
    [[nodiscard]] const Chart& chart() const { return m_chart; }
    /// In this widget.
    [[nodiscard]] QPoint pixelOf(double x, double y) const;

signals:
    /// With what a few pixels to either side of the click span.
    void clicked(nearscan::Interval x);

protected:
    void writeData(QIODevice& device) const override;

private:
    void addCurve(const Curve& curve, const QColor& colour);
    void shade(Interval x, const QColor& colour);
    void fitAxes();

    Chart m_chart;
    double m_xUnit = 1;
};

} // namespace nearscan
