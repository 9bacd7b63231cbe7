#include "fields/line_extraction.h"

#include "base/errors.h"

#include <algorithm>

namespace nearscan {
namespace {

struct Abcd {
    Complex a, b, c, d;
};

Abcd chainMatrix(const Network& network, std::size_t i) {
    const Complex s11 = network.s(i, 0, 0);
    const Complex s22 = network.s(i, 1, 1);
    // A line is reciprocal; the mean halves the noise and makes the determinant exactly 1.
    const Complex through = (network.s(i, 1, 0) + network.s(i, 0, 1)) / 2.0;
    const Complex both = through * through;
    return {((1.0 + s11) * (1.0 - s22) + both) / (2.0 * through),
            kPortOhm * ((1.0 + s11) * (1.0 + s22) - both) / (2.0 * through),
            ((1.0 - s11) * (1.0 - s22) - both) / (2.0 * through * kPortOhm),
            ((1.0 - s11) * (1.0 + s22) + both) / (2.0 * through)};
}

/// The matrix of the longer line times the inverse of the shorter one's: its eigenvalues are exp(±γΔL).
Abcd difference(const Abcd& longer, const Abcd& shorter) {
    return {longer.a * shorter.d - longer.b * shorter.c, longer.b * shorter.a - longer.a * shorter.b,
            longer.c * shorter.d - longer.d * shorter.c, longer.d * shorter.a - longer.c * shorter.b};
}

void requireTwoPort(const Network& network) {
    if (network.ports != 2) {
        throw InputError(Text::tr("a line's own network must be a two-port."));
    }
}

MeasuredLine extract(std::span<const double> frequencies, const std::function<Abcd(std::size_t)>& matrixAt,
                     double length, double roughEpsEff) {
    MeasuredLine line;
    std::vector<double> impedances;
    double index = std::sqrt(roughEpsEff);
    for (std::size_t i = 0; i < frequencies.size(); ++i) {
        const auto [a, b, c, d] = matrixAt(i);
        const Complex cosh = (a + d) / 2.0;
        Complex sinh = std::sqrt(cosh * cosh - 1.0);
        if ((b * std::conj(sinh)).real() < 0) {
            sinh = -sinh; // B = Zc sinh(γL), and Zc is positive
        }
        const Complex exponent = std::log(cosh + sinh);
        const double k0Length = wavenumber(frequencies[i]) * length;
        const double phase = index * k0Length + std::remainder(exponent.imag() - index * k0Length, 2 * kPi);
        // Below this the phase is too small to measure.
        constexpr double kLeastPhase = 0.02;
        if (!(phase > kLeastPhase) || k0Length <= 0) {
            continue;
        }
        index = phase / k0Length;
        line.frequencies.push_back(frequencies[i]);
        line.epsEff.push_back(square(index));
        line.attenuation.push_back(std::max(exponent.real(), 0.0) / length);
        // Near multiples of half a wave, B and C vanish; the lowest frequencies are the least upset by connectors.
        if (std::abs(sinh) > 0.3 && (phase < kPi || impedances.empty())) {
            impedances.push_back(std::abs(std::sqrt(b / c)));
        }
    }
    line.zc = median(impedances);
    if (!std::isfinite(line.zc) || !Interval{0.9, 200}.contains(median(line.epsEff))) {
        throw InputError(Text::tr("the S-parameters are not those of a line of this length, or do not reach a "
                                  "frequency at which it is a twentieth of a wavelength long."));
    }
    return line;
}

/// The impedance at port 1, with its angular frequency.
std::pair<Complex, double> bestMeasuredImpedance(const Network& network) {
    std::pair<Complex, double> best{kNaN, kNaN};
    double bestDistance = kInfinity;
    for (std::size_t i = 0; i < network.frequencies.size(); ++i) {
        const Complex impedance = kPortOhm * (1.0 + network.s(i, 0, 0)) / (1.0 - network.s(i, 0, 0));
        const double distance = std::abs(std::log(std::abs(impedance) / kPortOhm));
        // From about 1 GHz up a few millimetres of via and connector are no longer one lumped element.
        if (network.frequencies[i] > 1e9 && std::isfinite(bestDistance)) {
            break;
        }
        if (network.frequencies[i] > 0 && distance < bestDistance) {
            bestDistance = distance;
            best = {impedance, angularFrequency(network.frequencies[i])};
        }
    }
    return best;
}

} // namespace

MeasuredLine extractLine(const Network& line, double length, double roughEpsEff) {
    requireTwoPort(line);
    return extract(line.frequencies, [&](std::size_t i) { return chainMatrix(line, i); }, length, roughEpsEff);
}

MeasuredLine extractLine(const Network& first, double firstLength, const Network& second, double secondLength,
                         double roughEpsEff) {
    requireTwoPort(first);
    requireTwoPort(second);
    if (!std::ranges::equal(first.frequencies, second.frequencies,
                            [](double a, double b) { return std::abs(a - b) <= 1e-6 * a; })) {
        throw InputError(Text::tr("the two lines must be measured at the same frequencies."));
    }
    const double extra = std::abs(firstLength - secondLength);
    if (extra < kMillimetre) {
        throw InputError(Text::tr("the two lines must differ in length."));
    }
    const Network& longer = firstLength > secondLength ? first : second;
    const Network& shorter = firstLength > secondLength ? second : first;
    const auto matrixAt = [&](std::size_t i) { return difference(chainMatrix(longer, i), chainMatrix(shorter, i)); };
    return extract(first.frequencies, matrixAt, extra, roughEpsEff);
}

double extractInductance(const Network& network) {
    const auto [impedance, omega] = bestMeasuredImpedance(network);
    return impedance.imag() / omega;
}

double extractCapacitance(const Network& network) {
    const auto [impedance, omega] = bestMeasuredImpedance(network);
    return (1.0 / impedance).imag() / omega;
}

} // namespace nearscan
