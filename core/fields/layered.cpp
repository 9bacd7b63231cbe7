#include "fields/layered.h"

#include "base/numbers.h"

#include <algorithm>

namespace nearscan {
namespace {

/// The integral over kρ ends where the spectrum has decayed by this many nepers.
constexpr double kDecay = 14;

double reachOf(const Structure& strip, double x, double y) {
    return strip.length / 2 + std::hypot(x, y);
}

/// Past every pole and branch point.
double detourEnd(const Structure& strip, double frequency) {
    return wavenumber(frequency) * (std::sqrt(strip.epsR) + 1);
}

double checkedClearance(const Structure& strip, double x, double y, double clearance) {
    const double least = LayeredField::leastClearance(strip, x, y);
    if (clearance < least * (1 - 1e-9)) {
        throw InputError(Text::tr("The layered model needs a height of at least %1 mm at x = %2, y = %3 mm. Use the "
                                  "closed-form model nearer to the board.")
                             .arg(formatFixed(least / kMillimetre, 3), formatNumber(x / kMillimetre),
                                  formatNumber(y / kMillimetre)));
    }
    return clearance;
}

/// Integrals over φ of the strip's current Jx and the vias' Jv, weighted by c = cos φ and s = sin φ.
struct Moments {
    Complex xCC, xSS, xCS, xC, xS, v, vC, vS;
};

} // namespace

/// The spectrum at one frequency.
class LayeredField::Integrand {
public:
    Integrand(const LayeredField& field, double frequency, const Excitation& source)
        : m_field(field), m_k0(wavenumber(frequency)), m_halfLength(field.m_strip.length / 2),
          m_epsR(field.m_strip.epsR * Complex(1, -field.m_strip.lossTangent)), m_gamma(source.gamma),
          m_forward((source.current + source.voltage / source.zc) / 2.0),
          m_backward((source.current - source.voltage / source.zc) / 2.0), m_coshEnd(std::cosh(m_gamma * m_halfLength)),
          m_sinhEnd(std::sinh(m_gamma * m_halfLength)),
          m_viaSum(source.currentAt(-m_halfLength) + source.currentAt(m_halfLength)),
          m_viaDifference(source.currentAt(-m_halfLength) - source.currentAt(m_halfLength)),
          m_uprightRadius(field.m_sensor.depth()) {
        const double largestKy = detourEnd(field.m_strip, frequency) + kDecay / field.m_clearance;
        m_uprightDisc.resize(static_cast<std::size_t>(largestKy * m_uprightRadius / kDiscStep) + 5);
        for (std::size_t i = 0; i < m_uprightDisc.size(); ++i) {
            const double u = (static_cast<double>(i) - 1) * kDiscStep;
            m_uprightDisc[i] = discFactor(square(m_k0 * m_uprightRadius) - u * u).real();
        }
    }

    /// Adds the ring at kRho, of width `step`, to the field at every height.
    template <typename Wavenumber>
    void addRing(Wavenumber kRho, Complex step, std::vector<Field>& fields) const {
        const Moments m = moments(kRho);
        const Complex k2 = kRho * kRho;
        const Complex kz0 = -kJ * std::sqrt(k2 - square(m_k0));
        const Complex kz1 = std::sqrt(m_epsR * square(m_k0) - k2);
        const Complex cot = 1.0 / std::tan(kz1 * m_field.m_strip.height);
        const Complex tm = -1.0 / (1.0 - kJ * m_epsR * kz0 / kz1 * cot);
        const Complex te = -1.0 / (1.0 - kJ * kz1 / kz0 * cot);
        const Complex viaShare = kJ * kRho / (kz1 * kz1);
        // Hw = tm (Jx c + viaShare Jv) and Hu = te Jx s, each times 1, c and s.
        const Complex hw = tm * (m.xC + viaShare * m.v);
        const Complex hwC = tm * (m.xCC + viaShare * m.vC);
        const Complex hwS = tm * (m.xCS + viaShare * m.vS);
        const Complex huC = te * m.xCS;
        const Complex huS = te * m.xSS;
        const Complex tmImpedance = kEta0 * kz0 / m_k0;
        const Complex teImpedance = kEta0 * m_k0 / kz0;
        const Field ring{tmImpedance * hwC + teImpedance * huS,
                         tmImpedance * hwS - teImpedance * huC,
                         -kEta0 / m_k0 * kRho * hw,
                         huC - hwS,
                         huS + hwC,
                         -kRho / kz0 * te * m.xS};
        const double flatRadius = m_field.m_sensor.radius - m_uprightRadius;
        const Complex weight = step * kRho * discFactor(k2 * square(flatRadius)) / (4 * kPi * kPi);
        for (std::size_t i = 0; i < fields.size(); ++i) {
            const Complex factor = weight * std::exp(-kJ * kz0 * m_field.m_heights[i]);
            for (std::size_t component = 0; component < ring.size(); ++component) {
                fields[i].at(component) += factor * ring.at(component);
            }
        }
    }

private:
    static constexpr double kDiscStep = 0.1;

    [[nodiscard]] double across(double ky) const {
        return m_field.m_profile(ky) * lookUpEven(m_uprightDisc, ky * m_uprightRadius / kDiscStep);
    }

    [[nodiscard]] Complex across(Complex ky) const {
        return m_field.m_profile(ky) * discFactor((square(m_k0) - ky * ky) * square(m_uprightRadius));
    }

    /// The integral of exp(rate x) along the strip, from sinh(rate L/2).
    [[nodiscard]] Complex alongStrip(Complex rate, Complex sinh) const {
        const double size = square(rate.real()) + square(rate.imag());
        return size * square(m_halfLength) < 1e-10 ? Complex(2 * m_halfLength) : sinh * std::conj(rate) * (2 / size);
    }

