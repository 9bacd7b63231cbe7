#include "emission/measured_field.h"

#include "emission/dipole_fit.h"
#include "files/map_files.h"
#include "project/map_transfer.h"

#include <algorithm>
#include <map>

namespace nearscan {

namespace {

std::vector<MapData> readParts(const JsonReader& job, const QString& key) {
    if (!job.value(key).isArray()) {
        return {asField(readMapAt(job, key))};
    }
    std::vector<MapData> parts;
    for (const auto& entry : job.value(key).toArray()) {
        if (entry.isString()) {
            parts.push_back(asField(readMapFile(job.resolved(entry.toString()))));
        }
    }
    if (parts.empty()) {
        for (const JsonReader& source : job.objects(key)) {
            source.allowOnly(kMapSourceKeys);
            parts.push_back(asField(readMapSource(source)));
        }
    }
    if (parts.empty() || std::ssize(parts) != job.value(key).toArray().size()) {
        job.fail(key, Text::tr("must be a list of files, or a list of objects."));
    }
    return parts;
}

std::vector<double> chosenFrequencies(const JsonReader& job, std::vector<MapData>& parts) {
    const auto wanted = job.has("f_hz") ? readFrequencyList(job, "f_hz") : std::vector<double>();
    std::vector<double> shared;
    for (MapData& part : parts) {
        if (part.frequencies.front() <= 0) {
            if (wanted.size() != 1 || part.frequencies.size() != 1) {
                job.fail("f_hz", Text::tr("%1 does not state its frequencies.").arg(part.source));
            }
            part.frequencies = wanted;
        }
        shared = shared.empty() ? part.frequencies : sharedFrequencies(shared, part.frequencies);
        if (shared.empty()) {
            throw InputError(Text::tr("%1 and %2 share no frequencies. Scan again with the same sweep.")
                                 .arg(parts.front().source, part.source));
        }
    }
    return nearestFrequencies(parts.front().source, shared, wanted);
}

} // namespace

MapData readFieldAt(const JsonReader& job, const QString& key) {
    auto parts = readParts(job, key);
    MapData field{.source = parts.front().source, .frequencies = chosenFrequencies(job, parts)};
    const std::size_t count = field.frequencies.size();
    std::map<std::array<long long, 4>, std::size_t> known;
    for (const MapData& part : parts) {
        // Probes sense at different heights, so each part has a box of its own.
        const QStringList faces = facesOf(part);
        const auto indices = findFrequencies(part.source, part.frequencies, field.frequencies);
        std::vector<std::size_t> places;
        for (const Vec3 place : part.placesMm) {
            const auto micrometres = [](double mm) { return std::isnan(mm) ? 0 : std::llround(mm * 1000); };
            const long long normal = faces[std::ssize(places)][0].unicode() - 'x';
            const auto [entry, isNew] = known.try_emplace(
                {micrometres(place.x), micrometres(place.y), micrometres(place.z), normal}, known.size());
            if (isNew) {
                field.placesMm.push_back(place);
                field.faces.push_back(static_cast<std::size_t>(normal));
            }
            places.push_back(entry->second);
        }
        for (const MapChannel& channel : part.channels) {
            if (field.channel(channel.name) == nullptr) {
                field.channels.push_back({channel.name, channel.kind, channel.unit});
            }
            auto& values = std::ranges::find(field.channels, channel.name, &MapChannel::name)->values;
            values.resize(known.size() * count, kMissing);
            for (std::size_t i = 0; i < places.size() * count; ++i) {
                values[places[i / count] * count + i % count] =
                    channel.values[i / count * part.frequencies.size() + indices[i % count]];
            }
        }
        field.simulated = field.simulated || part.simulated;
        field.warnings += part.warnings;
    }
    for (MapChannel& channel : field.channels) {
        channel.values.resize(known.size() * count, kMissing);
    }
    return field;
}

} // namespace nearscan
