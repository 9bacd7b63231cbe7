#pragma once

#include "fields/network.h"
#include "fields/structure.h"

namespace nearscan {

/// From a line's own two-port. Its connectors count as part of it. `roughEpsEff` settles the number of whole turns
/// of phase at the first frequency.
MeasuredLine extractLine(const Network& line, double length, double roughEpsEff);

/// From two lines that differ only in length, so that their connectors cancel.
MeasuredLine extractLine(const Network& first, double firstLength, const Network& second, double secondLength,
                         double roughEpsEff);

/// Of a shorted or an open structure, from S11 where its reactance is nearest to 50 Ω. Negative for the other kind.
double extractInductance(const Network& network);
double extractCapacitance(const Network& network);

} // namespace nearscan
