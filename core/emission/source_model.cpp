#include "emission/source_model.h"

#include "base/numbers.h"
#include "emission/measured_field.h"
#include "emission/victim.h"
#include "immunity/injection_map.h"

#include <algorithm>
#include <set>

namespace nearscan {

namespace {

constexpr double kDbuvPerVolt = 120;

double strengthOf(const Field& field, bool magnetic) {
    const auto part = std::span(field).subspan(magnetic ? 3 : 0, 3);
    return std::sqrt(std::norm(part[0]) + std::norm(part[1]) + std::norm(part[2]));
}

double worstPercent(const SourceModel& source) {
    return std::ranges::max(errorsOf(source.measured, source.fitted, true), {}, &FaceError::percent).percent;
}

Vec3 centreOf(const DipoleModel& model) {
    return {std::midpoint(model.box.x.low, model.box.x.high), std::midpoint(model.box.y.low, model.box.y.high),
            model.ground.value_or(model.box.z.high + 1e-6)};
}

double farLevel(const DipoleModel& model, std::size_t f, double distance, double thetaDeg, double phiDeg) {
    const Complex round = std::polar(std::sin(thetaDeg * kDegree), phiDeg * kDegree);
    return kDbuvPerVolt +
           toDb(strengthOf(model.fieldAt(f, centreOf(model) + distance * Vec3{round.real(), round.imag(),
                                                                              std::cos(thetaDeg * kDegree)}),
                           false));
}

/// The top face of the channel that is strongest there.
void addMeasuredBesideModelled(Findings& findings, const SourceModel& source, std::size_t f) {
    const QStringList faces = facesOf(source.measured);
    std::vector<double> xs;
    std::vector<double> ys;
    std::ranges::transform(source.measured.placesMm, std::back_inserter(xs), &Vec3::x);
    std::ranges::transform(source.measured.placesMm, std::back_inserter(ys), &Vec3::y);
    const GridMap grid{{}, axisThrough(xs), axisThrough(ys)};
    for (std::size_t c = 0; c < source.measured.channels.size(); ++c) {
        const QString& name = source.measured.channels[c].name;
        std::optional<Interval> limits;
        for (const MapData* map :
             name.endsWith('z') ? std::vector<const MapData*>() : std::vector{&source.measured, &source.fitted}) {
            std::vector values(grid.cells(), kMissing);
            for (std::size_t place = 0; place < xs.size(); ++place) {
                if (const std::size_t i = place * map->frequencies.size() + f;
                    faces[static_cast<qsizetype>(place)] == "z+" &&
                    !std::isnan(source.measured.channels[c].values[i].real())) {
                    values[grid.y.cellOf(ys[place]).value_or(0) * grid.x.count + grid.x.cellOf(xs[place]).value_or(0)] =
                        map->channels[c].values[i];
                }
            }
            MapChart chart = chartInDb(grid, values, name + (name.startsWith('H') ? " (dBA/m)" : " (dBV/m)"));
            chart.limits = limits = limits.value_or(chart.colourLimits());
            findings.exhibits.push_back(
                {(map == &source.measured ? Text::tr("%1 on top, measured") : Text::tr("%1 on top, modelled"))
                     .arg(name),
                 chart, map == &source.fitted});
        }
    }
}

/// Seen from above, with those of the sides on the rim.
void addDipoles(Findings& findings, const DipoleModel& model, std::size_t f) {
    const auto axisOf = [&](double Vec3::* coordinate) {
        std::set<double> onTop;
        for (const auto& dipole : model.dipoles) {
            onTop.insert(dipole.place.z == model.box.z.high ? dipole.place.*coordinate / kMillimetre
                                                            : model.dipoles.front().place.*coordinate / kMillimetre);
        }
        const Axis inner = axisThrough({onTop.begin(), onTop.end()});
        return Axis{inner.start - inner.step, inner.step, inner.count + 2};
    };
    const GridMap grid{{}, axisOf(&Vec3::x), axisOf(&Vec3::y)};
    for (const bool magnetic : {false, true}) {
        std::vector values(grid.cells(), kMissing);
        for (std::size_t i = 0; i < model.dipoles.size(); ++i) {
            const Vec3 outward =
                1 / kMillimetre * (model.dipoles[i].place + 1e-6 * (model.dipoles[i].place - centreOf(model)));
            Complex& value =
                values[grid.y.cellOf(outward.y).value_or(0) * grid.x.count + grid.x.cellOf(outward.x).value_or(0)];
            value = isMagnetic(model.dipoles[i].kind) == magnetic
                        ? std::hypot(std::fmax(value.real(), 0), std::abs(model.moments[f][i]))
                        : value;
        }
        findings.exhibits.push_back(
            {magnetic ? Text::tr("The magnetic dipoles, from above") : Text::tr("The electric dipoles, from above"),
             chartInDb(grid, values, Text::tr("Moment (dB(%1))").arg(magnetic ? "A·m²" : "A·m")), magnetic});
    }
}

/// Returns the frequency with the highest level.
auto addFarField(Findings& findings, const DipoleModel& model, const JsonReader& job, const Task& task) {
    const auto limit = readLevelLine(job, "limit_dbuv_per_m");
    const double distance = job.optionalNumber("limit_distance_m", {1, 100}).value_or(3);
    Chart levels{.yLabel = "dBµV/m", .axes = frequencyAxesFor(model.frequencies)};
    for (const int metres : {3, 10}) {
        levels.curves.push_back({Text::tr("At %1 m").arg(metres), model.frequencies, model.frequencies});
    }
    std::vector<Vec3> worst(model.frequencies.size(), {0, 0, -kInfinity}); // θ, φ and the level
    parallelFor(worst.size(), task, [&](std::size_t f) {
        for (int direction = 0; direction < 10 * 36; ++direction) {
            const double theta = 10.0 * (direction % 10);
            const double phi = direction - direction % 10;
            worst[f] = std::ranges::max(worst[f], Vec3{theta, phi, farLevel(model, f, 3, theta, phi)}, {}, &Vec3::z);
        }
        levels.curves[0].y[f] = worst[f].z;
        levels.curves[1].y[f] = farLevel(model, f, 10, worst[f].x, worst[f].y);
    });
    const auto f = static_cast<std::size_t>(std::ranges::max_element(worst, {}, &Vec3::z) - worst.begin());
    findings.answer = Text::tr("It radiates up to %1 dBµV/m at 3 m and %2 dBµV/m at 10 m, at %3.")
                          .arg(formatFixed(worst[f].z, 1), formatFixed(levels.curves[1].y[f], 1),
                               formatFrequency(model.frequencies[f]));
    if (limit) {
        Curve& line = levels.curves.emplace_back(
            Curve{Text::tr("Limit at %1 m").arg(formatNumber(distance)),
                  model.frequencies,
                  {},
                  model.frequencies.size() > 1 ? Curve::Style::Dashed : Curve::Style::Points});
        double margin = kNaN;
        for (std::size_t i = 0; i < worst.size(); ++i) {
            line.y.push_back(limit->at(model.frequencies[i]));
            margin = std::fmin(margin, line.y[i] - farLevel(model, i, distance, worst[i].x, worst[i].y));
        }
        findings.answer += std::isnan(margin)
                               ? QString()
                               : ' ' + Text::tr("The least margin to the limit is %1 dB.").arg(formatFixed(margin, 1));
    }
    Chart pattern{.xLabel = "φ (°)", .yLabel = Text::tr("At 3 m (dBµV/m)"), .axes = Chart::Axes::Polar};
    for (const double theta : {90.0, 45.0}) {
        Curve& curve =
            pattern.curves.emplace_back(Curve{"θ = " + formatNumber(theta) + "°", linearSpace({0, 360}, 121)});
        std::ranges::transform(curve.x, std::back_inserter(curve.y),
                               [&](double phi) { return farLevel(model, f, 3, theta, phi); });
    }
    findings.exhibits.push_back({Text::tr("Far field in its worst direction"), levels});
    findings.exhibits.push_back({Text::tr("Pattern at %1").arg(formatFrequency(model.frequencies[f])), pattern, true});
    return f;
}

void addPlane(Findings& findings, const DipoleModel& model, std::size_t f, double zMm, const Task& task) {
    const double reach = std::max(model.box.x.size(), model.box.y.size()) / kMillimetre + std::abs(zMm);
    const Vec3 centre = 1 / kMillimetre * centreOf(model);
    const GridMap grid{{}, {centre.x - reach, reach / 30, 61}, {centre.y - reach, reach / 30, 61}};
    std::array maps{std::vector(grid.cells(), kMissing), std::vector(grid.cells(), kMissing)};
    parallelFor(grid.cells(), task, [&](std::size_t cell) {
        if (const Vec3 place = kMillimetre * (grid.centreMm(cell) + Vec3{0, 0, zMm}); !model.hides(place)) {
            const Field field = model.fieldAt(f, place);
            maps[0][cell] = strengthOf(field, false);
            maps[1][cell] = strengthOf(field, true);
        }
    });
    findings.exhibits.push_back(
        {Text::tr("%1 at z = %2 mm").arg("|E|", formatNumber(zMm)), chartInDb(grid, maps[0], "|E| (dBV/m)")});
    findings.exhibits.push_back(
        {Text::tr("%1 at z = %2 mm").arg("|H|", formatNumber(zMm)), chartInDb(grid, maps[1], "|H| (dBA/m)"), true});
}

/// The wire is moved away from the box, at right angles to itself.
void addVictim(Findings& findings, const DipoleModel& model, std::size_t f, const JsonReader& job, const Task& task) {
    const Victim victim = readVictim(job.object("victim"));
    const Vec3 way = victim.to - victim.from;
    const Vec3 offset = victim.from - centreOf(model);
    const Vec3 away =
        std::copysign(kMillimetre / way.length(), offset.y * way.x - offset.x * way.y) * Vec3{-way.y, way.x};
    const auto shifts = linearSpace({0, job.optionalNumber("victim_sweep_mm", kSizeRangeMm).value_or(40)}, 11);
    Chart chart{.xLabel = Text::tr("Further away by (mm)"),
                .yLabel = "dBµV",
                .curves = {{Text::tr("End %1").arg(1), shifts}, {Text::tr("End %1").arg(2), shifts}}};
    TextTable table{{Text::tr("Formulation"), Text::tr("End %1").arg(1) + ", mV", Text::tr("End %1").arg(2) + ", mV"}};
    for (const double shift : shifts) {
        const auto voltages =
            couple(model, f,
                   {victim.from + shift * away, victim.to + shift * away, victim.height, victim.diameter, victim.loads},
                   {task.stop});
        for (std::size_t end = 0; end < 2; ++end) {
            chart.curves[end].y.push_back(victim.loads[end] == 0 ? kNaN : kDbuvPerVolt + toDb(voltages[0][end]));
        }
        for (std::size_t i = 0; i < voltages.size() && shift == 0; ++i) {
            table.rows.push_back({nameOf(i, {"Taylor", "Agrawal", "Rachidi"}),
                                  QString::number(1000 * std::abs(voltages[i][0]), 'g', 4),
                                  QString::number(1000 * std::abs(voltages[i][1]), 'g', 4)});
        }
    }
    findings.exhibits.push_back(
        {Text::tr("Coupling to the wire at %1, as it is moved away").arg(formatFrequency(model.frequencies[f])),
         chart});
    findings.exhibits.push_back({Text::tr("Where it lies now"), table, true});
}

} // namespace

SourceModel fitSourceModel(const JsonReader& job, const Task& task) {
    job.requireFormat(1);
    job.allowOnly({"format", "fields", "f_hz", "ground_z_mm", "box", "counts", "damping", "plane_z_mm", "points",
                   "victim", "victim_sweep_mm", "limit_dbuv_per_m", "limit_distance_m"});
    SourceModel source{.measured = readFieldAt(job, "fields")};
    DipoleModel& model = source.model;
    model.ground = job.has("ground_z_mm") ? std::optional(job.number("ground_z_mm", kPositionRangeMm) * kMillimetre)
                                          : std::nullopt;
    if (std::ranges::any_of(source.measured.placesMm, [](Vec3 place) { return std::isnan(place.length()); })) {
        job.fail("fields", Text::tr("%1 does not give x, y and z of its points.").arg(source.measured.source));
    }
    auto [box, counts] = proposeDipoleBox(source.measured, model.ground);
    model.box = job.has("box") ? readBox(job.object("box")) : box;
    const bool flat = model.box.z.size() == 0;
    if (job.has("counts")) {
        const auto given = job.numbers("counts", {0, 1e4});
        if (given.size() > 3 || given.size() < (flat ? 2U : 3U) ||
            std::ranges::min(std::span(given).first(flat ? 2 : 3)) < 1) {
            job.fail("counts", Text::tr("must be the numbers of dipoles along x, y and z."));
        }
        std::ranges::transform(given, counts.begin(), [](double count) { return static_cast<int>(count); });
    }
    requireAffordable(counts, flat, 4 * source.measured.placesMm.size());
    model.dipoles = dipolesOn(model.box, counts);
    fitMoments(model, source.measured, job.optionalNumber("damping", {1e-14, 1}).value_or(1e-6), task);
    source.fitted = modelled(model, source.measured, {task.stop});
    source.errors = errorsOf(source.measured, source.fitted, false);
    return source;
}

QStringList warningsAbout(const SourceModel& source) {
    return listIf(worstPercent(source) > 4,
                  Text::tr("The fit is poor. Check that the box encloses every source, or use more dipoles.")) +
           listIf(source.model.box.z.size() == 0,
                  Text::tr("From one plane, the far field at low angles is uncertain."));
}

Findings findingsOf(const SourceModel& source, const JsonReader& job, const Task& task) {
    const DipoleModel& model = source.model;
    Findings findings{.title = Text::tr("Equivalent dipoles")};
    findings.note(source.measured);
    const std::size_t f = addFarField(findings, model, job, task);

    findings.trust =
        Text::tr("%1 dipoles give the tangential fields back within %2 % on every face, by Shall's error measure.")
            .arg(model.dipoles.size())
            .arg(QString::number(worstPercent(source), 'g', 2));
    findings.warnings += warningsAbout(source);
    TextTable table{QStringList{Text::tr("Face")} + kComponentNames};
    for (const FaceError& error : source.errors) {
        if (error.frequency == model.frequencies[f]) {
            if (table.rows.empty() || table.rows.back().front() != error.face) {
                table.rows.push_back(QStringList{error.face} + QStringList(kComponentNames.size()));
            }
            table.rows.back()[1 + static_cast<qsizetype>(error.component)] = QString::number(error.percent, 'g', 2);
        }
    }
    findings.exhibits.push_back(
        {Text::tr("Error of each face and component at %1, in %").arg(formatFrequency(model.frequencies[f])), table});
    addMeasuredBesideModelled(findings, source, f);
    addDipoles(findings, model, f);
    if (job.has("plane_z_mm")) {
        addPlane(findings, model, f, job.number("plane_z_mm", kPositionRangeMm), task);
    }
    if (job.has("victim")) {
        addVictim(findings, model, f, job, task);
    }
    return findings;
}

} // namespace nearscan
