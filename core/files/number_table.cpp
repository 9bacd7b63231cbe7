#include "files/number_table.h"

#include "base/errors.h"
#include "base/limits.h"
#include "base/numbers.h"
#include "files/number_lines.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace nearscan {

namespace {

using Cells = std::vector<std::string_view>;

std::string_view unquoted(std::string_view cell) {
    cell = trimmed(cell);
    const bool quoted = cell.size() >= 2 && cell.front() == '"' && cell.back() == '"';
    return quoted ? trimmed(cell.substr(1, cell.size() - 2)) : cell;
}

/// Empty cells at either end, as spreadsheets leave them, are dropped. Returns how many went from the end.
std::size_t split(std::string_view line, char separator, Cells& cells) {
    cells.clear();
    const bool hasQuotes = line.find('"') != std::string_view::npos;
    for (std::size_t start = 0; start <= line.size();) {
        std::size_t end = std::min(line.find(separator, start), line.size());
        if (hasQuotes) {
            end = start;
            for (bool inQuotes = false; end < line.size() && (inQuotes || line[end] != separator); ++end) {
                inQuotes = inQuotes != (line[end] == '"');
            }
        }
        if (const auto cell = unquoted(line.substr(start, end - start));
            !cell.empty() || (separator != ' ' && !cells.empty())) {
            cells.push_back(cell);
        }
        start = end + 1;
    }
    const std::size_t all = cells.size();
    while (!cells.empty() && cells.back().empty()) {
        cells.pop_back();
    }
    return all - cells.size();
}

bool isNumber(std::string_view cell) {
    return parseNumber(cell).has_value();
}

bool isGap(std::string_view cell) {
    return cell.empty() || (cell.size() == 3 && toQString(cell).compare("nan", Qt::CaseInsensitive) == 0);
}

/// A face of a box, a state, or a unit that an analyser repeats on every row.
bool isKnownWord(std::string_view cell) {
    static const QRegularExpression kWord("^([xyz][+-]|failed|passed|unmeasured|[kmg]?hz|db[a-zµμ/]*)$",
                                          QRegularExpression::CaseInsensitiveOption);
    return cell.size() < 12 && kWord.match(toQString(cell)).hasMatch();
}

bool isUnit(std::string_view cell) {
    static const QRegularExpression kUnit(R"(^[[(]?([mcuµ]?m|[kmg]?hz|db[a-zµμ/]*|[va](/m)?|°|deg|-)?[\])]?$)",
                                          QRegularExpression::CaseInsensitiveOption);
    return kUnit.match(toQString(cell)).hasMatch();
}

bool namesFrequency(const QString& heading) {
    static const QRegularExpression kName(R"(^\W*(f|freq\w*)(?![a-z])(?!.*unit))",
                                          QRegularExpression::CaseInsensitiveOption);
    return kName.match(heading).hasMatch();
}

bool startsData(const Cells& cells) {
    return cells.size() >= 2 &&
           (isNumber(cells[0]) || (cells.size() > 3 && isKnownWord(cells[0]) && isNumber(cells[1])));
}

char likeliestSeparator(const std::vector<TextLine>& lines) {
    constexpr std::size_t kSampleLines = 300;
    const auto sample = std::span(lines).first(std::min(lines.size(), kSampleLines));
    Cells cells;
    return std::ranges::max({';', '\t', ',', ' ', '|'}, {}, [&](char separator) {
        return std::ranges::count_if(sample, [&](const TextLine& line) {
            split(line.text, separator, cells);
            const auto plausible = [](std::string_view cell) {
                return isNumber(cell) || isGap(cell) || isKnownWord(cell);
            };
            const auto first = std::span(cells).first(std::min<std::size_t>(cells.size(), 6));
            return startsData(cells) && plausible(cells[1]) &&
                   2 * std::ranges::count_if(first, plausible) > std::ssize(first);
        });
    });
}

class TableBuilder {
public:
    TableBuilder(const TextFile& file, std::size_t rows) : m_file(file), m_rows(rows) {}

    [[nodiscard]] bool hasStarted() const { return !m_table.columns.empty(); }

