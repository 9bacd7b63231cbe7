#include "calibration/uncertainty.h"

#include "fields/closed_form.h"

#include <algorithm>

namespace nearscan {
namespace {

constexpr double kCoverage = 2;

/// A change of the fit's results.
struct Shift {
    double height = 0;
    std::vector<double> factorDb;
};

/// The error of one sweep's factors; empty if the source leaves that sweep alone.
using Pattern = std::function<std::vector<double>(std::size_t row)>;

class Budget {
public:
    Budget(const CalibrationJob& job, const Observations& observations, const HeightFit& fit)
        : m_job(job), m_observations(observations), m_fit(fit), m_weights(fit.weights),
          m_count(observations.frequencies.size()), m_meanSlope(weightedMean(m_weights.slope, m_weights.weight)),
          m_totalWeight(m_count, 1e-300) {
        for (std::size_t row = 0; row < rows(); ++row) {
            for (std::size_t f = 0; f < m_count; ++f) {
                m_totalWeight[f] += m_weights.weight[row][f];
                m_curvature += m_weights.weight[row][f] * square(leverage(row, f));
            }
        }
    }

    std::vector<BudgetLine> compute() {
        const Tolerances& tolerances = m_job.tolerances;
        for (std::size_t index = 0; index < m_job.measurements.size(); ++index) {
            add(UncertaintySource::AltitudeZero, propagate(within(index, raisedBy(sigma(tolerances.altitudeZeroMm)))));
            if (const auto& receiver = m_job.measurements[index].receiver) {
                addReceiver(index, *receiver);
            } else {
                addStructure(index);
            }
        }
        const Pattern raised = raisedBy(std::max(sigma(tolerances.repeatabilityMm), observedRepeatability()));
        for (std::size_t one = 0; one < rows(); ++one) {
            add(UncertaintySource::Repeatability,
                propagate([&](std::size_t row) { return row == one ? raised(row) : std::vector<double>(); }));
        }
        add(UncertaintySource::Vna, {0, std::vector(m_count, tolerances.vnaDb / kCoverage)});
        addNoise();
        addModel();

        std::vector<BudgetLine> lines;
        for (auto& [source, variance] : m_variances) {
            for (double& value : variance.factorDb) {
                value = kCoverage * std::sqrt(value);
            }
            lines.push_back({source, kCoverage * std::sqrt(variance.height), variance.factorDb});
        }
        return lines;
    }

private:
    static double sigma(double expandedMm) { return expandedMm * kMillimetre / kCoverage; }
    [[nodiscard]] std::size_t rows() const { return m_observations.rows.size(); }
    [[nodiscard]] double heightOf(std::size_t row) const { return m_observations.rows[row].altitude + m_fit.height; }
    [[nodiscard]] double leverage(std::size_t row, std::size_t f) const {
        return m_weights.slope[row][f] - m_meanSlope[f];
    }

    [[nodiscard]] Pattern within(std::size_t measurement, const Pattern& pattern) const {
        return [=, this](std::size_t row) {
            return m_observations.rows[row].measurement == measurement ? pattern(row) : std::vector<double>();
        };
    }

    [[nodiscard]] Pattern raisedBy(double distance) const {
        return [=, this](std::size_t row) {
            std::vector<double> error = m_weights.slope[row];
            std::ranges::transform(error, error.begin(), [&](double slope) { return -slope * distance; });
            return error;
        };
    }

    [[nodiscard]] Shift propagate(const Pattern& pattern) const {
        Shift shift{0, std::vector<double>(m_count)};
        for (std::size_t row = 0; row < rows(); ++row) {
            const auto error = m_fit.verdicts[row] == Verdict::Used ? pattern(row) : std::vector<double>();
            for (std::size_t f = 0; f < error.size(); ++f) {
                shift.height -= m_weights.weight[row][f] * error[f] * leverage(row, f) / m_curvature;
                shift.factorDb[f] += m_weights.weight[row][f] * error[f] / m_totalWeight[f];
            }
        }
        for (std::size_t f = 0; f < m_count; ++f) {
            shift.factorDb[f] += m_meanSlope[f] * shift.height;
        }
        return shift;
    }

