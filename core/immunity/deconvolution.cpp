#include "immunity/deconvolution.h"

#include "emission/spectrum.h"

#include <Eigen/Core>

#include <algorithm>

namespace nearscan {

namespace {

using Value = Plane::Value;
using Vector = std::vector<Value>;
constexpr std::size_t kParts = 3;

float normOf(Value value) {
    return value.real() * value.real() + value.imag() * value.imag();
}

double squaredNorm(std::span<const Value> values) {
    return std::transform_reduce(values.begin(), values.end(), 0.0, std::plus(),
                                 [](Value value) { return static_cast<double>(normOf(value)); });
}

/// Eigen vectorises complex products, which the compiler does not.
Eigen::Map<Eigen::ArrayXcf, Eigen::Aligned16> arrayOf(Plane& plane) {
    return {plane.values().data(), std::ssize(plane.values())};
}

/// From the three maps to the scans and back, on a grid padded to twice the size so that nothing wraps round.
class Convolution {
public:
    Convolution(const GridMap& grid, std::span<const Kernel> kernels, std::span<const double> scanScales,
                const Task& task)
        : m_grid(grid), m_scans(kernels.size()),
          m_work(fastSize(2 * grid.x.count - 1), fastSize(2 * grid.y.count - 1)) {
        for (std::size_t i = 0; i < kParts + kParts * m_scans; ++i) {
            (i < kParts ? m_spectra : m_kernels).emplace_back(m_work.columns(), m_work.rows());
        }
        for (std::size_t scan = 0; scan < m_scans; ++scan) {
            task.checkpoint();
            sample(scan, kernels[scan], scanScales[scan]);
        }
        for (std::size_t i = 0; i < m_kernels.size(); ++i) {
            m_kernels[i].toSpectrum(m_work.rows());
            m_scales[i % kParts] = std::max<double>(
                m_scales[i % kParts], std::sqrt(normOf(std::ranges::max(m_kernels[i].values(), {}, normOf))));
        }
        for (std::size_t i = 0; i < m_kernels.size(); ++i) {
            const auto factor =
                static_cast<float>(1 / (m_scales[i % kParts] * static_cast<double>(m_work.values().size())));
            std::ranges::transform(m_kernels[i].values(), m_kernels[i].values().begin(),
                                   [&](Value value) { return factor * value; });
        }
    }

    /// By which each unknown is multiplied, so that its largest kernel is 1.
    [[nodiscard]] double scale(std::size_t part) const { return m_scales[part]; }

    void forward(std::span<const Value> maps, Vector& scans) {
        for (std::size_t part = 0; part < kParts; ++part) {
            load(m_spectra[part], maps.subspan(part * m_grid.cells()));
        }
        scans.resize(m_scans * m_grid.cells());
        for (std::size_t scan = 0; scan < m_scans; ++scan) {
            const auto term = [&](std::size_t part) {
                return arrayOf(m_kernels[scan * kParts + part]) * arrayOf(m_spectra[part]);
            };
            arrayOf(m_work) = term(0) + term(1) + term(2);
            unload(m_work, std::span(scans).subspan(scan * m_grid.cells()));
        }
    }

    void adjoint(std::span<const Value> scans, Vector& maps) {
        for (Plane& spectrum : m_spectra) {
            std::ranges::fill(spectrum.values(), Value());
        }
        for (std::size_t scan = 0; scan < m_scans; ++scan) {
            load(m_work, scans.subspan(scan * m_grid.cells()));
            for (std::size_t part = 0; part < kParts; ++part) {
                arrayOf(m_spectra[part]) += arrayOf(m_kernels[scan * kParts + part]).conjugate() * arrayOf(m_work);
            }
        }
        maps.resize(kParts * m_grid.cells());
        for (std::size_t part = 0; part < kParts; ++part) {
            unload(m_spectra[part], std::span(maps).subspan(part * m_grid.cells()));
        }
    }

private:
    /// A probe at r0 sees the cell at r through its field at r - r0, so the kernel is that field mirrored.
    void sample(std::size_t scan, const Kernel& kernel, double scale) {
        const auto reach = [](const Axis& axis) { return static_cast<std::ptrdiff_t>(axis.count) - 1; };
        const auto wrapped = [](std::ptrdiff_t index, std::size_t size) {
            return static_cast<std::size_t>(index + static_cast<std::ptrdiff_t>(size)) % size;
        };
        for (std::ptrdiff_t j = -reach(m_grid.y); j <= reach(m_grid.y); ++j) {
            for (std::ptrdiff_t i = -reach(m_grid.x); i <= reach(m_grid.x); ++i) {
                const CouplingField field = kernel(-kMillimetre * Vec3{static_cast<double>(i) * m_grid.x.step,
                                                                       static_cast<double>(j) * m_grid.y.step});
                for (std::size_t part = 0; part < kParts; ++part) {
                    m_kernels[scan * kParts + part].row(wrapped(j, m_work.rows()))[wrapped(i, m_work.columns())] =
                        Value(scale * field[part]);
                }
            }
        }
    }