    void addPreamble(const TextLine& line, const Cells& cells) {
        constexpr qsizetype kMostKept = 500;
        if (m_table.preamble.size() < kMostKept) {
            m_table.preamble << toQString(line.text.substr(0, 1000));
        }
        m_above = {line.number, cells, m_table.header};
        if (cells.size() >= 2 && std::ssize(cells) <= m_table.header.size() && std::ranges::all_of(cells, isUnit)) {
            for (qsizetype column = 0; const std::string_view unit : cells) {
                const QString bare = toQString(unit).remove(QRegularExpression(R"([][()-])"));
                QString& name = m_table.header[column++];
                name += bare.isEmpty() || name.endsWith(bare, Qt::CaseInsensitive) ? QString() : " [" + bare + ']';
            }
            return;
        }
        QStringList header;
        for (const std::string_view cell : cells) {
            // Between blanks, "x [mm]" falls into two.
            if (!header.isEmpty() && (cell.starts_with('[') || cell.starts_with('('))) {
                header.back() += ' ' + toQString(cell);
            } else if (cell != "#") {
                header << toQString(cell);
            }
        }
        m_table.header = header.size() >= 2 ? header : m_table.header;
    }

    void addRow(std::size_t line, Cells& cells, std::size_t dropped) {
        if (!hasStarted()) {
            start(line, cells, dropped);
        }
        if (cells.size() > m_table.columns.size() || cells.size() + dropped < m_table.columns.size()) {
            m_file.fail(line, Text::tr("the row has %1 values where the rows above have %2.")
                                  .arg(cells.size())
                                  .arg(m_table.columns.size()));
        }
        cells.resize(m_table.columns.size());
        for (std::size_t column = 0; column < cells.size(); ++column) {
            if (m_remarks.contains(column)) {
                skipRemark(column, cells[column]);
                continue;
            }
            m_table.columns[column].push_back(m_table.holdsWords[column] ? wordIndex(line, cells[column])
                                                                         : number(line, cells[column]));
        }
        m_table.lineNumbers.push_back(line);
    }

    /// The usual row, without splitting it first. Returns false if it needs a closer look.
    bool addPlainRow(const TextLine& line, char separator, std::span<const double> row) {
        const auto brings = [&](char sign, bool seen) {
            return !seen && sign != separator && line.text.find(sign) != std::string_view::npos;
        };
        if (m_hasWords || row.size() != m_table.columns.size() || brings('.', m_point) || brings(',', m_comma)) {
            return false;
        }
        for (std::size_t column = 0; column < row.size(); ++column) {
            m_table.columns[column].push_back(row[column]);
        }
        m_table.lineNumbers.push_back(line.number);
        return true;
    }

    NumberTable take() { return std::move(m_table); }

private:
    /// A first row with a garbled cell must not pass for a title or a header.
    void checkLineAbove(std::size_t count) const {
        const auto& [line, cells, headerBefore] = m_above;
        const auto numbers = static_cast<std::size_t>(std::ranges::count_if(cells, isNumber));
        const bool underHeader = std::cmp_equal(headerBefore.size(), count);
        const bool isAxis = cells.size() == count && numbers + 1 == count && !isNumber(cells.front());
        const bool isRow = count > 2 ? 2 * numbers >= count && (underHeader || !isAxis)
                                     : numbers == 1 && underHeader && namesFrequency(headerBefore.front());
        if (isRow) {
            m_file.fail(line, Text::tr("a value is missing, or is not a finite number."));
        }
    }

    void skipRemark(std::size_t column, std::string_view cell) {
        if (isNumber(cell)) {
            m_file.fail(m_table.lineNumbers.front(),
                        Text::tr("\"%1\" is not a finite number.").arg(excerpt(m_remarks.at(column))));
        }
        m_table.columns[column].push_back(kNaN);
    }

    void start(std::size_t line, const Cells& cells, std::size_t dropped) {
        const auto named = static_cast<std::size_t>(m_table.header.size());
        const std::size_t count = named > cells.size() && named <= cells.size() + dropped ? named : cells.size();
        if (count > 2 * kMaxFrequencies + 3) {
            m_file.fail(line, Text::tr("more than the limit of %1 frequencies.").arg(kMaxFrequencies));
        }
        checkLineAbove(count);
        m_table.columns.resize(count);
        m_table.lineNumbers.reserve(m_rows);
        for (std::size_t column = 0; column < count; ++column) {
            m_table.columns[column].reserve(
                std::min(m_rows, static_cast<std::size_t>(m_file.content().size()) / count));
            m_table.holdsWords.push_back((column < cells.size() && isKnownWord(cells[column])) ||
                                         m_table.header.value(static_cast<qsizetype>(column)) == "monitor");
            const std::string_view cell = column < cells.size() ? cells[column] : "";
            if (column >= 2 && named == count && !m_table.holdsWords.back() && !isNumber(cell) && !isGap(cell)) {
                m_remarks[column] = cell;
            }
            m_hasWords = m_hasWords || !m_remarks.empty() || m_table.holdsWords.back();
        }
    }