    void add(UncertaintySource source, const Shift& shift, double timesVariance = 1) {
        Shift& variance = m_variances[source];
        variance.factorDb.resize(m_count);
        variance.height += timesVariance * square(shift.height);
        for (std::size_t f = 0; f < m_count; ++f) {
            variance.factorDb[f] += timesVariance * square(shift.factorDb[f]);
        }
    }

    /// The closed forms are exact enough for a change of a few per cent, whichever model the fit uses.
    [[nodiscard]] Shift shiftIf(std::size_t index, const Structure& changed, double offsetY) const {
        const Measurement& nominal = m_job.measurements[index];
        const Sensor sensor = m_job.probe.sensorOverStructure();
        std::vector<double> driveDb(m_count);
        std::ranges::transform(m_observations.frequencies, driveDb.begin(), [&](double frequency) {
            return toDb(driveOf(changed, FieldModel::ClosedForm, sensor.component, frequency) /
                        driveOf(nominal.structure, FieldModel::ClosedForm, sensor.component, frequency));
        });
        return propagate(within(index, [&](std::size_t row) {
            const double r = std::max(heightOf(row), m_observations.couplingOf(row).lowest());
            const double fieldDb = toDb(staticReading(changed, sensor, {0, offsetY, r})) -
                                   toDb(staticReading(nominal.structure, sensor, {0, nominal.offsetY, r}));
            std::vector<double> error(m_count);
            std::ranges::transform(driveDb, error.begin(), [&](double drive) { return drive + fieldDb; });
            return error;
        }));
    }

    void addStructure(std::size_t index) {
        const Tolerances& tolerances = m_job.tolerances;
        const Structure& structure = m_job.measurements[index].structure;
        const double offset = m_job.measurements[index].offsetY;
        const auto addChange = [&](UncertaintySource source, double Structure::* member, double change) {
            Structure changed = structure;
            changed.*member += change;
            add(source, shiftIf(index, changed, offset));
        };
        const auto percent = [](double expanded) { return expanded / 100 / kCoverage; };
        addChange(UncertaintySource::Geometry, structure.width > 0 ? &Structure::width : &Structure::diameter,
                  sigma(tolerances.widthMm));
        addChange(UncertaintySource::Geometry, &Structure::height,
                  structure.height * percent(tolerances.heightPercent));
        if (structure.type != StructureType::Wire) {
            addChange(UncertaintySource::Permittivity, &Structure::epsR,
                      structure.epsR * percent(tolerances.epsRPercent));
        }
        // Over the centre the first order vanishes, so the second counts too: its mean square is 3σ⁴.
        const Shift left = shiftIf(index, structure, offset - sigma(tolerances.sidewaysMm));
        const Shift right = shiftIf(index, structure, offset + sigma(tolerances.sidewaysMm));
        for (const double sign : {-1.0, 1.0}) {
            Shift part{(right.height + sign * left.height) / 2, right.factorDb};
            std::ranges::transform(right.factorDb, left.factorDb, part.factorDb.begin(),
                                   [&](double a, double b) { return (a + sign * b) / 2; });
            add(UncertaintySource::Sideways, part, sign > 0 ? 3 : 1);
        }
    }

    void addReceiver(std::size_t index, const Probe& receiver) {
        add(UncertaintySource::Receiver,
            propagate(within(index, raisedBy(receiver.heightUncertainty.value_or(0) / kCoverage))));
        std::vector<double> factorDb(m_count);
        for (std::size_t f = 0; f < m_count && !receiver.uncertaintyDb.empty(); ++f) {
            factorDb[f] =
                interpolate(receiver.frequencies, receiver.uncertaintyDb, m_observations.frequencies[f]) / kCoverage;
        }
        add(UncertaintySource::Receiver, propagate(within(index, [&](std::size_t) { return factorDb; })));
        // A dipole's field falls off its axis by up to 4.5 (offset / distance)².
        const Pattern misaligned = [&](std::size_t row) {
            const double share = sigma(m_job.tolerances.sidewaysMm) / (heightOf(row) + receiver.height);
            return std::vector(m_count, -kDbPerNeper * 4.5 * square(share));
        };
        add(UncertaintySource::Sideways, propagate(within(index, misaligned)), 3);
    }

