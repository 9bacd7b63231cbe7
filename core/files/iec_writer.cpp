#include "base/numbers.h"
#include "files/iec_xml.h"

#include <QXmlStreamWriter>

#include <algorithm>

namespace nearscan {

namespace {

QString listOf(std::span<const double> numbers) {
    QStringList texts;
    std::ranges::transform(numbers, std::back_inserter(texts), formatNumber);
    return texts.join(' ');
}

/// The format has no way to say that a value is missing, so such a point is left out.
QString rowsOf(const MapData& map, const MapChannel& channel) {
    QString rows = "\n";
    for (std::size_t place = 0; place < map.placesMm.size(); ++place) {
        const auto metres = [&](std::size_t axis) {
            return std::isnan(map.placesMm[place][axis]) ? 0 : map.placesMm[place][axis] * kMillimetre;
        };
        std::vector numbers{metres(0), metres(1), metres(2)};
        for (const Complex value :
             std::span(channel.values).subspan(place * map.frequencies.size(), map.frequencies.size())) {
            numbers.push_back(value.real());
            numbers.resize(numbers.size() + (channel.kind == MapChannel::Kind::Phasor ? 1 : 0), value.imag());
        }
        rows += std::ranges::any_of(numbers, [](double number) { return std::isnan(number); }) ? QString()
                                                                                               : listOf(numbers) + '\n';
    }
    return rows;
}

QString unitOf(const MapChannel& channel) {
    // S21 is the probe's voltage for a forward wave of 1 V.
    return channel.unit.isEmpty() ? nameOf(channel.kind, {channel.name.isEmpty() ? "V" : "", "V", "dB"})
                                  : QString(channel.unit).replace("µ", "u");
}

} // namespace

Archive iecFiles(const MapData& map, const MapChannel& channel, const QString& stem, bool separate) {
    if (channel.kind == MapChannel::Kind::Threshold) {
        throw InputError(Text::tr("The IEC syntax for thresholds is not confirmed. Export them as CSV."));
    }
    Archive files;
    QXmlStreamWriter xml(&files[stem + ".xml"]);
    const auto group = [&](const QString& name, const std::function<void()>& content) {
        xml.writeStartElement(name);
        content();
        xml.writeEndElement();
    };
    const auto put = [&](const QString& name, const QString& text) {
        if (!text.isEmpty()) {
            xml.writeTextElement(name, text);
        }
    };
    const auto putProbe = [&] {
        put("Field",
            map.probe && channel.name.isEmpty() ? nameOf(map.probe->kind.field, kComponentNames) : channel.name);
        if (const auto& probe = map.probe; probe && probe->kind.role == Role::Receiver) {
            put("Name", probe->kind.name);
            group("Frequencies", [&] { put("List", listOf(probe->frequencies)); });
            group("Perf_factor", [&] {
                put("Unit", isMagnetic(probe->kind.field) ? "ohm.m" : "m");
                put("List", listOf(probe->factorDb));
            });
        }
    };
    const auto putPicture = [&] {
        const auto [corner, size] = map.pictureMm.value_or(std::pair<Vec3, Vec3>());
        const QString name = stem + (map.picture.startsWith("\x89PNG") ? ".png" : ".jpg");
        files[name] = map.picture;
        put("Path", name);
        put("Unit", "mm");
        for (const auto& [key, mm] :
             {std::pair("Xsize", size.x), {"Ysize", size.y}, {"Xoffset", corner.x}, {"Yoffset", corner.y}}) {
            put(key, formatNumber(mm));
        }
    };
    const auto putMeasurement = [&] {
        put("Unit", unitOf(channel));
        put("Format", channel.kind == MapChannel::Kind::Phasor ? "ri" : "");
        put(separate ? "Data_files" : "List", separate ? stem + ".dat" : rowsOf(map, channel));
        if (separate) {
            files[stem + ".dat"] = rowsOf(map, channel).mid(1).toLatin1();
        }
    };
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("EmissionScan");
    put("Nfs_ver", "1.0");
    put("Filename", stem + ".xml");
    put("File_ver", "1");
    put("Source", "NearScan");
    put("Notes", map.simulated ? "Simulated data, not a measurement." : "");
    if (separate && map.pictureMm) {
        group("Component", [&] { group("Image", putPicture); });
    }
    group("Probe", putProbe);
    group("Data", [&] {
        put("Coordinates", "xyz");
        group("Frequencies", [&] { put("List", listOf(map.frequencies)); });
        group("Measurement", putMeasurement);
    });
    xml.writeEndDocument();
    return files;
}

} // namespace nearscan
