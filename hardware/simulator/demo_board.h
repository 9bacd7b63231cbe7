#pragma once

#include "simulator/world.h"

namespace nearscan {

// The circuit on the demo board: each of its traces ends at an input that can be upset, and carries a clock.

struct WeakSpot {
    double thresholdDbm = kInfinity; ///< peak forward power at the probe
    double latchDbm = kInfinity;     ///< from which it stays down until its supply is cycled
};

WeakSpot weakSpotAt(World& world, Vec3 tipMm, double frequency);

/// What an analyser with a peak detector shows at each point of the sweep, in dBm at the probe, without noise.
/// With the device off there is only a broadcast station.
std::vector<double> emissionDbm(World& world, Vec3 tipMm, const SweepSettings& sweep, double rbwHz, bool deviceOn);

} // namespace nearscan
