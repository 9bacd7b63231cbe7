#include "maps/filling.h"

#include <Eigen/LU>

#include <algorithm>

namespace nearscan {

namespace {

constexpr std::size_t kNeighbours = 24;
constexpr std::size_t kNone = std::numeric_limits<std::size_t>::max();

struct Neighbour {
    double dx = 0;
    double dy = 0;
    std::size_t point = 0;

    [[nodiscard]] double distance() const { return std::sqrt(dx * dx + dy * dy); }
};

/// Searches square rings of growing size.
std::vector<Neighbour> nearestPoints(const ScanInfo& scan, std::span<const std::size_t> pointInCell, std::size_t cell,
                                     std::ptrdiff_t reach) {
    const auto columns = static_cast<std::ptrdiff_t>(scan.x.count);
    const auto rows = static_cast<std::ptrdiff_t>(scan.y.count);
    const auto column = static_cast<std::ptrdiff_t>(cell) % columns;
    const auto row = static_cast<std::ptrdiff_t>(cell) / columns;
    std::vector<Neighbour> found;
    for (std::ptrdiff_t ring = 1;
         ring <= 4 * reach && found.size() < 4 * kNeighbours / 3 && (ring <= reach || !found.empty()); ++ring) {
        for (std::ptrdiff_t j = std::max(-ring, -row); j <= std::min(ring, rows - 1 - row); ++j) {
            for (std::ptrdiff_t i = -ring; i <= ring; i += std::abs(j) == ring ? 1 : 2 * ring) {
                const bool inside = column + i >= 0 && column + i < columns;
                const std::size_t point =
                    inside ? pointInCell[static_cast<std::size_t>((row + j) * columns + column + i)] : kNone;
                if (point != kNone) {
                    found.push_back({static_cast<double>(i), static_cast<double>(j), point});
                }
            }
        }
    }
    std::ranges::stable_sort(found, {}, &Neighbour::distance);
    found.resize(std::min(found.size(), kNeighbours));
    return found;
}

/// The kernel r³ with a plane. A slight ridge on the slopes keeps points in one row solvable.
std::vector<double> splineWeights(std::span<const Neighbour> near) {
    const auto count = std::ssize(near);
    const double scale = near.back().distance();
    const auto kernel = [&](double dx, double dy) {
        const double r = std::sqrt(dx * dx + dy * dy) / scale;
        return r * r * r;
    };
    Eigen::MatrixXd system = Eigen::MatrixXd::Zero(count + 3, count + 3);
    Eigen::VectorXd target = Eigen::VectorXd::Zero(count + 3);
    for (Eigen::Index i = 0; i < count; ++i) {
        const Neighbour& a = near[static_cast<std::size_t>(i)];
        for (Eigen::Index j = 0; j < i; ++j) {
            const Neighbour& b = near[static_cast<std::size_t>(j)];
            system(i, j) = system(j, i) = kernel(a.dx - b.dx, a.dy - b.dy);
        }
        system(i, count) = system(count, i) = 1;
        system(i, count + 1) = system(count + 1, i) = a.dx / scale;
        system(i, count + 2) = system(count + 2, i) = a.dy / scale;
        target(i) = kernel(a.dx, a.dy);
    }
    system(count + 1, count + 1) = system(count + 2, count + 2) = -1e-9;
    target(count) = 1;
    const Eigen::VectorXd solution = system.partialPivLu().solve(target);
    return {solution.begin(), solution.begin() + count};
}

/// Levels are blended as amplitudes, which stay smooth where decibels plunge into a null.
double blendedDb(const Stencil& stencil, const std::function<double(std::size_t)>& dbOf) {
    constexpr std::size_t kClosest = 4;
    double sum = 0;
    double weakest = kInfinity;
    for (std::size_t i = 0; i < stencil.points.size(); ++i) {
        const double amplitude = fromDb(dbOf(stencil.points[i]));
        sum += stencil.weights[i] * amplitude;
        weakest = i < kClosest ? std::min(weakest, amplitude) : weakest;
    }
    return toDb(std::max(sum, weakest / 2));
}

} // namespace

std::vector<Stencil> fillingStencils(const ScanInfo& scan, std::span<const ScanPoint> points, std::size_t layer,
                                     const Task& task) {
    std::vector<std::size_t> pointInCell(scan.domain.size(), kNone);
    for (std::size_t point = 0; point < points.size() && !scan.domain.empty(); ++point) {
        if (const auto cell = scan.cellOf(points[point].positionMm); cell && points[point].layer == layer) {
            pointInCell[*cell] = point;
        }
    }
    // As far as the coarse pass leaves gaps, so that what a stopped scan never reached stays empty.
    const auto cells = static_cast<double>(std::ranges::count(scan.domain, true) * std::ssize(scan.altitudesMm));
    const double sparseness = cells / static_cast<double>(std::max<std::size_t>(scan.plannedPoints, 1));
    const auto reach = static_cast<std::ptrdiff_t>(
        std::ceil(std::min(scan.x.count, scan.y.count) < 4 ? 2 * sparseness : 1.3 * std::sqrt(sparseness)));
    std::vector<Stencil> stencils(scan.domain.size());
    parallelFor(scan.domain.size() / scan.x.count, task, [&](std::size_t row) {
        for (std::size_t cell = row * scan.x.count; cell < (row + 1) * scan.x.count; ++cell) {
            const auto near = scan.domain[cell] && pointInCell[cell] == kNone
                                  ? nearestPoints(scan, pointInCell, cell, reach)
                                  : std::vector<Neighbour>();
            if (!near.empty()) {
                stencils[cell] = {cell, std::vector<std::size_t>(near.size()), splineWeights(near),
                                  near.front().distance()};
                std::ranges::transform(near, stencils[cell].points.begin(), &Neighbour::point);
            }
        }
    });
    std::erase_if(stencils, [](const Stencil& stencil) { return stencil.points.empty(); });
    return stencils;
}

std::array<double, 2> filledValue(ValueKind kind, const Stencil& stencil,
                                  const std::function<std::span<const double>(std::size_t)>& valueOf) {
    if (kind == ValueKind::Level) {
        return {blendedDb(stencil, [&](std::size_t point) { return valueOf(point)[0]; })};
    }
    if (kind == ValueKind::Complex) {
        std::array<double, 2> sum{};
        for (std::size_t i = 0; i < stencil.points.size(); ++i) {
            const auto value = valueOf(stencil.points[i]);
            sum = {sum[0] + stencil.weights[i] * value[0], sum[1] + stencil.weights[i] * value[1]};
        }
        return sum;
    }
    // The coupling goes as the inverse of the threshold. Where the device passed, that lies somewhere higher.
    constexpr double kBeyondDb = 3;
    double highest = kInfinity;
    double state = kPassed;
    const double threshold = -blendedDb(stencil, [&](std::size_t point) {
        const auto value = valueOf(point);
        highest = value[1] == kPassed ? value[0] : highest;
        state = state == kPassed ? value[1] : state;
        return value[1] == kPassed ? -value[0] - kBeyondDb : -value[0];
    });
    return threshold > highest || state == kPassed ? std::array{highest, kPassed} : std::array{threshold, state};
}

} // namespace nearscan
