#include "maps/chart.h"

#include "files/csv_writer.h"

namespace nearscan {

Interval MapChart::colourLimits() const {
    if (colours == ColourScale::Cyclic) {
        return {-180, 180};
    }
    Interval range = limits.value_or(map.range().value_or(Interval{0, 1}));
    if (!limits && colours == ColourScale::Diverging) {
        const double reach = std::max({-range.low, range.high, 1.0});
        range = {-reach, reach};
    }
    // A single null would use up the colours of a map in decibels.
    constexpr double kWidestDb = 50;
    if (!limits && colours == ColourScale::Heat && !map.lowIsWorst && label.contains("(dB")) {
        range.low = std::max(range.low, range.high - kWidestDb);
    }
    const double size = std::max(std::abs(range.low), std::abs(range.high));
    return range.size() > 1e-9 * size ? range : Interval{range.low, range.low}.widened(size > 0 ? size / 100 : 1);
}

Chart::Axes frequencyAxesFor(std::span<const double> frequencies) {
    const bool wide = frequencies.size() > 2 && frequencies.front() > 0 && frequencies.back() > 8 * frequencies.front();
    return wide && frequencies[frequencies.size() / 2] < 0.4 * frequencies.back() ? Chart::Axes::LogFrequency
                                                                                  : Chart::Axes::Frequency;
}

void writeCsv(const Chart& chart, QIODevice& device) {
    const bool overFrequency = chart.axes == Chart::Axes::Frequency || chart.axes == Chart::Axes::LogFrequency;
    CsvWriter csv(device, {"curve", overFrequency ? "f_hz" : chart.xLabel, chart.yLabel, "uncertainty"});
    for (const Curve& curve : chart.curves) {
        for (std::size_t i = 0; i < curve.x.size(); ++i) {
            csv.addText(curve.name);
            csv.add(std::array{curve.x[i], std::isfinite(curve.y[i]) ? curve.y[i] : kNaN,
                               i < curve.halfWidth.size() ? curve.halfWidth[i] : kNaN});
            csv.endRow();
        }
    }
    csv.flush();
}

void writeCsv(const MapChart& chart, QIODevice& device) {
    const bool onBoard = chart.xLabel.isEmpty();
    CsvWriter csv(device, {onBoard ? "x_mm" : chart.xLabel, onBoard ? "y_mm" : chart.yLabel, chart.label, "state"});
    const LevelMap& map = chart.map;
    for (std::size_t cell = 0; cell < map.levels.size(); ++cell) {
        if (const double level = map.levels[cell]; !std::isnan(level)) {
            csv.add(std::array{map.centreOf(cell).x, map.centreOf(cell).y, std::isinf(level) ? kNaN : level});
            csv.addText(QString(std::isinf(level) ? "passed " : "")
                            .append(map.isInterpolated(cell) ? "interpolated" : "")
                            .trimmed());
            csv.endRow();
        }
    }
    csv.flush();
}

} // namespace nearscan
