#include "files/iec_xml.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "files/number_table.h"
#include "files/probe_file.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <algorithm>
#include <ranges>

namespace nearscan {

namespace {

using Kind = MapChannel::Kind;

/// The text of each element by its path below the root, in small letters.
class Elements {
public:
    explicit Elements(const TextFile& file) : m_file(file) {
        QXmlStreamReader xml(QString::fromUtf8(file.content()).trimmed());
        QStringList path;
        while (!xml.atEnd()) {
            xml.readNext();
            const auto line = static_cast<std::size_t>(xml.lineNumber());
            if (xml.isDTD() || path.size() > kMaxNesting) {
                file.fail(line,
                          xml.isDTD()
                              ? Text::tr("a document type, which could define entities, is not accepted.")
                              : Text::tr("the file is nested deeper than the limit of %1 levels.").arg(kMaxNesting));
            }
            if (xml.isStartElement()) {
                path << xml.name().toString().toLower();
                m_root = path.front();
            } else if (xml.isEndElement()) {
                path.removeLast();
            } else if (xml.isCharacters()) {
                m_lines.try_emplace(path.mid(1).join('/'), line - static_cast<std::size_t>(xml.text().count('\n')));
                m_texts[path.mid(1).join('/')] += xml.text();
            }
        }
        if (xml.hasError()) {
            file.fail(static_cast<std::size_t>(xml.lineNumber()),
                      Text::tr("this is not valid XML (%1).").arg(xml.errorString()));
        }
    }

    [[nodiscard]] const QString& root() const { return m_root; }
    [[nodiscard]] QString raw(const QString& path) const {
        return m_texts.contains(path) ? m_texts.at(path) : QString();
    }
    [[nodiscard]] QString text(const QString& path) const { return raw(path).trimmed(); }
    [[nodiscard]] std::size_t line(const QString& path) const { return m_lines.contains(path) ? m_lines.at(path) : 1; }
    [[noreturn]] void fail(const QString& path, const QString& cause) const {
        m_file.fail(line(path), path + ": " + cause);
    }

    [[nodiscard]] double scale(const QString& path, Quantity quantity) const {
        const auto scale = parseQuantity('1' + text(path), quantity, quantity == Quantity::Length ? 1000 : 1);
        if (!scale) {
            fail(path, Text::tr("this unit is not known."));
        }
        return *scale;
    }

    /// In mm. A bare number is in metres, or in units of `bare` mm.
    [[nodiscard]] double length(const QString& path, double bare = 1000) const {
        const auto mm = text(path).isEmpty() ? 0 : parseQuantity(text(path), Quantity::Length, bare);
        if (!mm) {
            fail(path, Text::tr("\"%1\" is not a finite number.").arg(text(path).left(40)));
        }
        return *mm;
    }

private:
    const TextFile& m_file;
    QString m_root;
    std::map<QString, QString> m_texts;
    std::map<QString, std::size_t> m_lines;
};

std::vector<double> numbersIn(const QByteArray& text, const QString& source, std::size_t line) {
    std::vector<double> numbers;
    std::vector<std::string_view> words;
    for (const QByteArray& row : text.split('\n')) {
        splitWords({row.constData(), static_cast<std::size_t>(row.size())}, words);
        for (const std::string_view word : words) {
            const auto number = parseNumber(word);
            if (!number) {
                throw InputError(Text::tr("%1, line %2: %3")
                                     .arg(source, QString::number(line),
                                          Text::tr("\"%1\" is not a finite number.").arg(excerpt(word))));
            }
            numbers.push_back(*number);
        }
        ++line;
    }
    return numbers;
}

class IecReader {
public:
    IecReader(const TextFile& file, const std::function<QByteArray(const QString&)>& beside)
        : m_file(file), m_xml(file), m_beside(beside), m_map{.source = file.path()} {}

    MapData read() {
        const QString coordinates = m_xml.text("data/coordinates").toLower();
        if (m_xml.root() != "emissionscan" && m_xml.root() != "immunityscan") {
            m_file.fail(Text::tr("this XML is not a near-field scan: it has no EmissionScan."));
        }
        if (!QStringList{"xyz", "none", ""}.contains(coordinates)) {
            m_xml.fail("data/coordinates", Text::tr("only xyz and none can be read."));
        }
        warnIf(m_xml.root() == "immunityscan",
               Text::tr("The syntax of an ImmunityScan is not confirmed. It was read like an EmissionScan."));
        readValues(coordinates == "none");
        readProbe();
        readPicture();
        m_map.simulated = m_xml.text("notes").startsWith("Simulated");
        return m_map;
    }

private:
    void warnIf(bool due, const QString& warning) {
        m_map.warnings += listIf(due, Text::tr("%1: %2").arg(m_file.path(), warning));
    }

