#pragma once

#include "scan/itinerary.h"
#include "scan/measurer.h"
#include "scan/scan_engine.h"

namespace nearscan {

/// One sitting of one scan: from connecting to leaving the bench safe.
class ScanRun {
public:
    ScanRun(BenchSession& session, ScanJob job, ScanInfo scan, Project& project, const ScanControl& control);

    /// `settleZero` is called once the instruments have answered and the path has passed a first check.
    ScanOutcome run(const std::function<void(const Workspace&)>& settleZero);

private:
    void warn(const QStringList& warnings);
    void plan();
    void prepare(const std::function<void(const Workspace&)>& settleZero);
    void create(const QStringList& instruments);
    ScanOutcome::State measureWithRetries();
    void reconnect();
    ScanOutcome::State measure();
    Visit arriveAt(const ScanPoint& point);
    [[nodiscard]] bool referenceIsDue(std::size_t points) const;
    /// Returns false if it was paused first.
    bool visitReference();
    void announce(const ScanPoint& point) const;
    void putBack(bool rfStaysOff);

    BenchSession& m_session;
    ScanJob m_job;
    ScanInfo m_scan;
    Project& m_project;
    const ScanControl& m_control;
    std::unique_ptr<Measurer> m_measurer;
    std::unique_ptr<Workspace> m_workspace;
    std::unique_ptr<Itinerary> m_itinerary;
    std::size_t m_done = 0;
    std::size_t m_doneAtStart = 0;
    bool m_underWay = false;
    QElapsedTimer m_clock;
    QElapsedTimer m_measuring;
};

} // namespace nearscan
