#include "calibration/height_fit.h"

#include "base/numbers.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace nearscan {
namespace {

/// A sweep is an outlier if taking it in raises chi-squared by the square of this.
constexpr double kOutlierDeviations = 5;
constexpr std::size_t kMostOutliers = 4;

SweepGrid only(SweepGrid weight, const std::vector<bool>& used) {
    for (std::size_t row = 0; row < weight.size(); ++row) {
        if (!used[row]) {
            std::ranges::fill(weight[row], 0);
        }
    }
    return weight;
}

/// The sum of weight × (a - its mean over sweeps) × b.
double covariance(const SweepGrid& a, const SweepGrid& b, const SweepGrid& weight) {
    const auto mean = weightedMean(a, weight);
    double sum = 0;
    for (std::size_t row = 0; row < a.size(); ++row) {
        for (std::size_t f = 0; f < mean.size(); ++f) {
            sum += weight[row][f] * (a[row][f] - mean[f]) * b[row][f];
        }
    }
    return sum;
}

/// Errors of altitude are common to a sweep's frequencies, so each sweep counts as one observation.
double chiSquared(const Observations& observations, const SweepGrid& weight, double height) {
    const SweepGrid factors = observations.factorsDb(height);
    return covariance(factors, factors, weight) / static_cast<double>(observations.frequencies.size());
}

double searchHeight(const Observations& observations, const SweepGrid& weight) {
    const auto cost = [&](double height) { return chiSquared(observations, weight, height); };
    auto trials = logSpace({3 * kMillimetre, 3 * kMillimetre + kHeightRange.size()}, 40);
    for (double& trial : trials) {
        trial += kHeightRange.low - 3 * kMillimetre;
    }
    std::vector<double> costs(trials.size());
    std::ranges::transform(trials, costs.begin(), cost);
    const auto best = static_cast<std::size_t>(std::ranges::min_element(costs) - costs.begin());
    return minimise(cost, {trials[best == 0 ? 0 : best - 1], trials[std::min(best + 1, trials.size() - 1)]}, 1e-6);
}

/// Gauss-Newton, from a height that is nearly right.
double refineHeight(const Observations& observations, const SweepGrid& weight, double height) {
    constexpr double kProbeStep = 1e-6;
    for (int iteration = 0; iteration < 12; ++iteration) {
        const SweepGrid factors = observations.factorsDb(height);
        SweepGrid slope = observations.factorsDb(height + kProbeStep);
        for (std::size_t row = 0; row < slope.size(); ++row) {
            std::ranges::transform(slope[row], factors[row], slope[row].begin(),
                                   [](double above, double here) { return (above - here) / kProbeStep; });
        }
        const double reach = (std::abs(height) + kMillimetre) / 2;
        const double step = -covariance(factors, slope, weight) / (covariance(slope, slope, weight) + 1e-300);
        height = std::clamp(height + std::clamp(step, -reach, reach), kHeightRange.low, kHeightRange.high);
        if (std::abs(step) < 1e-6) {
            break;
        }
    }
    return height;
}

/// Drops the most suspect sweeps one by one, then takes back each that the rest can live with.
std::vector<bool> withoutOutliers(const Observations& observations, const SweepGrid& weight, std::vector<bool> used,
                                  double height, const Task& task) {
    const auto costWith = [&](std::size_t row, bool state) {
        std::vector<bool> trial = used;
        trial[row] = state;
        const SweepGrid kept = only(weight, trial);
        return chiSquared(observations, kept, refineHeight(observations, kept, height));
    };
    const auto count = static_cast<std::size_t>(std::ranges::count(used, true));
    std::vector<std::size_t> suspects;
    double cost = 0;
    while (count >= 5 && suspects.size() < std::min(count / 4, kMostOutliers)) {
        std::optional<std::pair<double, std::size_t>> best;
        for (std::size_t row = 0; row < used.size(); ++row) {
            task.checkpoint();
            if (used[row] && !observations.rows[row].use) {
                const std::pair candidate(costWith(row, false), row);
                best = std::min(best.value_or(candidate), candidate);
            }
        }
        if (!best) {
            break;
        }
        cost = best->first;
        used[best->second] = false;
        suspects.push_back(best->second);
        height = searchHeight(observations, only(weight, used));
    }
    for (std::size_t i = suspects.size(); i-- > 0;) {
        const double freedom = static_cast<double>(std::ranges::count(used, true)) - 2;
        const double raised = costWith(suspects[i], true);
        if (raised - cost < square(kOutlierDeviations) * std::max(1.0, cost / freedom)) {
            used[suspects[i]] = true;
            cost = raised;
        }
    }
    return used;
}

struct Realignment {
    double altitude = 0;
    double chiSquared = 0;
};

/// The altitude at which one sweep agrees best with `factorDb`.
Realignment realign(const Observations& observations, std::size_t row, std::span<const double> factorDb,
                    std::span<const double> weight, double height) {
    const double labelled = observations.rows[row].altitude;
    const auto cost = [&](double altitude) {
        const auto factors = observations.factorsDb(row, height + altitude - labelled);
        double sum = 0;
        for (std::size_t f = 0; f < factors.size(); ++f) {
            sum += weight[f] * square(factors[f] - factorDb[f]);
        }
        return sum / static_cast<double>(factors.size());
    };
    const double lowest = observations.couplingOf(row).lowest() - height;
    const double altitude = minimise(cost, {lowest, labelled + kHeightRange.high - height}, 1e-6);
    return {altitude, cost(altitude)};
}

Verdict explainOutlier(const Observations& observations, std::size_t row, const Realignment& found) {
    const auto& sweep = observations.rows[row];
    const bool lowest = std::ranges::none_of(observations.rows, [&](const auto& other) {
        return other.measurement == sweep.measurement && other.altitude < sweep.altitude;
    });
    const bool onlyMoved = found.chiSquared < 9 && found.altitude > 0;
    // A probe that is pressed on the board stays a little higher than commanded, or picks up in a new way.
    const bool heldUp = Interval{0, 0.5 * kMillimetre}.contains(found.altitude - sweep.altitude);
    if (lowest && sweep.altitude <= kMillimetre && (heldUp || !onlyMoved || found.altitude < 0.15 * kMillimetre)) {
        return Verdict::Touched;
    }
    return onlyMoved ? Verdict::WrongAltitude : Verdict::Misfit;
}

[[noreturn]] void failUndetermined(const QString& cause) {
    throw InputError(Text::tr("The effective height cannot be determined: %1").arg(cause));
}

void requireThreeAltitudes(const Observations& observations, const std::vector<bool>& used) {
    std::set<double> altitudes;
    for (std::size_t row = 0; row < used.size(); ++row) {
        if (used[row]) {
            altitudes.insert(observations.rows[row].altitude);
        }
    }
    if (altitudes.size() < 3) {
        failUndetermined(Text::tr("fewer than three altitudes are clear of the noise and of the board. Check the "
                                  "cables, raise the power, or narrow the IF bandwidth."));
    }
}

void requireAgreement(const Observations& observations, const HeightFit& fit) {
    if (!kHeightRange.widened(-0.01 * kMillimetre).contains(fit.height)) {
        failUndetermined(
            Text::tr("the levels do not fall with altitude as this field does, for any height from %1 "
                     "to %2 mm. Check the altitudes, the probe's field and the structure.")
                .arg(formatNumber(kHeightRange.low / kMillimetre), formatNumber(kHeightRange.high / kMillimetre)));
    }
    constexpr double kWorstScatterDb = 1.5;
    const SweepGrid factors = observations.factorsDb(fit.height);
    double total = 0;
    for (const auto& row : fit.weights.weight) {
        total += std::reduce(row.begin(), row.end());
    }
    const double scatter = std::sqrt(std::max(covariance(factors, factors, fit.weights.weight), 0.0) / total);
    const bool overruled = std::ranges::any_of(observations.rows, [](const auto& row) { return row.use == true; });
    if (scatter > kWorstScatterDb && !overruled) {
        failUndetermined(Text::tr("at the best height the sweeps still disagree by %1 dB. Check the altitudes, the "
                                  "probe's field and the structure.")
                             .arg(formatFixed(scatter, 1)));
    }
}

} // namespace

