#include "emission/victim.h"

#include "fields/line_coupling.h"

#include <algorithm>
#include <map>

namespace nearscan {

namespace {

/// What the formulations need of the field at one place along the wire. x is along it, and y across.
struct Section {
    Complex hy; ///< these three are integrals from the ground to the wire
    Complex ez;
    Complex hxGradient; ///< ∂Hx/∂y
    Complex ex;         ///< at the wire
};

double clearanceOf(const DipoleModel& model, const Victim& victim, double ground) {
    double least = kInfinity;
    for (const double share : linearSpace({0, 1}, 2001)) {
        const Vec3 at = victim.from + share * (victim.to - victim.from);
        least = std::min(
            least, std::hypot(at.x - std::clamp(at.x, model.box.x.low, model.box.x.high),
                              at.y - std::clamp(at.y, model.box.y.low, model.box.y.high),
                              model.box.z.size() > 0 ? 0 : std::max(model.box.z.low - ground - victim.height, 0.0)));
    }
    return least;
}

Section sectionAt(const DipoleModel& model, std::size_t frequency, Vec3 foot, Vec3 along, double height,
                  double clearance) {
    const Vec3 across{-along.y, along.x};
    const double delta = clearance / 100;
    const auto project = [](const Field& field, std::size_t first, Vec3 direction) {
        return field[first] * direction.x + field[first + 1] * direction.y;
    };
    Section section{.ex = project(model.fieldAt(frequency, foot + Vec3{0, 0, height}), 0, along)};
    for (const auto& [z, weight] :
         gaussPanels({0, height}, static_cast<int>(std::min(std::ceil(height / clearance / 2), 8.0)))) {
        const Field left = model.fieldAt(frequency, foot + Vec3{0, 0, z} + delta * across);
        const Field right = model.fieldAt(frequency, foot + Vec3{0, 0, z} - delta * across);
        section.hy += weight * (project(left, 3, across) + project(right, 3, across)) / 2.0;
        section.ez += weight * (left[2] + right[2]) / 2.0;
        section.hxGradient += weight * (project(left, 3, along) - project(right, 3, along)) / (2 * delta);
    }
    return section;
}

} // namespace

Victim readVictim(const JsonReader& json) {
    json.requireFormat(1);
    json.allowOnly({"format", "from_mm", "to_mm", "height_mm", "diameter_mm", "loads_ohm"});
    Victim victim{kMillimetre * json.point("from_mm", 2), kMillimetre * json.point("to_mm", 2),
                  json.number("height_mm", kSizeRangeMm) * kMillimetre,
                  json.number("diameter_mm", kSizeRangeMm) * kMillimetre};
    const QJsonArray loads = json.value("loads_ohm").toArray();
    for (qsizetype end = 0; end < 2; ++end) {
        const std::map<QString, double> words{{"short", 0}, {"open", 1e15}};
        const QString word = loads.at(end).toString().toLower();
        const double ohms = words.contains(word) ? words.at(word) : loads.at(end).toDouble(-1);
        if (loads.size() != 2 || ohms < 0) {
            json.fail("loads_ohm", Text::tr(R"(must be two loads: a number from 0 on, "short" or "open".)"));
        }
        victim.loads.at(static_cast<std::size_t>(end)) = std::min(ohms, 1e15);
    }
    if (victim.diameter >= 2 * victim.height) {
        json.fail("diameter_mm", Text::tr("a wire this thick would touch the ground. Its height is that of its axis."));
    }
    if (victim.from == victim.to) {
        json.fail("to_mm", Text::tr("the two ends are at the same place."));
    }
    return victim;
}

std::array<EndVoltages, 3> couple(const DipoleModel& model, std::size_t frequency, const Victim& victim,
                                  const Task& task) {
    if (!model.ground) {
        throw InputError(Text::tr("Coupling to a wire needs a model over a ground (ground_z_mm)."));
    }
    const double clearance = clearanceOf(model, victim, *model.ground);
    if (clearance < 1e-5) {
        throw InputError(Text::tr("The wire passes through the box of dipoles, or over it. The model holds outside "
                                  "only: move the wire aside."));
    }
    const double omega = angularFrequency(model.frequencies[frequency]);
    const double length = (victim.to - victim.from).length();
    const Vec3 along = 1 / length * (victim.to - victim.from);
    const LoadedLine line{kEta0 / (2 * kPi) * std::acosh(2 * victim.height / victim.diameter),
                          kJ * omega / kLightSpeed,
                          length + 2 * victim.height,
                          {victim.loads[0], victim.loads[1]}};
    const double smooth = std::min(2.5 * std::max(clearance, 0.5 * kMillimetre), kLightSpeed / omega);
    auto nodes = gaussPanels({0, length}, static_cast<int>(std::min(std::ceil(length / smooth), 500.0)));
    nodes.insert(nodes.end(), {{0, -1}, {length, 1}}); // the end terms, as the value at L less that at 0
    std::vector<Section> sections(nodes.size());
    parallelFor(nodes.size(), task, [&](std::size_t i) {
        sections[i] = sectionAt(model, frequency, victim.from + nodes[i].position * along + Vec3{0, 0, *model.ground},
                                along, victim.height, clearance);
    });
    std::array<std::array<Complex, 2>, 3> sources{};
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const Section& field = sections[i];
        const Complex series = -kJ * omega * kMu0 * field.hy;
        const Complex shunt = -line.gamma * field.ez; // times Zc
        using Terms = std::array<std::array<Complex, 2>, 3>;
        // Zc μ0 / L′ is η0.
        const Terms terms = i + 2 < nodes.size()
                                ? Terms{{{series + shunt, shunt - series},
                                         {field.ex, -field.ex},
                                         {kEta0 * field.hxGradient, kEta0 * field.hxGradient}}}
                                : Terms{{{0, 0}, {-field.ez, field.ez}, {-kEta0 * field.hy, -kEta0 * field.hy}}};
        const double s = victim.height + nodes[i].position; // the risers add to the electrical length
        for (std::size_t formulation = 0; formulation < terms.size(); ++formulation) {
            sources[formulation][0] += nodes[i].weight / 2 * std::exp(line.gamma * s) * terms[formulation][0];
            sources[formulation][1] +=
                nodes[i].weight / 2 * std::exp(line.gamma * (line.length - s)) * terms[formulation][1];
        }
    }
    std::array<EndVoltages, 3> voltages;
    std::ranges::transform(sources, voltages.begin(),
                           [&](const auto& pair) { return line.endVoltages(pair[0], pair[1]); });
    return voltages;
}

} // namespace nearscan