    [[nodiscard]] std::vector<double> list(const QString& path) const {
        return numbersIn(m_xml.raw(path).toUtf8(), m_file.path(), m_xml.line(path));
    }

    /// By frequency, the place of each in the file's list.
    [[nodiscard]] std::map<double, std::size_t> frequencies(const QString& path) const {
        std::map<double, std::size_t> order;
        const auto given = list(path + "/list");
        for (const double frequency : given) {
            order.emplace(frequency * m_xml.scale(path + "/unit", Quantity::Frequency), order.size());
        }
        if (order.empty() || order.size() != given.size() || order.begin()->first < 0 || order.rbegin()->first > 1e15) {
            m_xml.fail(path + "/list",
                       Text::tr("must hold at most %1 frequencies, each of them once.").arg(kMaxFrequencies));
        }
        return order;
    }

    /// Whatever folder the file names, only its own is looked in.
    [[nodiscard]] QByteArray named(const QString& path) const {
        return m_beside(m_xml.text(path).section(QRegularExpression(R"([/\\:])"), -1));
    }

    [[nodiscard]] std::vector<Vec3> grid(std::size_t expected) const {
        std::array<Axis, 3> axes;
        double count = 1;
        for (std::size_t i = 0; i < axes.size(); ++i) {
            const QString name = QString("data/") + QChar('x' + static_cast<int>(i));
            const double step = m_xml.length(name + "step");
            const double steps =
                step == 0 ? 0 : std::round((m_xml.length(name + "max") - m_xml.length(name + '0')) / step);
            count *= std::max(steps + 1, 0.0);
            axes[i] = {m_xml.length(name + '0'), step, static_cast<std::size_t>(std::clamp(steps + 1, 1.0, 1e9))};
        }
        if (count != static_cast<double>(expected)) {
            m_xml.fail("data/coordinates",
                       Text::tr("the grid has %1 points, but there are values for %2. Is the file cut short?")
                           .arg(formatNumber(count))
                           .arg(expected));
        }
        std::vector<Vec3> places(expected);
        for (std::size_t i = 0; i < expected; ++i) {
            places[i] = {axes[0].at(i % axes[0].count), axes[1].at(i / axes[0].count % axes[1].count),
                         axes[2].at(i / axes[0].count / axes[1].count)};
        }
        return places;
    }

    [[nodiscard]] MapChannel channel(const QString& format) {
        const QString field = m_xml.text("probe/field");
        MapChannel channel{.name = kComponentNames
                                       .filter(QRegularExpression('^' + QRegularExpression::escape(field) + '$',
                                                                  QRegularExpression::CaseInsensitiveOption))
                                       .value(0),
                           .unit = tidyUnit(m_xml.text("data/measurement/unit"))};
        if (channel.name.startsWith('H') && channel.unit == "V/m") {
            channel.unit = "A/m";
            warnIf(true, Text::tr("An H field is given in V/m. A/m was assumed."));
        }
        if (format.isEmpty()) {
            channel.unit = channel.unit.isEmpty() ? "dBm" : channel.unit;
            channel.kind = channel.unit.startsWith("dB") ? Kind::Level : Kind::Real;
        } else if (channel.unit.isEmpty() && !channel.name.isEmpty()) {
            channel.unit = channel.name.startsWith('H') ? "A/m" : "V/m";
        }
        warnIf(format != "ri", Text::tr("Only the format ri is confirmed. Check the values."));
        return channel;
    }

