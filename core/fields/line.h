#pragma once

#include "fields/structure.h"

namespace nearscan {

struct LineParameters {
    double zc = 0;
    double epsEff = 1;

    [[nodiscard]] double capacitancePerLength() const { return std::sqrt(epsEff) / (kLightSpeed * zc); }
};

/// Hammerstad and Jensen 1980, for a strip of no thickness.
LineParameters microstripParameters(double width, double height, double epsR);

/// The static values: the user's, else the measured ones, else the geometry's. Not for a via.
LineParameters lineParameters(const Structure& structure);

enum class Dispersion { Ignored, Included };

/// Voltage and current on a structure fed by a forward wave of 1 V on 50 Ω.
/// V(x) = voltage cosh(γx) - Zc current sinh(γx), and likewise for I(x). γ is 0 on a lumped structure.
struct Excitation {
    Complex voltage; ///< at the centre
    Complex current;
    Complex gamma;
    double zc = kPortOhm;

    [[nodiscard]] Complex voltageAt(double x) const;
    [[nodiscard]] Complex currentAt(double x) const;
};

Excitation excitation(const Structure& structure, double frequency, Dispersion dispersion);

} // namespace nearscan