    double wordIndex(std::size_t line, std::string_view cell) {
        constexpr qsizetype kMostWords = 200;
        const QString word = toQString(cell).toLower();
        if (!m_table.words.contains(word)) {
            m_table.words << word;
        }
        if (m_table.words.size() > kMostWords) {
            m_file.fail(line, Text::tr("\"%1\" is not a finite number.").arg(excerpt(cell)));
        }
        return static_cast<double>(m_table.words.indexOf(word));
    }

    double number(std::size_t line, std::string_view cell) {
        const auto value = parseNumber(cell);
        if (!value && !isGap(cell)) {
            m_file.fail(line, Text::tr("\"%1\" is not a finite number.").arg(excerpt(cell)));
        }
        // "1,234" beside "2.5" may be a thousand, or one and a bit.
        m_comma = m_comma || cell.find(',') != std::string_view::npos;
        m_point = m_point || cell.find('.') != std::string_view::npos;
        if (m_comma && m_point) {
            m_file.fail(line,
                        Text::tr("\"%1\" is ambiguous, because the file has both points and commas in its numbers. "
                                 "Save it without thousands separators.")
                            .arg(excerpt(cell)));
        }
        return value.value_or(kNaN);
    }

    const TextFile& m_file;
    std::size_t m_rows;
    NumberTable m_table;