HeightFit fitEffectiveHeight(const Observations& observations, Scatter scatter, const Task& task) {
    const Observations coarse = observations.thinned(24);
    const Observations medium = observations.thinned(200);
    const std::size_t count = observations.rows.size();
    HeightFit fit{.verdicts = std::vector(count, Verdict::Used)};
    std::vector<bool> used(count, true);
    const auto leaveOut = [&](Verdict verdict, const std::function<bool(std::size_t)>& applies) {
        for (std::size_t row = 0; row < count; ++row) {
            if (used[row] && observations.rows[row].use != true && applies(row)) {
                used[row] = false;
                fit.verdicts[row] = verdict;
            }
        }
        requireThreeAltitudes(observations, used);
    };
    const auto refit = [&] {
        fit.height = searchHeight(coarse, weigh(coarse, fit.height, scatter, used).weight);
        scatter.noise = estimateNoise(medium, fit.height, used);
        fit.height = searchHeight(coarse, weigh(coarse, fit.height, scatter, used).weight);
    };
    leaveOut(Verdict::Excluded, [&](std::size_t row) { return observations.rows[row].use == false; });
    leaveOut(Verdict::Touched, [&](std::size_t row) { return observations.rows[row].altitude <= 0; });
    fit.height = std::max(2 * kMillimetre, observations.couplings.front().lowest());
    refit();

    const std::vector<bool> candidates = used;
    const SweepGrid candidateWeight = weigh(coarse, fit.height, scatter, used).weight;
    used = withoutOutliers(coarse, candidateWeight, used, fit.height, task);
    refit();
    const Weights trial = weigh(medium, fit.height, scatter, used);
    leaveOut(Verdict::Noise, [&](std::size_t row) {
        return trial.inNoise(
            row, static_cast<std::size_t>(std::ranges::min_element(trial.noiseDb[row]) - trial.noiseDb[row].begin()));
    });
    leaveOut(Verdict::Touched, [&](std::size_t row) {
        return observations.rows[row].altitude + fit.height < observations.couplingOf(row).lowest();
    });

    fit.scatter = scatter;
    fit.weights = weigh(observations, fit.height, scatter, used);
    dampSpurs(observations, fit.height, fit.weights);
    fit.height = refineHeight(observations, fit.weights.weight, fit.height);
    requireAgreement(observations, fit);

    const SweepGrid everyWeight = weigh(coarse, fit.height, scatter, std::vector(count, true)).weight;
    const auto factorDb = weightedMean(coarse.factorsDb(fit.height), only(everyWeight, used));
    for (std::size_t row = 0; row < count; ++row) {
        const Realignment found = realign(coarse, row, factorDb, everyWeight[row], fit.height);
        fit.impliedAltitudes.push_back(found.altitude);
        if (candidates[row] && !used[row] && fit.verdicts[row] == Verdict::Used) {
            fit.verdicts[row] = explainOutlier(coarse, row, found);
        }
    }
    return fit;
}

} // namespace nearscan
