#pragma once

#include "calibration/weights.h"

namespace nearscan {

struct HeightFit {
    double height = 0;
    Scatter scatter;
    std::vector<Verdict> verdicts;        ///< of each sweep
    std::vector<double> impliedAltitudes; ///< at which each sweep would agree with the fit
    Weights weights;
};

/// Height of the probe's sensing point above its tip: the one at which its factor varies least with altitude and
/// structure. Boyer 2021, section V.B. Sweeps that disagree with the rest are left out, unless the user has decided.
/// Throws InputError if the data do not determine it.
HeightFit fitEffectiveHeight(const Observations& observations, Scatter scatter, const Task& task = {});

} // namespace nearscan
