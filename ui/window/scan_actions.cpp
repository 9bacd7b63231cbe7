#include "window/scan_actions.h"

#include "base/numbers.h"
#include "bench/spot_dialog.h"
#include "bench/zero_dialog.h"
#include "common/form_dialog.h"
#include "common/widgets.h"
#include "files/user_library.h"
#include "scan/warnings.h"
#include "wizards/scan_wizard.h"

#include <QApplication>

#include <algorithm>

namespace nearscan {

ScanActions::ScanActions(BenchControl& bench, ScanDriver& driver, OpenProject& project, ProjectPage& page,
                         Notice& notice)
    : m_bench(bench), m_driver(driver), m_project(project), m_page(page), m_notice(notice) {
    connect(&page, &ProjectPage::viewChanged, this, &ScanActions::addButtons);
    connect(&driver, &ScanDriver::finished, this, &ScanActions::finish);
    connect(&driver, &ScanDriver::started, this, [this](const QString& path, const ScanInfo& scan) {
        m_runningProject = path;
        m_runningScan = scan.id;
        m_notice.tell({});
        m_project.open(path, [this, id = scan.id, zones = jobOf(scan, path).placement.zones] {
            if (zones != m_project.notes().zones) {
                m_project.edit(tr("area and zones"), [&](Notes& notes) { notes.zones = zones; });
            }
            m_page.selectScan(id);
        });
    });
    connect(&driver, &ScanDriver::progressed, this, [this](const ScanProgress& progress) {
        if (ScanView* view = m_page.scanView();
            view != nullptr && view->scan().id == m_runningScan && m_project.path() == m_runningProject) {
            view->follow(progress.positionMm);
        }
    });
    connect(&driver, &ScanDriver::prompted, this, [this](const QString& request) {
        const FormDialog* dialog = openForm(m_page.window(), tr("The device needs you"), paragraph(request),
                                            [this] { m_driver.answerPrompt(); });
        connect(dialog, &QDialog::rejected, &m_bench, &BenchControl::stop);
        connect(&m_bench, &BenchControl::changed, dialog, &QObject::deleteLater);
    });
}

FailureHandler ScanActions::teller() const {
    return [this](const QString& message) { m_notice.tell(message); };
}

void ScanActions::addButtons() {
    ScanView* view = m_page.scanView();
    if (view == nullptr || view->scan().job.isEmpty()) {
        return;
    }
    const ScanInfo& scan = view->scan();
    QWidget* buttons = asWidget(inColumn({}));
    view->setSideButtons(buttons);
    buttons->setVisible(!m_bench.isBusy());
    connect(&m_bench, &BenchControl::changed, buttons, [this, buttons] { buttons->setVisible(!m_bench.isBusy()); });
    const auto add = [&](const QString& name, const QString& text, void (ScanActions::*action)(const ScanInfo&)) {
        buttons->layout()->addWidget(button(name, text, this, [this, action, scan] { (this->*action)(scan); }));
    };
    if (!m_project.isComplete(scan)) {
        add("resume", tr("Resume the scan"), &ScanActions::resume);
    } else if (scan.job.contains("then") && scan.id == m_project.scans().back().id) {
        add("series", tr("Go on with the next probe…"), &ScanActions::continueSeries);
    }
    add("finer", tr("Scan the region in view finer…"), &ScanActions::scanFiner);
    add("spot", tr("Spot mode…"), &ScanActions::openSpotMode);
}

void ScanActions::openWizard(const std::optional<ScanJob>& job) {
    if (m_bench.isBusy()) {
        throw InputError(tr("The bench is busy: %1. Wait, or stop it.").arg(m_bench.activity()));
    }
    const Notes& notes = m_project.notes();
    ScanDraft draft{m_bench,
                    m_driver,
                    job.value_or(proposedScanJob()),
                    job.has_value(),
                    {m_project.photo(), notes.photo.mapOpacity},
                    m_project.path()};
    if (m_page.scanView() != nullptr) {
        draft.backdrop.chart = m_page.scanView()->scene().chart;
    }
    if (!job) {
        draft.backdrop.area = notes.area;
        draft.job.placement.zones = notes.zones;
    }
    (new ScanWizard(draft, m_page.window()))->open();
}

void ScanActions::tryOnSimulator() {
    ScanJob job = proposedScanJob();
    job.name = tr("Demo board");
    job.bench.simulated = true;
    m_driver.start(job, unusedPath(documentsFolder(), tr("Simulated board"), ".nearscan"), teller());
}

void ScanActions::resume(const ScanInfo& scan) {
    askAboutZero(m_page.window(), m_bench, jobOf(scan, m_project.path()), {}, false,
                 [this, id = scan.id](const ResumeOptions& options) {
                     m_driver.resume(m_project.path(), id, options, teller());
                 });
}

void ScanActions::continueSeries(const ScanInfo& scan) {
    if (const auto next = nextInSeries(jobOf(scan, m_project.path()))) {
        askAboutZero(m_page.window(), m_bench, *next, mountingRequest(*next), true,
                     [this, job = *next](const ResumeOptions& options) mutable {
                         job.placement.moveTo(options.originMm.value_or(job.placement.originMm));
                         m_driver.start(job, m_project.path(), teller());
                     });
    }
}

void ScanActions::scanFiner(const ScanInfo& scan) {
    ScanJob job = jobOf(scan, m_project.path());
    const QRectF inView = m_page.scanView()->findChild<MapPlot*>()->shown();
    const auto within = [&](double low, double high, Interval whole) {
        return Interval{std::clamp(std::round(low * 10) / 10, whole.low, whole.high),
                        std::clamp(std::round(high * 10) / 10, whole.low, whole.high)};
    };
    const Area box{.xMm = within(inView.left(), inView.right(), job.area.xMm),
                   .yMm = within(inView.top(), inView.bottom(), job.area.yMm)};
    job.area =
        job.area.shape == Area::Shape::Rectangle || box.xMm != job.area.xMm || box.yMm != job.area.yMm ? box : job.area;
    job.name = tr("%1, finer").arg(scan.name);
    job.stepMm /= 2;
    job.budget.reset();
    job.then.clear();
    job.placement.zones.insert(job.placement.zones.end(), m_project.notes().zones.begin(),
                               m_project.notes().zones.end());
    for (auto zone = job.placement.zones.begin(); zone != job.placement.zones.end(); ++zone) {
        job.placement.zones.erase(std::remove(std::next(zone), job.placement.zones.end(), *zone),
                                  job.placement.zones.end());
    }
    openWizard(job);
}

void ScanActions::openSpotMode(const ScanInfo& scan) {
    ScanJob job = jobOf(scan, m_project.path());
    std::ranges::copy(m_project.notes().zones, std::back_inserter(job.placement.zones));
    askAboutZero(m_page.window(), m_bench, job, {}, false,
                 [this, job, probe = scan.probe, scene = m_page.scanView()->scene()](const ResumeOptions& options) {
                     auto* dialog = new SpotDialog(m_bench, m_driver, job, probe, scene, m_page.window());
                     dialog->open();
                     dialog->start(options);
                 });
}

void ScanActions::finish(const QString& project, const ScanOutcome& outcome) {
    using State = ScanOutcome::State;
    const QString kept = tr("%1 of %2 points are saved, and the scan can be resumed.")
                             .arg(outcome.points)
                             .arg(outcome.scan.plannedPoints);
    const QStringList messages{
        tr("The scan is complete: %1 points in %2.").arg(outcome.points).arg(formatDuration(outcome.scan.seconds)),
        tr("Paused.") + ' ' + kept, tr("Stopped.") + ' ' + kept,
        tr("The scan has paused. %1").arg(outcome.reason) + ' ' + kept};
    m_notice.tell(nameOf(outcome.state, messages),
                  outcome.state == State::Failed ? Notice::Tone::Failure : Notice::Tone::Information);
    QApplication::alert(m_page.window());
    m_project.open(project, [this, outcome] {
        m_page.selectScan(outcome.scan.id);
        if (outcome.state == State::Complete) {
            continueSeries(outcome.scan);
        }
    });
}

void ScanActions::turnRfOff(const ScanInfo& scan) {
    m_bench.run(
        tr("Turning RF off"), this,
        [this, job = jobOf(scan, m_project.path())](BenchControl::Access& access) -> std::function<void()> {
            BenchSession& session = access.session(job.bench);
            session.assumeRfOn(job.kind);
            session.rfOff();
            return [this] {
                UnfinishedScan unfinished = UnfinishedScan::recall();
                unfinished.rfMayBeOn = false;
                unfinished.remember();
                m_notice.tell(tr("RF is off."), Notice::Tone::Information);
            };
        },
        teller());
}

void ScanActions::offerUnfinished() {
    const UnfinishedScan unfinished = UnfinishedScan::recall();
    if (unfinished.project.isEmpty()) {
        return;
    }
    m_project.open(unfinished.project, [this, unfinished] {
        const ScanInfo* found = m_project.scan(unfinished.scan);
        if (found == nullptr || (m_project.isComplete(*found) && !unfinished.rfMayBeOn)) {
            return;
        }
        m_page.selectScan(found->id);
        const QString warning =
            unfinished.rfMayBeOn
                ? tr("RF may be on: NearScan ended without turning it off. Resuming turns it off first.")
                : QString();
        m_notice.tell(warning);
        QPushButton* off = button("rfOff", tr("Turn RF off now"), this, [this, scan = *found] { turnRfOff(scan); });
        QWidget* content = asWidget(inColumn(
            {paragraph(tr("The scan \"%1\" was not finished. Resume it?").arg(found->name) + '\n' + warning), off}));
        off->setVisible(unfinished.rfMayBeOn);
        const FormDialog* offer =
            openForm(m_page.window(), tr("Unfinished scan"), content, [this, scan = *found] { resume(scan); });
        connect(offer, &QDialog::rejected, this, [] { UnfinishedScan().remember(); });
    });
}

} // namespace nearscan
