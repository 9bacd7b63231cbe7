#include "immunity/deconvolution.h"

#include "emission/spectrum.h"

#include <Eigen/Core>

#include <algorithm>
#include <numeric>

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

/// A strip holds a few columns of a plane, each as a row.
void takeColumns(Plane& plane, std::size_t first, Plane& strip) {
    for (std::size_t column = 0; column < strip.rows(); ++column) {
        const auto from = plane.values().subspan(first + column);
        const auto to = strip.row(column);
        for (std::size_t row = 0, rows = plane.rows(), stride = plane.columns(); row < rows; ++row) {
            to[row] = from[row * stride];
        }
    }
}

void putColumns(Plane& strip, Plane& plane, std::size_t first) {
    const auto from = strip.values();
    for (std::size_t row = 0; row < plane.rows(); ++row) {
        const auto to = plane.row(row).subspan(first, strip.rows());
        for (std::size_t column = 0, stride = strip.columns(); column < to.size(); ++column) {
            to[column] = from[column * stride + row];
        }
    }
}

/// From the three maps to the scans and back, on a grid padded to twice the size so that nothing wraps round.
/// Columns are transformed, multiplied and transformed back in narrow strips: in place, FFTW takes several times as
/// long over them as over rows once the plane is large.
class Convolution {
public:
    Convolution(const GridMap& grid, std::span<const Kernel> kernels, std::span<const double> scanScales,
                const Task& task)
        : m_grid(grid), m_scans(kernels.size()), m_padded(fastSize(2 * grid.x.count - 1), grid.y.count),
          m_result(m_padded.columns(), m_padded.rows()),
          m_paddedStrip(fastSize(2 * grid.y.count - 1), std::gcd(kStripColumns, m_padded.columns())), m_sum(newStrip()),
          m_resultStrip(newStrip()) {
        for (std::size_t i = 0; i < std::max(kParts, m_scans); ++i) {
            m_rowSpectra.emplace_back(m_padded.columns(), m_padded.rows());
            m_spectra.push_back(newStrip());
        }
        m_kernels.resize(m_padded.columns() / m_sum.rows());
        for (std::size_t scan = 0; scan < m_scans; ++scan) {
            task.checkpoint();
            for (Plane& sampled : sample(kernels[scan], scanScales[scan])) {
                addKernel(sampled);
            }
        }
        normaliseKernels();
    }

    /// By which each unknown is multiplied, so that its largest kernel is 1.
    [[nodiscard]] double scale(std::size_t part) const { return m_scales[part]; }

    void forward(std::span<const Value> maps, Vector& scans) {
        apply(maps, scans, m_scans, [&](std::span<Plane> kernels, std::size_t scan) {
            const auto term = [&](std::size_t part) {
                return arrayOf(kernels[scan * kParts + part]) * arrayOf(m_spectra[part]);
            };
            arrayOf(m_sum) = term(0) + term(1) + term(2);
        });
    }

    void adjoint(std::span<const Value> scans, Vector& maps) {
        apply(scans, maps, kParts, [&](std::span<Plane> kernels, std::size_t part) {
            const auto term = [&](std::size_t scan) {
                return arrayOf(kernels[scan * kParts + part]).conjugate() * arrayOf(m_spectra[scan]);
            };
            arrayOf(m_sum) = term(0);
            for (std::size_t scan = 1; scan < m_scans; ++scan) {
                arrayOf(m_sum) += term(scan);
            }
        });
    }

private:
    static constexpr std::size_t kStripColumns = 8;

    [[nodiscard]] Plane newStrip() const { return {m_paddedStrip.columns(), m_paddedStrip.rows()}; }