    /// The scatter of altitude that would explain how the sweeps of each measurement differ.
    [[nodiscard]] double observedRepeatability() const {
        const SweepGrid factors = m_observations.factorsDb(m_fit.height);
        const auto slopes = meanOffsets(m_weights.slope, std::vector<double>(m_count), m_weights.weight);
        double residuals = 0;
        double sensitivity = 1e-300;
        for (std::size_t index = 0; index < m_job.measurements.size(); ++index) {
            const SweepGrid weight = weightsWithin(m_observations, m_weights.weight, index);
            for (const double offset : meanOffsets(factors, weightedMean(factors, weight), weight)) {
                residuals += square(offset);
            }
        }
        for (const double slope : slopes) {
            sensitivity += square(slope);
        }
        const auto used = static_cast<double>(std::ranges::count(m_fit.verdicts, Verdict::Used));
        const double freedom = std::max(used - 1 - static_cast<double>(m_job.measurements.size()), 1.0);
        return std::sqrt(residuals / sensitivity * used / freedom);
    }

    void addNoise() {
        Shift shift{0, std::vector<double>(m_count)};
        for (std::size_t row = 0; row < rows(); ++row) {
            for (std::size_t f = 0; f < m_count; ++f) {
                const double weighted = m_weights.weight[row][f] * m_weights.noiseDb[row][f];
                shift.height += square(weighted * leverage(row, f) / m_curvature);
                shift.factorDb[f] += square(weighted / m_totalWeight[f]);
            }
        }
        for (std::size_t f = 0; f < m_count; ++f) {
            shift.factorDb[f] = std::sqrt(shift.factorDb[f] + square(m_meanSlope[f]) * shift.height);
        }
        shift.height = std::sqrt(shift.height);
        add(UncertaintySource::Noise, shift);
    }

    /// At least what the structures disagree by, beyond what their tolerances explain.
    void addModel() {
        Shift shift{0, weightedMean(m_weights.modelDb, m_weights.weight)};
        const SweepGrid factors = m_observations.factorsDb(m_fit.height);
        const auto mean = weightedMean(factors, m_weights.weight);
        std::vector<double> explained(m_count);
        for (const auto& [source, variance] : m_variances) {
            std::ranges::transform(explained, variance.factorDb, explained.begin(), std::plus());
        }
        for (std::size_t index = 0; index < m_job.measurements.size(); ++index) {
            shift.height = std::max(shift.height, m_observations.couplings[index].modelHeight());
            const SweepGrid weight = weightsWithin(m_observations, m_weights.weight, index);
            const auto own = weightedMean(factors, weight);
            const auto ownModelDb = weightedMean(m_weights.modelDb, weight);
            for (std::size_t f = 0; f < m_count; ++f) {
                // A structure past its limits, or without sweeps, says nothing against the others.
                if (ownModelDb[f] > 0 && ownModelDb[f] < 2 * m_observations.couplings[index].modelDb()) {
                    const double excess = square((own[f] - mean[f]) / kCoverage) - explained[f];
                    shift.factorDb[f] = std::max(shift.factorDb[f], std::sqrt(std::max(excess, 0.0)));
                }
            }
        }
        add(UncertaintySource::Model, shift);
    }

    const CalibrationJob& m_job;
    const Observations& m_observations;
    const HeightFit& m_fit;
    const Weights& m_weights;
    std::size_t m_count;
    std::vector<double> m_meanSlope;
    std::vector<double> m_totalWeight;
    double m_curvature = 1e-300;
    std::map<UncertaintySource, Shift> m_variances;
};

} // namespace

std::vector<BudgetLine> uncertaintyBudget(const CalibrationJob& job, const Observations& observations,
                                          const HeightFit& fit) {
    return Budget(job, observations, fit).compute();
}

BudgetLine combined(std::span<const BudgetLine> budget) {
    BudgetLine total;
    for (const BudgetLine& line : budget) {
        total.height = std::hypot(total.height, line.height);
        total.factorDb.resize(line.factorDb.size());
        std::ranges::transform(total.factorDb, line.factorDb, total.factorDb.begin(),
                               [](double a, double b) { return std::hypot(a, b); });
    }
    return total;
}

} // namespace nearscan
