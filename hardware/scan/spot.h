#pragma once

#include "monitors/device_watch.h"
#include "scan/scan_engine.h"

namespace nearscan {

/// What the user wants of the spot mode at the moment.
struct SpotWish {
    std::optional<Vec3> placeMm; ///< z is ignored: the job's first altitude holds
    double frequency = 0;        ///< these two are for a threshold job
    std::optional<double> powerDbm;
};

struct SpotReading {
    Vec3 positionMm;
    std::vector<double> frequencies; ///< of a sweep
    std::vector<double> levels;      ///< |S21| in dB, or dBm
    std::optional<double> powerDbm;  ///< if the generator is on
    QString failedMonitor;
    QString refusal; ///< why the probe did not go where it was sent
};

struct SpotControl {
    std::function<SpotWish()> wish;
    std::function<void(const SpotReading&)> onReading;
    Operator person;
};

/// Takes the probe wherever the user points, and measures there again and again, until it is stopped. After a failure
/// of the device, RF stays off until the wish changes. It ends by throwing, with the bench safe.
void runSpot(BenchSession& session, const ScanJob& job, const std::optional<Probe>& probe, const SpotControl& control);

struct PreScan {
    std::vector<double> frequencies;
    std::vector<double> maxHoldDbm;
    std::vector<std::size_t> proposed; ///< the peaks that stand out of the floor, at most 20, ascending
};

/// Holds the maximum of an analyser over about 36 places of the job's area.
PreScan preScan(BenchSession& session, const ScanJob& job, const Task& task = {});

} // namespace nearscan
