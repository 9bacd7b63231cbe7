#pragma once

#include "calibration/drift.h"
#include "fields/dipoles.h"
#include "maps/chart.h"

namespace nearscan {

/// "h_eff = 2.53 ± 0.11 mm".
QString heightText(const Probe& probe);
/// How far to trust the probe, in a sentence or two.
QString trustText(const Probe& probe);

/// With its uncertainty as a band, and each structure's own curve if there are several.
Chart factorChart(const Probe& probe);
/// Each structure's factor less that of the whole fit, beside the uncertainty.
Chart spreadChart(const Probe& probe);
/// At the reference frequency, before and after the fit.
Chart altitudeChart(const Probe& probe);
/// Of an injector: the coupling against distance, beside a dipole's.
Chart dipoleLawChart(const Probe& probe);
/// Of an injector: the strongest field inside a board, for 1 W forward.
Chart boardFieldChart(const Probe& probe, const Board& board, double altitude);
Chart driftChart(const Drift& drift);

/// At about `count` round frequencies.
TextTable factorTable(const Probe& probe, std::size_t count);
TextTable sweepTable(const Probe& probe);
/// At the ends of the valid range and at the reference frequency.
TextTable budgetTable(const Probe& probe);

} // namespace nearscan
