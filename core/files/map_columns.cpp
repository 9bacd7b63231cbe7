#include "files/map_columns.h"

#include "base/numbers.h"
#include "files/map_table.h"

#include <QRegularExpression>
#include <QRegularExpressionMatch>

#include <algorithm>
#include <map>

namespace nearscan {

namespace {

using Kind = MapChannel::Kind;

QRegularExpressionMatch find(const QString& pattern, const QString& text) {
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption)
        .match(text);
}

QStringList phasorNames(const QString& field, const QString& unit) {
    QStringList names;
    for (const QChar axis : QString("xyz")) {
        names << field + axis + "_re " + unit << field + axis + "_im " + unit;
    }
    return names;
}

/// Its rows are in metres or in the header's unit; the first row, which is at the minimum, tells which.
QStringList ansysGridNames(const TextFile& file, const NumberTable& table, const QString& preamble) {
    const auto corner = [&](const QString& key) {
        const auto match = find(key + R"(:\s*\[(\S+) (\S+) (\S+)\])", preamble);
        const auto mm = [&](int i) { return parseQuantity(match.captured(i), Quantity::Length).value_or(kNaN); };
        return Vec3{mm(1), mm(2), mm(3)};
    };
    if (table.columns.size() < 4) {
        file.fail(table.lineNumbers.front(), Text::tr("a value is missing, or is not a finite number."));
    }
    const auto rowAt = [&](std::size_t row) {
        return Vec3{table.columns[0][row], table.columns[1][row], table.columns[2][row]};
    };
    const Vec3 last = rowAt(table.lineNumbers.size() - 1);
    const auto misfit = [&](const QString& unit) {
        const double scale = parseQuantity('1' + unit, Quantity::Length).value_or(1);
        return (scale * rowAt(0) - corner("Min")).length() + (scale * last - corner("Max")).length();
    };
    const QString stated = find(R"re(Unit:\s*"(\w+)")re", preamble).captured(1);
    const QString unit =
        std::ranges::min({stated.isEmpty() ? QString("m") : stated, QString("m"), QString("mm")}, {}, misfit);
    const Vec3 shortfall = corner("Max") - parseQuantity('1' + unit, Quantity::Length).value_or(1) * last;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        if (shortfall[axis] > 0.99 * corner("Size")[axis] + 1e-6) {
            file.fail(table.lineNumbers.back(), Text::tr("the file ends before the grid that it announces does."));
        }
    }
    const QString field = find(R"(data.*?\b(?:Vector_|Complex\w*_)?([EH])[xyz]?\b)", preamble).captured(1).toUpper();
    const QString letter = field.isEmpty() ? "E" : field;
    const std::map<std::size_t, QStringList> values{{4, {"magnitude"}},
                                                    {5, {"re", "im"}},
                                                    {6, {letter + 'x', letter + 'y', letter + 'z'}},
                                                    {9, phasorNames(letter, {})}};
    if (!values.contains(table.columns.size()) || (field.isEmpty() && table.columns.size() > 5)) {
        throw ColumnsUnclear(
            Text::tr("%1 does not say what its %2 columns are. Name them, as in --columns x_mm,y_mm,-,value.")
                .arg(file.path())
                .arg(table.columns.size()));
    }
    return QStringList{"x_" + unit, "y_" + unit, "z_" + unit} + values.at(table.columns.size());
}

class LayoutBuilder {
public:
    LayoutBuilder(const TextFile& file, double frequency) : m_file(file), m_frequency(frequency) {}

    void add(std::size_t column, const QString& given) {
        const auto bracketed = find(R"(^[#\s"]*(.*?)["\s]*(?:[[(]([^[(]*)[\])])?\s*$)", given);
        const bool isPart = find(R"(^(re|im|real|imag)\(\w+\)$)", given).hasMatch();
        const QString name = (isPart ? given : bracketed.captured(1)).toLower();
        const QString unit = isPart ? QString() : bracketed.captured(2).trimmed();
        if (const auto axis = find("^(?:pos[_ ]?)?([xyz])(?:[_ ]?pos\\w*?)?(?:[_ /](mm|cm|[uµ]m|m|mil|in))?$", name);
            axis.hasMatch()) {
            m_layout.axes.at(static_cast<std::size_t>(axis.captured(1)[0].unicode() - 'x')) =
                scaled(column, given, axis.captured(2) + unit, Quantity::Length);
        } else if (const auto frequency = find("^(?:f|freq|frequency)(?:[_ /]([kmg]?hz))?$", name);
                   frequency.hasMatch()) {
            m_layout.frequency = scaled(column, given, frequency.captured(1) + unit, Quantity::Frequency);
        } else if (name == "face") {
            m_layout.face = column;
        } else if (QStringList{"-", "", "index", "simulated", "interpolated", "overloaded", "monitor"}.contains(name)) {
            m_layout.simulated = m_layout.simulated || name == "simulated";
        } else {
            addValue(column, name, tidyUnit(unit));
        }
    }

