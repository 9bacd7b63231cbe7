#pragma once

#include "fields/radiation.h"
#include "fields/structure.h"

namespace nearscan {

/// A line between two loads, as the BLT equation needs it.
struct LoadedLine {
    double zc = 0;
    Complex gamma;
    double length = 0;
    std::array<Complex, 2> loads;

    /// The voltages at its ends, from the sources S1 and S2 of Shall 2014, equation (6).
    [[nodiscard]] std::array<Complex, 2> endVoltages(Complex first, Complex second) const;
};

/// Taylor's model of a microstrip along x from the origin, under a plane wave of 1 V/m.
std::array<Complex, 2> stripUnderWave(const Structure& strip, const std::array<Complex, 2>& loads,
                                      const PlaneWave& wave, double frequency);

/// The largest magnitude over all polarisations of a response that is linear in the wave.
double worstOverPolarisation(const std::function<Complex(const PlaneWave&)>& response, double theta, double phi);

} // namespace nearscan
