#pragma once

#include "monitors/device_watch.h"
#include "project/project.h"

namespace nearscan {

/// What a measurer may ask of the engine while it is at a point.
struct Visit {
    ScanPoint point;
    std::optional<std::size_t> index; ///< in the scan; absent at the reference point
    std::function<void()> leave;      ///< sets off for the next point; empty if the table must stay
    std::function<void()> comeBack;
    std::function<bool()> pauseWanted;
};

/// What is done at each point of one kind of scan.
class Measurer {
public:
    Measurer() = default;
    virtual ~Measurer() = default;
    Q_DISABLE_COPY_MOVE(Measurer)

    /// Sets the instruments up without transmitting, again after a lost link. Puts what is in force into the job and
    /// the scan, and returns what the user should know.
    virtual QStringList configure(ScanJob& job, ScanInfo& scan) = 0;
    /// With the probe at its first place.
    virtual void begin(const ScanInfo& scan) = 0;
    /// The readings, with the details filled into the visit's point. Empty if it paused first.
    virtual std::vector<double> measure(Visit& visit) = 0;
    /// What has come to light while measuring.
    [[nodiscard]] virtual QStringList warnings() const { return {}; }
    virtual void restore(const QStringList& undo, bool rfStaysOff) = 0;
};

/// For a VNA scan or an emission scan.
std::unique_ptr<Measurer> makeSweepMeasurer(BenchSession& session, ScanKind kind);
std::unique_ptr<Measurer> makeThresholdMeasurer(BenchSession& session, Project& project, Operator person);

} // namespace nearscan
