#pragma once

#include "calibration/probe.h"

namespace nearscan {

/// One probe less another, or one calibration less an earlier one, where both are valid.
struct Drift {
    std::vector<double> frequencies;
    std::vector<double> differenceDb;
    std::vector<double> uncertaintyDb; ///< k = 2, taking the two as independent; empty unless both state one
    double heightChange = 0;
    std::size_t worst = 0; ///< index of the largest difference
};

/// Throws InputError if the two do not measure the same quantity, or share no frequencies.
Drift compare(const Probe& later, const Probe& earlier);

} // namespace nearscan
