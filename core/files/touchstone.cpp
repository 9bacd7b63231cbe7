#include "files/touchstone.h"

#include "base/errors.h"
#include "base/limits.h"
#include "base/numbers.h"
#include "files/number_lines.h"
#include "files/text_file.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <numeric>
#include <utility>

namespace nearscan {
namespace {

constexpr std::size_t kMaxPorts = 999;

std::size_t portsInSuffix(const QString& path) {
    static const QRegularExpression kSuffix(R"(^[syzhg](\d{1,3})p$)");
    return kSuffix.match(QFileInfo(path).suffix().toLower()).captured(1).toUInt();
}

class Parser {
public:
    explicit Parser(const TextFile& file) : m_file(file) { m_network.ports = portsInSuffix(file.path()); }

    Network parse() {
        const auto lines = m_file.lines();
        NumberLines plain(lines, ' ');
        m_network.values.reserve(std::min(4 * lines.size(), 4 * kMaxFrequencies));
        for (std::size_t i = 0; i < lines.size(); ++i) {
            const std::string_view whole = lines[i].text;
            m_line = lines[i].number;
            const auto row = plain.at(i);
            const auto text = row.empty() ? trimmed(whole.substr(0, whole.find('!'))) : whole;
            if (text.empty() || m_section == Section::Ended) {
                continue;
            }
            if (text.front() == '[') {
                readKeyword(text);
            } else if (m_section == Section::Information || isTransferWrapper(text)) {
                continue;
            } else if (text.front() == '#') {
                readOptions(text.substr(1));
            } else {
                readNumbers(text, row);
            }
        }
        return finish();
    }

private:
    enum class Layout { Full, Lower, Upper };
    enum class Section { Data, References, Information, Ended };

    [[noreturn]] void fail(const QString& cause) const { m_file.fail(m_line, cause); }

    /// A FieldFox leaves BEGIN, END and the length of its SCPI block in the file.
    static bool isTransferWrapper(std::string_view text) {
        return text == "BEGIN" || text == "END" || (text.front() == '#' && parseNumber(text.substr(1)));
    }

    [[nodiscard]] double number(std::string_view word) const {
        const auto value = parseNumber(word);
        if (!value) {
            fail(Text::tr("\"%1\" is not a finite number.").arg(excerpt(word)));
        }
        return *value;
    }

    [[nodiscard]] double resistance(double ohm) const {
        if (ohm <= 0) {
            fail(Text::tr("the reference resistance must be positive."));
        }
        return ohm;
    }

    void readOptions(std::string_view text) {
        if (std::exchange(m_hasOptions, true)) {
            return; // the specification lets only the first count
        }
        splitWords(text, m_words);
        for (std::size_t i = 0; i < m_words.size(); ++i) {
            const QString word = toQString(m_words[i]).toUpper();
            const auto scale = parseQuantity("1" + word, Quantity::Frequency);
            if (word.endsWith("HZ") && scale) {
                m_frequencyScale = *scale;
            } else if (QStringList{"S", "Y", "Z", "H", "G"}.contains(word)) {
                m_parameter = word[0].toLatin1();
            } else if (QStringList{"RI", "MA", "DB"}.contains(word)) {
                m_format = word[0].toLatin1();
            } else if (word == "R" && i + 1 < m_words.size()) {
                m_resistance = resistance(number(m_words[++i]));
            } else {
                fail(Text::tr("\"%1\" is not a Touchstone option.").arg(excerpt(m_words[i])));
            }
        }
    }

    void readKeyword(std::string_view text) {
        const auto close = std::min(text.find(']'), text.size() - 1);
        const QString keyword = toQString(text.substr(1, close - 1)).simplified().toLower();
        const auto argument = trimmed(text.substr(close + 1));
        if (keyword == "noise data" || keyword == "end") {
            m_section = Section::Ended;
        } else if (keyword == "begin information") {
            m_section = Section::Information;
        } else if (keyword == "network data" || keyword == "end information") {
            m_section = Section::Data;
        } else if (m_section != Section::Information) {
            readHeaderKeyword(keyword, argument);
        }
    }

