#include "fields/line.h"

namespace nearscan {
namespace {

/// Kirschning and Jansen 1982.
double dispersedPermittivity(const Structure& strip, double staticEpsEff, double frequency) {
    const double u = strip.width / strip.height;
    const double fh = frequency * strip.height * 1e-6; // GHz·mm
    const double p1 = 0.27488 + (0.6315 + 0.525 / std::pow(1 + 0.0157 * fh, 20)) * u - 0.065683 * std::exp(-8.7513 * u);
    const double p2 = 0.33622 * (1 - std::exp(-0.03442 * strip.epsR));
    const double p3 = 0.0363 * std::exp(-4.6 * u) * (1 - std::exp(-std::pow(fh / 38.7, 4.97)));
    const double p4 = 1 + 2.751 * (1 - std::exp(-std::pow(strip.epsR / 15.916, 8)));
    const double p = p1 * p2 * std::pow((0.1844 + p3 * p4) * fh, 1.5763);
    return strip.epsR - (strip.epsR - staticEpsEff) / (1 + p);
}

Complex propagationConstant(const Structure& line, double staticEpsEff, double frequency, Dispersion dispersion) {
    const double k0 = wavenumber(frequency);
    double epsEff = staticEpsEff;
    if (line.measured && !line.epsEff) {
        epsEff = interpolate(line.measured->frequencies, line.measured->epsEff, frequency);
    } else if (line.type == StructureType::Microstrip && dispersion == Dispersion::Included) {
        epsEff = dispersedPermittivity(line, staticEpsEff, frequency);
    }
    const double filling = line.epsR > 1 ? (epsEff - 1) / (line.epsR - 1) : 0;
    const double attenuation = line.measured
                                   ? interpolate(line.measured->frequencies, line.measured->attenuation, frequency)
                                   : k0 * line.epsR * filling * line.lossTangent / (2 * std::sqrt(epsEff));
    return {attenuation, k0 * std::sqrt(epsEff)};
}

Excitation lineExcitation(const Structure& line, double frequency, Dispersion dispersion) {
    const auto [zc, epsEff] = lineParameters(line);
    const Complex gamma = propagationConstant(line, epsEff, frequency, dispersion);
    const double length = line.length + (line.type == StructureType::Wire ? 2 * line.height : 0);
    const Complex load =
        line.load / (1.0 + kJ * angularFrequency(frequency) * line.load * line.capacitance.value_or(0));
    const double sourceReflection = (kPortOhm - zc) / (kPortOhm + zc);
    const Complex half = std::exp(-gamma * length / 2.0);
    const Complex returned = (load - zc) / (load + zc) * half * half;
    const Complex forward = 2.0 * half / ((kPortOhm + zc) * (1.0 - sourceReflection * returned * half * half));
    return {
        .voltage = zc * forward * (1.0 + returned), .current = forward * (1.0 - returned), .gamma = gamma, .zc = zc};
}

} // namespace

LineParameters microstripParameters(double width, double height, double epsR) {
    const double u = width / height;
    const double a = 1 + std::log((std::pow(u, 4) + square(u / 52)) / (std::pow(u, 4) + 0.432)) / 49 +
                     std::log(1 + std::pow(u / 18.1, 3)) / 18.7;
    // NOLINTNEXTLINE(modernize-use-std-numbers): a fitted constant, not 1/√π
    const double b = 0.564 * std::pow((epsR - 0.9) / (epsR + 3), 0.053);
    const double epsEff = (epsR + 1) / 2 + (epsR - 1) / 2 * std::pow(1 + 10 / u, -a * b);
    const double f = 6 + (2 * kPi - 6) * std::exp(-std::pow(30.666 / u, 0.7528));
    const double inAir = kEta0 / (2 * kPi) * std::log(f / u + std::sqrt(1 + square(2 / u)));
    return {.zc = inAir / std::sqrt(epsEff), .epsEff = epsEff};
}

LineParameters lineParameters(const Structure& structure) {
    LineParameters line;
    if (structure.measured) {
        line = {.zc = structure.measured->zc, .epsEff = structure.measured->epsEff.front()};
    } else if (structure.type == StructureType::Wire) {
        line.zc = 60 * std::acosh(2 * structure.height / structure.diameter);
    } else {
        line = microstripParameters(structure.width, structure.height, structure.epsR);
    }
    return {.zc = structure.zc.value_or(line.zc), .epsEff = structure.epsEff.value_or(line.epsEff)};
}

Complex Excitation::voltageAt(double x) const {
    // The two travelling waves take one exponential, where cosh and sinh take eight real functions.
    const Complex backward = std::exp(gamma * x);
    const Complex forward = std::conj(backward) / (square(backward.real()) + square(backward.imag()));
    return ((voltage + zc * current) * forward + (voltage - zc * current) * backward) / 2.0;
}

Complex Excitation::currentAt(double x) const {
    return Excitation{current, voltage, gamma, 1 / zc}.voltageAt(x);
}

Excitation excitation(const Structure& structure, double frequency, Dispersion dispersion) {
    if (structure.isLine()) {
        return lineExcitation(structure, frequency, dispersion);
    }
    // Half of a loop's voltage has dropped at its centre, and half of an island's current has left.
    const Complex jOmega = kJ * angularFrequency(frequency);
    if (structure.type == StructureType::Loop) {
        const Complex impedance = jOmega * structure.inductance.value_or(0);
        const Complex current = 2.0 / (kPortOhm + impedance);
        return {.voltage = impedance * current / 2.0, .current = current};
    }
    const bool island = structure.type == StructureType::Island;
    const double plates = island ? lineParameters(structure).capacitancePerLength() * structure.length : 0;
    const Complex admittance = jOmega * structure.capacitance.value_or(plates);
    const Complex voltage = 2.0 / (1.0 + kPortOhm * admittance);
    return {.voltage = voltage, .current = admittance * voltage * (island ? 0.5 : 1.0)};
}

} // namespace nearscan
