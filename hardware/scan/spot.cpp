#include "scan/spot.h"

#include "maps/level_scale.h"
#include "scan/measurer.h"
#include "scan/power_chain.h"
#include "scan/scan_path.h"
#include "scan/zero.h"

#include <QScopeGuard>

#include <algorithm>

namespace nearscan {

namespace {

constexpr double kRestMs = 40;

/// Leaves the bench safe and as it was, however the work ends.
void guarded(BenchSession& session, const std::function<void()>& work, const std::function<void()>& restore) {
    const auto leave = qScopeGuard([&] {
        session.makeSafe();
        session.attempt(restore);
    });
    work();
}

/// Goes where the wish points, if that is new. Returns whether the probe stands at a place.
bool follow(BenchSession& session, const ScanJob& job, const SpotWish& wish, std::optional<Vec3>& followed,
            SpotReading& reading) {
    if (wish.placeMm && wish.placeMm != followed) {
        followed = wish.placeMm;
        const Workspace workspace = session.mover().workspaceFor(job.placement);
        const Vec3 target = pointAbove(job, workspace, *wish.placeMm, 0).positionMm;
        session.rfOff();
        try {
            if (std::isinf(target.z)) {
                throw InputError(Text::tr("That place is in a forbidden zone, or too near one."));
            }
            session.mover().goTo(workspace, target, session.tableSetup().clearanceMm);
            reading = {target};
        } catch (const InputError& error) {
            reading.refusal = error.message();
        }
    }
    return reading.positionMm.z > 0;
}

void watchSweeps(BenchSession& session, ScanJob job, const SpotControl& control) {
    const auto measurer = makeSweepMeasurer(session, job.kind);
    ScanInfo scan;
    const auto work = [&] {
        measurer->configure(job, scan);
        std::optional<Vec3> followed;
        for (SpotReading reading;; session.waitFor(kRestMs).sleep()) {
            const auto before = followed;
            if (follow(session, job, control.wish(), followed, reading)) {
                if (followed != before) {
                    measurer->begin(scan);
                }
                Visit visit{.comeBack = [] {}};
                const auto values = measurer->measure(visit);
                reading.frequencies = reading.levels = scan.frequencies;
                for (std::size_t f = 0; f < reading.levels.size(); ++f) {
                    reading.levels[f] = rawLevel(scan.values, values, f);
                }
            }
            control.onReading(reading);
        }
    };
    guarded(session, work, [&] { measurer->restore(scan.undoCommands, true); });
}

void injectByHand(BenchSession& session, ScanJob job, const std::optional<Probe>& probe, const SpotControl& control) {
    QStringList undo;
    const auto work = [&] {
        PowerChain chain(session, job, probe, undo);
        DeviceWatch watch(session, job.immunity, control.person);
        std::optional<Vec3> followed;
        SpotWish served;
        for (SpotReading reading;; session.waitFor(kRestMs).sleep()) {
            const SpotWish wish = control.wish();
            const bool placed = follow(session, job, wish, followed, reading);
            if (std::tie(wish.placeMm, wish.frequency, wish.powerDbm) !=
                std::tie(served.placeMm, served.frequency, served.powerDbm)) {
                served = wish;
                chain.tune(std::clamp(wish.frequency, job.band().low, job.band().high));
                reading.failedMonitor.clear();
                reading.powerDbm = placed ? wish.powerDbm : std::nullopt;
                if (reading.powerDbm) {
                    chain.transmit(*reading.powerDbm);
                }
            }
            const Exposure exposure{reading.positionMm, wish.frequency, reading.powerDbm.value_or(Exposure::kRfOffDbm)};
            if (const auto failed = reading.powerDbm ? watch.dwell(exposure, 5 * kRestMs) : std::nullopt) {
                session.rfOff();
                reading.powerDbm.reset();
                reading.failedMonitor = job.immunity.monitors[*failed].name;
                control.onReading(reading);
                watch.recover(exposure);
            }
            control.onReading(reading);
        }
    };
    guarded(session, work, [&] { PowerChain::restore(session, undo); });
}

std::vector<std::size_t> standingPeaks(const std::vector<double>& levels) {
    constexpr double kAboveFloorDb = 10;
    constexpr std::size_t kMost = 20;
    const double floor = median(levels);
    std::vector<std::size_t> peaks;
    for (std::size_t f = 0; f < levels.size(); ++f) {
        if (levels[f] > floor + kAboveFloorDb && (f == 0 || levels[f] > levels[f - 1]) &&
            (f + 1 == levels.size() || levels[f] >= levels[f + 1])) {
            peaks.push_back(f);
        }
    }
    std::ranges::stable_sort(peaks, std::greater(), [&](std::size_t f) { return levels[f]; });
    peaks.resize(std::min(peaks.size(), kMost));
    std::ranges::sort(peaks);
    return peaks;
}

} // namespace

void runSpot(BenchSession& session, const ScanJob& job, const std::optional<Probe>& probe, const SpotControl& control) {
    const ScanJob placed = placedOnBench(job);
    settleZeroForResuming(session, false, false, session.mover().workspaceFor(placed.placement));
    if (job.kind == ScanKind::Threshold) {
        injectByHand(session, placed, probe, control);
    } else {
        watchSweeps(session, placed, control);
    }
}

PreScan preScan(BenchSession& session, const ScanJob& job, const Task& task) {
    if (job.kind != ScanKind::Emission) {
        throw InputError(Text::tr("A pre-scan is for an emission job."));
    }
    ScanJob coarse = placedOnBench(job);
    coarse.frequencies.clear();
    coarse.altitudesMm.resize(1);
    coarse.stepMm *= std::ceil(std::sqrt(coarse.gridPoints() / 36));
    const auto measurer = makeSweepMeasurer(session, ScanKind::Emission);
    ScanInfo scan;
    PreScan result;
    const auto work = [&] {
        const Workspace workspace = session.mover().workspaceFor(coarse.placement);
        const auto path = serpentine(coarse, workspace);
        checkPath(coarse, workspace, path);
        measurer->configure(coarse, scan);
        settleZeroForNewJob(session, job.home, workspace);
        measurer->begin(scan);
        result = {scan.frequencies, std::vector(scan.frequencies.size(), -kInfinity)};
        for (std::size_t i = 0; i < path.size(); ++i) {
            task.report(static_cast<double>(i) / static_cast<double>(path.size()));
            session.mover().goTo(workspace, path[i].positionMm,
                                 i == 0 ? session.tableSetup().clearanceMm : clearanceBefore(coarse, path[i]));
            Visit visit{.comeBack = [] {}};
            std::ranges::transform(measurer->measure(visit), result.maxHoldDbm, result.maxHoldDbm.begin(),
                                   std::ranges::max);
        }
        session.mover().lift(workspace);
    };
    guarded(session, work, [&] { measurer->restore(scan.undoCommands, true); });
    result.proposed = standingPeaks(result.maxHoldDbm);
    return result;
}

} // namespace nearscan
