#include "maps/axis.h"

#include "base/numbers.h"

#include <algorithm>

namespace nearscan {

double Axis::at(std::size_t index) const {
    constexpr double kPerMm = 1e9; // rounding to this keeps -0.3 + 3 × 0.1 at exactly 0
    return std::round((start + step * static_cast<double>(index)) * kPerMm) / kPerMm;
}

std::optional<std::size_t> Axis::cellOf(double position) const {
    const double cell = std::round((position - start) / step);
    return cell >= 0 && cell < static_cast<double>(count) ? std::optional(static_cast<std::size_t>(cell))
                                                          : std::nullopt;
}

Axis axisOver(Interval range, double step) {
    return {range.low, step, static_cast<std::size_t>(range.size() / step + 1e-6) + 1};
}

Axis axisThrough(std::vector<double> positions) {
    constexpr double kSameMm = 1e-4;
    std::ranges::sort(positions);
    double smallestGap = kInfinity;
    double distinct = 1;
    for (std::size_t i = 1; i < positions.size(); ++i) {
        if (const double gap = positions[i] - positions[i - 1]; gap > kSameMm) {
            smallestGap = std::min(smallestGap, gap);
            ++distinct;
        }
    }
    if (distinct == 1) {
        return {.start = positions.front()};
    }
    const double span = positions.back() - positions.front();
    const double steps = std::min(std::round(span / smallestGap), distinct + 1000);
    return {positions.front(), tidyNumber(span / steps), static_cast<std::size_t>(steps) + 1};
}

} // namespace nearscan
