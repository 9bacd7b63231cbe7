#include "files/number_table.h"

#include "base/errors.h"
#include "base/limits.h"
#include "base/numbers.h"
#include "files/text_file.h"

#include <QRegularExpression>
#include <algorithm>
#include <numeric>

namespace nearscan {
namespace {

using Cells = std::vector<std::string_view>;

std::string_view unquoted(std::string_view cell) {
    cell = trimmed(cell);
    const bool quoted = cell.size() >= 2 && cell.front() == '"' && cell.back() == '"';
    return quoted ? trimmed(cell.substr(1, cell.size() - 2)) : cell;
}

/// Empty cells at either end, as spreadsheets leave them, are dropped.
void split(std::string_view line, char separator, Cells& cells) {
    cells.clear();
    bool inQuotes = false;
    std::size_t start = 0;
    for (std::size_t i = 0; i <= line.size(); ++i) {
        if (i == line.size() || (line[i] == separator && !inQuotes)) {
            const auto cell = unquoted(line.substr(start, i - start));
            if (!cell.empty() || (separator != ' ' && !cells.empty())) {
                cells.push_back(cell);
            }
            start = i + 1;
        } else if (line[i] == '"') {
            inQuotes = !inQuotes;
        }
    }
    while (!cells.empty() && cells.back().empty()) {
        cells.pop_back();
    }
}

bool isNumber(std::string_view cell) {
    return parseNumber(cell).has_value();
}

char likeliestSeparator(const std::vector<TextLine>& lines) {
    constexpr std::size_t kSampleLines = 300;
    const auto sample = std::span(lines).first(std::min(lines.size(), kSampleLines));
    Cells cells;
    return std::ranges::max({';', '\t', ',', ' ', '|'}, {}, [&](char separator) {
        return std::ranges::count_if(sample, [&](const TextLine& line) {
            split(line.text, separator, cells);
            return cells.size() >= 2 && std::ranges::all_of(cells, isNumber);
        });
    });
}

/// "1,234" beside "2.5" may be a thousand or one and a bit.
class DecimalMarks {
public:
    [[nodiscard]] bool stayAlike(std::string_view cell) {
        m_comma = m_comma || cell.find(',') != std::string_view::npos;
        m_point = m_point || cell.find('.') != std::string_view::npos;
        return !(m_comma && m_point);
    }

private:
    bool m_comma = false;
    bool m_point = false;
};

void addRow(const TextFile& file, std::size_t line, const Cells& cells, DecimalMarks& marks, NumberTable& table) {
    if (table.columns.empty()) {
        table.columns.resize(cells.size());
    }
    if (cells.size() != table.columns.size()) {
        file.fail(line, Text::tr("the row has %1 values where the rows above have %2.")
                            .arg(cells.size())
                            .arg(table.columns.size()));
    }
    for (std::size_t column = 0; column < cells.size(); ++column) {
        const auto value = parseNumber(cells[column]);
        if (!value) {
            file.fail(line, Text::tr("\"%1\" is not a finite number.").arg(excerpt(cells[column])));
        }
        if (!marks.stayAlike(cells[column])) {
            file.fail(line, Text::tr("\"%1\" is ambiguous, because the file has both points and commas in its "
                                     "numbers. Save it without thousands separators.")
                                .arg(excerpt(cells[column])));
        }
        table.columns[column].push_back(*value);
    }
    table.lineNumbers.push_back(line);
}

QString levelUnit(const QString& name) {
    static const QRegularExpression kUnit(R"([[(]\s*(.+?)\s*[\])]\s*$)");
    static const QRegularExpression kMicrovolt("^db[uµμ]v$", QRegularExpression::CaseInsensitiveOption);
    const QString unit = kUnit.match(name).captured(1);
    for (const char* usual : {"dB", "dBm"}) {
        if (unit.compare(usual, Qt::CaseInsensitive) == 0) {
            return usual;
        }
    }
    return kMicrovolt.match(unit).hasMatch() ? "dBµV" : unit;
}

} // namespace

NumberTable readNumberTable(const QString& path) {
    const TextFile file(path);
    const auto lines = file.lines();
    const char separator = likeliestSeparator(lines);
    NumberTable table;
    DecimalMarks marks;
    Cells cells;
    for (const auto& [number, text] : lines) {
        split(text, separator, cells);
        const bool started = !table.columns.empty();
        if (cells.empty() || (started && (text.starts_with('#') || text.starts_with('!')))) {
            continue;
        }
        if (started || (cells.size() >= 2 && isNumber(cells.front()))) {
            addRow(file, number, cells, marks, table);
        } else if (cells.size() >= 2) {
            table.header.clear();
            std::ranges::transform(cells, std::back_inserter(table.header), toQString);
        }
    }
    if (table.columns.empty()) {
        file.fail(Text::tr("no rows with two or more numbers were found."));
    }
    return table;
}

Trace readTrace(const QString& path, double fallbackScale) {
    static const QRegularExpression kHertz("(?<![a-z])[kmg]?hz(?![a-z])", QRegularExpression::CaseInsensitiveOption);
    const NumberTable table = readNumberTable(path);
    const auto& given = table.columns.front();
    if (given.size() > kMaxFrequencies) {
        throw InputError(Text::tr("%1: more than the limit of %2 frequencies.").arg(path).arg(kMaxFrequencies));
    }
    const QString hertz = kHertz.match(table.header.join(' ')).captured();
    const double scale = parseQuantity("1" + hertz, Quantity::Frequency, fallbackScale).value_or(fallbackScale);

    std::vector<std::size_t> order(given.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t row) { return given[row]; });
    Trace trace{.unit = levelUnit(table.header.value(1)), .frequencyUnitStated = !hertz.isEmpty()};
    trace.columns.resize(table.columns.size() - 1);
    for (const std::size_t row : order) {
        const double frequency = given[row] * scale;
        if (frequency < 0 || (!trace.frequencies.empty() && frequency == trace.frequencies.back())) {
            throw InputError(Text::tr("%1, line %2: the frequency %3 is negative or given twice.")
                                 .arg(path, QString::number(table.lineNumbers[row]), formatNumber(given[row])));
        }
        trace.frequencies.push_back(frequency);
        for (std::size_t column = 0; column < trace.columns.size(); ++column) {
            trace.columns[column].push_back(table.columns[column + 1][row]);
        }
    }
    return trace;
}

} // namespace nearscan
