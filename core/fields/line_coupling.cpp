#include "fields/line_coupling.h"

#include "fields/line.h"

namespace nearscan {

std::array<Complex, 2> LoadedLine::endVoltages(Complex first, Complex second) const {
    const auto reflection = [&](Complex load) { return (load - zc) / (load + zc); };
    const Complex near = reflection(loads[0]);
    const Complex far = reflection(loads[1]);
    const Complex passage = std::exp(gamma * length);
    const Complex determinant = near * far - passage * passage;
    return {(1.0 + near) * (-far * first - passage * second) / determinant,
            (1.0 + far) * (-passage * first - near * second) / determinant};
}

std::array<Complex, 2> stripUnderWave(const Structure& strip, const std::array<Complex, 2>& loads,
                                      const PlaneWave& wave, double frequency) {
    const LineParameters parameters = lineParameters(strip);
    const LoadedLine line{parameters.zc, kJ * wavenumber(frequency) * std::sqrt(parameters.epsEff), strip.length,
                          loads};
    const CouplingField field = couplingUnderWave(wave, {strip.height, strip.epsR}, frequency);
    const Complex series = -kJ * wavenumber(frequency) * strip.height * field[2];
    const Complex shunt = -line.gamma * strip.height * field[0]; // times Zc
    const auto integral = [&](Complex rate) {
        return std::abs(rate) * strip.length < 1e-9 ? strip.length : (std::exp(rate * strip.length) - 1.0) / rate;
    };
    const Complex along = kJ * phaseSlope(wave, frequency).x;
    return line.endVoltages(0.5 * (series + shunt) * integral(along + line.gamma),
                            -0.5 * (series - shunt) * std::exp(line.gamma * strip.length) *
                                integral(along - line.gamma));
}

double worstOverPolarisation(const std::function<Complex(const PlaneWave&)>& response, double theta, double phi) {
    // The major axis of the ellipse that a cos ψ + b sin ψ traces.
    const Complex a = response({theta, phi, 0});
    const Complex b = response({theta, phi, kPi / 2});
    return (std::abs(a + kJ * b) + std::abs(a - kJ * b)) / 2;
}

} // namespace nearscan
