#include "calibration/coupling.h"

#include "fields/closed_form.h"
#include "fields/dipoles.h"
#include "fields/layered.h"
#include "maps/filling.h"

#include <algorithm>

namespace nearscan {
namespace {

constexpr std::size_t kHeightNodes = 56;
constexpr double kPhasePerNode = 0.5; // radians

Dispersion dispersionOf(FieldModel model) {
    return model == FieldModel::Layered ? Dispersion::Included : Dispersion::Ignored;
}

} // namespace

Complex driveOf(const Structure& structure, FieldModel model, Component component, double frequency) {
    const Excitation source = excitation(structure, frequency, dispersionOf(model));
    return isMagnetic(component) ? source.current : source.voltage;
}

Coupling::Coupling(const ProbeKind& probe, const Measurement& measurement, std::optional<FieldModel> model,
                   std::span<const double> frequencies, Interval altitudes, const Task& task) {
    const Sensor sensor = probe.sensorOverStructure();
    if (measurement.receiver) {
        fillFromReceiver(sensor, *measurement.receiver, frequencies, altitudes);
    } else {
        m_structure = measurement.structure;
        m_model = modelFor(measurement.structure, model);
        fillFromStructure(sensor, measurement.offsetY, frequencies, altitudes, task);
    }
    if (isMagnetic(sensor.component) && sensor.radius == 0) {
        // What a loop of a few millimetres, taken for a point, can cost.
        m_modelDb = std::hypot(m_modelDb, measurement.receiver ? 1.2 : 0.45);
        m_modelHeight = std::hypot(m_modelHeight, (measurement.receiver ? 0.55 : 0.38) * kMillimetre);
    }
}

std::vector<double> Coupling::placeHeights(double least, Interval altitudes) {
    const double nearest = std::max(least, std::clamp(altitudes.low / 2, 0.1 * kMillimetre, kMillimetre));
    const double farthest = altitudes.high + kHeightRange.high + nearest + std::abs(m_floor);
    m_logClearances = linearSpace({std::log(nearest), std::log(farthest)}, kHeightNodes);
    std::vector<double> heights(kHeightNodes);
    std::ranges::transform(m_logClearances, heights.begin(), [&](double t) { return m_floor + std::exp(t); });
    return heights;
}

std::vector<double> Coupling::placeFrequencies(std::span<const double> frequencies, double delay) {
    const Interval band{frequencies.front(), frequencies.back()};
    const auto count = static_cast<std::size_t>(angularFrequency(band.size()) * delay / kPhasePerNode) + 5;
    auto nodes = count < frequencies.size() ? linearSpace(band, count)
                                            : std::vector<double>(frequencies.begin(), frequencies.end());
    for (const double frequency : frequencies) {
        m_stencils.push_back(stencil(nodes, frequency));
    }
    m_shapes.assign(nodes.size(), std::vector<Complex>(kHeightNodes));
    return nodes;
}

void Coupling::fillFromStructure(const Sensor& sensor, double offsetY, std::span<const double> frequencies,
                                 Interval altitudes, const Task& task) {
    const Structure structure = m_structure.value_or(Structure());
    const bool layered = m_model == FieldModel::Layered;
    const bool wire = structure.type == StructureType::Wire;
    m_floor = sensor.depth();
    m_modelDb = layered || wire ? 0.11 : 0.35;
    m_modelHeight = (layered || wire ? 0.012 : 0.16) * kMillimetre;
    const auto heights = placeHeights(layered ? 2 * LayeredField::leastClearance(structure, 0, offsetY) : 0, altitudes);
    // The slowest way from the centre to the probe is along the strip to one end, and on through the air.
    const double delay = structure.length / 2 * (1 + std::sqrt(structure.epsR)) / kLightSpeed;
    const auto nodes = placeFrequencies(frequencies, delay);
    for (const double frequency : frequencies) {
        m_drives.push_back(driveOf(structure, m_model, sensor.component, frequency));
    }
    if (!layered) {
        parallelFor(kHeightNodes, task, [&](std::size_t k) {
            const double reading = staticReading(structure, sensor, {0, offsetY, heights[k]});
            const double length = dominantLength(structure, heights[k]);
            for (std::size_t node = 0; node < nodes.size(); ++node) {
                m_shapes[node][k] = reading * sincTerm(structure, length, nodes[node]);
            }
        });
        return;
    }
    const LayeredField field(structure, 0, offsetY, heights, nodes.back(), sensor);
    parallelFor(nodes.size(), task, [&](std::size_t node) {
        // Over the centre, H comes from the current there alone, and E from the voltage alone.
        Excitation unit = excitation(structure, nodes[node], Dispersion::Included);
        unit.current = isMagnetic(sensor.component) ? 1 : 0;
        unit.voltage = 1.0 - unit.current;
        std::ranges::transform(field.at(nodes[node], unit, task), m_shapes[node].begin(), [&](const Field& value) {
            return value.at(static_cast<std::size_t>(sensor.component));
        });
    });
}

void Coupling::fillFromReceiver(const Sensor& injector, const Probe& receiver, std::span<const double> frequencies,
                                Interval altitudes) {
    const Sensor sensor = receiver.kind.sensorOverStructure();
    m_floor = injector.depth() + sensor.depth() - receiver.height;
    m_modelDb = 0.11;
    m_modelHeight = 0.012 * kMillimetre;
    const auto heights = placeHeights(0, altitudes);
    const auto nodes = placeFrequencies(frequencies, 4 * heights.back() / kLightSpeed);
    const auto factors = receiver.factorsAt(frequencies);
    const double voltsAtOneWatt = std::sqrt(kPortOhm);
    for (std::size_t i = 0; i < frequencies.size(); ++i) {
        m_drives.push_back(factors[i] * dipoleScale(injector.component, frequencies[i]) / voltsAtOneWatt);
    }
    for (std::size_t k = 0; k < kHeightNodes; ++k) {
        const double distance = heights[k] + receiver.height;
        const double coupling = facingCoupling(injector, sensor.radius, distance);
        for (std::size_t node = 0; node < nodes.size(); ++node) {
            m_shapes[node][k] = coupling * facingRetardation(injector.component, distance, nodes[node]);
        }
    }
}

Coupling::Stencil Coupling::stencil(std::span<const double> nodes, double x) {
    Stencil result;
    result.size = std::min(nodes.size(), result.weights.size());
    const auto above = static_cast<std::size_t>(std::ranges::upper_bound(nodes, x) - nodes.begin());
    result.first = std::min(std::max<std::size_t>(above, 2) - 2, nodes.size() - result.size);
    const auto near = nodes.subspan(result.first, result.size);
    for (std::size_t i = 0; i < near.size(); ++i) {
        double weight = 1;
        for (std::size_t j = 0; j < near.size(); ++j) {
            weight *= i == j ? 1 : (x - near[j]) / (near[i] - near[j]);
        }
        result.weights.at(i) = weight;
    }
    return result;
}

std::vector<Complex> Coupling::at(double r) const {
    const auto apply = [](const Stencil& stencil, const std::vector<Complex>& values) {
        Complex sum;
        for (std::size_t i = 0; i < stencil.size; ++i) {
            sum += stencil.weights.at(i) * values[stencil.first + i];
        }
        return sum;
    };
    const Stencil height = stencil(m_logClearances, std::log(std::max(r, lowest()) - m_floor));
    std::vector<Complex> shape(m_shapes.size());
    std::ranges::transform(m_shapes, shape.begin(), [&](const auto& column) { return apply(height, column); });
    std::vector<Complex> coupling(m_drives.size());
    std::ranges::transform(m_stencils, m_drives, coupling.begin(),
                           [&](const Stencil& frequency, Complex drive) { return drive * apply(frequency, shape); });
    return coupling;
}

double Coupling::limit(double r) const {
    r = std::max(r, lowest());
    // An injector is a dipole while it and the gap are small against the wavelength.
    return m_structure ? modelLimit(*m_structure, m_model, r) : kLightSpeed / (8 * kPi * (r + std::abs(m_floor)));
}

Coupling Coupling::thinned(std::span<const std::size_t> kept) const {
    Coupling result = *this;
    result.m_stencils.clear();
    result.m_drives.clear();
    for (const std::size_t index : kept) {
        result.m_stencils.push_back(m_stencils[index]);
        result.m_drives.push_back(m_drives[index]);
    }
    return result;
}

} // namespace nearscan
