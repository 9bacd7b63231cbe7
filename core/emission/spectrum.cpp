#include "emission/spectrum.h"

#include <algorithm>

namespace nearscan {

namespace {

/// Half a cosine over the outer tenth at each end.
std::vector<double> taperOf(std::size_t count) {
    std::vector<double> taper(count);
    const double ramp = std::max(0.1 * static_cast<double>(count), 1.0);
    for (std::size_t i = 0; i < count; ++i) {
        taper[i] =
            square(std::sin(kPi / 2 * std::min((static_cast<double>(std::min(i, count - 1 - i)) + 0.5) / ramp, 1.0)));
    }
    return taper;
}

std::vector<double> wavenumbersOf(std::size_t count, double stepMm) {
    std::vector<double> wavenumbers(count);
    for (std::size_t i = 0; i < count; ++i) {
        wavenumbers[i] = binWavenumber(i, count, stepMm * kMillimetre);
    }
    return wavenumbers;
}

/// Real for a wave that travels, and negative imaginary for one that decays upward.
Complex normalWavenumber(Vec3 k, double frequency) {
    const double excess = square(wavenumber(frequency)) - k.x * k.x - k.y * k.y;
    return excess >= 0 ? Complex(std::sqrt(excess)) : Complex(0, -std::sqrt(-excess));
}

} // namespace

SpectralGrid::SpectralGrid(const GridMap& grid, const GridMap& other)
    : m_taperX(taperOf(grid.x.count)), m_taperY(taperOf(grid.y.count)),
      m_columns(fastSize(3 * std::max(grid.x.count, other.x.count) / 2)),
      m_rows(fastSize(3 * std::max(grid.y.count, other.y.count) / 2)), m_kx(wavenumbersOf(m_columns, grid.x.step)),
      m_ky(wavenumbersOf(m_rows, grid.y.step)) {}

Plane SpectralGrid::spectrumOf(std::span<const Complex> values) const {
    Plane plane = blank();
    load(values, plane);
    return plane;
}

void SpectralGrid::load(std::span<const Complex> values, Plane& plane) const {
    std::ranges::fill(plane.values().first(m_taperY.size() * m_columns), Plane::Value());
    for (std::size_t row = 0; row < m_taperY.size(); ++row) {
        std::ranges::transform(
            values.subspan(row * m_taperX.size(), m_taperX.size()), m_taperX, plane.row(row).begin(),
            [&](Complex value, double taper) { return Plane::Value(value * (taper * m_taperY[row])); });
    }
    plane.toSpectrum(m_taperY.size());
}

std::vector<Complex> SpectralGrid::mapOf(Plane& spectrum) const {
    spectrum.toSpace(m_taperY.size());
    std::vector<Complex> values;
    values.reserve(m_taperX.size() * m_taperY.size());
    for (std::size_t row = 0; row < m_taperY.size(); ++row) {
        std::ranges::transform(spectrum.row(row).first(m_taperX.size()), std::back_inserter(values),
                               [scale = 1 / static_cast<double>(m_columns * m_rows)](Plane::Value value) {
                                   return Complex(value) * scale;
                               });
    }
    return values;
}

void deriveNormal(const SpectralGrid& grid, VectorSpectrum& field, double frequency) {
    // kz vanishes at grazing incidence, which the grid cannot resolve: half a bin stands in for it.
    const double least = square(grid.wavevector(1).x / 2);
    for (std::size_t bin = 0; bin < field[0].values().size(); ++bin) {
        const Vec3 k = grid.wavevector(bin);
        const Complex kz = normalWavenumber(k, frequency);
        field[2].values()[bin] =
            Plane::Value((k.x * Complex(field[0].values()[bin]) + k.y * Complex(field[1].values()[bin])) *
                         std::conj(kz) / std::max(std::norm(kz), least));
    }
}

void moveUp(const SpectralGrid& grid, VectorSpectrum& field, double frequency, double distance, double damping) {
    for (std::size_t bin = 0; bin < field[0].values().size(); ++bin) {
        const Complex up = std::exp(-kJ * normalWavenumber(grid.wavevector(bin), frequency) * std::abs(distance));
        const Plane::Value factor(distance >= 0 ? up : std::conj(up) / (std::norm(up) + square(damping)));
        for (Plane& part : field) {
            part.values()[bin] *= factor;
        }
    }
}

double noiseShare(const Plane& spectrum) {
    const auto power = [](Plane::Value value) {
        return static_cast<double>(value.real() * value.real() + value.imag() * value.imag());
    };
    std::vector<double> outer;
    std::ranges::transform(spectrum.values().subspan(spectrum.rows() / 2 * spectrum.columns(), spectrum.columns()),
                           std::back_inserter(outer), power);
    return std::sqrt(median(outer) / std::numbers::ln2 /
                     (power(std::ranges::max(spectrum.values(), {}, power)) + 1e-300));
}

} // namespace nearscan
