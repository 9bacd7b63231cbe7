#include "emission/dipole_model.h"

#include "base/errors.h"
#include "base/numbers.h"
#include "fields/radiation.h"
#include "files/number_table.h"
#include "maps/map_data.h"

#include <algorithm>

namespace nearscan {

namespace {

constexpr std::array kAllComponents{Component::Ex, Component::Ey, Component::Ez,
                                    Component::Hx, Component::Hy, Component::Hz};

QString hiddenMessage(Vec3 point) {
    return Text::tr(
               "The point (%1) mm is inside the box of dipoles, or below the ground. The model holds outside only.")
        .arg(formatPosition(1 / kMillimetre * point));
}

Interval scaled(Interval interval, double factor) {
    return {interval.low * factor, interval.high * factor};
}

} // namespace

bool DipoleModel::hides(Vec3 point) const {
    constexpr double kSkin = 1e-9;
    return Box{box.x.widened(kSkin), box.y.widened(kSkin), box.z.widened(kSkin)}.contains(point) ||
           point.z < ground.value_or(-kInfinity) - kSkin || (box.z.size() == 0 && !ground && point.z <= box.z.high);
}

void DipoleModel::influence(Vec3 point, double frequency, std::span<const Component> components,
                            std::span<Complex> rows) const {
    for (std::size_t first = 0, next = 0; first < dipoles.size(); first = next) {
        const Vec3 place = dipoles[first].place;
        const DipolePropagator direct(point - place, frequency);
        const DipolePropagator image =
            ground ? DipolePropagator(point - Vec3{place.x, place.y, 2 * *ground - place.z}, frequency) : direct;
        for (; next < dipoles.size() && dipoles[next].place == place; ++next) {
            const Component kind = dipoles[next].kind;
            for (std::size_t row = 0; row < components.size(); ++row) {
                rows[row * dipoles.size() + next] =
                    direct(kind, components[row]) + (ground ? imageSign(kind) * image(kind, components[row]) : 0);
            }
        }
    }
}

Field DipoleModel::fieldAt(std::size_t frequency, Vec3 point) const {
    if (hides(point)) {
        throw InputError(hiddenMessage(point));
    }
    std::vector<Complex> rows(kAllComponents.size() * dipoles.size());
    influence(point, frequencies[frequency], kAllComponents, rows);
    Field field{};
    for (std::size_t row = 0; row < field.size(); ++row) {
        field[row] = std::inner_product(moments[frequency].begin(), moments[frequency].end(),
                                        std::span(rows).subspan(row * dipoles.size()).begin(), Complex());
    }
    return field;
}

std::vector<DipoleModel::Dipole> dipolesOn(const Box& box, std::array<int, 3> counts) {
    const std::array ranges{box.x, box.y, box.z};
    std::vector<DipoleModel::Dipole> dipoles;
    const auto addFace = [&](std::size_t normal, double level) {
        const std::array axes{(normal + 1) % 3, (normal + 2) % 3};
        for (int cell = 0; cell < counts[axes[0]] * counts[axes[1]]; ++cell) {
            const std::array steps{cell % counts[axes[0]], cell / counts[axes[0]]};
            std::array<double, 3> place{};
            place[normal] = level;
            for (std::size_t i = 0; i < axes.size(); ++i) {
                place[axes[i]] = ranges[axes[i]].low + ranges[axes[i]].size() * (steps[i] + 0.5) / counts[axes[i]];
            }
            for (const std::size_t kind : {axes[0], axes[1], axes[0] + 3, axes[1] + 3}) {
                dipoles.push_back({{place[0], place[1], place[2]}, static_cast<Component>(kind)});
            }
        }
    };
    addFace(2, box.z.high);
    for (std::size_t normal = 0; normal < 2 && box.z.size() > 0; ++normal) {
        addFace(normal, ranges[normal].low);
        addFace(normal, ranges[normal].high);
    }
    return dipoles;
}

FieldTable fieldAtPoints(const DipoleModel& model, const QString& path, const Task& task) {
    const TextFile file(path);
    const NumberTable table = readNumberTable(file);
    const QStringList header = table.header.join('\n').toLower().split('\n');
    const QStringList names{"x_mm", "y_mm", "z_mm"};
    const bool named = std::ranges::all_of(names, [&](const QString& name) { return header.contains(name); }) &&
                       header.size() == std::ssize(table.columns);
    if (!named && (!table.header.isEmpty() || table.columns.size() != 3)) {
        file.fail(Text::tr("it needs the columns %1.").arg(names.join(", ")));
    }
    checkMapSize(path, table.lineNumbers.size(), model.frequencies.size(), kAllComponents.size());
    FieldTable result{.frequencies = model.frequencies, .simulated = model.simulated};
    for (std::size_t row = 0; row < table.lineNumbers.size(); ++row) {
        const auto at = [&](std::size_t axis) {
            return table.columns[named ? static_cast<std::size_t>(header.indexOf(nameOf(axis, names))) : axis][row];
        };
        const Vec3 point = result.points.emplace_back(kMillimetre * Vec3{at(0), at(1), at(2)});
        if (std::isnan(point.length()) || model.hides(point)) {
            file.fail(table.lineNumbers[row], std::isnan(point.length())
                                                  ? Text::tr("a value is missing, or is not a finite number.")
                                                  : hiddenMessage(point));
        }
    }
    result.fields.assign(model.frequencies.size(), std::vector<Field>(result.points.size()));
    parallelFor(result.points.size(), task, [&](std::size_t point) {
        for (std::size_t f = 0; f < result.fields.size(); ++f) {
            result.fields[f][point] = model.fieldAt(f, result.points[point]);
        }
    });
    return result;
}

Box readBox(const JsonReader& json) {
    json.allowOnly({"x_mm", "y_mm", "z_mm"});
    const auto range = [&](const QString& key) { return scaled(json.interval(key, kPositionRangeMm), kMillimetre); };
    return {range("x_mm"), range("y_mm"), range("z_mm")};
}

QJsonObject toJson(const DipoleModel& model) {
    QJsonArray dipoles;
    for (std::size_t i = 0; i < model.dipoles.size(); ++i) {
        QJsonArray re;
        QJsonArray im;
        for (const auto& moments : model.moments) {
            re.append(moments[i].real()); // with every digit: large moments cancel each other
            im.append(moments[i].imag());
        }
        const Vec3 mm = 1 / kMillimetre * model.dipoles[i].place;
        dipoles.append(QJsonObject{{"kind", nameOf(model.dipoles[i].kind, kComponentNames)},
                                   {"place_mm", QJsonArray{mm.x, mm.y, mm.z}},
                                   {"re", re},
                                   {"im", im}});
    }
    const auto inMm = [](Interval range) { return toJson(scaled(range, 1 / kMillimetre)); };
    return {{"format", 1},
            {"f_hz", toJson(model.frequencies)},
            {"box", QJsonObject{{"x_mm", inMm(model.box.x)}, {"y_mm", inMm(model.box.y)}, {"z_mm", inMm(model.box.z)}}},
            {"ground_z_mm", model.ground ? QJsonValue(tidyNumber(*model.ground / kMillimetre)) : QJsonValue()},
            {"dipoles", dipoles},
            {"simulated", model.simulated}};
}

DipoleModel readDipoleModel(const JsonReader& json) {
    json.requireFormat(1);
    json.allowOnly({"format", "f_hz", "box", "ground_z_mm", "dipoles", "simulated"});
    DipoleModel model{.box = readBox(json.object("box")),
                      .frequencies = json.numbers("f_hz", kFrequencyRangeHz),
                      .simulated = json.flag("simulated", false)};
    model.ground = json.has("ground_z_mm") ? std::optional(json.number("ground_z_mm", kPositionRangeMm) * kMillimetre)
                                           : std::nullopt;
    model.moments.resize(model.frequencies.size());
    for (const JsonReader& dipole : json.objects("dipoles")) {
        dipole.allowOnly({"kind", "place_mm", "re", "im"});
        model.dipoles.push_back(
            {kMillimetre * dipole.point("place_mm"), dipole.choice<Component>("kind", kComponentNames)});
        const auto re = dipole.numbers("re");
        const auto im = dipole.numbers("im");
        if (re.size() != model.frequencies.size() || im.size() != re.size()) {
            dipole.fail("re", Text::tr("has %1 values, but f_hz has %2.").arg(re.size()).arg(model.frequencies.size()));
        }
        for (std::size_t f = 0; f < re.size(); ++f) {
            model.moments[f].emplace_back(re[f], im[f]);
        }
    }
    return model;
}

} // namespace nearscan
