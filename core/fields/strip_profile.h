#pragma once

#include "base/maths.h"

#include <array>

namespace nearscan {

/// 2 J1(q) / q as a function of q²: the mean of a plane wave over a disc, q being the radius times the wavenumber in
/// the disc's plane.
Complex discFactor(Complex qSquared);

/// P(ky): the spectrum of the current across a microstrip, in the shape of its static charge.
class StripProfile {
public:
    /// Tabulates real wavenumbers up to `largestKy`.
    StripProfile(double width, double height, double epsR, double largestKy);

    [[nodiscard]] double operator()(double ky) const;
    /// For the small arguments off the real axis.
    [[nodiscard]] Complex operator()(Complex ky) const;

private:
    double m_halfWidth;
    std::array<double, 3> m_coefficients; ///< of J0, J2 and J4
    std::vector<double> m_table;
};

/// Cubic interpolation in a table of an even function, whose entry i is at position i - 1.
inline double lookUpEven(std::span<const double> table, double position) {
    const auto i = static_cast<std::size_t>(position);
    const double t = position - static_cast<double>(i);
    return (t * (t - 1) * ((t + 1) * table[i + 3] - (t - 2) * table[i]) +
            3 * (t + 1) * (t - 2) * ((t - 1) * table[i + 1] - t * table[i + 2])) /
           6;
}

} // namespace nearscan
