#include "base/maths.h"

#include <algorithm>
#include <array>

namespace nearscan {

std::vector<QuadratureNode> gaussPanels(Interval range, int panels) {
    static constexpr std::array<QuadratureNode, 4> kHalfRule{{{0.1834346424956498, 0.3626837833783620},
                                                              {0.5255324099163290, 0.3137066458778873},
                                                              {0.7966664774136267, 0.2223810344533745},
                                                              {0.9602898564975363, 0.1012285362903763}}};
    std::vector<QuadratureNode> nodes;
    const double half = range.size() / panels / 2;
    for (int panel = 0; panel < panels; ++panel) {
        const double centre = range.low + (2 * panel + 1) * half;
        for (const auto& [position, weight] : kHalfRule) {
            nodes.push_back({centre - position * half, weight * half});
            nodes.push_back({centre + position * half, weight * half});
        }
    }
    return nodes;
}

std::vector<double> linearSpace(Interval range, std::size_t count) {
    std::vector<double> values(count, range.low);
    for (std::size_t i = 1; i < count; ++i) {
        values[i] += range.size() * static_cast<double>(i) / static_cast<double>(count - 1);
    }
    return values;
}

std::vector<double> logSpace(Interval range, std::size_t count) {
    auto values = linearSpace({0, std::log(range.high / range.low)}, count);
    for (double& value : values) {
        value = range.low * std::exp(value);
    }
    if (count > 1) {
        values.back() = range.high;
    }
    return values;
}

double interpolate(std::span<const double> xs, std::span<const double> ys, double x) {
    if (x <= xs.front()) {
        return ys.front();
    }
    if (x >= xs.back()) {
        return ys.back();
    }
    const auto upper = static_cast<std::size_t>(std::ranges::upper_bound(xs, x) - xs.begin());
    return std::lerp(ys[upper - 1], ys[upper], (x - xs[upper - 1]) / (xs[upper] - xs[upper - 1]));
}

std::size_t nearestIndex(std::span<const double> xs, double x) {
    const auto upper = static_cast<std::size_t>(std::ranges::lower_bound(xs, x) - xs.begin());
    const bool below = upper > 0 && (upper == xs.size() || x - xs[upper - 1] < xs[upper] - x);
    return below ? upper - 1 : upper;
}

std::vector<double> unwrapped(std::vector<double> radians) {
    for (std::size_t i = 1; i < radians.size(); ++i) {
        radians[i] = radians[i - 1] + std::remainder(radians[i] - radians[i - 1], 2 * kPi);
    }
    return radians;
}

double median(std::vector<double> values) {
    if (values.empty()) {
        return kNaN;
    }
    std::ranges::sort(values);
    return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

double minimise(const std::function<double(double)>& cost, Interval range, double tolerance) {
    constexpr double kShare = std::numbers::phi - 1;
    double left = range.high - kShare * range.size();
    double right = range.low + kShare * range.size();
    double leftCost = cost(left);
    double rightCost = cost(right);
    while (range.size() > tolerance) {
        if (leftCost < rightCost) {
            range.high = right;
            right = left;
            rightCost = leftCost;
            left = range.high - kShare * range.size();
            leftCost = cost(left);
        } else {
            range.low = left;
            left = right;
            leftCost = rightCost;
            right = range.low + kShare * range.size();
            rightCost = cost(right);
        }
    }
    return std::midpoint(range.low, range.high);
}

} // namespace nearscan
