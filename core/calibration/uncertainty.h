#pragma once

#include "calibration/height_fit.h"

namespace nearscan {

/// Each tolerance carried through the fit to first order, so that the height and the factor move together as they
/// do in it. The sources are taken as independent, and so are the structures.
std::vector<BudgetLine> uncertaintyBudget(const CalibrationJob& job, const Observations& observations,
                                          const HeightFit& fit);

/// The root sum of squares.
BudgetLine combined(std::span<const BudgetLine> budget);

} // namespace nearscan
