#pragma once

#include "base/fourier.h"
#include "maps/map_data.h"

namespace nearscan {

/// Takes the maps of one grid to their plane-wave spectra and back, with tapered edges and padding.
class SpectralGrid {
public:
    /// With the same wavenumbers as SpectralGrid(other, grid), if the two have the same step.
    SpectralGrid(const GridMap& grid, const GridMap& other);
    explicit SpectralGrid(const GridMap& grid) : SpectralGrid(grid, grid) {}

    [[nodiscard]] Plane blank() const { return {m_columns, m_rows}; }
    [[nodiscard]] Plane spectrumOf(std::span<const Complex> values) const;
    /// The same in a plane that is no longer needed: fresh memory takes as long as the transform.
    void load(std::span<const Complex> values, Plane& plane) const;
    /// Overwrites the spectrum.
    [[nodiscard]] std::vector<Complex> mapOf(Plane& spectrum) const;
    /// kx and ky of a bin, in rad/m, for fields that go as exp(+j k·r).
    [[nodiscard]] Vec3 wavevector(std::size_t bin) const { return {m_kx[bin % m_columns], m_ky[bin / m_columns]}; }

private:
    std::vector<double> m_taperX;
    std::vector<double> m_taperY;
    std::size_t m_columns;
    std::size_t m_rows;
    std::vector<double> m_kx;
    std::vector<double> m_ky;
};

/// The spectra of a field's x, y and z.
using VectorSpectrum = std::array<Plane, 3>;

/// Above all sources a field has no divergence, which gives z from x and y.
void deriveNormal(const SpectralGrid& grid, VectorSpectrum& field, double frequency);
/// By exp(-j kz Δz). Going down would raise the noise without bound, so there it is damped.
void moveUp(const SpectralGrid& grid, VectorSpectrum& field, double frequency, double distance, double damping);

/// The RMS noise of a bin, as a share of the largest, from the outermost wavenumbers, where no field is left.
double noiseShare(const Plane& spectrum);

} // namespace nearscan
