#pragma once

#include "fields/dipoles.h"

namespace nearscan {

/// The exact fields of an electric and of a magnetic dipole at one place, in free space.
class DipolePropagator {
public:
    /// `offset` is from the dipoles to where the field is wanted.
    DipolePropagator(Vec3 offset, double frequency);

    /// One component, of a dipole of 1 A·m or 1 A·m².
    [[nodiscard]] Complex operator()(Component dipole, Component field) const;

private:
    Vec3 m_direction;
    Complex m_along; ///< H of a magnetic dipole is m_along (n·m) n - m_across m
    Complex m_across;
    Complex m_curl; ///< H of an electric dipole is m_curl (p × n)
    double m_omega;
};

/// That of a dipole's image in a ground below it.
inline double imageSign(Component dipole) {
    return isMagnetic(dipole) == (axisOf(dipole) == 2) ? -1 : 1;
}

/// What couples to a trace: Ez, η0 Hx and η0 Hy, each as its mean between the ground and the board's surface.
using CouplingField = std::array<Complex, 3>;

/// Of a unit dipole `height` above the board, at the horizontal offset (x, y) from it. Ez has the substrate's images.
CouplingField couplingUnderDipole(Component dipole, const Board& board, double height, Vec3 offset, double frequency);

/// Arrives from (θ, φ) with 1 V/m. At ψ = 0, E lies along θ̂. In radians.
struct PlaneWave {
    double theta = 0;
    double phi = 0;
    double psi = 0;
};

/// With the wave that the ground reflects, at the origin, where the phase is zero on the ground.
CouplingField couplingUnderWave(const PlaneWave& wave, const Board& board, double frequency);
/// The wave's phase on the board is exp(j (x, y) · this).
Vec3 phaseSlope(const PlaneWave& wave, double frequency);

} // namespace nearscan