    /// Midpoints over one quadrant; the other three follow from symmetry.
    template <typename Wavenumber>
    [[nodiscard]] Moments moments(Wavenumber kRho) const {
        const double x = m_field.m_x;
        const double y = m_field.m_y;
        const int steps = static_cast<int>(std::abs(kRho) * reachOf(m_field.m_strip, x, y) * 0.27) + 8;
        const double angleStep = kPi / 2 / steps;
        const Complex turn = std::polar(1.0, angleStep);
        Complex direction = std::polar(1.0, angleStep / 2);
        Moments m;
        for (int i = 0; i < steps; ++i, direction *= turn) {
            const double c = direction.real();
            const double s = direction.imag();
            const Wavenumber kx = kRho * c;
            const Wavenumber ky = kRho * s;
            const Wavenumber cosEnd = std::cos(kx * m_halfLength);
            const Complex jSinEnd = kJ * std::sin(kx * m_halfLength);
            const Complex with = alongStrip(kJ * kx - m_gamma, jSinEnd * m_coshEnd - cosEnd * m_sinhEnd);
            const Complex against = alongStrip(kJ * kx + m_gamma, jSinEnd * m_coshEnd + cosEnd * m_sinhEnd);
            // Sums and differences of the values at +kx and -kx.
            Complex xEven = (m_forward + m_backward) * (with + against);
            Complex xOdd = (m_forward - m_backward) * (with - against);
            Complex vEven = 2.0 * cosEnd * m_viaDifference;
            Complex vOdd = -2.0 * jSinEnd * m_viaSum;
            if (x != 0) {
                const Wavenumber cosX = std::cos(kx * x);
                const Complex jSinX = kJ * std::sin(kx * x);
                std::tie(xEven, xOdd) = std::pair(xEven * cosX - xOdd * jSinX, xOdd * cosX - xEven * jSinX);
                std::tie(vEven, vOdd) = std::pair(vEven * cosX - vOdd * jSinX, vOdd * cosX - vEven * jSinX);
            }
            const Wavenumber profile = 2 * angleStep * across(ky);
            const Wavenumber even = y == 0 ? profile : profile * std::cos(ky * y);
            m.xCC += even * (c * c) * xEven;
            m.xSS += even * (s * s) * xEven;
            m.xC += even * c * xOdd;
            m.v += even * vEven;
            m.vC += even * c * vOdd;
            if (y != 0) {
                const Complex odd = -kJ * (profile * std::sin(ky * y) * s);
                m.xCS += odd * c * xOdd;
                m.xS += odd * xEven;
                m.vS += odd * vEven;
            }
        }
        return m;
    }

    const LayeredField& m_field;
    double m_k0;
    double m_halfLength;
    Complex m_epsR;
    Complex m_gamma;
    Complex m_forward; ///< I(x) = forward exp(-γx) + backward exp(γx)
    Complex m_backward;
    Complex m_coshEnd;
    Complex m_sinhEnd;
    Complex m_viaSum;
    Complex m_viaDifference;
    double m_uprightRadius;
    std::vector<double> m_uprightDisc; ///< the aperture of a Hy loop depends on ky alone
};

LayeredField::LayeredField(Structure strip, double x, double y, std::vector<double> heights, double highestFrequency,
                           Sensor sensor)
    : m_strip(std::move(strip)), m_x(x), m_y(y), m_heights(std::move(heights)), m_sensor(sensor),
      m_clearance(checkedClearance(m_strip, x, y, std::ranges::min(m_heights) - sensor.depth())),
      m_profile(m_strip.width, m_strip.height, m_strip.epsR,
                detourEnd(m_strip, highestFrequency) + kDecay / m_clearance) {}

double LayeredField::leastClearance(const Structure& strip, double x, double y) {
    return reachOf(strip, x, y) / 1000;
}

std::vector<Field> LayeredField::at(double frequency, const Excitation& source, const Task& task) const {
    const Integrand integrand(*this, frequency, source);
    std::vector<Field> fields(m_heights.size());
    const double farthest = std::max(reachOf(m_strip, m_x, m_y), std::ranges::max(m_heights));
    const double panelWidth = 2 * kPi / farthest;

    // A half ellipse above the real axis clears the surface-wave pole.
    const double detour = detourEnd(m_strip, frequency);
    const double rise = std::min(detour / 2, 1 / reachOf(m_strip, m_x, m_y));
    for (const auto& [angle, weight] : gaussPanels({0, kPi}, std::max(12, static_cast<int>(detour / rise / 2)))) {
        task.checkpoint();
        const Complex kRho(detour / 2 * (1 - std::cos(angle)), rise * std::sin(angle));
        integrand.addRing(kRho, weight * Complex(detour / 2 * std::sin(angle), rise * std::cos(angle)), fields);
    }
    // Panels start narrow beside the branch point, and widen to the period of the oscillation.
    const double end = detour + kDecay / m_clearance;
    const double widest = 2 * kPi / reachOf(m_strip, m_x, m_y);
    double start = detour;
    while (start < end) {
        task.checkpoint();
        const double stop = std::min(end, start + std::min({2 * start, panelWidth + start / 4, widest}));
        for (const auto& [kRho, weight] : gaussPanels({start, stop}, 1)) {
            integrand.addRing(kRho, weight, fields);
        }
        start = stop;
    }
    return fields;
}

double layeredLimit(const Structure& strip) {
    const double index = std::sqrt(strip.epsR);
    const double thickSubstrate = kLightSpeed / (10 * index * strip.height);
    const double secondMode = kLightSpeed / (index * (2 * strip.width + 0.8 * strip.height));
    return std::min(thickSubstrate, secondMode / 2);
}

} // namespace nearscan
