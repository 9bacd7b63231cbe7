#include "files/map_files.h"

#include "base/numbers.h"
#include "files/csv_writer.h"
#include "files/iec_xml.h"
#include "files/matlab.h"
#include "files/touchstone_writer.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace nearscan {

namespace {

using Kind = MapChannel::Kind;

const MapChannel& onlyChannel(const MapData& map, const QString& component) {
    const MapChannel* channel =
        component.isEmpty() && map.channels.size() == 1 ? &map.channels.front() : map.channel(component);
    if (channel == nullptr) {
        throw InputError(Text::tr("This format holds one component. Choose one that the map has (--component)."));
    }
    return *channel;
}

QByteArray toTouchstone(const MapData& map, const ExportOptions& options) {
    const MapChannel& channel = onlyChannel(map, options.component);
    if (!options.placeMm || channel.kind != Kind::Phasor) {
        throw InputError(Text::tr(
            "A Touchstone file holds the complex readings of one point. Say which (--at X,Y), of a scan with phase."));
    }
    const auto distance = [wanted = *options.placeMm](Vec3 place) {
        return std::hypot(place.x - wanted.x, place.y - wanted.y, std::fmax(std::abs(place.z - wanted.z), 0));
    };
    const auto nearest = std::ranges::min_element(map.placesMm, {}, distance);
    Network network{.ports = 2, .referenceOhm = {kPortOhm, kPortOhm}};
    for (std::size_t f = 0; f < map.frequencies.size(); ++f) {
        if (const Complex value =
                channel.values[static_cast<std::size_t>(nearest - map.placesMm.begin()) * map.frequencies.size() + f];
            !std::isnan(value.real())) {
            network.frequencies.push_back(map.frequencies[f]);
            network.values.insert(network.values.end(), {0, 0, value, 0});
        }
    }
    return nearscan::toTouchstone(network, QStringList{"NearScan, at " + formatPosition(*nearest) +
                                                       " mm. Only S21 was measured; the rest are 0."} +
                                               listIf(map.simulated, "Simulated data, not a measurement."));
}

/// A receiver's readings become its component of the field. Components that are missing are 0.
QByteArray toAnsysNearField(const MapData& given, const ExportOptions& options) {
    const MapData map = asField(given);
    if (map.frequencies.size() > 1 && !options.frequency) {
        throw InputError(Text::tr("An .nfd file holds one frequency. Say which (--frequency)."));
    }
    const std::size_t f = nearestIndex(map.frequencies, options.frequency.value_or(0));
    QString text = "#Index, X, Y, Z, Ex(real, imag), Ey(real, imag), Ez(real, imag), Hx(real, imag), Hy(real, imag), "
                   "Hz(real, imag)";
    text += QString(map.simulated ? ", simulated" : "") + "\nFrequencies 1\nFrequency " +
            formatNumber(map.frequencies[f] / 1e9) + "GHz\n";
    for (std::size_t place = 0; place < map.placesMm.size(); ++place) {
        const auto cell = [](double number) { return ',' + formatNumber(std::isnan(number) ? 0 : number); };
        const Vec3 metres = kMillimetre * map.placesMm[place];
        text += QString::number(place + 1) + cell(metres.x) + cell(metres.y) + cell(metres.z);
        for (const QString& name : kComponentNames) {
            const Complex value =
                map.channel(name) != nullptr ? map.channel(name)->values[place * map.frequencies.size() + f] : 0;
            text += cell(value.real()) + cell(value.imag());
        }
        text += '\n';
    }
    return text.toLatin1();
}

QStringList columnsOf(const MapChannel& channel) {
    const QString prefix = channel.name.isEmpty() ? QString() : channel.name + '_';
    const std::array<QStringList, 4> names{{{prefix + "re", prefix + "im"},
                                            {channel.name.isEmpty() ? "value" : channel.name},
                                            {prefix + "value"},
                                            {"threshold_dbm", "state"}}};
    return names.at(static_cast<std::size_t>(channel.kind));
}

void addValue(CsvWriter& csv, Kind kind, Complex value) {
    csv.add(kind == Kind::Threshold && value.imag() == kPassed ? kNaN : value.real());
    if (kind == Kind::Phasor) {
        csv.add(value.imag());
    } else if (kind == Kind::Threshold) {
        const QString state = value.imag() == kPassed ? "passed" : "failed";
        csv.addText(std::isnan(value.imag()) ? "unmeasured" : state);
    }
}

} // namespace

