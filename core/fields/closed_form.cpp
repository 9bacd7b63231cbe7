#include "fields/closed_form.h"

#include "fields/line.h"

#include <algorithm>

namespace nearscan {
namespace {

/// G of a uniform sheet: the field times ε0, per unit charge per length.
Vec3 sheet(double length, double width, Vec3 p) {
    Vec3 sum;
    for (const double xSign : {1.0, -1.0}) {
        for (const double ySign : {1.0, -1.0}) {
            const double u = p.x + xSign * length / 2;
            const double v = p.y + ySign * width / 2;
            const Vec3 corner{-std::asinh(v / std::sqrt(u * u + p.z * p.z)),
                              -std::asinh(u / std::sqrt(v * v + p.z * p.z)),
                              std::atan(u * v / (p.z * Vec3{u, v, p.z}.length()))};
            sum = sum + xSign * ySign * corner;
        }
    }
    return 1 / (4 * kPi * width) * sum;
}

/// The sheet's limit at no width.
Vec3 filament(double length, Vec3 p) {
    const double rho2 = p.y * p.y + p.z * p.z;
    Vec3 sum;
    for (const double sign : {1.0, -1.0}) {
        const double u = p.x + sign * length / 2;
        sum = sum + sign / std::sqrt(u * u + rho2) * Vec3{-1, p.y * u / rho2, p.z * u / rho2};
    }
    return 1 / (4 * kPi) * sum;
}

/// The field times ε0 of a unit charge spread over a disc, as an integral round its rim.
Vec3 disc(double radius, Vec3 p) {
    const bool onAxis = p.x == 0 && p.y == 0;
    const int steps = onAxis ? 4 : static_cast<int>(std::clamp(16 * radius / p.z, 32.0, 4096.0));
    Vec3 sum;
    for (int step = 0; step < steps; ++step) {
        const double angle = 2 * kPi * step / steps;
        const Vec3 normal{std::cos(angle), std::sin(angle), 0};
        const Vec3 toRim = radius * normal - p;
        const double distance = toRim.length();
        const double outward = toRim.x * normal.x + toRim.y * normal.y;
        sum = sum + 1 / distance * Vec3{normal.x, normal.y, outward / (distance + p.z)};
    }
    return 1 / (2 * kPi * radius * steps) * sum;
}

Vec3 conductor(const Structure& structure, Vec3 p) {
    return structure.type == StructureType::Wire ? filament(structure.length, p)
                                                 : sheet(structure.length, structure.width, p);
}

/// H of 1 A going up a via at (viaX, 0) and its image.
Vec3 via(double viaX, double height, Vec3 p) {
    const auto end = [&](double z) {
        const double distance = Vec3{p.x - viaX, p.y, z}.length();
        return 1 / (distance * (distance + z));
    };
    return (end(p.z) - end(p.z + 2 * height)) / (4 * kPi) * Vec3{-p.y, p.x - viaX, 0};
}

/// S[F]: the source and its images in the substrate and the ground, summed to convergence.
Vec3 withSubstrateImages(const Structure& structure, Vec3 p, const std::function<Vec3(Vec3)>& source) {
    const double k = (1 - structure.epsR) / (1 + structure.epsR);
    Vec3 sum = (1 + k) * source(p);
    double strength = 1 - k * k;
    while (std::abs(strength) > 1e-10) {
        p.z += 2 * structure.height;
        sum = sum - strength * source(p);
        strength *= k;
    }
    return sum;
}

} // namespace

Vec3 electricFieldPerVolt(const Structure& structure, Vec3 point) {
    if (structure.type == StructureType::Via) {
        return structure.capacitance.value_or(0) / kEps0 *
               withSubstrateImages(structure, point, [&](Vec3 p) { return disc(structure.diameter / 2, p); });
    }
    return lineParameters(structure).capacitancePerLength() / kEps0 *
           withSubstrateImages(structure, point, [&](Vec3 p) { return conductor(structure, p); });
}

Vec3 magneticFieldPerAmpere(const Structure& structure, Vec3 point) {
    const double height = structure.height;
    if (structure.type == StructureType::Via) {
        return via(0, height, point);
    }
    const Vec3 g = conductor(structure, point) - conductor(structure, point + Vec3{0, 0, 2 * height});
    return Vec3{0, -g.z, g.y} + via(-structure.length / 2, height, point) - via(structure.length / 2, height, point);
}

double meanOverDisc(const Sensor& sensor, Vec3 centre, const std::function<double(Vec3)>& field) {
    if (sensor.radius <= 0) {
        return field(centre);
    }
    // The nearer the disc comes to the source, the more sharply the field varies over it.
    const double closeness = sensor.radius / std::max(centre.z - sensor.depth(), 1e-9);
    const int spokes = 2 * static_cast<int>(std::clamp(4 + 6 * std::sqrt(closeness), 4.0, 32.0));
    const std::size_t axis = axisOf(sensor.component);
    const Vec3 first = axis == 0 ? Vec3{0, 1, 0} : Vec3{1, 0, 0};
    const Vec3 second = axis == 2 ? Vec3{0, 1, 0} : Vec3{0, 0, 1};
    const auto rings = gaussPanels({0, 1}, closeness > 4 ? 2 : 1);
    double sum = 0;
    for (int spoke = 0; spoke < spokes; ++spoke) {
        const double angle = 2 * kPi * (spoke + 0.5) / spokes;
        const Vec3 rim = sensor.radius * (std::cos(angle) * first + std::sin(angle) * second);
        for (const auto& [share, weight] : rings) {
            sum += 2 * share * weight * field(centre + share * rim);
        }
    }
    return sum / spokes;
}

double staticReading(const Structure& structure, const Sensor& sensor, Vec3 centre) {
    const auto field = isMagnetic(sensor.component) ? magneticFieldPerAmpere : electricFieldPerVolt;
    return meanOverDisc(sensor, centre, [&](Vec3 p) { return field(structure, p)[axisOf(sensor.component)]; });
}

double dominantLength(const Structure& structure, double z) {
    const auto negativeField = [&](double length) {
        Structure part = structure;
        part.length = length;
        return conductor(part, {0, 0, z + 2 * part.height}).z - conductor(part, {0, 0, z}).z;
    };
    return minimise(negativeField, {0, structure.length}, 1e-5 * structure.length);
}

double sincTerm(const Structure& structure, double dominantLength, double frequency) {
    if (structure.type != StructureType::Microstrip) {
        return 1;
    }
    const double angle = wavenumber(frequency) * std::sqrt(lineParameters(structure).epsEff) * dominantLength / 2;
    return std::sin(angle) / angle;
}

Field closedFormField(const Structure& structure, double frequency, Vec3 point) {
    const Excitation source = excitation(structure, frequency, Dispersion::Ignored);
    const double x = std::clamp(point.x, -structure.length / 2, structure.length / 2);
    const double sinc = sincTerm(structure, dominantLength(structure, point.z), frequency);
    const Complex voltage = sinc * source.voltageAt(x);
    const Complex current = sinc * source.currentAt(x);
    const Vec3 e = electricFieldPerVolt(structure, point);
    const Vec3 h = magneticFieldPerAmpere(structure, point);
    return {voltage * e.x, voltage * e.y, voltage * e.z, current * h.x, current * h.y, current * h.z};
}

double closedFormLimit(const Structure& structure, double z) {
    const double reactive = kLightSpeed / (2 * kPi * z);
    if (structure.type == StructureType::Via) {
        return reactive;
    }
    const auto [zc, epsEff] = lineParameters(structure);
    if (structure.type == StructureType::Wire) {
        return std::min(reactive, kLightSpeed / (48 * structure.height)); // radiation then damps its resonances
    }
    const double length = structure.isLine() ? dominantLength(structure, z) : structure.length;
    const double quasiStatic = kLightSpeed / (10 * std::sqrt(epsEff) * length);
    const double heightCm = structure.height * 100;
    const double dispersion = 0.3e9 * std::sqrt(zc / (heightCm * std::sqrt(structure.epsR - 1)));
    return std::min({reactive, quasiStatic, dispersion});
}

} // namespace nearscan
