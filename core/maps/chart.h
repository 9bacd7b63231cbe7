#pragma once

#include "maps/level_map.h"

#include <QIODevice>
#include <QString>
#include <QStringList>

namespace nearscan {

// Plots as plain values, so that any thread can prepare them, and a window, a report or a project can take them.

struct Curve {
    enum class Style { Line, Dashed, Points, LineAndPoints };
    QString name;
    std::vector<double> x;
    std::vector<double> y; ///< a gap where it is not finite
    Style style = Style::Line;
    std::vector<double> halfWidth; ///< of a shaded band round it; may be empty
};

struct Chart {
    enum class Axes { Plain, Frequency, LogFrequency, Polar };
    QString xLabel; ///< a frequency axis, which takes hertz, labels itself; a polar one takes degrees
    QString yLabel;
    Axes axes = Axes::Plain;
    std::vector<Curve> curves;
    std::optional<Interval> trusted; ///< along x; the rest is greyed out
    std::optional<Interval> marked;  ///< along x; a line if it has no width
    double leastSpan = 0;            ///< along y, so that a flat curve looks flat
};

enum class ColourScale { Heat, Cyclic, Diverging };

struct MapMark {
    Vec3 placeMm;
    QString label;
};

struct MapChart {
    LevelMap map;
    QString label; ///< of the colour bar
    ColourScale colours = ColourScale::Heat;
    std::optional<Interval> limits; ///< absent: from the levels
    std::vector<MapMark> marks;
    QString xLabel; ///< empty for a map of the board, in mm
    QString yLabel;

    /// Those in force, never of zero width.
    [[nodiscard]] Interval colourLimits() const;
};

struct TextTable {
    QStringList header;
    std::vector<QStringList> rows;
};

/// Logarithmic if the frequencies are spaced so, or span more than the eye can follow on a linear axis.
Chart::Axes frequencyAxesFor(std::span<const double> frequencies);

/// What a plot shows, for a spreadsheet.
void writeCsv(const Chart& chart, QIODevice& device);
void writeCsv(const MapChart& chart, QIODevice& device);

} // namespace nearscan
