#include "calibration/observations.h"

#include "base/numbers.h"

#include <QFileInfo>

#include <algorithm>

namespace nearscan {
namespace {

constexpr double kSameFrequency = 1e-6;

/// The band that every sweep, and every receiver's calibration, covers.
class CommonBand {
public:
    void narrowTo(std::span<const double> frequencies, const QString& name) {
        if (frequencies.front() > m_band.low) {
            m_band.low = frequencies.front();
            m_startsLatest = Text::tr("%1 (%2)").arg(name, formatBand({frequencies.front(), frequencies.back()}));
        }
        if (frequencies.back() < m_band.high) {
            m_band.high = frequencies.back();
            m_endsFirst = Text::tr("%1 (%2)").arg(name, formatBand({frequencies.front(), frequencies.back()}));
        }
    }

    [[nodiscard]] std::vector<double> within(std::span<const double> frequencies) const {
        const Interval band{m_band.low * (1 - kSameFrequency), m_band.high * (1 + kSameFrequency)};
        std::vector<double> inside;
        std::ranges::copy_if(frequencies, std::back_inserter(inside), [&](double f) { return band.contains(f); });
        return inside;
    }

    [[noreturn]] void fail() const {
        throw InputError(Text::tr("The sweeps share no frequencies: compare %1 with %2. Measure every altitude with "
                                  "the same sweep.")
                             .arg(m_endsFirst, m_startsLatest));
    }

private:
    Interval m_band{0, kInfinity};
    QString m_startsLatest;
    QString m_endsFirst;
};

/// Those of the sweep that has the fewest in the common band, so that the denser ones are interpolated.
std::vector<double> commonFrequencies(const CalibrationJob& job) {
    CommonBand band;
    std::vector<const Sweep*> sweeps;
    for (const Measurement& measurement : job.measurements) {
        if (measurement.receiver) {
            band.narrowTo(measurement.receiver->frequencies, QFileInfo(measurement.receiverFile).fileName());
        }
        for (const Sweep& sweep : measurement.sweeps) {
            if (sweep.use != false) {
                band.narrowTo(sweep.frequencies, sweepLabel(sweep.file, sweep.altitude));
                sweeps.push_back(&sweep);
            }
        }
    }
    const Sweep* sparsest =
        std::ranges::min(sweeps, {}, [&](const Sweep* sweep) { return band.within(sweep->frequencies).size(); });
    auto frequencies = band.within(sparsest->frequencies);
    if (frequencies.empty()) {
        band.fail();
    }
    return frequencies;
}

bool hasFrequencies(const Sweep& sweep, std::span<const double> frequencies) {
    return std::ranges::equal(sweep.frequencies, frequencies,
                              [](double a, double b) { return std::abs(a - b) <= kSameFrequency * a; });
}

/// In level and phase, because cables turn the phase far between two points.
std::vector<Complex> resample(const Sweep& sweep, std::span<const double> frequencies) {
    std::vector<double> magnitude;
    std::vector<double> phase;
    for (const Complex value : sweep.s21) {
        magnitude.push_back(std::abs(value));
        phase.push_back(std::arg(value));
    }
    phase = unwrapped(phase);
    std::vector<Complex> values(frequencies.size());
    std::ranges::transform(frequencies, values.begin(), [&](double f) {
        return std::polar(interpolate(sweep.frequencies, magnitude, f), interpolate(sweep.frequencies, phase, f));
    });
    return values;
}

template <typename Value>
std::vector<Value> picked(const std::vector<Value>& values, std::span<const std::size_t> indices) {
    std::vector<Value> result(indices.size());
    std::ranges::transform(indices, result.begin(), [&](std::size_t index) { return values[index]; });
    return result;
}

} // namespace

QString sweepLabel(const QString& file, double altitude) {
    return file.isEmpty() ? Text::tr("%1 mm").arg(formatNumber(altitude / kMillimetre)) : QFileInfo(file).fileName();
}

Interval altitudeSpan(const Measurement& measurement) {
    Interval span{kInfinity, 0};
    for (const Sweep& sweep : measurement.sweeps) {
        span.low = sweep.altitude > 0 ? std::min(span.low, sweep.altitude) : span.low;
        span.high = std::max(span.high, sweep.altitude);
    }
    return {std::min(span.low, span.high), span.high};
}

std::vector<double> Observations::factorsDb(std::size_t row, double height) const {
    std::vector<double> factors(frequencies.size());
    std::ranges::transform(rows[row].levelDb, couplingOf(row).at(rows[row].altitude + height), factors.begin(),
                           [](double level, Complex coupling) { return level - toDb(coupling); });
    return factors;
}

SweepGrid Observations::factorsDb(double height) const {
    SweepGrid grid(rows.size());
    for (std::size_t row = 0; row < rows.size(); ++row) {
        grid[row] = factorsDb(row, height);
    }
    return grid;
}

Observations Observations::thinned(std::size_t count) const {
    std::vector<std::size_t> kept;
    const auto last = static_cast<double>(frequencies.size() - 1);
    for (const double position : linearSpace({0, last}, std::min(count, frequencies.size()))) {
        kept.push_back(static_cast<std::size_t>(std::lround(position)));
    }
    Observations result{.frequencies = picked(frequencies, kept)};
    for (const Row& row : rows) {
        result.rows.push_back(
            {row.measurement, row.altitude, row.use, picked(row.s21, kept), picked(row.levelDb, kept)});
    }
    for (const Coupling& coupling : couplings) {
        result.couplings.push_back(coupling.thinned(kept));
    }
    return result;
}

Observations observe(const CalibrationJob& job, const Task& task) {
    Observations result{.frequencies = commonFrequencies(job)};
    for (std::size_t index = 0; index < job.measurements.size(); ++index) {
        const Measurement& measurement = job.measurements[index];
        for (const Sweep& sweep : measurement.sweeps) {
            const bool same = hasFrequencies(sweep, result.frequencies);
            result.resampled = result.resampled || (!same && sweep.use != false);
            Observations::Row row{index, sweep.altitude, sweep.use,
                                  same ? sweep.s21 : resample(sweep, result.frequencies)};
            std::ranges::transform(row.s21, std::back_inserter(row.levelDb), toDb);
            result.rows.push_back(std::move(row));
        }
        result.couplings.emplace_back(job.probe, measurement, job.model, result.frequencies, altitudeSpan(measurement),
                                      task.part(index, job.measurements.size()));
    }
    return result;
}

} // namespace nearscan
