#pragma once

#include "bench/scan_driver.h"
#include "window/project_page.h"

namespace nearscan {

class Notice;

/// What the window does with the bench for a project: new scans, resuming, series and the spot mode.
class ScanActions : public QObject {
    Q_OBJECT

public:
    ScanActions(BenchControl& bench, ScanDriver& driver, OpenProject& project, ProjectPage& page, Notice& notice);

    /// With a job, the wizard starts from it.
    void openWizard(const std::optional<ScanJob>& job = std::nullopt);
    /// A short scan of the demo board.
    void tryOnSimulator();
    /// Offers to resume a scan that was left unfinished, and to turn RF off if it may be on.
    void offerUnfinished();

private:
    void addButtons();
    void resume(const ScanInfo& scan);
    void continueSeries(const ScanInfo& scan);
    void scanFiner(const ScanInfo& scan);
    void openSpotMode(const ScanInfo& scan);
    void finish(const QString& project, const ScanOutcome& outcome);
    void turnRfOff(const ScanInfo& scan);
    [[nodiscard]] FailureHandler teller() const;

    BenchControl& m_bench;
    ScanDriver& m_driver;
    OpenProject& m_project;
    ProjectPage& m_page;
    Notice& m_notice;
    QString m_runningProject;
    qint64 m_runningScan = 0;
};

} // namespace nearscan
