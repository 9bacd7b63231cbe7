#include "fields/radiation.h"

namespace nearscan {

DipolePropagator::DipolePropagator(Vec3 offset, double frequency) : m_omega(angularFrequency(frequency)) {
    const double r = offset.length();
    const double kr = wavenumber(frequency) * r;
    const Complex wave = std::polar(1 / (4 * kPi * r * r * r), -kr);
    m_direction = 1 / r * offset;
    m_along = wave * Complex(3 - kr * kr, 3 * kr);
    m_across = wave * Complex(1 - kr * kr, kr);
    m_curl = wave * r * Complex(1, kr);
}

Complex DipolePropagator::operator()(Component dipole, Component field) const {
    const std::size_t from = axisOf(dipole);
    const std::size_t to = axisOf(field);
    if (isMagnetic(dipole) == isMagnetic(field)) {
        const Complex value = m_along * (m_direction[from] * m_direction[to]) - (from == to ? m_across : 0);
        return isMagnetic(dipole) ? value : Complex(value.imag(), -value.real()) / (m_omega * kEps0);
    }
    if (from == to) {
        return 0;
    }
    const Complex value = m_curl * ((to + 1) % 3 == from ? 1.0 : -1.0) * m_direction[3 - from - to];
    return isMagnetic(dipole) ? Complex(value.imag(), -value.real()) * (m_omega * kMu0) : value;
}

CouplingField couplingUnderDipole(Component dipole, const Board& board, double height, Vec3 offset, double frequency) {
    constexpr double kSmallestImage = 1e-4;
    constexpr std::array<QuadratureNode, 3> kRule{
        {{0.1127016653792583, 5.0 / 18}, {0.5, 8.0 / 18}, {0.8872983346207417, 5.0 / 18}}};
    const double k = (1 - board.epsR) / (1 + board.epsR);
    const int panels =
        static_cast<int>(std::min(std::ceil(board.thickness / std::hypot(height, offset.length())), 20.0));
    CouplingField sum{};
    for (int panel = 0; panel < panels; ++panel) {
        for (const auto& [position, share] : kRule) {
            const double depth = board.thickness * (panel + position) / panels;
            double strength = 1;
            for (int n = 0; std::abs(strength) > kSmallestImage; ++n) {
                const double extra = 2 * n * board.thickness;
                const DipolePropagator direct({offset.x, offset.y, -(height + depth + extra)}, frequency);
                const DipolePropagator image({offset.x, offset.y, height - depth + 2 * board.thickness + extra},
                                             frequency);
                const auto both = [&, weight = share / panels](Component field) {
                    return weight * (direct(dipole, field) + imageSign(dipole) * image(dipole, field));
                };
                sum[0] += (1 + k) * strength * both(Component::Ez);
                if (n == 0) {
                    sum[1] += kEta0 * both(Component::Hx);
                    sum[2] += kEta0 * both(Component::Hy);
                }
                strength *= k;
            }
        }
    }
    return sum;
}

CouplingField couplingUnderWave(const PlaneWave& wave, const Board& board, double frequency) {
    const auto [theta, phi, psi] = wave;
    const double phase = wavenumber(frequency) * board.thickness * std::cos(theta);
    const double standing = 2 * (std::abs(phase) < 1e-9 ? 1 : std::sin(phase) / phase);
    // It travels along -r̂, so η0 H = cos ψ (-φ̂) + sin ψ θ̂.
    return {-standing * std::cos(psi) * std::sin(theta) / board.epsR,
            standing * (std::cos(psi) * std::sin(phi) + std::sin(psi) * std::cos(theta) * std::cos(phi)),
            standing * (-std::cos(psi) * std::cos(phi) + std::sin(psi) * std::cos(theta) * std::sin(phi))};
}

Vec3 phaseSlope(const PlaneWave& wave, double frequency) {
    return wavenumber(frequency) * std::sin(wave.theta) * Vec3{std::cos(wave.phi), std::sin(wave.phi)};
}

} // namespace nearscan