    void load(Plane& plane, std::span<const Value> cells) const {
        std::ranges::fill(plane.values().first(m_grid.y.count * plane.columns()), Value());
        for (std::size_t row = 0; row < m_grid.y.count; ++row) {
            std::ranges::copy(cells.subspan(row * m_grid.x.count, m_grid.x.count), plane.row(row).begin());
        }
        plane.toSpectrum(m_grid.y.count);
    }

    void unload(Plane& plane, std::span<Value> cells) const {
        plane.toSpace(m_grid.y.count);
        for (std::size_t row = 0; row < m_grid.y.count; ++row) {
            std::ranges::copy(plane.row(row).first(m_grid.x.count), cells.subspan(row * m_grid.x.count).begin());
        }
    }

    const GridMap& m_grid;
    std::size_t m_scans;
    Plane m_work;
    std::vector<Plane> m_spectra;
    std::vector<Plane> m_kernels; ///< [scan][part]
    std::array<double, kParts> m_scales{1e-30, 1e-30, 1e-30};
};

/// Minimises |A x - data|² + damping |x / weights|² by CGLS, from the x that it is given. Returns the residual's RMS.
double solve(Convolution& system, const Vector& data, std::span<const float> weights, double damping, int iterations,
             Vector& x, const Task& task) {
    const std::size_t cells = weights.size();
    Vector residual;
    Vector gradient;
    Vector direction(x.size());
    Vector change(x.size());
    Vector effect;
    system.forward(x, residual);
    std::ranges::transform(data, residual, residual.begin(), std::minus());
    double before = kInfinity;
    for (int iteration = 0; iteration < iterations; ++iteration) {
        task.checkpoint();
        system.adjoint(residual, gradient);
        for (std::size_t i = 0; i < x.size(); ++i) {
            gradient[i] = weights[i % cells] * gradient[i] - static_cast<float>(damping) / weights[i % cells] * x[i];
        }
        const double slope = squaredNorm(gradient);
        if (!(slope > 1e-30)) {
            break;
        }
        for (std::size_t i = 0; i < x.size(); ++i) {
            direction[i] = gradient[i] + static_cast<float>(slope / before) * direction[i];
            change[i] = weights[i % cells] * direction[i];
        }
        before = slope;
        system.forward(change, effect);
        const auto step = static_cast<float>(slope / (squaredNorm(effect) + damping * squaredNorm(direction)));
        std::ranges::transform(x, change, x.begin(), [&](Value now, Value by) { return now + step * by; });
        std::ranges::transform(residual, effect, residual.begin(),
                               [&](Value now, Value by) { return now - step * by; });
    }
    return std::sqrt(squaredNorm(residual) / static_cast<double>(residual.size()));
}

/// Cells that respond already are damped less, which favours thin traces.
std::vector<float> weightsFrom(const Vector& x) {
    constexpr float kFloor = 0.01F;
    std::vector<float> weights(x.size() / kParts);
    for (std::size_t i = 0; i < x.size(); ++i) {
        weights[i % weights.size()] += normOf(x[i]);
    }
    const float largest = std::ranges::max(weights) + 1e-30F;
    std::ranges::transform(weights, weights.begin(),
                           [&](float power) { return std::sqrt(std::sqrt(power / largest) + kFloor); });
    return weights;
}

} // namespace

Deconvolved deconvolve(const GridMap& grid, std::span<const std::vector<Complex>* const> scans,
                       std::span<const Kernel> kernels, const Task& task) {
    constexpr int kFirstIterations = 60;
    constexpr int kLaterIterations = 50;
    constexpr int kReweightings = 3;
    constexpr double kLeastDamping = 1e-6;
    Vector data;
    std::vector<double> scales;
    for (const auto* scan : scans) {
        scales.push_back(
            1 / (std::abs(std::ranges::max(*scan, {}, [](Complex value) { return std::norm(value); })) + 1e-300));
        std::ranges::transform(*scan, std::back_inserter(data),
                               [&](Complex value) { return Value(scales.back() * value); });
    }
    Convolution system(grid, kernels, scales, task);
    Vector x(kParts * grid.cells());
    Deconvolved result{.iterations = kFirstIterations + kReweightings * kLaterIterations};
    // The scans are smooth, so what a first fit leaves over is their noise.
    result.noise = solve(system, data, std::vector(grid.cells(), 1.0F), 10 * kLeastDamping, kFirstIterations, x, task);
    for (int pass = 0; pass < kReweightings; ++pass) {
        result.residual = solve(system, data, weightsFrom(x), std::max(square(3 * result.noise), kLeastDamping),
                                kLaterIterations, x, task);
        result.noise = std::min(result.noise, result.residual);
    }
    for (std::size_t i = 0; i < x.size(); ++i) {
        result.maps[i / grid.cells()].push_back(Complex(x[i]) / system.scale(i / grid.cells()));
    }
    return result;
}

std::vector<Complex> slide(const GridMap& grid, const ResponseMaps& maps, const Kernel& kernel) {
    Convolution system(grid, std::span(&kernel, 1), std::array{1.0}, {});
    Vector x;
    for (std::size_t part = 0; part < kParts; ++part) {
        std::ranges::transform(maps[part], std::back_inserter(x),
                               [&](Complex value) { return Value(value * system.scale(part)); });
    }
    Vector scan;
    system.forward(x, scan);
    return {scan.begin(), scan.end()};
}

} // namespace nearscan
