#include "fields/strip_profile.h"

namespace nearscan {
namespace {

constexpr double kTableStep = 0.05; // in ky w/2

/// J_n(u) n! / (u/2)^n.
Complex besselSeries(int order, Complex uSquared) {
    Complex term = 1;
    Complex sum = 1;
    for (int k = 1; std::norm(term) > 1e-32 * std::norm(sum) && k < 2000; ++k) {
        term *= -uSquared / (4.0 * k * (k + order));
        sum += term;
    }
    return sum;
}

std::array<double, 3> evenBessels(double u) {
    return {std::cyl_bessel_j(0, u), std::cyl_bessel_j(2, u), std::cyl_bessel_j(4, u)};
}

/// Galerkin's method for the charge on the strip, with Maxwell's edge singularity in each basis function.
std::array<double, 3> chargeCoefficients(double width, double height, double epsR) {
    constexpr double kEnd = 200;
    static const auto kNodes = [] {
        std::vector<std::pair<QuadratureNode, std::array<double, 3>>> nodes;
        for (const auto& part : {gaussPanels({0, 2}, 16), gaussPanels({2, kEnd}, 66)}) {
            for (const QuadratureNode& node : part) {
                nodes.emplace_back(node, evenBessels(node.position));
            }
        }
        return nodes;
    }();
    const auto entry = [&](std::size_t m, std::size_t n) {
        double sum = ((m + n) % 2 == 0 ? 1 : -1) / (kPi * kEnd * (1 + epsR));
        for (const auto& [node, j] : kNodes) {
            const double u = node.position;
            sum += node.weight * j.at(m) * j.at(n) / (u * (1 + epsR / std::tanh(2 * u * height / width)));
        }
        return sum;
    };
    const double m01 = entry(0, 1);
    const double m02 = entry(0, 2);
    const double m11 = entry(1, 1);
    const double m12 = entry(1, 2);
    const double m22 = entry(2, 2);
    const double determinant = m11 * m22 - m12 * m12;
    return {1, (m02 * m12 - m01 * m22) / determinant, (m01 * m12 - m02 * m11) / determinant};
}

} // namespace

Complex discFactor(Complex qSquared) {
    // The series cancels badly for a large real q.
    if (qSquared.imag() == 0 && qSquared.real() > 100) {
        const double q = std::sqrt(qSquared.real());
        return 2 * std::cyl_bessel_j(1, q) / q;
    }
    return besselSeries(1, qSquared);
}

StripProfile::StripProfile(double width, double height, double epsR, double largestKy)
    : m_halfWidth(width / 2), m_coefficients(chargeCoefficients(width, height, epsR)),
      m_table(static_cast<std::size_t>(largestKy * m_halfWidth / kTableStep) + 5) {
    for (std::size_t i = 0; i < m_table.size(); ++i) {
        const auto j = evenBessels(std::abs(static_cast<double>(i) - 1) * kTableStep);
        m_table[i] = j[0] + m_coefficients[1] * j[1] + m_coefficients[2] * j[2];
    }
}

double StripProfile::operator()(double ky) const {
    return lookUpEven(m_table, ky * m_halfWidth / kTableStep);
}

Complex StripProfile::operator()(Complex ky) const {
    const Complex u2 = ky * ky * square(m_halfWidth);
    return besselSeries(0, u2) + m_coefficients[1] * u2 / 8.0 * besselSeries(2, u2) +
           m_coefficients[2] * u2 * u2 / 384.0 * besselSeries(4, u2);
}

} // namespace nearscan
