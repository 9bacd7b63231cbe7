#include "immunity/injection_map.h"

#include "files/number_table.h"
#include "project/map_transfer.h"

#include <algorithm>

namespace nearscan {

namespace {

using Kind = MapChannel::Kind;

double heightOf(const JsonReader& json, const MapData& map) {
    if (json.has("height_mm") || !map.probe) {
        return json.number("height_mm", kSizeRangeMm) * kMillimetre;
    }
    const double altitude = map.placesMm.front().z;
    if (!std::ranges::all_of(map.placesMm, [&](Vec3 place) { return std::abs(place.z - altitude) < 1e-3; }) ||
        altitude * kMillimetre + map.probe->height <= 0) {
        json.fail("altitude_mm",
                  Text::tr("%1 does not lie at one known altitude. Choose one, or give height_mm.").arg(map.source));
    }
    return altitude * kMillimetre + map.probe->height;
}

} // namespace

InjectionMap readInjectionMap(const JsonReader& json, Findings& findings, const QStringList& otherKeys) {
    json.allowOnly(kMapSourceKeys + otherKeys + QStringList{"dipole", "moment", "height_mm"});
    InjectionMap result{.map = readMapSource(json)};
    MapData& map = result.map;
    const bool stated = json.has("moment");
    if (!stated && (!map.probe || map.probe->kind.role != Role::Injector)) {
        json.fail("moment", Text::tr("%1 was not scanned with a calibrated injector. Calibrate the probe as one, or "
                                     "give dipole, moment and height_mm.")
                                .arg(map.source));
    }
    const Probe probe = map.probe.value_or(Probe());
    result.dipole =
        json.has("dipole") || !map.probe ? json.choice<Component>("dipole", kComponentNames) : probe.kind.field;
    result.height = heightOf(json, map);
    map.warnings +=
        listIf(!stated, stated ? QString() : probe.rangeWarning({map.frequencies.front(), map.frequencies.back()}));
    map.warnings.removeAll(QString());
    findings.note(map);
    if (map.frequencies.front() <= 0) {
        json.fail("file", Text::tr("%1 does not state its frequencies.").arg(map.source));
    }
    map.channels.resize(1);
    MapChannel& channel = map.channels.front();
    result.fromThresholds = channel.kind == Kind::Threshold;
    if (channel.kind == Kind::Level && !channel.unit.isEmpty()) {
        json.fail(
            "file",
            Text::tr("%1 holds levels in %2. This needs volts, S21 or thresholds.").arg(map.source, channel.unit));
    }
    // A probe's moment is for 1 W forward, which is √50 V.
    const auto moments = stated ? std::vector(map.frequencies.size(), Complex(json.number("moment", {1e-30, 1e6})))
                                : probe.factorsAt(map.frequencies);
    const double volts = stated ? 1 : std::sqrt(kPortOhm);
    for (std::size_t i = 0; i < channel.values.size(); ++i) {
        Complex& value = channel.values[i];
        const Complex moment = moments[i % moments.size()];
        result.passed.push_back(result.fromThresholds && value.imag() == kPassed);
        value = result.fromThresholds ? 1 / std::abs(moment * fromDb(value.real() - 30)) : value * volts / moment;
    }
    return result;
}

std::optional<LimitLine> readLevelLine(const JsonReader& json, const QString& key) {
    if (!json.has(key)) {
        return std::nullopt;
    }
    if (!json.value(key).isString()) {
        return LimitLine{.levels = {json.number(key)}};
    }
    const Trace table = readTrace(json.path(key));
    return LimitLine{{}, table.frequencies, table.columns.front()};
}

} // namespace nearscan