    void readHeaderKeyword(const QString& keyword, std::string_view argument) {
        if (!m_recordLines.empty() || keyword == "mixed-mode order") {
            fail(Text::tr("the keyword [%1] cannot be used here.").arg(keyword.left(40)));
        }
        if (keyword == "version") {
            m_version2 = true;
        } else if (keyword == "number of ports") {
            m_network.ports = static_cast<std::size_t>(std::clamp(number(argument), 0.0, kMaxPorts + 1.0));
        } else if (keyword == "number of frequencies") {
            m_statedCount = number(argument);
        } else if (keyword.startsWith("two-port")) {
            m_columnsFirst = toQString(argument).toUpper().remove(QChar('S')).startsWith("21");
        } else if (keyword == "matrix format") {
            const QStringList layouts{"full", "lower", "upper"};
            if (!layouts.contains(toQString(argument).toLower())) {
                fail(Text::tr("\"%1\" is not one of: %2.").arg(excerpt(argument), layouts.join(", ")));
            }
            m_layout = static_cast<Layout>(layouts.indexOf(toQString(argument).toLower()));
        } else if (keyword == "reference") {
            m_section = Section::References;
            readNumbers(argument, {});
        }
    }

    [[nodiscard]] std::size_t recordSize() const {
        const std::size_t ports = m_network.ports;
        return 1 + (m_layout == Layout::Full ? 2 * ports * ports : ports * (ports + 1));
    }

    /// `row` is empty if the text has not been read yet.
    void readNumbers(std::string_view text, std::span<const double> row) {
        if (m_section != Section::References) {
            requireHeader(text);
        }
        if (row.empty()) {
            m_row.clear();
            splitWords(text, m_words);
            std::ranges::transform(m_words, std::back_inserter(m_row),
                                   [this](std::string_view word) { return number(word); });
            row = m_row;
        }
        if (m_section == Section::References) {
            for (const double ohm : row) {
                m_network.referenceOhm.push_back(resistance(ohm));
            }
            m_section = m_network.referenceOhm.size() < m_network.ports ? Section::References : Section::Data;
            return;
        }
        const std::size_t size = recordSize();
        const std::size_t filled = m_numbers.size();
        const bool noiseBlock = !m_version2 && m_network.ports == 2 && filled == 0 && row.size() == 5 &&
                                !m_recordLines.empty() && row[0] * m_frequencyScale <= m_network.frequencies.back();
        if (noiseBlock) {
            m_section = Section::Ended;
            return;
        }
        if (filled == 0) {
            m_recordLines.push_back(m_line);
        }
        // A record starts on its own line with its frequency, and goes on in pairs.
        const bool inPairs = m_version2 || (filled + row.size()) % 2 == 1;
        if (filled + row.size() > size || !inPairs) {
            m_file.fail(m_recordLines.back(), wrongCount());
        }
        if (m_recordLines.size() > kMaxFrequencies) {
            fail(Text::tr("more than the limit of %1 frequencies.").arg(kMaxFrequencies));
        }
        m_numbers.insert(m_numbers.end(), row.begin(), row.end());
        if (m_numbers.size() == size) {
            addRecord();
            m_numbers.clear();
        }
    }

    [[nodiscard]] QString wrongCount() const {
        return Text::tr("this frequency does not have the %1 numbers of a %2-port. The file is damaged or cut short.")
            .arg(recordSize())
            .arg(m_network.ports);
    }

    void requireHeader(std::string_view text) const {
        if (!m_hasOptions) {
            fail(Text::tr("\"%1\" comes before any option line. A Touchstone file states its units in a line such "
                          "as \"# Hz S RI R 50\".")
                     .arg(excerpt(text)));
        }
        if (m_network.ports == 0 || m_network.ports > kMaxPorts) {
            fail(Text::tr("the number of ports is not known. Name the file .s1p, .s2p and so on."));
        }
    }

    [[nodiscard]] Complex valueAt(std::size_t index) const {
        const double first = m_numbers[index];
        const double second = m_numbers[index + 1];
        if (m_format == 'R') {
            return {first, second};
        }
        return (m_format == 'D' ? fromDb(first) : first) * std::polar(1.0, second * kDegree);
    }

    void addRecord() {
        const std::size_t ports = m_network.ports;
        std::size_t next = 0;
        const double frequency = m_numbers[next++] * m_frequencyScale;

        m_network.frequencies.push_back(frequency);
        m_network.values.resize(m_network.values.size() + ports * ports);
        const auto matrix = std::span(m_network.values).last(ports * ports);
        const bool full = m_layout == Layout::Full;
        const bool lower = m_layout == Layout::Lower;
        for (std::size_t row = 0; row < ports; ++row) {
            for (std::size_t column = full || lower ? 0 : row; column < (lower ? row + 1 : ports); ++column) {
                const Complex value = valueAt(next);
                next += 2;
                const bool transposed = ports == 2 && m_columnsFirst;
                if (!full || !transposed) {
                    matrix[row * ports + column] = value;
                }
                if (!full || transposed) {
                    matrix[column * ports + row] = value;
                }
            }
        }
    }

