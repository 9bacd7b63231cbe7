#include "files/touchstone.h"

#include "base/errors.h"
#include "base/limits.h"
#include "base/numbers.h"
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
        for (const auto& [number, whole] : m_file.lines()) {
            m_line = number;
            const auto text = trimmed(whole.substr(0, whole.find('!')));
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
                readNumbers(text);
            }
        }
        return finish();
    }

private:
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

    [[nodiscard]] double resistance(std::string_view word) const {
        const double ohm = number(word);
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
                m_resistance = resistance(m_words[++i]);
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
        if (!m_numbers.empty() || keyword == "mixed-mode order") {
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
            m_layout = toQString(argument).toLower();
        } else if (keyword == "reference") {
            m_section = Section::References;
            readNumbers(argument);
        }
    }

    [[nodiscard]] std::size_t recordSize() const {
        const std::size_t ports = m_network.ports;
        return 1 + (m_layout == "full" ? 2 * ports * ports : ports * (ports + 1));
    }

    void readNumbers(std::string_view text) {
        splitWords(text, m_words);
        if (m_section == Section::References) {
            for (const auto word : m_words) {
                m_network.referenceOhm.push_back(resistance(word));
            }
            m_section = m_network.referenceOhm.size() < m_network.ports ? Section::References : Section::Data;
            return;
        }
        requireHeader(text);
        const std::size_t size = recordSize();
        const std::size_t filled = m_numbers.size() % size;
        const bool noiseBlock = !m_version2 && m_network.ports == 2 && filled == 0 && m_words.size() == 5 &&
                                !m_numbers.empty() && number(m_words[0]) <= m_numbers[m_numbers.size() - size];
        if (noiseBlock) {
            m_section = Section::Ended;
            return;
        }
        if (filled == 0) {
            m_recordLines.push_back(m_line);
        }
        // A record starts on its own line with its frequency, and goes on in pairs.
        const bool inPairs = m_version2 || (filled + m_words.size()) % 2 == 1;
        if (filled + m_words.size() > size || !inPairs) {
            m_file.fail(m_recordLines.back(), wrongCount());
        }
        if (m_recordLines.size() > kMaxFrequencies) {
            fail(Text::tr("more than the limit of %1 frequencies.").arg(kMaxFrequencies));
        }
        for (const auto word : m_words) {
            m_numbers.push_back(number(word));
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

    void addRecord(std::size_t record) {
        const std::size_t ports = m_network.ports;
        std::size_t next = record * recordSize();
        const double frequency = m_numbers[next++] * m_frequencyScale;
        if (frequency < 0 || (!m_network.frequencies.empty() && frequency == m_network.frequencies.back())) {
            m_file.fail(m_recordLines[record], Text::tr("the frequency is negative or given twice."));
        }
        m_network.frequencies.push_back(frequency);
        m_network.values.resize(m_network.values.size() + ports * ports);
        const auto matrix = std::span(m_network.values).last(ports * ports);
        const bool full = m_layout == "full";
        const bool lower = m_layout == "lower";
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
        if (m_numbers.empty()) {
            m_file.fail(Text::tr("the file holds no network data."));
        }
        if (m_numbers.size() % recordSize() != 0) {
            m_file.fail(m_recordLines.back(), wrongCount());
        }
        if (m_statedCount && *m_statedCount != static_cast<double>(m_recordLines.size())) {
            m_file.fail(Text::tr("the file announces %1 frequencies but holds %2.")
                            .arg(formatNumber(*m_statedCount))
                            .arg(m_recordLines.size()));
        }
        m_network.referenceOhm.resize(m_network.ports, m_resistance);
        std::vector<std::size_t> order(m_recordLines.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&, size = recordSize()](std::size_t i) { return m_numbers[i * size]; });
        for (const std::size_t record : order) {
            addRecord(record);
        }
        if (m_parameter != 'S') {
            convert();
        }
        if (!std::ranges::all_of(m_network.values, [](Complex value) { return std::isfinite(std::abs(value)); })) {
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
    QString m_layout = "full";
    std::optional<double> m_statedCount;
    std::vector<std::string_view> m_words;
    std::vector<double> m_numbers;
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
