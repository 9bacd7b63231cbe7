#include "simulator/world.h"

#include "fields/closed_form.h"
#include "files/number_table.h"

#include <algorithm>
#include <random>

namespace nearscan {
namespace {

/// The calibration structures lie to the left of this, the board to the right.
constexpr double kDividingXMm = -200;

Structure boardLine(double lengthMm, double widthMm, double loadOhm) {
    return {.length = lengthMm * kMillimetre,
            .width = widthMm * kMillimetre,
            .height = 0.8 * kMillimetre,
            .epsR = 4.4,
            .lossTangent = 0.02,
            .load = loadOhm};
}

Vec3 turned(Vec3 vector, double angle) {
    return {vector.x * std::cos(angle) - vector.y * std::sin(angle),
            vector.x * std::sin(angle) + vector.y * std::cos(angle), vector.z};
}

double distanceTo(const Zone& zone, Vec3 point) {
    return std::hypot(point.x - std::clamp(point.x, zone.xMm.low, zone.xMm.high),
                      point.y - std::clamp(point.y, zone.yMm.low, zone.yMm.high));
}

} // namespace

Vec3 structureOriginMm(std::size_t index) {
    return {-250, -30 - 30 * static_cast<double>(index), kDemoBoardOriginMm.z};
}

Structure demoCalibrationLine() {
    return {.length = 50 * kMillimetre, .width = 3 * kMillimetre, .height = 1.6 * kMillimetre, .epsR = 4.5};
}

std::vector<World::Trace> World::demoTraces() {
    return {
        {.line = boardLine(34, 1.5, 50), .centre = kMillimetre * Vec3{22, 30}, .gain = 0.5},
        {.line = boardLine(26, 0.4, 1000), .centre = kMillimetre * Vec3{20, 11}, .angle = 25 * kDegree, .gain = 0.2},
        {.line = boardLine(10, 0.3, 10), .centre = kMillimetre * Vec3{48, 10}, .gain = 1, .tunedHz = 9e8},
        {.line = boardLine(16, 0.6, 200), .centre = kMillimetre * Vec3{51, 28}, .angle = 65 * kDegree, .gain = 0.25}};
}

World::World(Scene scene) : m_scene(std::move(scene)), m_traces(demoTraces()) {}

Complex World::Trace::transfer(double frequency) const {
    constexpr double kQuality = 4;
    return gain / Complex(1, tunedHz > 0 ? kQuality * (frequency / tunedHz - tunedHz / frequency) : 0);
}

double World::hiddenHeight() const {
    const Sensor sensor = m_scene.probe.sensorOverStructure();
    return sensor.depth() + (sensor.depth() > 0 ? 0.23 : 1.35) * kMillimetre;
}

Complex World::hiddenFactor(double frequency) const {
    const Complex jOmega = kJ * angularFrequency(frequency);
    const Complex cable = std::exp(-jOmega * 0.4e-9);
    const bool injects = m_scene.probe.role == Role::Injector;
    const double voltsAtOneWatt = std::sqrt(kPortOhm);
    if (isMagnetic(m_scene.probe.field)) {
        // A loop behind its own inductance.
        const double radius = m_scene.probe.loopDiameter > 0 ? m_scene.probe.loopDiameter / 2 : 1.5 * kMillimetre;
        const Complex area = 0.87 * kPi * square(radius) / (1.0 + jOmega * 2.9 * kMu0 * radius / kPortOhm);
        return cable * area * (injects ? Complex(2 * voltsAtOneWatt / kPortOhm) : jOmega * kMu0);
    }
    // A short monopole behind its own capacitance.
    constexpr double kCapacitance = 0.21e-12;
    const Complex length = 1.1 * kMillimetre * jOmega * kCapacitance / (1.0 + jOmega * kCapacitance * kPortOhm);
    return cable * length * (injects ? 2 * voltsAtOneWatt : kPortOhm);
}

void World::prepare(const std::vector<double>& frequencies) {
    if (frequencies == m_frequencies) {
        return;
    }
    m_frequencies = frequencies;
    m_couplings.clear();
    m_factors.resize(frequencies.size());
    std::ranges::transform(frequencies, m_factors.begin(), [&](double frequency) { return hiddenFactor(frequency); });
    for (Trace& trace : m_traces) {
        trace.excitations.clear();
        for (const double frequency : frequencies) {

            Excitation source = excitation(trace.line, frequency, Dispersion::Ignored);
            source.voltage *= trace.transfer(frequency);
            source.current *= trace.transfer(frequency);
            trace.excitations.push_back(source);
        }
    }
}

std::vector<Complex> World::overTrace(const Trace& trace, Vec3 tip) const {
    const Component component = m_scene.turned ? turnedAboutZ(m_scene.probe.field) : m_scene.probe.field;
    const bool magnetic = isMagnetic(component);
    const Sensor sensor{component, m_scene.probe.sensorOverStructure().radius};
    const Vec3 centre = tip + Vec3{0, 0, hiddenHeight()};
    // Four points at 1/√2 of the radius give a disc's mean to the third order, which is enough for a demonstration.
    const double reach = sensor.radius / std::numbers::sqrt2;
    const Vec3 first = reach * (axisOf(component) == 0 ? Vec3{0, 1, 0} : Vec3{1, 0, 0});
    const Vec3 second = reach * (axisOf(component) == 2 ? Vec3{0, 1, 0} : Vec3{0, 0, 1});
    const auto samples =
        reach > 0 ? std::vector{centre + first, centre - first, centre + second, centre - second} : std::vector{centre};

    std::vector<Complex> field(m_frequencies.size());
    double reading = 0;
    for (const Vec3 sample : samples) {
        const Vec3 local = turned(sample - trace.centre, -trace.angle);
        const Vec3 vector =
            magnetic ? magneticFieldPerAmpere(trace.line, local) : electricFieldPerVolt(trace.line, local);
        reading += turned(vector, trace.angle)[axisOf(component)] / static_cast<double>(samples.size());
    }
    const double x =
        std::clamp(turned(centre - trace.centre, -trace.angle).x, -trace.line.length / 2, trace.line.length / 2);
    for (std::size_t f = 0; f < field.size(); ++f) {
        field[f] += reading * (magnetic ? trace.excitations[f].currentAt(x) : trace.excitations[f].voltageAt(x));
    }
    // By reciprocity an injector couples as the receiver with the same loop or tip would.
    for (std::size_t f = 0; f < field.size() && m_scene.probe.role == Role::Injector; ++f) {
        field[f] *=
            (magnetic ? kJ * angularFrequency(m_frequencies[f]) * kMu0 : Complex(-1)) * std::sqrt(kPortOhm) / 2.0;
    }
    return field;
}

std::vector<Complex> World::overStructure(std::size_t index, Vec3 tip) {
    const Measurement& measurement = m_scene.measurements[index];
    const Interval altitudes{0.5 * kMillimetre, -kDemoBoardOriginMm.z * kMillimetre};
    const Coupling& coupling =
        m_couplings.try_emplace(index, m_scene.probe, measurement, m_scene.model, m_frequencies, altitudes)
            .first->second;
    const double r = std::max(tip.z + hiddenHeight(), coupling.lowest());
    auto values = coupling.at(r);
    // The table holds the place where the probe is meant to be; the static field says what straying from it costs.
    double share = std::pow(r / Vec3{tip.x, tip.y, r}.length(), 3);
    if (!measurement.receiver) {
        const bool turnedProbe = axisOf(m_scene.probe.field) == 0;
        const Vec3 local{turnedProbe ? tip.y : tip.x, (turnedProbe ? tip.x : tip.y) - m_scene.misplacedMm * kMillimetre,
                         r};
        const Sensor sensor = m_scene.probe.sensorOverStructure();
        share = staticReading(measurement.structure, sensor, local) /
                staticReading(measurement.structure, sensor, {0, measurement.offsetY, r});
    }
    std::ranges::transform(values, values.begin(), [&](Complex value) { return share * value; });
    return values;
}

Vec3 World::relativeTo(Vec3 originMm, Vec3 tipMm) const {
    return kMillimetre * Vec3{(tipMm - originMm).x, (tipMm - originMm).y, std::max(tipMm.z - surfaceMm(tipMm), 0.0)};
}

std::vector<std::vector<Complex>> World::couplings(Vec3 tipMm, const std::vector<double>& frequencies) {
    prepare(frequencies);
    std::vector<std::vector<Complex>> all;
    if (m_scene.replay) {
        auto& values = all.emplace_back(frequencies.size());
        std::ranges::transform(frequencies, values.begin(),
                               [&](double f) { return m_scene.replay(tipMm - kDemoBoardOriginMm, f); });
        return all;
    }
    for (const Trace& trace : m_traces) {
        auto& values = all.emplace_back(overTrace(trace, relativeTo(kDemoBoardOriginMm, tipMm)));
        std::ranges::transform(values, m_factors, values.begin(), std::multiplies());
    }
    return all;
}

std::vector<Complex> World::noiselessS21(Vec3 tipMm, const std::vector<double>& frequencies) {
    if (tipMm.x > kDividingXMm) {
        std::vector<Complex> sum(frequencies.size());
        for (const auto& values : couplings(tipMm, frequencies)) {
            std::ranges::transform(sum, values, sum.begin(), std::plus());
        }
        return sum;
    }
    prepare(frequencies);
    std::size_t nearest = 0;
    for (std::size_t i = 1; i < m_scene.measurements.size(); ++i) {
        nearest = (tipMm - structureOriginMm(i)).length() < (tipMm - structureOriginMm(nearest)).length() ? i : nearest;
    }
    auto values = overStructure(nearest, relativeTo(structureOriginMm(nearest), tipMm));
    std::ranges::transform(values, m_factors, values.begin(), std::multiplies());
    return values;
}

std::vector<Complex> World::s21(Vec3 tipMm, const SweepSettings& sweep, unsigned repeat) {
    auto values = noiselessS21(tipMm, sweep.frequencies());
    const auto micrometres = [](double mm) { return static_cast<std::uint64_t>(std::llround(std::abs(mm) * 1000)); };
    std::mt19937_64 random(
        ((micrometres(tipMm.x) * 1'000'003 + micrometres(tipMm.y)) * 1'000'003 + micrometres(tipMm.z)) * 101 + repeat);
    std::normal_distribution<double> normal;
    const double sigma = m_scene.noise * std::sqrt(sweep.ifbwHz / 1000 / 2) / fromDb(sweep.powerDbm);
    for (Complex& value : values) {
        value += sigma * Complex{normal(random), normal(random)};
    }
    return values;
}

double World::surfaceMm(Vec3 tipMm) const {
    const Vec3 onBoard = tipMm - kDemoBoardOriginMm;
    const double rise = m_scene.boardRaisedMm + m_scene.boardSlope.x * onBoard.x + m_scene.boardSlope.y * onBoard.y;
    const bool overBoard = Interval{0, kDemoBoardSizeMm.x}.widened(20).contains(onBoard.x) &&
                           Interval{0, kDemoBoardSizeMm.y}.widened(20).contains(onBoard.y);
    return kDemoBoardOriginMm.z + (overBoard ? rise : 0);
}

bool World::touches(Vec3 tipMm, const ProbeShape& shape) const {
    constexpr double kGiveMm = 0.005; // one step of the table
    const Vec3 onBoard = tipMm - kDemoBoardOriginMm;
    const double altitude = tipMm.z - surfaceMm(tipMm) + kGiveMm;
    return altitude < 0 ||
           std::ranges::any_of(
               m_scene.obstacles,
               [&](const Zone& zone) {
                   const double distance = distanceTo(zone, onBoard);
                   return (distance <= shape.tipRadiusMm && altitude < zone.heightMm) ||
                          (distance <= shape.holderRadiusMm && altitude + shape.holderHeightMm < zone.heightMm);
               });
}

} // namespace nearscan