    void sortByFrequency() {
        auto& frequencies = m_network.frequencies;
        if (!std::ranges::is_sorted(frequencies)) {
            const Network given = m_network;
            const auto lines = m_recordLines;
            const std::size_t size = given.ports * given.ports;
            std::vector<std::size_t> order(lines.size());
            std::iota(order.begin(), order.end(), 0);
            std::ranges::stable_sort(order, {}, [&](std::size_t i) { return given.frequencies[i]; });
            for (std::size_t i = 0; i < order.size(); ++i) {
                frequencies[i] = given.frequencies[order[i]];
                m_recordLines[i] = lines[order[i]];
                std::ranges::copy(std::span(given.values).subspan(order[i] * size, size),
                                  std::span(m_network.values).subspan(i * size).begin());
            }
        }
        for (std::size_t i = 0; i < frequencies.size(); ++i) {
            if (frequencies[i] < 0 || std::isinf(frequencies[i]) || (i > 0 && frequencies[i] == frequencies[i - 1])) {
                m_file.fail(m_recordLines[i], Text::tr("the frequency is negative or given twice."));
            }
        }
    }

    void convert() {
        const std::size_t ports = m_network.ports;
        std::vector<bool> drivenByCurrent(ports, m_parameter == 'Z');
        if (m_parameter == 'H' || m_parameter == 'G') {
            if (ports != 2) {
                m_file.fail(Text::tr("H and G parameters need exactly two ports."));
            }
            drivenByCurrent = {m_parameter == 'H', m_parameter == 'G'};
        }
        // Version 1 gives them normalised, version 2 in ohms and siemens.
        const auto scale = [&](std::size_t port) {
            return std::pow(m_network.referenceOhm[port], drivenByCurrent[port] ? -0.5 : 0.5);
        };
        for (std::size_t i = 0; m_version2 && i < m_network.values.size(); ++i) {
            m_network.values[i] *= scale(i / ports % ports) * scale(i % ports);
        }
        convertToScattering(m_network, drivenByCurrent);
    }

    Network finish() {
        if (m_recordLines.empty()) {
            m_file.fail(Text::tr("the file holds no network data."));
        }
        if (!m_numbers.empty()) {
            m_file.fail(m_recordLines.back(), wrongCount());
        }
        if (m_statedCount && *m_statedCount != static_cast<double>(m_recordLines.size())) {
            m_file.fail(Text::tr("the file announces %1 frequencies but holds %2.")
                            .arg(formatNumber(*m_statedCount))
                            .arg(m_recordLines.size()));
        }
        m_network.referenceOhm.resize(m_network.ports, m_resistance);
        sortByFrequency();
        if (m_parameter != 'S') {
            convert();
        }
        if (!std::ranges::all_of(m_network.values,
                                 [](Complex value) { return std::isfinite(value.real() + value.imag()); })) {
            m_file.fail(Text::tr("the values do not give finite S-parameters."));
        }
        return std::move(m_network);
    }

    const TextFile& m_file;
    Network m_network;
    std::size_t m_line = 0;
    Section m_section = Section::Data;
    bool m_hasOptions = false;
    bool m_version2 = false;
    bool m_columnsFirst = true;
    char m_parameter = 'S';
    char m_format = 'M';
    double m_frequencyScale = 1e9;
    double m_resistance = kPortOhm;
    Layout m_layout = Layout::Full;
    std::optional<double> m_statedCount;
    std::vector<std::string_view> m_words;
    std::vector<double> m_row;
    std::vector<double> m_numbers; ///< of the frequency in hand
    std::vector<std::size_t> m_recordLines;
};

} // namespace

bool hasTouchstoneSuffix(const QString& path) {
    return portsInSuffix(path) > 0 || path.endsWith(".ts", Qt::CaseInsensitive);
}

Network readTouchstone(const QString& path) {
    return readTouchstone(TextFile(path));
}

Network readTouchstone(const TextFile& file) {
    return Parser(file).parse();
}

} // namespace nearscan