std::variant<Trace, MapData> readTraceOrMap(const QString& path, const QStringList& columns) {
    const QFileInfo info(path);
    const QString suffix = info.suffix().toLower();
    if (suffix == "nfs" || suffix == "zip") {
        return readIecArchive(path, readBytes(path));
    }
    if (suffix == "mat") {
        return readMatlab(path);
    }
    const TextFile file(path);
    if (suffix != "xml" && !file.content().left(200).trimmed().startsWith('<')) {
        return readTableFile(file, columns);
    }
    return readIecXml(file, [&](const QString& name) {
        // Found in the listing, so that its letter case does not matter and a link cannot lead elsewhere.
        const QStringList files = info.dir().entryList(QDir::Files | QDir::NoSymLinks);
        const auto found = std::ranges::find_if(files, [&](const QString& other) {
            return other.compare(name, files.contains(name) ? Qt::CaseSensitive : Qt::CaseInsensitive) == 0;
        });
        if (found == files.end()) {
            file.fail(Text::tr("\"%1\" must be a file in the same folder.").arg(name));
        }
        return readBytes(info.dir().filePath(*found));
    });
}

MapData readMapFile(const QString& path, const QStringList& columns) {
    auto content = readTraceOrMap(path, columns);
    if (auto* map = std::get_if<MapData>(&content)) {
        return std::move(*map);
    }
    throw InputError(Text::tr("%1: %2").arg(path, Text::tr("this is not a map: it has no columns x_mm and y_mm.")));
}

void writeCsv(const MapData& map, QIODevice& device, char separator, bool withZ) {
    // One component with phase is the common case, and has the plain columns.
    QStringList header = QStringList{"x_mm", "y_mm"} + listIf(withZ, "z_mm") + QStringList{"f_hz"};
    for (const MapChannel& channel : map.channels) {
        header += columnsOf(map.channels.size() == 1 ? MapChannel{.kind = channel.kind} : channel);
    }
    CsvWriter csv(device, header + listIf(!map.faces.empty(), "face") + listIf(map.simulated, "simulated"), separator);
    for (std::size_t i = 0; i < map.placesMm.size() * map.frequencies.size(); ++i) {
        if (std::ranges::all_of(map.channels, [&](const MapChannel& channel) {
                return std::isnan(channel.values[i].real()) && channel.kind != Kind::Threshold;
            })) {
            continue;
        }
        const std::size_t place = i / map.frequencies.size();
        const double frequency = map.frequencies[i % map.frequencies.size()];
        const auto [x, y, z] = map.placesMm[place];
        csv.add(std::span<const double>(std::array{x, y, z}).first(withZ ? 3 : 2));
        csv.add(map.frequencies.back() > 0 ? frequency : kNaN);
        for (const MapChannel& channel : map.channels) {
            addValue(csv, channel.kind, channel.values[i]);
        }
        if (!map.faces.empty()) {
            csv.addText(QString("xyz").mid(static_cast<qsizetype>(map.faces[place]), 1) +
                        (map.placesMm[place][map.faces[place]] < 0 ? '-' : '+'));
        }
        if (map.simulated) {
            csv.add(1);
        }
        csv.endRow();
    }
    csv.flush();
}

QStringList exportMap(const MapData& map, const QString& path, const ExportOptions& options) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    const QString stem = QFileInfo(path).completeBaseName();
    if (map.placesMm.empty()) {
        throw InputError(Text::tr("Nothing has been measured here yet."));
    }
    if (suffix == "xml" || suffix == "nfs") {
        const MapChannel& channel = onlyChannel(map, options.component);
        const Archive files = iecFiles(map, channel, stem, suffix == "nfs");
        writeFile(path, suffix == "nfs" ? zipped(files) : files.begin()->second);
        return listIf(
            channel.kind != Kind::Phasor,
            Text::tr("The IEC syntax for values without phase is not confirmed: other programs may not read it."));
    }
    if (suffix == "s2p" || suffix == "nfd") {
        writeFile(path, suffix == "s2p" ? toTouchstone(map, options) : toAnsysNearField(map, options));
    } else if (suffix == "mat") {
        writeFile(path, toMatlab(map));
    } else {
        writeFile(path, [&](QIODevice& device) { writeCsv(map, device, options.separator); });
    }
    return {};
}

} // namespace nearscan
