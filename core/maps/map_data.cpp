#include "maps/map_data.h"

#include "base/limits.h"
#include "base/numbers.h"

#include <algorithm>
#include <ranges>
#include <set>

namespace nearscan {

namespace {

bool has(std::span<const double> frequencies, double wanted) {
    return std::abs(frequencies[nearestIndex(frequencies, wanted)] - wanted) <= 1e-5 * wanted;
}

void requirePhase(const MapData& map, const MapChannel& channel) {
    if (channel.kind != MapChannel::Kind::Phasor) {
        throw InputError(Text::tr("%1 has no phase, and this method needs it. Scan with a VNA; magnitudes can feed "
                                  "only the worst-case estimate.")
                             .arg(map.source));
    }
}

Axis sharedAxis(const Axis& first, const Axis& second, const GridMap& a, const GridMap& b) {
    const double shift = (second.start - first.start) / first.step;
    const Interval both{std::max(first.start, second.start), std::min(first.centres().high, second.centres().high)};
    if (std::abs(second.step / first.step - 1) > 1e-4 || std::abs(shift - std::round(shift)) > 0.02 ||
        both.size() < 3 * first.step) {
        throw InputError(Text::tr("%1 and %2 lie on different grids, which cannot be aligned. Scan again with the same "
                                  "step, from the same zero.")
                             .arg(a.source, b.source));
    }
    return {both.low, first.step, static_cast<std::size_t>(std::lround(both.size() / first.step)) + 1};
}

} // namespace

const MapChannel* MapData::channel(const QString& name) const {
    const auto found = std::ranges::find(channels, name, &MapChannel::name);
    return found == channels.end() ? nullptr : &*found;
}

void checkMapSize(const QString& source, std::size_t places, std::size_t frequencies, std::size_t channels) {
    if (places > kMaxScanPoints || frequencies > kMaxFrequencies ||
        places * frequencies * channels * sizeof(Complex) > static_cast<std::size_t>(kMaxFileBytes)) {
        throw InputError(
            Text::tr("%1: %2 points at %3 frequencies are past the limit of %4 points, %5 frequencies or 2 GB.")
                .arg(source, QString::number(places), QString::number(frequencies), QString::number(kMaxScanPoints),
                     QString::number(kMaxFrequencies)));
    }
}

MapData asField(MapData map) {
    for (MapChannel& channel : map.channels) {
        requirePhase(map, channel);
        const bool isReading = channel.name.isEmpty() || channel.unit == "V";
        if (isReading && (!map.probe || map.probe->kind.role != Role::Receiver)) {
            throw InputError(Text::tr("%1 does not say which component of the field it holds. Give it a calibrated "
                                      "receiving probe, or columns such as Hx_re and Hx_im.")
                                 .arg(map.source));
        }
        if (isReading && map.probe) {
            const auto factors = map.probe->factorsAt(map.frequencies);
            for (std::size_t i = 0; i < channel.values.size(); ++i) {
                channel.values[i] /= factors[i % factors.size()];
            }
            for (Vec3& place : map.placesMm) {
                place.z = tidyNumber(place.z + map.probe->height / kMillimetre);
            }
            channel.name = nameOf(map.probe->kind.field, kComponentNames);
            channel.unit = isMagnetic(map.probe->kind.field) ? "A/m" : "V/m";
        }
    }
    map.probe.reset();
    return map;
}

GridMap toGrid(const MapData& map, const MapChannel& channel) {
    requirePhase(map, channel);
    const auto axisOf = [&](double Vec3::* coordinate) {
        std::vector<double> positions(map.placesMm.size());
        std::ranges::transform(map.placesMm, positions.begin(),
                               [&](Vec3 place) { return std::isnan(place.*coordinate) ? 0 : place.*coordinate; });
        return axisThrough(positions);
    };
    GridMap grid{map.source, axisOf(&Vec3::x), axisOf(&Vec3::y), map.frequencies};
    const auto refuse = [&] {
        throw InputError(Text::tr("%1 does not fill an even grid of at least 4 × 4 points in one plane. Scan a whole "
                                  "rectangle at one altitude.")
                             .arg(map.source));
    };
    if (grid.cells() != map.placesMm.size() || std::min(grid.x.count, grid.y.count) < 4) {
        refuse();
    }
    grid.values.assign(map.frequencies.size(), std::vector(grid.cells(), kMissing));
    for (std::size_t place = 0; place < map.placesMm.size(); ++place) {
        const std::size_t cell = grid.y.cellOf(map.placesMm[place].y).value_or(0) * grid.x.count +
                                 grid.x.cellOf(map.placesMm[place].x).value_or(0);
        for (std::size_t f = 0; f < grid.values.size(); ++f) {
            grid.values[f][cell] = channel.values[place * grid.values.size() + f];
        }
    }
    if (std::ranges::any_of(grid.values | std::views::join, [](Complex value) { return std::isnan(value.real()); })) {
        refuse();
    }
    return grid;
}

std::vector<double> sharedFrequencies(std::span<const double> first, std::span<const double> second) {
    std::vector<double> shared;
    std::ranges::copy_if(first, std::back_inserter(shared), [&](double frequency) { return has(second, frequency); });
    return shared;
}

std::vector<std::size_t> findFrequencies(const QString& source, std::span<const double> available,
                                         std::span<const double> wanted) {
    std::vector<std::size_t> indices;
    for (const double frequency : wanted) {
        if (!has(available, frequency)) {
            throw InputError(Text::tr("%1 has no data at %2. The nearest frequency is %3.")
                                 .arg(source, formatFrequency(frequency),
                                      formatFrequency(available[nearestIndex(available, frequency)])));
        }
        indices.push_back(nearestIndex(available, frequency));
    }
    return indices;
}

std::vector<double> nearestFrequencies(const QString& source, std::span<const double> available,
                                       std::span<const double> wanted) {
    std::set<double> chosen;
    for (const double frequency : wanted.empty() ? available : wanted) {
        const double nearest = available[nearestIndex(available, frequency)];
        findFrequencies(source, available,
                        std::array{std::abs(nearest - frequency) <= 0.05 * frequency ? nearest : frequency});
        chosen.insert(nearest);
    }
    return {chosen.begin(), chosen.end()};
}

MapData toMap(std::span<const GridMap> grids, const QStringList& names, const QString& unit) {
    const GridMap& layout = grids.front();
    MapData map{.source = layout.source, .frequencies = layout.frequencies};
    for (std::size_t cell = 0; cell < layout.cells(); ++cell) {
        map.placesMm.push_back({layout.centreMm(cell).x, layout.centreMm(cell).y, kNaN});
    }
    for (const GridMap& grid : grids) {
        MapChannel& channel =
            map.channels.emplace_back(MapChannel{names.at(std::ssize(map.channels)), MapChannel::Kind::Phasor, unit});
        for (std::size_t i = 0; i < grid.cells() * grid.values.size(); ++i) {
            channel.values.push_back(grid.values[i % grid.values.size()][i / grid.values.size()]);
        }
    }
    return map;
}

void align(std::span<GridMap* const> maps) {
    const GridMap& first = *maps.front();
    GridMap shared{{}, first.x, first.y, first.frequencies};
    for (const GridMap* map : maps) {
        shared = {{},
                  sharedAxis(shared.x, map->x, first, *map),
                  sharedAxis(shared.y, map->y, first, *map),
                  sharedFrequencies(shared.frequencies, map->frequencies)};
        if (shared.frequencies.empty()) {
            throw InputError(Text::tr("%1 and %2 share no frequencies. Scan again with the same sweep.")
                                 .arg(first.source, map->source));
        }
    }
    for (GridMap* map : maps) {
        GridMap cut = shared;
        cut.source = map->source;
        const std::size_t corner =
            map->y.cellOf(shared.y.start).value_or(0) * map->x.count + map->x.cellOf(shared.x.start).value_or(0);
        for (const std::size_t f : findFrequencies(map->source, map->frequencies, shared.frequencies)) {
            auto& values = cut.values.emplace_back(shared.cells());
            for (std::size_t cell = 0; cell < values.size(); ++cell) {
                values[cell] = map->values[f].at(corner + cell / shared.x.count * map->x.count + cell % shared.x.count);
            }
        }
        *map = std::move(cut);
    }
}

} // namespace nearscan
