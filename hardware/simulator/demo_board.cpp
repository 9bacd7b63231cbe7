#include "simulator/demo_board.h"

namespace nearscan {

namespace {

struct Circuit {
    double upsetVolts = 0; ///< at low frequencies
    double cornerHz = 0;   ///< above which the input grows deaf
    bool latches = false;
    double clockHz = 0;
    double clockVolts = 0;
};

constexpr std::array<Circuit, 4> kCircuits{{{4e-4, 2e8, false, 25e6, 0.3},
                                            {6e-5, 2e9, false, 40e6, 1.0},
                                            {5e-4, 1e9, true, 100e6, 0.6},
                                            {1.5e-4, 5e8, false, 48e6, 0.8}}};

double dbmOf(double volts) {
    return toDb(volts) - toDb(kPortOhm / 1000) / 2;
}

} // namespace

WeakSpot weakSpotAt(World& world, Vec3 tipMm, double frequency) {
    WeakSpot spot;
    const auto couplings = world.couplings(tipMm, {frequency});
    for (std::size_t i = 0; i < couplings.size(); ++i) {
        const Circuit& circuit = kCircuits.at(i);
        const double dbm =
            dbmOf(circuit.upsetVolts * std::hypot(1, frequency / circuit.cornerHz)) - toDb(couplings[i].front());
        spot.thresholdDbm = std::min(spot.thresholdDbm, dbm);
        spot.latchDbm = circuit.latches ? std::min(spot.latchDbm, dbm) : spot.latchDbm;
    }
    return spot;
}

std::vector<double> emissionDbm(World& world, Vec3 tipMm, const SweepSettings& sweep, double rbwHz, bool deviceOn) {
    constexpr double kBroadcastHz = 98.3e6;
    const auto frequencies = sweep.frequencies();
    const double reach = std::max((sweep.stopHz - sweep.startHz) / std::max(sweep.points - 1, 1), rbwHz) / 2;
    const auto couplings = world.couplings(tipMm, frequencies);
    std::vector<double> levels;
    for (std::size_t f = 0; f < frequencies.size(); ++f) {
        double power = std::abs(frequencies[f] - kBroadcastHz) <= reach ? square(3e-5) : 0;
        for (std::size_t i = 0; i < couplings.size() && deviceOn; ++i) {
            // A trapezoid's harmonics fall as 1/n, and faster above the inverse of its edges.
            const Circuit& circuit = kCircuits.at(i);
            const double harmonic = std::round(frequencies[f] / circuit.clockHz);
            if (harmonic > 0 && std::abs(frequencies[f] - harmonic * circuit.clockHz) <= reach) {
                power +=
                    std::norm(couplings[i][f] * circuit.clockVolts / harmonic / std::hypot(1, frequencies[f] / 8e8));
            }
        }
        levels.push_back(dbmOf(std::sqrt(power)));
    }
    return levels;
}

} // namespace nearscan