    MapColumns finish(std::size_t columns) {
        if (m_layout.values.empty() && m_unknown.size() == 1) {
            m_layout.values.push_back(m_unknown.front());
        } else if (!m_unknown.empty()) {
            m_layout.warnings << Text::tr("%1: columns with unknown names were skipped.").arg(m_file.path());
        }
        for (ValueColumns& value : m_layout.values) {
            if (m_seconds.contains(value.name)) {
                value.second = m_seconds.at(value.name);
                value.inDb = value.kind == Kind::Level;
                value.polar = value.kind == Kind::Real || value.inDb;
                value.kind = value.polar ? Kind::Phasor : value.kind;
                value.unit = value.inDb ? QString() : value.unit;
            }
            m_unclear = m_unclear || (value.kind == Kind::Phasor && !value.second);
        }
        if ((m_layout.axes[0] || m_layout.axes[1]) && (m_layout.values.empty() || m_unclear)) {
            throw ColumnsUnclear(
                Text::tr("%1 does not say what its %2 columns are. Name them, as in --columns x_mm,y_mm,-,value.")
                    .arg(m_file.path())
                    .arg(columns));
        }
        return m_layout;
    }

private:
    ScaledColumn scaled(std::size_t column, const QString& name, const QString& unit, Quantity quantity) {
        const auto scale = parseQuantity('1' + unit, quantity);
        if (!scale) {
            m_file.fail(Text::tr("the unit of the column \"%1\" is not known.").arg(name.left(40)));
        }
        if (unit.isEmpty()) {
            m_layout.warnings << Text::tr("%1: the column \"%2\" states no unit; %3 was assumed.")
                                     .arg(m_file.path(), name.left(40), quantity == Quantity::Length ? "mm" : "Hz");
        }
        return {column, *scale};
    }

    void addValue(std::size_t column, const QString& name, const QString& unit) {
        const QString letters =
            find("(?<![a-z])(?:re|im|real|imag)?_?([eh][xyz])(?:re|im|real|imag)?(?![a-z])", name).captured(1);
        const QString component = letters.left(1).toUpper() + letters.mid(1);
        const QString rest = QString(name).remove(letters).remove(QRegularExpression(R"(^s21|[\W_])"));
        const auto heading = name.endsWith("hz") ? parseQuantity(name, Quantity::Frequency) : std::nullopt;
        ValueColumns value{.name = component,
                           .kind = unit.isEmpty() || unit.startsWith("dB") ? Kind::Level : Kind::Real,
                           .unit = unit,
                           .first = column,
                           .frequency = heading.value_or(m_frequency)};
        if (QStringList{"im", "imag", "phase", "phasedeg", "state"}.contains(rest)) {
            m_seconds[component] = column;
            return;
        }
        if (rest == "re" || rest == "real" || rest == "thresholddbm") {
            value.kind = rest == "thresholddbm" ? Kind::Threshold : Kind::Phasor;
        } else if ((rest == "magnitude" || rest == "mag" || (rest.isEmpty() && !component.isEmpty())) &&
                   unit.isEmpty()) {
            value.kind = Kind::Real;
        } else if (const auto level = find("^(?:value|level|amplitude|magnitude|mag|power|a)?(db\\w*)?$", rest);
                   level.hasMatch()) {
            value.unit = unit.isEmpty() ? tidyUnit(level.captured(1)) : unit;
        } else if (!heading) {
            m_unknown.push_back(value);
            return;
        }
        m_layout.isWide = m_layout.isWide || heading.has_value();
        m_unclear = m_unclear || (!heading && std::ranges::count(m_layout.values, value.name, &ValueColumns::name) > 0);
        m_layout.values.push_back(value);
    }

    const TextFile& m_file;
    double m_frequency;
    MapColumns m_layout;
    std::vector<ValueColumns> m_unknown;
    std::map<QString, std::size_t> m_seconds;
    bool m_unclear = false;
};

} // namespace

QStringList columnNamesOf(const TextFile& file, const NumberTable& table) {
    const QString preamble = table.preamble.join('\n');
    if (find("^Grid Output Min", preamble).hasMatch()) {
        return ansysGridNames(file, table, preamble);
    }
    if (table.columns.size() == 16 && find(R"(^#\s*Index\W+X\W+Y\W+Z)", preamble).hasMatch()) {
        return QStringList{"-", "x_m", "y_m", "z_m"} + phasorNames("E", "[V/m]") + phasorNames("H", "[A/m]");
    }
    return static_cast<std::size_t>(table.header.size()) == table.columns.size() ? table.header : QStringList();
}

MapColumns layoutOf(const TextFile& file, const NumberTable& table, const QStringList& names) {
    const QString stated =
        find(R"(^[#'!\s]*Frequency[:=\s]+([\d.,e+]+ ?(?:[kmg]?hz)?)\s*$)", table.preamble.join('\n')).captured(1);
    LayoutBuilder builder(file, parseQuantity(stated, Quantity::Frequency).value_or(0));
    for (qsizetype column = 0; column < names.size(); ++column) {
        builder.add(static_cast<std::size_t>(column), names[column].left(200));
    }
    return builder.finish(table.columns.size());
}

} // namespace nearscan