    /// A probe at r0 sees the cell at r through its field at r - r0, so the kernel is that field mirrored.
    [[nodiscard]] std::vector<Plane> sample(const Kernel& kernel, double scale) const {
        const auto reach = [](const Axis& axis) { return static_cast<std::ptrdiff_t>(axis.count) - 1; };
        const auto wrapped = [](std::ptrdiff_t index, std::size_t size) {
            return static_cast<std::size_t>(index + static_cast<std::ptrdiff_t>(size)) % size;
        };
        std::vector<Plane> parts;
        while (parts.size() < kParts) {
            parts.emplace_back(m_padded.columns(), m_sum.columns());
        }
        for (std::ptrdiff_t j = -reach(m_grid.y); j <= reach(m_grid.y); ++j) {
            for (std::ptrdiff_t i = -reach(m_grid.x); i <= reach(m_grid.x); ++i) {
                const CouplingField field = kernel(-kMillimetre * Vec3{static_cast<double>(i) * m_grid.x.step,
                                                                       static_cast<double>(j) * m_grid.y.step});
                for (std::size_t part = 0; part < kParts; ++part) {
                    parts[part].row(wrapped(j, m_sum.columns()))[wrapped(i, m_padded.columns())] =
                        Value(scale * field[part]);
                }
            }
        }
        return parts;
    }

    void addKernel(Plane& sampled) {
        sampled.toSpectrum(sampled.rows());
        double& scale = m_scales[m_kernels.front().size() % kParts];
        scale = std::max<double>(scale, std::sqrt(normOf(std::ranges::max(sampled.values(), {}, normOf))));
        for (std::size_t strip = 0; strip < m_kernels.size(); ++strip) {
            takeColumns(sampled, strip * m_sum.rows(), m_kernels[strip].emplace_back(newStrip()));
        }
    }

    void normaliseKernels() {
        const auto size = static_cast<double>(m_padded.columns() * m_sum.columns());
        for (std::vector<Plane>& strip : m_kernels) {
            for (std::size_t i = 0; i < strip.size(); ++i) {
                arrayOf(strip[i]) *= static_cast<float>(1 / (m_scales[i % kParts] * size));
            }
        }
    }

    /// `combine` makes one output's m_sum from a strip's kernels and the inputs' m_spectra.
    template <typename Combine>
    void apply(std::span<const Value> from, Vector& to, std::size_t outputs, Combine combine) {
        const std::size_t inputs = from.size() / m_grid.cells();
        const std::size_t width = m_grid.x.count;
        for (std::size_t input = 0; input < inputs; ++input) {
            for (std::size_t row = 0; row < m_grid.y.count; ++row) {
                std::ranges::copy(from.subspan(input * m_grid.cells() + row * width, width), m_padded.row(row).begin());
            }
            transformRows(m_padded, m_rowSpectra[input], Towards::Spectrum);
        }
        for (std::size_t strip = 0; strip < m_kernels.size(); ++strip) {
            for (std::size_t input = 0; input < inputs; ++input) {
                takeColumns(m_rowSpectra[input], strip * m_sum.rows(), m_paddedStrip);
                transformRows(m_paddedStrip, m_spectra[input], Towards::Spectrum);
            }
            for (std::size_t output = 0; output < outputs; ++output) {
                combine(m_kernels[strip], output);
                transformRows(m_sum, m_resultStrip, Towards::Space);
                putColumns(m_resultStrip, m_rowSpectra[output], strip * m_sum.rows());
            }
        }
        to.resize(outputs * m_grid.cells());
        for (std::size_t output = 0; output < outputs; ++output) {
            transformRows(m_rowSpectra[output], m_result, Towards::Space);
            for (std::size_t row = 0; row < m_grid.y.count; ++row) {
                std::ranges::copy(m_result.row(row).first(width), &to[output * m_grid.cells() + row * width]);
            }
        }
    }

    const GridMap& m_grid;
    std::size_t m_scans;
    Plane m_padded; ///< its padding, like that of m_paddedStrip, is never written and so stays zero
    Plane m_result;
    Plane m_paddedStrip;
    Plane m_sum;
    Plane m_resultStrip;
    std::vector<Plane> m_rowSpectra;           ///< of the inputs, replaced strip by strip with those of the outputs
    std::vector<Plane> m_spectra;              ///< one strip of each input
    std::vector<std::vector<Plane>> m_kernels; ///< [strip][scan * kParts + part]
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