    void readValues(bool onGrid) {
        const QString path = "data/measurement/";
        const QString format = m_xml.text(path + "format").toLower();
        if (!QStringList{"ri", "ma", ""}.contains(format)) {
            m_xml.fail(path + "format", Text::tr("\"%1\" is not one of: %2.").arg(format.left(40), "ri, ma"));
        }
        const auto order = frequencies("data/frequencies");
        const QString dataFile = m_xml.text(path + "data_files");
        const auto numbers = dataFile.isEmpty()
                                 ? list(path + "list")
                                 : numbersIn(TextFile(dataFile, named(path + "data_files")).content(), dataFile, 1);
        const std::size_t width = format.isEmpty() ? 1 : 2;
        const std::size_t lead = onGrid ? 0 : 3;
        const std::size_t perPoint = lead + width * order.size();
        if (numbers.empty() || numbers.size() % perPoint != 0) {
            m_xml.fail(path + (dataFile.isEmpty() ? "list" : "data_files"),
                       Text::tr("%1 numbers do not make whole points of %2 each. Is the file cut short?")
                           .arg(numbers.size())
                           .arg(perPoint));
        }
        checkMapSize(m_file.path(), numbers.size() / perPoint, order.size(), 1);
        m_map.placesMm = onGrid ? grid(numbers.size() / perPoint) : std::vector<Vec3>();
        const Vec3 scale{m_xml.scale(path + "unit_x", Quantity::Length), m_xml.scale(path + "unit_y", Quantity::Length),
                         m_xml.scale(path + "unit_z", Quantity::Length)};
        MapChannel& values = m_map.channels.emplace_back(channel(format));
        const bool inDb = format == "ma" && values.unit.startsWith("dB");
        for (auto point = std::span(numbers); !point.empty(); point = point.subspan(perPoint)) {
            if (!onGrid) {
                m_map.placesMm.push_back(
                    {tidyNumber(point[0] * scale.x), tidyNumber(point[1] * scale.y), tidyNumber(point[2] * scale.z)});
            }
            for (const auto& [frequency, place] : order) {
                const double first = point[lead + width * place];
                const double second = width == 2 ? point[lead + width * place + 1] : 0;
                values.values.push_back(format == "ma"
                                            ? (inDb ? fromDb(first) : first) * std::exp(kJ * second * kDegree)
                                            : Complex(first, second));
            }
        }
        values.unit = values.unit.mid(inDb ? 2 : 0);
        std::ranges::copy(std::views::keys(order), std::back_inserter(m_map.frequencies));
        if (!std::ranges::all_of(m_map.placesMm, [](Vec3 place) { return place.length() < 1e15; })) {
            m_xml.fail("data/coordinates", Text::tr("a value is missing, or is not a finite number."));
        }
    }

    void readProbe() {
        const QString path =
            m_xml.text("probe/perf_factor/list").isEmpty() ? "probe/probe_factor/" : "probe/perf_factor/";
        const auto factors = list(path + "list");
        const qsizetype field = kComponentNames.indexOf(m_map.channels.front().name);
        if (factors.empty()) {
            return;
        }
        const auto order = frequencies("probe/frequencies");
        if (field < 0 || order.size() != factors.size() || order.begin()->first < 1) {
            warnIf(true, Text::tr("The probe's factor does not fit its frequencies or its field, and was left out."));
            return;
        }
        const bool antennaFactor = m_xml.text(path + "unit").contains('/');
        Probe probe{.kind = {.name = m_xml.text("probe/name"), .field = static_cast<Component>(field)},
                    .origin = QFileInfo(m_file.path()).fileName()};
        for (const auto& [frequency, place] : order) {
            probe.frequencies.push_back(frequency);
            probe.factorDb.push_back(std::clamp(antennaFactor ? -factors[place] : factors[place], -600.0, 600.0));
        }
        m_map.probe = probe;
    }

    void readPicture() {
        const QString path = "component/image/";
        if (m_xml.text(path + "path").isEmpty()) {
            return;
        }
        const auto mm = [&, unit = m_xml.scale(path + "unit", Quantity::Length)](const QString& name) {
            return m_xml.length(path + name, unit);
        };
        try {
            m_map.picture = named(path + "path");
            m_map.pictureMm = {{mm("xoffset"), mm("yoffset")}, {mm("xsize"), mm("ysize")}};
            warnIf(true, Text::tr("The picture's offset was taken for its lower left corner, which is not confirmed. "
                                  "Check its place."));
        } catch (const InputError& error) {
            m_map.warnings << error.message();
        }
    }

    const TextFile& m_file;
    Elements m_xml;
    const std::function<QByteArray(const QString&)>& m_beside;
    MapData m_map;
};

} // namespace

MapData readIecXml(const TextFile& file, const std::function<QByteArray(const QString&)>& beside) {
    return IecReader(file, beside).read();
}

MapData readIecArchive(const QString& path, const QByteArray& bytes) {
    const Archive files = unzip(path, bytes);
    const auto isXml = [](const auto& file) {
        return file.first.endsWith(".xml", Qt::CaseInsensitive) && !file.first.startsWith("__MACOSX");
    };
    if (std::ranges::count_if(files, isXml) != 1) {
        throw InputError(Text::tr("%1: %2").arg(path, Text::tr("the archive must hold exactly one XML file.")));
    }
    return readIecXml({path, std::ranges::find_if(files, isXml)->second}, [&](const QString& name) {
        const auto found = std::ranges::find_if(files, [&](const auto& file) {
            return file.first.section('/', -1).compare(name, Qt::CaseInsensitive) == 0;
        });
        if (found == files.end()) {
            throw InputError(Text::tr("%1: %2").arg(path, Text::tr("the archive lacks \"%1\".").arg(name)));
        }
        return found->second;
    });
}

} // namespace nearscan
