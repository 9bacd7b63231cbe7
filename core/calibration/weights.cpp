#include "calibration/weights.h"

#include <algorithm>

namespace nearscan {
namespace {

/// The scatter of a level 15 dB above the noise; a noisier point is left out.
constexpr double kNoisiestDb = 1.09;
/// Points that are left out still decide the factor where there is nothing else.
constexpr double kLastResort = 1e-6;

double levelNoiseDb(double noise, double levelDb) {
    return kDbPerNeper / std::numbers::sqrt2 * noise / fromDb(levelDb);
}

struct Unexplained {
    double signal = 0;
    double residual = 0;
};

/// Fits one complex factor a frequency and one gain a sweep, which absorbs an error of altitude.
void addUnexplained(const Observations& observations, const std::vector<std::size_t>& rows, double height,
                    std::vector<Unexplained>& points) {
    const std::size_t count = observations.frequencies.size();
    std::vector<std::vector<Complex>> couplings;
    std::vector<Complex> factor(count);
    std::vector<double> power(count, 1e-300);
    for (const std::size_t row : rows) {
        const auto& coupling =
            couplings.emplace_back(observations.couplingOf(row).at(observations.rows[row].altitude + height));
        for (std::size_t f = 0; f < count; ++f) {
            factor[f] += observations.rows[row].s21[f] * std::conj(coupling[f]);
            power[f] += std::norm(coupling[f]);
        }
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const auto& row = observations.rows[rows[i]];
        const double limit = observations.couplingOf(rows[i]).limit(row.altitude + height);
        const auto valid = static_cast<std::size_t>(std::ranges::upper_bound(observations.frequencies, limit) -
                                                    observations.frequencies.begin());
        std::vector<Complex> expected(valid);
        Complex overlap;
        double size = 1e-300;
        for (std::size_t f = 0; f < valid; ++f) {
            expected[f] = factor[f] / power[f] * couplings[i][f];
            overlap += row.s21[f] * std::conj(expected[f]);
            size += std::norm(expected[f]);
        }
        for (std::size_t f = 0; f < valid; ++f) {
            points.push_back({std::abs(expected[f]), std::abs(row.s21[f] - overlap / size * expected[f])});
        }
    }
}

} // namespace

bool Weights::inNoise(std::size_t row, std::size_t frequency) const {
    return !keepsNoisyPoints && noiseDb[row][frequency] > kNoisiestDb;
}

std::vector<double> weightedMean(const SweepGrid& values, const SweepGrid& weight) {
    std::vector<double> sum(values.front().size());
    std::vector<double> total(sum.size(), 1e-300);
    for (std::size_t row = 0; row < values.size(); ++row) {
        for (std::size_t f = 0; f < sum.size(); ++f) {
            sum[f] += weight[row][f] * values[row][f];
            total[f] += weight[row][f];
        }
    }
    std::ranges::transform(sum, total, sum.begin(), std::divides());
    return sum;
}

std::vector<double> meanOffsets(const SweepGrid& values, std::span<const double> reference, const SweepGrid& weight) {
    std::vector<double> offsets(values.size());
    for (std::size_t row = 0; row < values.size(); ++row) {
        double total = 1e-300;
        for (std::size_t f = 0; f < reference.size(); ++f) {
            offsets[row] += weight[row][f] * (values[row][f] - reference[f]);
            total += weight[row][f];
        }
        offsets[row] /= total;
    }
    return offsets;
}

SweepGrid weightsWithin(const Observations& observations, SweepGrid weight, std::size_t measurement) {
    for (std::size_t row = 0; row < weight.size(); ++row) {
        if (observations.rows[row].measurement != measurement) {
            std::ranges::fill(weight[row], 0);
        }
    }
    return weight;
}

Weights weigh(const Observations& observations, double height, const Scatter& scatter, const std::vector<bool>& used) {
    constexpr double kStep = 1e-6;
    const std::size_t count = observations.frequencies.size();
    const SweepGrid factors = observations.factorsDb(height);
    Weights weights{.weight = factors,
                    .slope = observations.factorsDb(height + kStep),
                    .noiseDb = factors,
                    .modelDb = factors,
                    .keepsNoisyPoints = scatter.keepNoisyPoints};
    for (std::size_t row = 0; row < factors.size(); ++row) {
        const Coupling& coupling = observations.couplingOf(row);
        const double limit = weights.limit.emplace_back(coupling.limit(observations.rows[row].altitude + height));
        for (std::size_t f = 0; f < count; ++f) {
            weights.slope[row][f] = (weights.slope[row][f] - factors[row][f]) / kStep;
            // A static model's error grows with the square of frequency, to 0.7 dB (k = 2) at its limit.
            weights.modelDb[row][f] =
                std::hypot(coupling.modelDb(), 0.35 * square(observations.frequencies[f] / limit));
        }
    }
    const auto fill = [&](const std::function<double(std::size_t, std::size_t)>& levelDb) {
        for (std::size_t row = 0; row < factors.size(); ++row) {
            const double loadingDb =
                scatter.electric && observations.rows[row].altitude < 0.999 * kMillimetre ? 0.3 : 0;
            // What the model gets wrong at low frequencies is mostly common to the sweeps, and cancels.
            const double common = square(observations.couplingOf(row).modelDb()) - square(0.1);
            for (std::size_t f = 0; f < count; ++f) {
                weights.noiseDb[row][f] = levelNoiseDb(scatter.noise, levelDb(row, f));
                const double variance = square(weights.modelDb[row][f]) - common + square(weights.noiseDb[row][f]) +
                                        square(weights.slope[row][f] * scatter.repeatability) + square(loadingDb);
                weights.weight[row][f] = used[row] ? (weights.inNoise(row, f) ? kLastResort : 1) / variance : 0;
            }
        }
    };
    fill([&](std::size_t row, std::size_t f) { return observations.rows[row].levelDb[f]; });
    // Again from the predicted level: judging a point by its own reading would favour those that noise has raised.
    const auto mean = weightedMean(factors, weights.weight);
    fill([&](std::size_t row, std::size_t f) { return observations.rows[row].levelDb[f] - factors[row][f] + mean[f]; });
    return weights;
}

void dampSpurs(const Observations& observations, double height, Weights& weights) {
    constexpr double kSpurDeviations = 8;
    const SweepGrid factors = observations.factorsDb(height);
    for (std::size_t measurement = 0; measurement < observations.couplings.size(); ++measurement) {
        for (std::size_t f = 0; f < observations.frequencies.size(); ++f) {
            std::vector<std::size_t> rows;
            std::vector<double> values;
            for (std::size_t row = 0; row < factors.size(); ++row) {
                if (observations.rows[row].measurement == measurement && weights.weight[row][f] > 0 &&
                    !weights.inNoise(row, f)) {
                    rows.push_back(row);
                    values.push_back(factors[row][f]);
                }
            }
            const double centre = median(values);
            for (const std::size_t row : rows) {
                const double squaredDeviations = square(factors[row][f] - centre) * weights.weight[row][f];
                if (rows.size() >= 5 && observations.rows[row].use != true) {
                    weights.weight[row][f] /= std::max(1.0, square(squaredDeviations / square(kSpurDeviations)));
                }
            }
        }
    }
}

double estimateNoise(const Observations& observations, double height, const std::vector<bool>& used) {
    std::vector<Unexplained> points;
    for (std::size_t measurement = 0; measurement < observations.couplings.size(); ++measurement) {
        std::vector<std::size_t> rows;
        for (std::size_t row = 0; row < used.size(); ++row) {
            if (used[row] && observations.rows[row].measurement == measurement) {
                rows.push_back(row);
            }
        }
        if (rows.size() >= 2) {
            addUnexplained(observations, rows, height, points);
        }
    }
    std::ranges::sort(points, {}, &Unexplained::signal);
    std::vector<double> residuals((points.size() + 3) / 4);
    std::ranges::transform(std::span(points).first(residuals.size()), residuals.begin(), &Unexplained::residual);
    const double rayleighMedian = std::sqrt(std::numbers::ln2);
    return residuals.empty() ? 0 : median(residuals) / rayleighMedian;
}

} // namespace nearscan
