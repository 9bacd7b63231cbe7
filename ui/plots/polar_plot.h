#pragma once

#include "maps/chart.h"
#include "plots/plot.h"

#include <memory>

namespace nearscan {

/// Shows a Chart of levels in dB against degrees.
class PolarPlot : public Plot {
    Q_OBJECT
public:
    explicit PolarPlot(Chart chart);

protected:
    void writeData(QIODevice& device) const override;

private:
    Chart m_chart;
};

/// A PolarPlot or a ChartPlot, as its axes need.
std::unique_ptr<Plot> plotOf(const Chart& chart);

} // namespace nearscan
