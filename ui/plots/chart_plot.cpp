#include "plots/chart_plot.h"

#include "maps/chart.h"

#include <QFontMetrics>
#include <QMouseEvent>
#include <QPen>
#include <QSharedPointer>
#include <QVector>

#include <qcustomplot.h>

#include <algorithm>

namespace nearscan {

namespace {

/// After Okabe and Ito, who chose them to stay apart for the colour-blind.
constexpr std::array kColours{0x1F7FC4U, 0xE08A00U, 0x009E73U, 0xCC5FA0U, 0xD5451BU, 0x56B4E9U, 0x8C8C8CU};

/// Ticks at 1, 2 and 5 of each decade, where there is room.
class DecadeTicker : public QCPAxisTicker {
protected:
    QVector<double> createTickVector(double /*step*/, const QCPRange& range) override {
        const double decades = std::log10(range.upper / range.lower);
        QVector<double> ticks;
        for (auto power = static_cast<int>(std::floor(std::log10(range.lower)));
             power <= std::ceil(std::log10(range.upper)); ++power) {
            for (const double digit : decades > 3.5 ? std::vector{1.0} : std::vector{1.0, 2.0, 5.0}) {
                ticks << digit * std::pow(10, power);
            }
        }
        return ticks;
    }

    int getSubTickCount(double /*step*/) override { return 0; }
};

} // namespace

QColor curveColour(std::size_t index) {
    return {kColours.at(index % kColours.size())};
}

ChartPlot::ChartPlot(QWidget* parent) : Plot(parent) {
    QCustomPlot& plot = canvas();
    plot.setAutoAddPlottableToLegend(false);
    plot.plotLayout()->insertRow(0);
    plot.plotLayout()->addElement(0, 0, plot.legend);
    plot.plotLayout()->setRowStretchFactor(0, 0.001);
    plot.plotLayout()->setRowSpacing(0);
    plot.legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    plot.legend->setMargins({50, 2, 8, 0});
    plot.legend->setIconSize(22, 12);
    plot.legend->setRowSpacing(0);
    plot.legend->setMaximumSize(100'000, 100'000); // or an empty one would narrow the plot to nothing
    plot.axisRect()->setMinimumMargins({15, 6, 18, 15});
    connect(&plot, &QCustomPlot::mousePress, this, [this](const QMouseEvent* event) {
        const auto at = [&](double offset) {
            return m_xUnit * canvas().xAxis->pixelToCoord(event->position().x() + offset);
        };
        if (event->button() == Qt::LeftButton) {
            emit clicked({at(-10), at(10)});
        }
    });
}

QPoint ChartPlot::pixelOf(double x, double y) const {
    return QPointF(canvas().xAxis->coordToPixel(x / m_xUnit), canvas().yAxis->coordToPixel(y)).toPoint();
}

void ChartPlot::addCurve(const Curve& curve, const QColor& colour) {
    const auto graphOf = [&](double side) {
        QVector<double> x;
        QVector<double> y;
        for (std::size_t i = 0; i < std::min(curve.x.size(), curve.y.size()); ++i) {
            x << curve.x[i] / m_xUnit;
            y << (std::isfinite(curve.y[i]) ? curve.y[i] + (side == 0 ? 0 : side * curve.halfWidth[i]) : kNaN);
        }
        QCPGraph* graph = canvas().addGraph();
        graph->setData(x, y);
        graph->setPen(Qt::NoPen);
        return graph;
    };
    if (curve.halfWidth.size() == curve.x.size()) {
        QCPGraph* upper = graphOf(1);
        upper->setChannelFillGraph(graphOf(-1));
        upper->setBrush(QColor(colour.red(), colour.green(), colour.blue(), 70));
    }
    QCPGraph* graph = graphOf(0);
    // The raster engine is a hundred times slower with a line wider than one pixel.
    graph->setPen(QPen(colour, curve.x.size() > 250 ? 1 : 1.6,
                       curve.style == Curve::Style::Dashed ? Qt::DashLine : Qt::SolidLine));
    graph->setLineStyle(curve.style == Curve::Style::Points ? QCPGraph::lsNone : QCPGraph::lsLine);
    if (curve.style >= Curve::Style::Points || (curve.style == Curve::Style::Line && curve.x.size() < 12)) {
        graph->setScatterStyle({QCPScatterStyle::ssDisc, 6});
    }
    graph->setName(QFontMetrics(font()).elidedText(curve.name, Qt::ElideRight, 270));
    if (!curve.name.isEmpty()) {
        graph->addToLegend();
    }
}

void ChartPlot::shade(Interval x, const QColor& colour) {
    const QCPRange shown = canvas().xAxis->range();
    auto* band = new QCPItemRect(&canvas());
    band->topLeft->setTypeY(QCPItemPosition::ptAxisRectRatio);
    band->bottomRight->setTypeY(QCPItemPosition::ptAxisRectRatio);
    band->topLeft->setCoords(std::clamp(x.low / m_xUnit, shown.lower, shown.upper), 0);
    band->bottomRight->setCoords(std::clamp(x.high / m_xUnit, shown.lower, shown.upper), 1);
    band->setBrush(colour);
    band->setPen(x.size() == 0 ? QPen(QColor(colour.rgb())) : QPen(Qt::NoPen));
}

void ChartPlot::fitAxes() {
    QCustomPlot& plot = canvas();
    const bool logarithmic = m_chart.axes == Chart::Axes::LogFrequency;
    plot.xAxis->setScaleType(logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    plot.xAxis->setTicker(logarithmic ? QSharedPointer<QCPAxisTicker>(new DecadeTicker)
                                      : QSharedPointer<QCPAxisTicker>::create());
    plot.rescaleAxes();
    std::vector<double> along; // also where there is no level, which the plot by itself would leave out
    for (const Curve& curve : m_chart.curves) {
        std::ranges::copy_if(curve.x, std::back_inserter(along), [](double x) { return x > 0 && std::isfinite(x); });
    }
    if (const bool overFrequency = m_xUnit != 1; overFrequency && !along.empty()) {
        plot.xAxis->setRange(std::ranges::min(along) / m_xUnit, std::ranges::max(along) / m_xUnit);
    }
    if (std::ranges::any_of(m_chart.curves, [](const Curve& curve) {
            return curve.style >= Curve::Style::Points || curve.x.size() < 12;
        })) {
        plot.xAxis->scaleRange(1.05);
    }
    const QCPRange y = plot.yAxis->range();
    plot.yAxis->setRange(y.center(), std::max(1.12 * y.size(), m_chart.leastSpan), Qt::AlignCenter);
}

void ChartPlot::setChart(Chart chart) {
    m_chart = std::move(chart);
    QCustomPlot& plot = canvas();
    const bool overFrequency = m_chart.axes == Chart::Axes::Frequency || m_chart.axes == Chart::Axes::LogFrequency;
    m_xUnit = overFrequency ? 1e6 : 1;
    plot.clearGraphs();
    plot.clearItems();
    const bool longNames =
        std::ranges::any_of(m_chart.curves, [](const Curve& curve) { return curve.name.size() > 19; });
    plot.legend->setWrap(longNames ? 2 : 4);
    for (std::size_t i = 0; i < m_chart.curves.size(); ++i) {
        addCurve(m_chart.curves[i], curveColour(i));
    }
    plot.legend->setVisible(plot.legend->itemCount() > 0);
    plot.xAxis->setLabel(overFrequency ? tr("Frequency (MHz)") : m_chart.xLabel);
    plot.yAxis->setLabel(m_chart.yLabel);
    fitAxes();
    if (const auto& trusted = m_chart.trusted) {
        const QColor grey(128, 128, 128, 70);
        shade({-kInfinity, trusted->low}, grey);
        shade({trusted->high, kInfinity}, grey);
    }
    if (m_chart.marked) {
        shade(*m_chart.marked, QColor(213, 69, 27, 35));
    }
    redraw();
}

void ChartPlot::writeData(QIODevice& device) const {
    writeCsv(m_chart, device);
}

} // namespace nearscan
