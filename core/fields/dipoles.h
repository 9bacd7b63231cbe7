#pragma once

#include "fields/field.h"

// Injection probes as elementary dipoles: Boyer 2022, section III. Moments are in A·m (E) and A·m² (H).
namespace nearscan {

/// The factor 1/(jωε0) that turns the geometry of an electric dipole into V/m; 1 for a magnetic one.
Complex dipoleScale(Component component, double frequency);

/// The static field that a receiver of the same component sees from straight below the injector, without
/// dipoleScale(). Loops of some radius couple by their mutual inductance.
double facingCoupling(const Sensor& injector, double receiverRadius, double distance);

/// What retardation makes of that static field, from (54) to (57).
Complex facingRetardation(Component component, double distance, double frequency);

struct Board {
    double thickness = 0;
    double epsR = 1;
};

/// The static field in the substrate that couples to a trace, without dipoleScale(): Ez under an electric dipole,
/// and under a magnetic one the horizontal H along `side`. The dipole is `height` above the board; `side` is measured
/// along a horizontal dipole.
double fieldInSubstrate(Component component, const Board& board, double height, double side, double depth);

/// The largest magnitude of that field's mean over the thickness, anywhere on the board.
double peakFieldInBoard(Component component, const Board& board, double height);

} // namespace nearscan
