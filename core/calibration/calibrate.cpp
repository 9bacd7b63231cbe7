#include "calibration/calibrate.h"

#include "base/numbers.h"
#include "calibration/uncertainty.h"
#include "fields/dipoles.h"
#include "fields/line.h"

#include <QFileInfo>

#include <algorithm>

namespace nearscan {
namespace {

/// The longest run of frequencies at which two sweeps are clear of the noise and inside their model's limits.
Interval validRange(const Observations& observations, const HeightFit& fit) {
    const auto& frequencies = observations.frequencies;
    std::size_t longest = 0;
    std::size_t run = 0;
    Interval range;
    for (std::size_t f = 0; f < frequencies.size(); ++f) {
        int good = 0;
        for (std::size_t row = 0; row < fit.verdicts.size(); ++row) {
            const bool used = fit.verdicts[row] == Verdict::Used;
            good += used && !fit.weights.inNoise(row, f) && frequencies[f] <= fit.weights.limit[row] ? 1 : 0;
        }
        run = good >= 2 ? run + 1 : 0;
        if (run > longest) {
            longest = run;
            range = {frequencies[f + 1 - run], frequencies[f]};
        }
    }
    if (longest == 0) {
        throw InputError(Text::tr("No frequency is both clear of the noise and within the field model's limit, which "
                                  "is %1 here. Sweep lower frequencies, or raise the power.")
                             .arg(formatFrequency(std::ranges::max(fit.weights.limit))));
    }
    return range;
}

/// Where the sweeps say the most: clear of the noise, and far from the model's limits.
std::size_t referenceIndex(const Observations& observations, const SweepGrid& weight, Interval valid) {
    std::vector<double> total(observations.frequencies.size());
    for (const auto& row : weight) {
        std::ranges::transform(total, row, total.begin(), std::plus());
    }
    const double nearlyBest = 0.9 * std::ranges::max(total);
    const double middle = std::sqrt(valid.low * valid.high);
    for (std::size_t f = 0; f < total.size(); ++f) {
        total[f] = total[f] >= nearlyBest ? std::abs(std::log(observations.frequencies[f] / middle)) : kInfinity;
    }
    return static_cast<std::size_t>(std::ranges::min_element(total) - total.begin());
}

/// From the first measurement alone, since the others have their own connectors and may face the other way.
std::vector<double> phaseDeg(const Observations& observations, const HeightFit& fit) {
    const auto first = static_cast<std::size_t>(std::ranges::find(fit.verdicts, Verdict::Used) - fit.verdicts.begin());
    const SweepGrid weight = weightsWithin(observations, fit.weights.weight, observations.rows[first].measurement);
    std::vector<Complex> sum(observations.frequencies.size());
    for (std::size_t row = 0; row < weight.size(); ++row) {
        const auto coupling = observations.couplingOf(row).at(observations.rows[row].altitude + fit.height);
        for (std::size_t f = 0; f < sum.size(); ++f) {
            const Complex product = observations.rows[row].s21[f] * std::conj(coupling[f]);
            sum[f] += weight[row][f] * product / (std::sqrt(std::norm(product)) + 1e-300);
        }
    }
    std::vector<double> phase(sum.size());
    std::ranges::transform(sum, phase.begin(), [](Complex value) { return std::arg(value) / kDegree; });
    return phase;
}

/// The coupling of a point probe that senses at its tip, at each sweep.
std::vector<double> couplingAtTipDb(const CalibrationJob& job, const Measurement& measurement, double frequency,
                                    const Task& task) {
    ProbeKind point = job.probe;
    point.loopDiameter = 0;
    const Coupling coupling(point, measurement, job.model, std::span(&frequency, 1), altitudeSpan(measurement), task);
    std::vector<double> levels(measurement.sweeps.size());
    std::ranges::transform(measurement.sweeps, levels.begin(),
                           [&](const Sweep& sweep) { return toDb(coupling.at(sweep.altitude).front()); });
    return levels;
}

MeasurementRecord startRecord(const CalibrationJob& job, const Measurement& measurement) {
    if (measurement.receiver) {
        return {.receiver = measurement.receiver->kind.name, .receiverHeight = measurement.receiver->height};
    }
    Structure structure = measurement.structure;
    if (structure.measured) {
        const LineParameters line = lineParameters(structure);
        structure.zc = line.zc;
        structure.epsEff = std::max(line.epsEff, 1.0);
    }
    structure.measured.reset();
    structure.networkFile.clear();
    structure.secondNetworkFile.clear();
    return {.structure = structure, .model = modelFor(structure, job.model), .offsetY = measurement.offsetY};
}

std::vector<MeasurementRecord> measurementRecords(const CalibrationJob& job, const Observations& observations,
                                                  const HeightFit& fit, std::size_t reference, const Task& task) {
    std::vector<MeasurementRecord> records;
    std::size_t row = 0;
    for (const Measurement& measurement : job.measurements) {
        MeasurementRecord& record = records.emplace_back(startRecord(job, measurement));
        const auto atTip = couplingAtTipDb(job, measurement, observations.frequencies[reference], task);
        for (std::size_t i = 0; i < atTip.size(); ++i, ++row) {
            int noisy = 0;
            for (std::size_t f = 0; f < observations.frequencies.size(); ++f) {
                noisy += fit.weights.inNoise(row, f) ? 1 : 0;
            }
            const double level = observations.rows[row].levelDb[reference];
            record.sweeps.push_back({.altitude = measurement.sweeps[i].altitude,
                                     .file = QFileInfo(measurement.sweeps[i].file).fileName(),
                                     .verdict = fit.verdicts[row],
                                     .impliedAltitude = fit.impliedAltitudes[row],
                                     .noisyPoints = noisy,
                                     .s21Db = level,
                                     .beforeDb = level - atTip[i]});
        }
    }
    return records;
}

void requireDetermined(std::span<const BudgetLine> budget, double height) {
    double scatter = 0;
    for (const BudgetLine& line : budget) {
        if (line.source == UncertaintySource::Repeatability || line.source == UncertaintySource::Noise) {
            scatter = std::hypot(scatter, line.height);
        }
    }
    if (!(scatter < std::max(0.25 * kMillimetre, 0.15 * height))) {
        throw InputError(Text::tr("The effective height cannot be determined: these sweeps leave it uncertain by "
                                  "%1 mm. Check each sweep's altitude, and spread them from about 1 to 10 mm.")
                             .arg(QString::number(scatter / kMillimetre, 'g', 2)));
    }
}

QStringList sweepWarnings(const CalibrationRecord& record) {
    QStringList warnings;
    QStringList noisy;
    for (const MeasurementRecord& measurement : record.measurements) {
        for (const SweepRecord& sweep : measurement.sweeps) {
            const QString label = sweepLabel(sweep.file, sweep.altitude);
            if (sweep.verdict == Verdict::Used && sweep.noisyPoints > 0) {
                noisy << Text::tr("%1 (%2)").arg(label, QString::number(sweep.noisyPoints));
            } else if (sweep.verdict != Verdict::Used && sweep.verdict != Verdict::Excluded) {
                warnings << Text::tr("Sweep %1 was %2.").arg(label, describe(sweep));
            }
        }
    }
    if (!noisy.isEmpty()) {
        warnings << Text::tr("Points in the noise were left out of: %1.").arg(noisy.join(", "));
    }
    return warnings;
}

QStringList probeWarnings(const CalibrationJob& job, const Probe& probe, const CalibrationRecord& record) {
    QStringList warnings;
    const Interval valid = probe.usableRange();
    if (valid != Interval{probe.frequencies.front(), probe.frequencies.back()}) {
        warnings << Text::tr("The calibration is valid from %1 only. The rest of the sweep is in the noise or past "
                             "the field model's limits.")
                        .arg(formatBand(valid));
    }
    const Sensor sensor = probe.kind.sensorOverStructure();
    if (isMagnetic(sensor.component) && sensor.radius == 0) {
        warnings << Text::tr("The loop's diameter was not given, so the probe is taken for a point. That can cost "
                             "1 dB or more.");
    } else if (probe.height < sensor.depth() - 0.2 * kMillimetre || probe.height < -0.1 * kMillimetre) {
        warnings << Text::tr("The fitted height puts the probe's sensor below its tip. Check the zero of altitude "
                             "and the loop's diameter.");
    }
    for (std::size_t f = 0; f < probe.frequencies.size(); ++f) {
        if (valid.contains(probe.frequencies[f]) && record.spreadDb(f) > std::max(1.0, 2 * probe.uncertaintyDb[f])) {
            warnings << Text::tr("The structures disagree by %1 dB at %2. Check their dimensions.")
                            .arg(formatFixed(record.spreadDb(f), 1), formatFrequency(probe.frequencies[f]));
            break;
        }
    }
    for (const Measurement& measurement : job.measurements) {
        if (measurement.receiver) {
            warnings << measurement.receiver->rangeWarning({probe.frequencies.front(), probe.frequencies.back()});
            if (measurement.receiver->uncertaintyDb.empty()) {
                warnings << Text::tr("The receiver states no uncertainty, so the budget leaves it out.");
            }
        }
    }
    warnings.removeAll(QString());
    return warnings;
}

} // namespace

Probe Calibration::triedAt(double height) const {
    Probe tried = probe;
    const SweepGrid factors = observations.factorsDb(height);
    tried.height = height;
    tried.factorDb = weightedMean(factors, weight);
    CalibrationRecord& record = tried.record ? *tried.record : tried.record.emplace();
    const std::size_t reference = nearestIndex(observations.frequencies, record.referenceFrequency);
    std::size_t row = 0;
    for (std::size_t index = 0; index < record.measurements.size(); ++index) {
        MeasurementRecord& measurement = record.measurements[index];
        for (SweepRecord& sweep : measurement.sweeps) {
            sweep.afterDb = factors[row++][reference];
        }
        if (std::ranges::count(measurement.sweeps, Verdict::Used, &SweepRecord::verdict) > 0) {
            measurement.factorDb = weightedMean(factors, weightsWithin(observations, weight, index));
        }
    }
    return tried;
}

Calibration calibrate(const CalibrationJob& job, const Task& task) {
    checkJob(job);
    const CalibrationJob read = withFilesRead(job, task);
    checkJob(read);
    Calibration result{.observations = observe(read, task)};
    const Observations& observations = result.observations;
    const HeightFit fit = fitEffectiveHeight(observations,
                                             {.repeatability = read.tolerances.repeatabilityMm * kMillimetre / 2,
                                              .electric = !isMagnetic(read.probe.field),
                                              .keepNoisyPoints = read.keepNoisyPoints},
                                             task);
    const Interval valid = validRange(observations, fit);
    const auto budget = uncertaintyBudget(read, observations, fit);
    if (std::ranges::none_of(observations.rows, [](const auto& row) { return row.use == true; })) {
        requireDetermined(budget, fit.height); // whoever insists on a sweep gets the number, and its uncertainty
    }

    const std::size_t reference = referenceIndex(observations, fit.weights.weight, valid);
    const BudgetLine total = combined(budget);
    const bool simulatedReceiver = std::ranges::any_of(read.measurements, [](const Measurement& measurement) {
        return measurement.receiver && measurement.receiver->simulated;
    });
    result.weight = fit.weights.weight;
    result.probe = {.kind = read.probe,
                    .heightUncertainty = total.height,
                    .validRange = valid,
                    .frequencies = observations.frequencies,
                    .phaseDeg = phaseDeg(observations, fit),
                    .uncertaintyDb = total.factorDb,
                    .date = QDateTime::currentDateTimeUtc(),
                    .simulated = read.simulated || simulatedReceiver,
                    .record =
                        CalibrationRecord{.instruments = read.instruments,
                                          .referenceFrequency = observations.frequencies[reference],
                                          .measurements = measurementRecords(read, observations, fit, reference, task),
                                          .budget = budget}};
    result.probe = result.triedAt(fit.height);
    CalibrationRecord& record = result.probe.record ? *result.probe.record : result.probe.record.emplace();
    record.warnings = read.warnings + sweepWarnings(record) + probeWarnings(read, result.probe, record);
    if (observations.resampled) {
        record.warnings << Text::tr("The sweeps have different frequencies, and were interpolated onto %1 of them.")
                               .arg(observations.frequencies.size());
    }
    return result;
}

} // namespace nearscan
