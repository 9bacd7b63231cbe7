#include "jobs/scan_job.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "files/probe_file.h"

#include <algorithm>

namespace nearscan {

namespace {

Axis axisFor(const Area& area, Interval range, double step) {
    // The points of a line lie between cell centres, and the last must still fall into a cell.
    return axisOver({range.low, range.high + (area.shape == Area::Shape::Line ? step / 2 : 0)}, step);
}

void checkInstruments(const ScanJob& job, const std::optional<Probe>& probe) {
    const Bench& bench = job.bench;
    const std::array connections{&bench.vna, &bench.analyser.connection, &bench.generator.connection};
    if (!bench.simulated && connections.at(static_cast<std::size_t>(job.kind))->address.isEmpty()) {
        throw InputError(Text::tr("This kind of scan needs the bench's \"%1\", and the bench has none.")
                             .arg(nameOf(job.kind, {"vna", "analyser", "generator"})));
    }
    if (job.kind == ScanKind::Emission) {
        bench.analyser.preamplifierGain.requireCovers(job.band(), Text::tr("the preamplifier's gain"));
        bench.analyser.cableLoss.requireCovers(job.band(), Text::tr("the cable's loss"));
        if (!std::ranges::all_of(job.frequencies, [&](double f) { return job.band().contains(f); })) {
            throw InputError(Text::tr("The frequencies to keep (f_hz) must lie inside the sweep."));
        }
    }
    if (job.kind == ScanKind::Vna && probe && job.sweep.powerDbm > probe->kind.maxPowerDbm.value_or(kInfinity)) {
        throw InputError(Text::tr("The VNA's power is above the probe's rating."));
    }
}

void checkBox(const ScanJob& job) {
    if (job.budget || job.reference || job.area.shape != Area::Shape::Rectangle || job.altitudesMm.size() < 2 ||
        std::min(job.xAxis().count, job.yAxis().count) < 3) {
        throw InputError(Text::tr(
            "Five faces need a rectangle and two or more altitudes, without adaptive sampling or a drift point."));
    }
    // The table crosses the box on its way in, and only a zone tells it how high.
    if (std::ranges::none_of(job.placement.zones, [&](const Zone& zone) {
            return !zone.isForbidden() && job.area.contains(zone.xMm.low, zone.yMm.low) &&
                   job.area.contains(zone.xMm.high, zone.yMm.high);
        })) {
        throw InputError(Text::tr("Mark the device inside the box as a raised zone of its full height, so that the "
                                  "probe keeps clear of it."));
    }
}

void checkImmunity(const ScanJob& job, const std::optional<Probe>& probe) {
    checkImmunitySettings(job.immunity);
    if (job.frequencies.empty()) {
        throw InputError(Text::tr("A threshold scan needs at least one frequency."));
    }
    job.bench.generator.amplifierGain.requireCovers(job.band(), Text::tr("the amplifier's gain"));
    job.bench.generator.cableLoss.requireCovers(job.band(), Text::tr("the cable's loss"));
    job.bench.meter.coupler.requireCovers(job.band(), Text::tr("the coupler"));
    for (const double frequency : job.frequencies) {
        if (const double cap = powerCapDbm(job, probe, frequency); job.immunity.power.maxDbm > cap + 1e-9) {
            throw InputError(
                Text::tr("The highest power, %1 dBm, is above what the bench's cap and the probe's rating "
                         "allow at %2: %3 dBm at the probe.")
                    .arg(formatNumber(job.immunity.power.maxDbm), formatFrequency(frequency), formatFixed(cap, 1)));
        }
    }
}

} // namespace

void Placement::moveTo(Vec3 newOriginMm) {
    for (Vec3& point : tiltMm) {
        point = point + (newOriginMm - originMm);
    }
    originMm = newOriginMm;
}

Axis ScanJob::xAxis() const {
    return axisFor(area, area.xMm, stepMm);
}

Axis ScanJob::yAxis() const {
    return axisFor(area, area.yMm, stepMm);
}

double ScanJob::gridPoints() const {
    return static_cast<double>(xAxis().count) * static_cast<double>(yAxis().count) *
           static_cast<double>(altitudesMm.size());
}

Interval ScanJob::band() const {
    return kind == ScanKind::Threshold ? Interval{frequencies.front(), frequencies.back()}
                                       : Interval{sweep.startHz, sweep.stopHz};
}

double ScanJob::roughPoints() const {
    if (area.shape == Area::Shape::Line) {
        return (std::floor(area.length() / stepMm + 1e-6) + 1) * static_cast<double>(altitudesMm.size());
    }
    if (fiveFaces) {
        const std::size_t rim = 2 * (xAxis().count + yAxis().count - 2);
        return static_cast<double>(xAxis().count * yAxis().count + rim * (altitudesMm.size() - 1));
    }
    return std::max(std::floor(gridPoints() * budget.value_or(1)), 1.0);
}

double ScanJob::bytes() const {
    const double count =
        kind == ScanKind::Vna || frequencies.empty() ? sweep.points : static_cast<double>(frequencies.size());
    return roughPoints() * count * (kind == ScanKind::Emission ? 1 : 2) * sizeof(double);
}

double ScanJob::secondsAtPoint() const {
    if (kind == ScanKind::Threshold) {
        const PowerSettings& power = immunity.power;
        const double dwells = power.ramp ? (power.maxDbm - power.minDbm) / power.resolutionDb + 1 : 7;
        return static_cast<double>(frequencies.size()) * dwells * (power.dwellMs / 1000 + 0.01);
    }
    // A swept analyser takes about 2.5 span / RBW².
    return kind == ScanKind::Vna ? sweep.seconds() : 0.02 + 2.5 * band().size() / square(emission.rbwHz);
}

double ScanJob::roughSeconds() const {
    const double travel = stepMm / std::sqrt(budget.value_or(1)) / bench.table.feedMmPerMin * 60;
    return roughPoints() * (travel + bench.table.settleMs / 1000 + secondsAtPoint());
}

double powerCapDbm(const ScanJob& job, const std::optional<Probe>& probe, double frequency) {
    const GeneratorSetup& generator = job.bench.generator;
    return std::min(generator.maxForwardDbm.value_or(kInfinity) - generator.cableLoss.at(frequency),
                    probe ? probe->kind.maxPowerDbm.value_or(kInfinity) : kInfinity);
}

void checkSampling(const ScanJob& job) {
    if (const double points = std::max(job.gridPoints(), job.roughPoints()); points > kMaxScanPoints) {
        throw InputError(Text::tr("The scan would have %1 points and take %2 and %3. The limit is %4 points: use a "
                                  "larger step or a smaller area.")
                             .arg(formatNumber(points), formatDuration(job.roughSeconds()), formatBytes(job.bytes()),
                                  QString::number(kMaxScanPoints)));
    }
    if (job.altitudesMm.size() > kMaxAltitudes || job.placement.zones.size() > kMaxZones) {
        throw InputError(Text::tr("A scan takes at most %1 altitudes and %2 zones.").arg(kMaxAltitudes).arg(kMaxZones));
    }
    if (const double lowest = std::ranges::min(job.altitudesMm); lowest < job.bench.table.minAltitudeMm) {
        throw InputError(Text::tr("The altitude of %1 mm is below the lowest that this bench allows, %2 mm.")
                             .arg(formatNumber(lowest), formatNumber(job.bench.table.minAltitudeMm)));
    }
    if (job.fiveFaces) {
        checkBox(job);
    }
    if (job.budget && job.area.shape == Area::Shape::Line) {
        throw InputError(Text::tr("Adaptive sampling is for areas. A line is measured at every step."));
    }
}

void checkJob(const ScanJob& job, const std::optional<Probe>& probe) {
    checkSampling(job);
    if (job.kind == ScanKind::Threshold) {
        checkImmunity(job, probe);
    }
    checkInstruments(job, probe);
}

std::optional<ScanJob> nextInSeries(ScanJob job) {
    if (job.then.empty()) {
        return std::nullopt;
    }
    job.mounting = job.then.front();
    job.then.erase(job.then.begin());
    job.home = false;
    return job;
}

std::optional<Probe> probeOf(const ScanJob& job) {
    return job.mounting.probeFile.isEmpty() ? std::nullopt : std::optional(readProbeFile(job.mounting.probeFile));
}

} // namespace nearscan
