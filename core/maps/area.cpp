#include "maps/area.h"

#include "base/errors.h"
#include "base/limits.h"

#include <algorithm>

namespace nearscan {

Area Area::through(Shape shape, std::vector<Vec3> vertices) {
    const auto [left, right] = std::ranges::minmax(vertices, {}, &Vec3::x);
    const auto [bottom, top] = std::ranges::minmax(vertices, {}, &Vec3::y);
    return {shape,
            {left.x, right.x},
            {bottom.y, top.y},
            shape == Shape::Rectangle ? std::vector<Vec3>() : std::move(vertices)};
}

double distanceToSegment(Vec3 point, Vec3 from, Vec3 to) {
    const Vec3 way = to - from;
    const Vec3 offset = point - from;
    const double share = std::clamp((offset.x * way.x + offset.y * way.y) / (square(way.length()) + 1e-300), 0.0, 1.0);
    return (offset - share * way).length();
}

bool Area::contains(double x, double y) const {
    constexpr double kOnEdgeMm = 1e-5;
    if (shape == Shape::Rectangle) {
        return xMm.widened(kOnEdgeMm + 1e-6 * xMm.size()).contains(x) &&
               yMm.widened(kOnEdgeMm + 1e-6 * yMm.size()).contains(y);
    }
    bool inside = false;
    Vec3 from = verticesMm.back();
    for (const Vec3 to : verticesMm) {
        if (distanceToSegment({x, y}, from, to) < kOnEdgeMm) {
            return true;
        }
        const bool crosses =
            (from.y > y) != (to.y > y) && x < from.x + (y - from.y) / (to.y - from.y) * (to.x - from.x);
        inside = inside != crosses;
        from = to;
    }
    return inside;
}

double Area::length() const {
    double sum = 0;
    for (std::size_t i = 1; i < verticesMm.size(); ++i) {
        sum += (verticesMm[i] - verticesMm[i - 1]).length();
    }
    return sum;
}

std::vector<Vec3> Area::along(double step) const {
    std::vector<Vec3> places{verticesMm.front()};
    double start = 0;
    for (std::size_t i = 1; i < verticesMm.size(); ++i) {
        const Vec3 way = verticesMm[i] - verticesMm[i - 1];
        while (way.length() > 0 && static_cast<double>(places.size()) * step <= start + way.length() + 1e-6) {
            const Vec3 place =
                verticesMm[i - 1] + (static_cast<double>(places.size()) * step - start) / way.length() * way;
            places.push_back({std::round(place.x * 1e4) / 1e4, std::round(place.y * 1e4) / 1e4});
        }
        start += way.length();
    }
    return places;
}

Area readArea(const JsonReader& json) {
    const bool line = json.has("line_mm");
    if (!line && !json.has("polygon_mm")) {
        json.allowOnly({"x_mm", "y_mm", "step_mm"});
        return {.xMm = json.interval("x_mm", kPositionRangeMm), .yMm = json.interval("y_mm", kPositionRangeMm)};
    }
    const QString key = line ? "line_mm" : "polygon_mm";
    json.allowOnly({key, "step_mm"});
    const auto vertices = json.points(key, 2);
    if (vertices.size() < (line ? 2U : 3U) || vertices.size() > kMaxVertices) {
        json.fail(key, Text::tr("needs from %1 to %2 corners.").arg(line ? 2 : 3).arg(kMaxVertices));
    }
    return Area::through(line ? Area::Shape::Line : Area::Shape::Polygon, vertices);
}

QJsonObject toJson(const Area& area) {
    if (area.shape == Area::Shape::Rectangle) {
        return {{"x_mm", toJson(area.xMm)}, {"y_mm", toJson(area.yMm)}};
    }
    QJsonArray vertices;
    for (const Vec3 vertex : area.verticesMm) {
        vertices.append(toJson(std::array{vertex.x, vertex.y}));
    }
    return {{area.shape == Area::Shape::Line ? "line_mm" : "polygon_mm", vertices}};
}

std::vector<Zone> readZones(const JsonReader& json) {
    std::vector<Zone> zones;
    for (const JsonReader& entry : json.optionalObjects("zones")) {
        entry.allowOnly({"type", "x_mm", "y_mm", "height_mm"});
        Zone& zone = zones.emplace_back(
            Zone{entry.interval("x_mm", kPositionRangeMm), entry.interval("y_mm", kPositionRangeMm)});
        if (entry.choice<bool>("type", {"forbidden", "raised"})) {
            zone.heightMm = entry.number("height_mm", kSizeRangeMm);
        }
    }
    return zones;
}

QJsonArray toJson(const std::vector<Zone>& zones) {
    QJsonArray list;
    for (const Zone& zone : zones) {
        QJsonObject json{{"type", zone.isForbidden() ? "forbidden" : "raised"},
                         {"x_mm", toJson(zone.xMm)},
                         {"y_mm", toJson(zone.yMm)}};
        if (!zone.isForbidden()) {
            json["height_mm"] = zone.heightMm;
        }
        list.append(json);
    }
    return list;
}

} // namespace nearscan