    struct {
        std::size_t line = 0;
        Cells cells;
        QStringList headerBefore;
    } m_above;
    std::map<std::size_t, std::string_view> m_remarks; ///< columns of free text, with their first cell
    bool m_hasWords = false;
    bool m_comma = false;
    bool m_point = false;
};

/// The first row of a matrix has no number in its corner.
bool isAxisRow(std::span<const TextLine> lines, char separator, const Cells& cells) {
    Cells next;
    if (lines.size() > 1) {
        split(lines[1].text, separator, next);
    }
    return next.size() == cells.size() + 1 && std::ranges::all_of(cells, isNumber) &&
           std::ranges::is_sorted(cells, {}, parseNumber) != std::ranges::is_sorted(cells, std::greater(), parseNumber);
}

QString firstMatch(const QString& pattern, const QString& text) {
    const QRegularExpression expression(pattern, QRegularExpression::CaseInsensitiveOption |
                                                     QRegularExpression::MultilineOption);
    return expression.match(text).captured(1);
}

QString frequencyUnitOf(const NumberTable& table, const QString& preamble) {
    const QString hertz = "([kmg]?hz)(?![a-z])";
    const bool repeated = table.holdsWords.size() > 1 && table.holdsWords[1];
    for (const QString& unit :
         {firstMatch(hertz, repeated ? table.words.value(static_cast<qsizetype>(table.columns[1][0])) : QString()),
          firstMatch(R"(^\W*(?:x[ -]?axis units?|x-unit|f ?unit|frequency unit)\W+)" + hertz, preamble),
          firstMatch("(?<![a-z])" + hertz, table.header.value(0)), firstMatch(R"(^\W*freq\w*\W+)" + hertz, preamble)}) {
        if (!unit.isEmpty()) {
            return unit;
        }
    }
    return {};
}

QString levelUnitOf(const NumberTable& table, const QString& preamble) {
    for (const QString& unit :
         {table.words.filter(QRegularExpression("^db")).value(0),
          firstMatch(R"(^\W*(?:y[ -]?axis units?|y-unit|unit|trace data\W+unit)[:;,=\s"]+([^\s;,")]+))", preamble),
          firstMatch(R"([[(]\s*(.+?)\s*[\])]\s*$)", table.header.value(1)),
          firstMatch("_(db[a-z]*)$", table.header.value(1))}) {
        if (!unit.isEmpty()) {
            return tidyUnit(unit);
        }
    }
    return {};
}

} // namespace

QString tidyUnit(const QString& unit) {
    const QString plain =
        QString(unit).replace(QRegularExpression("[uµμ]", QRegularExpression::CaseInsensitiveOption), "µ");
    for (const QString& usual : QStringList{"dB", "dBm", "dBµV", "dBµA", "dBµV/m", "dBµA/m", "V", "V/m", "A/m"}) {
        if (plain.compare(usual, Qt::CaseInsensitive) == 0) {
            return usual;
        }
    }
    return unit;
}

NumberTable readNumberTable(const TextFile& file) {
    const auto lines = file.lines();
    const char separator = likeliestSeparator(lines);
    TableBuilder builder(file, lines.size());
    NumberLines plain(lines, separator);
    QStringList warnings;
    Cells cells;
    for (std::size_t i = 0; i < lines.size() && warnings.isEmpty(); ++i) {
        if (builder.hasStarted() && builder.addPlainRow(lines[i], separator, plain.at(i))) {
            continue;
        }
        const auto& [number, text] = lines[i];
        const std::size_t dropped = split(text, separator, cells);
        if (cells.empty() || (builder.hasStarted() && (text.starts_with('#') || text.starts_with('!')))) {
            continue;
        }
        if (!builder.hasStarted() && startsData(cells) && isAxisRow(std::span(lines).subspan(i), separator, cells)) {
            cells.insert(cells.begin(), std::string_view());
            builder.addPreamble(lines[i], cells);
        } else if (!builder.hasStarted() && !startsData(cells)) {
            builder.addPreamble(lines[i], cells);
        } else if (text.size() > 5 && toQString(text.substr(0, 5)).compare("trace", Qt::CaseInsensitive) == 0) {
            warnings << Text::tr("%1, line %2: only the first trace was read.").arg(file.path()).arg(number);
        } else {
            builder.addRow(number, cells, dropped);
        }
    }
    if (!builder.hasStarted()) {
        file.fail(Text::tr("no rows with two or more numbers were found."));
    }
    NumberTable table = builder.take();
    table.warnings = warnings;
    return table;
}

Trace toTrace(const TextFile& file, NumberTable table, double fallbackScale) {
    if (const auto named = std::ranges::find_if(table.header, namesFrequency);
        named != table.header.end() && table.header.size() == std::ssize(table.columns)) {
        const auto column = static_cast<std::size_t>(named - table.header.begin());
        std::swap(*named, table.header.front());
        std::swap(table.columns[column], table.columns.front());
        std::vector<bool>::swap(table.holdsWords[column], table.holdsWords.front());
    }
    const auto& given = table.columns.front();
    const QString preamble = table.preamble.join('\n');
    if (given.size() > kMaxFrequencies) {
        file.fail(Text::tr("more than the limit of %1 frequencies.").arg(kMaxFrequencies));
    }
    if (const auto stated = firstMatch(R"(^\W*(?:number of points|values)\W+(\d+)\W*$)", preamble).toULongLong();
        stated > given.size()) {
        file.fail(table.lineNumbers.back(),
                  Text::tr("the file ends after %1 of the %2 points that it announces.").arg(given.size()).arg(stated));
    }
    const QString hertz = frequencyUnitOf(table, preamble);
    const double scale = parseQuantity("1" + hertz, Quantity::Frequency, fallbackScale).value_or(fallbackScale);
    std::vector<const std::vector<double>*> levels;
    for (std::size_t column = 1; column < table.columns.size(); ++column) {
        if (!table.holdsWords[column] &&
            !std::ranges::all_of(table.columns[column], [](double value) { return std::isnan(value); })) {
            levels.push_back(&table.columns[column]);
        }
    }
    std::vector<std::size_t> order(given.size());
    for (std::size_t row = 0; row < order.size(); ++row) {
        order[row] = row;
        if (levels.empty() || !std::isfinite(given[row] * scale) ||
            std::ranges::any_of(levels, [&](const auto* column) { return std::isnan((*column)[row]); })) {
            file.fail(table.lineNumbers[row], Text::tr("a value is missing, or is not a finite number."));
        }
    }
    std::ranges::stable_sort(order, {}, [&](std::size_t row) { return given[row]; });
    Trace trace{.columns = std::vector<std::vector<double>>(levels.size()),
                .unit = levelUnitOf(table, preamble),
                .frequencyUnitStated = !hertz.isEmpty(),
                .warnings = table.warnings};
    for (const std::size_t row : order) {
        const double frequency = given[row] * scale;
        if (frequency < 0 || (!trace.frequencies.empty() && frequency == trace.frequencies.back())) {
            file.fail(table.lineNumbers[row],
                      Text::tr("the frequency %1 is negative or given twice.").arg(formatNumber(given[row])));
        }
        trace.frequencies.push_back(frequency);
        for (std::size_t column = 0; column < levels.size(); ++column) {
            trace.columns[column].push_back((*levels[column])[row]);
        }
    }
    return trace;
}

Trace readTrace(const QString& path, double fallbackScale) {
    const TextFile file(path);
    return toTrace(file, readNumberTable(file), fallbackScale);
}

} // namespace nearscan
