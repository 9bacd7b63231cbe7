#include "maps/findings.h"

#include "project/readings.h"

#include <algorithm>

namespace nearscan {

namespace {

const QStringList kAxesNames{"plain", "frequency", "log-frequency", "polar"};
const QStringList kStyleNames{"line", "dashed", "points", "line-and-points"};
const QStringList kColourNames{"heat", "cyclic", "diverging"};

QJsonValue toJson(const std::optional<Interval>& interval) {
    return interval ? QJsonValue(nearscan::toJson(*interval)) : QJsonValue();
}

std::optional<Interval> optionalInterval(const JsonReader& json, const QString& key) {
    return json.has(key) ? std::optional(json.interval(key, kAnyNumber)) : std::nullopt;
}

QJsonObject toJson(const Chart& chart) {
    QJsonArray curves;
    for (const Curve& curve : chart.curves) {
        curves.append(QJsonObject{{"name", curve.name},
                                  {"x", packed(curve.x)},
                                  {"y", packed(curve.y)},
                                  {"style", nameOf(curve.style, kStyleNames)},
                                  {"half_width", packed(curve.halfWidth)}});
    }
    return {{"curves", curves},
            {"x_label", chart.xLabel},
            {"y_label", chart.yLabel},
            {"axes", nameOf(chart.axes, kAxesNames)},
            {"trusted", toJson(chart.trusted)},
            {"least_span", chart.leastSpan}};
}

QJsonObject toJson(const MapChart& chart) {
    QJsonArray marks;
    for (const MapMark& mark : chart.marks) {
        marks.append(QJsonObject{{"place_mm", nearscan::toJson(mark.placeMm)}, {"label", mark.label}});
    }
    return {{"levels", packed(chart.map.levels)},
            {"x", nearscan::toJson(chart.map.x)},
            {"y", nearscan::toJson(chart.map.y)},
            {"label", chart.label},
            {"colours", nameOf(chart.colours, kColourNames)},
            {"limits", toJson(chart.limits)},
            {"marks", marks},
            {"x_label", chart.xLabel},
            {"y_label", chart.yLabel}};
}

QJsonObject toJson(const TextTable& table) {
    QJsonArray rows;
    for (const QStringList& row : table.rows) {
        rows.append(QJsonObject{{"cells", QJsonArray::fromStringList(row)}});
    }
    return {{"header", QJsonArray::fromStringList(table.header)}, {"rows", rows}};
}

std::variant<Chart, MapChart, TextTable> readContent(const JsonReader& json) {
    if (json.has("curves")) {
        Chart chart{.xLabel = json.text("x_label"),
                    .yLabel = json.text("y_label"),
                    .axes = json.choice<Chart::Axes>("axes", kAxesNames),
                    .trusted = optionalInterval(json, "trusted"),
                    .leastSpan = json.number("least_span")};
        for (const JsonReader& curve : json.objects("curves")) {
            Curve& read = chart.curves.emplace_back(
                Curve{curve.text("name"), unpacked(curve.value("x")), unpacked(curve.value("y")),
                      curve.choice<Curve::Style>("style", kStyleNames), unpacked(curve.value("half_width"))});
            read.y.resize(read.x.size(), kNaN);
        }
        return chart;
    }
    if (json.has("levels")) {
        MapChart chart{{readAxis(json.object("x")), readAxis(json.object("y")), unpacked(json.value("levels"))},
                       json.text("label"),
                       json.choice<ColourScale>("colours", kColourNames),
                       optionalInterval(json, "limits"),
                       {},
                       json.text("x_label"),
                       json.text("y_label")};
        if (chart.map.levels.size() != chart.map.x.count * chart.map.y.count) {
            json.fail("levels", Text::tr("does not fit the grid."));
        }
        std::ranges::transform(json.objects("marks"), std::back_inserter(chart.marks), [](const JsonReader& mark) {
            return MapMark{mark.point("place_mm"), mark.text("label")};
        });
        return chart;
    }
    TextTable table{json.texts("header")};
    std::ranges::transform(json.objects("rows"), std::back_inserter(table.rows),
                           [](const JsonReader& row) { return row.texts("cells"); });
    return table;
}

} // namespace

void Findings::note(const MapData& input) {
    simulated = simulated || input.simulated;
    warnings += input.warnings;
    warnings.removeDuplicates();
    warnings.removeAll(Text::tr("This is simulated data, not a measurement.")); // it is said in the reader's language
}

QStringList caveats(const Findings& findings) {
    const QString simulated = Text::tr("This is simulated data, not a measurement.");
    return listIf(findings.simulated && !findings.warnings.contains(simulated), simulated) + findings.warnings;
}

QString packed(std::span<const double> numbers) {
    return numbers.empty() ? QString("") : QString::fromLatin1(toBlob(numbers).toBase64());
}

QString packed(std::span<const Complex> numbers) {
    std::vector<double> parts;
    for (const Complex number : numbers) {
        parts.insert(parts.end(), {number.real(), number.imag()});
    }
    return packed(parts);
}

std::vector<double> unpacked(const QJsonValue& text) {
    return fromBlob(QByteArray::fromBase64(text.toString().toLatin1()));
}

std::vector<Complex> unpackedComplex(const QJsonValue& text) {
    const auto parts = unpacked(text);
    std::vector<Complex> numbers(parts.size() / 2);
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        numbers[i] = {parts[2 * i], parts[2 * i + 1]};
    }
    return numbers;
}

MapChart chartInDb(const GridMap& grid, std::span<const Complex> values, const QString& label) {
    MapChart chart{{grid.x, grid.y, std::vector<double>(values.size())}, label};
    std::ranges::transform(values, chart.map.levels.begin(),
                           [](Complex value) { return std::isnan(value.real()) ? kNaN : toDb(value); });
    return chart;
}

QJsonObject toJson(const Findings& findings) {
    QJsonArray exhibits;
    for (const Exhibit& exhibit : findings.exhibits) {
        QJsonObject json = std::visit([](const auto& content) { return toJson(content); }, exhibit.content);
        json["caption"] = exhibit.caption;
        json["beside_last"] = exhibit.besideLast;
        exhibits.append(json);
    }
    return {{"format", 1},
            {"title", findings.title},
            {"answer", findings.answer},
            {"trust", findings.trust},
            {"warnings", QJsonArray::fromStringList(findings.warnings)},
            {"exhibits", exhibits},
            {"simulated", findings.simulated}};
}

Findings readFindings(const JsonReader& json) {
    json.requireFormat(1);
    Findings findings{json.text("title"),           json.text("answer"), json.text("trust"), json.texts("warnings"), {},
                      json.flag("simulated", false)};
    for (const JsonReader& exhibit : json.objects("exhibits")) {
        findings.exhibits.push_back(
            {exhibit.text("caption"), readContent(exhibit), exhibit.flag("beside_last", false)});
    }
    return findings;
}

} // namespace nearscan
