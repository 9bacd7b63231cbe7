#pragma once

#include "files/json_reader.h"

namespace nearscan {

/// Where on the board to measure, in mm.
struct Area {
    enum class Shape { Rectangle, Polygon, Line };
    Shape shape = Shape::Rectangle;
    Interval xMm{0, 20}; ///< of a polygon or a line, its bounds
    Interval yMm{0, 10};
    std::vector<Vec3> verticesMm;

    static Area through(Shape shape, std::vector<Vec3> vertices);
    /// Its edge counts as inside.
    [[nodiscard]] bool contains(double x, double y) const;
    /// Of a line.
    [[nodiscard]] double length() const;
    /// Places along a line, one step apart.
    [[nodiscard]] std::vector<Vec3> along(double step) const;
    friend bool operator==(const Area&, const Area&) = default;
};

/// A part of the board that is taller than the rest, or that the probe must stay out of.
struct Zone {
    Interval xMm;
    Interval yMm;
    double heightMm = kInfinity; ///< infinite: forbidden

    [[nodiscard]] bool isForbidden() const { return std::isinf(heightMm); }
    friend bool operator==(const Zone&, const Zone&) = default;
};

double distanceToSegment(Vec3 point, Vec3 from, Vec3 to);

/// From x_mm and y_mm, polygon_mm or line_mm.
Area readArea(const JsonReader& json);
QJsonObject toJson(const Area& area);
/// The optional `zones` of a job.
std::vector<Zone> readZones(const JsonReader& json);
QJsonArray toJson(const std::vector<Zone>& zones);

} // namespace nearscan
