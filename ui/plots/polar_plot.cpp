#include "plots/polar_plot.h"

#include "base/errors.h"
#include "plots/chart_plot.h"

#include <QAbstractAxis>
#include <QFont>
#include <QGraphicsEllipseItem>
#include <QGraphicsItem>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QPen>
#include <QPolarChart>
#include <QValueAxis>

#include <qcustomplot.h>

#include <algorithm>
#include <numeric>

namespace nearscan {

namespace {

/// Qt Charts paints onto the common canvas, which brings the palette, copying and saving.
class PolarLayer : public QCPLayerable {
public:
    PolarLayer(QCustomPlot& canvas, const Chart& chart) : QCPLayerable(&canvas), m_chart(new QPolarChart) {
        constexpr double kDepthDb = 40;
        double peak = -400;
        for (const Curve& curve : chart.curves) {
            peak = std::accumulate(curve.y.begin(), curve.y.end(), peak,
                                   [](double a, double b) { return std::fmax(a, b); });
        }
        const double top = 5 * std::ceil(peak / 5);
        addAxis({0, 360}, 13, QPolarChart::PolarOrientationAngular);
        addAxis({top - kDepthDb, top}, 5, QPolarChart::PolarOrientationRadial);
        for (const Curve& curve : chart.curves) {
            auto* series = new QLineSeries;
            series->setName(curve.name);
            series->setPen(QPen(curveColour(static_cast<std::size_t>(m_chart->series().size())), 1.8));
            for (std::size_t i = 0; i < curve.x.size(); ++i) {
                series->append(curve.x[i], std::fmax(curve.y[i], top - kDepthDb));
            }
            m_chart->addSeries(series);
            std::ranges::for_each(m_chart->axes(), [&](QAbstractAxis* axis) { series->attachAxis(axis); });
        }
        m_chart->setTitle(Text::tr("%1 against %2").arg(chart.yLabel, chart.xLabel).toHtmlEscaped());
        m_chart->setBackgroundVisible(false);
        m_chart->setMargins({});
        m_chart->layout()->setContentsMargins(0, 0, 0, 0);
        m_chart->legend()->setAlignment(Qt::AlignRight);
        m_scene.addItem(m_chart);
    }

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }

    void draw(QCPPainter* painter) override {
        const QColor ink = parentPlot()->xAxis->labelColor();
        const QFont font = parentPlot()->font();
        for (QAbstractAxis* axis : m_chart->axes()) {
            axis->setLabelsColor(ink);
            axis->setLabelsFont(font);
            axis->setGridLineColor(QColor(128, 128, 128, 80));
            axis->setLinePenColor(QColor(128, 128, 128, 140));
        }
        m_chart->setTitleBrush(ink);
        m_chart->setTitleFont(font);
        m_chart->legend()->setLabelColor(ink);
        m_chart->legend()->setFont(font);
        const QRectF area = parentPlot()->viewport();
        m_chart->setGeometry(area);
        m_chart->layout()->activate();
        // The innermost ring has no size, which would make an invalid path in a PDF.
        for (QGraphicsItem* item : m_scene.items()) {
            if (const auto* ring = qgraphicsitem_cast<QGraphicsEllipseItem*>(item);
                ring != nullptr && ring->rect().width() < 1) {
                item->hide();
            }
        }
        m_scene.render(painter, area, area);
    }

private:
    void addAxis(Interval range, int ticks, QPolarChart::PolarOrientation orientation) {
        auto* axis = new QValueAxis;
        axis->setRange(range.low, range.high);
        axis->setTickCount(ticks);
        axis->setLabelFormat("%d");
        m_chart->addAxis(axis, orientation);
    }

    QGraphicsScene m_scene;
    QPolarChart* m_chart;
};

} // namespace

PolarPlot::PolarPlot(Chart chart) : m_chart(std::move(chart)) {
    canvas().xAxis->setVisible(false);
    canvas().yAxis->setVisible(false);
    new PolarLayer(canvas(), m_chart);
}

void PolarPlot::writeData(QIODevice& device) const {
    writeCsv(m_chart, device);
}

std::unique_ptr<Plot> plotOf(const Chart& chart) {
    if (chart.axes == Chart::Axes::Polar) {
        return std::make_unique<PolarPlot>(chart);
    }
    auto plot = std::make_unique<ChartPlot>();
    plot->setChart(chart);
    return plot;
}

} // namespace nearscan
