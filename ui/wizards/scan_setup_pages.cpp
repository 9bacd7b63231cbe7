#include "base/numbers.h"
#include "bench/bench_chooser.h"
#include "bench/jog_panel.h"
#include "common/tab_list.h"
#include "files/probe_file.h"
#include "files/user_library.h"
#include "scan/warnings.h"
#include "scan/zero.h"
#include "wizards/scan_pages.h"

#include <QFile>
#include <QFileInfo>
#include <QGroupBox>

#include <algorithm>

namespace nearscan {

namespace {

class KindPage : public Page {
public:
    explicit KindPage(ScanDraft& draft)
        : Page(Text::tr("What to measure"), Text::tr("With a calibrated probe, the map also shows the field itself.")),
          m_draft(draft), m_form(new Form), m_bench(new BenchChooser(draft.bench)),
          m_probe(new ProbeChooser(Text::tr("Probe"), Text::tr("Not calibrated"))),
          m_series(new TabList({}, Text::tr("Then, %1"), {}, 0, [] { return makeStep(); })) {
        const ScanJob& job = draft.job;
        m_form->addChoice("kind", Text::tr("Kind of scan"),
                          {Text::tr("Coupling: S21 between the probe and the board, with a VNA"),
                           Text::tr("Emission: what the board gives off, with an analyser"),
                           Text::tr("Immunity: the power at which the device fails, with a generator")},
                          static_cast<int>(job.kind));
        if (draft.given) {
            m_bench->choose(job.bench);
            m_probe->choose(QFile::exists(job.mounting.probeFile) ? job.mounting.probeFile : QString());
        } else {
            m_form->persistAs("scan");
            m_probe->persistAs("scan");
        }
        m_form->addText("scanName", Text::tr("Name"), job.name, Text::tr("optional"));
        m_probe->addCheck("turned", Text::tr("Turned by 90° from the way that it was calibrated"), job.mounting.turned);
        for (const Mounting& step : job.then) {
            auto* chooser = qobject_cast<ProbeChooser*>(m_series->add());
            chooser->choose(step.probeFile);
            chooser->setChecked("turned", step.turned);
        }
        QPushButton* repeat = button("addProbe", Text::tr("Then repeat it with another probe, or a turn"), this,
                                     [this] { m_series->add(); });
        setContent(inColumn({m_form, m_bench, m_probe, inRow({repeat, nullptr}), m_series, nullptr}));
        m_series->setMaximumWidth(m_form->maximumWidth());
        m_series->setVisible(m_series->count() > 0);
        alignLabels({m_form, m_bench, m_probe});
    }

protected:
    bool apply() override {
        ScanJob& job = m_draft.job;
        job.kind = m_form->choice<ScanKind>("kind");
        job.name = m_form->text("scanName");
        job.bench = m_bench->bench();
        job.mounting = {m_probe->path(), m_probe->isChecked("turned")};
        job.then.clear();
        for (const ProbeChooser* step : m_series->pages<ProbeChooser>()) {
            const QString before = (job.then.empty() ? job.mounting : job.then.back()).probeFile;
            job.then.push_back({step->path().isEmpty() ? before : step->path(), step->isChecked("turned")});
        }
        if (job.kind == ScanKind::Threshold && job.frequencies.empty()) {
            job.frequencies = {1e8, 4e8, 9e8}; // for the estimate of time, until they are asked for
        }
        probeOf(job);
        return true;
    }

private:
    static QWidget* makeStep() {
        auto* chooser = new ProbeChooser(Text::tr("Probe"), Text::tr("The same"));
        chooser->addCheck("turned", Text::tr("Turned by 90° from the way that it was calibrated"), true);
        return chooser;
    }

    ScanDraft& m_draft;
    Form* m_form;
    BenchChooser* m_bench;
    ProbeChooser* m_probe;
    TabList* m_series;
};

class BoardZeroPage : public Page {
public:
    explicit BoardZeroPage(ScanDraft& draft)
        : Page(Text::tr("The board's zero"), Text::tr("Bring the tip down until it just touches the board where x = 0, "
                                                      "y = 0 is to be. If the board is not level, "
                                                      "also touch it at three corners.")),
          m_draft(draft), m_panel(new ZeroPanel(draft.bench)) {
        Form& form = m_panel->form();
        m_panel->addPlace("origin", Text::tr("Zero at x; y; z"), false);
        for (const QString& name : tiltNames()) {
            m_panel->addPlace(name, Text::tr("Tilt point %1").arg(name.back()), true);
        }
        form.addCheck("homeFirst", Text::tr("Home the table before the scan, and on resuming"), draft.job.home);
        if (const Placement& placement = draft.job.placement; draft.given) {
            form.setNumbers("origin", {placement.originMm.x, placement.originMm.y, placement.originMm.z});
            for (std::size_t i = 0; i < placement.tiltMm.size(); ++i) {
                form.setNumbers(tiltNames().at(static_cast<qsizetype>(i)),
                                {placement.tiltMm[i].x, placement.tiltMm[i].y, placement.tiltMm[i].z});
            }
        } else {
            form.persistAs("boardZero", tiltNames());
        }
        setContent(inColumn({m_panel}));
    }

    void initializePage() override { m_panel->setBench(m_draft.job.bench); }

protected:
    bool apply() override {
        const Form& form = m_panel->form();
        Placement& placement = m_draft.job.placement;
        placement.originMm = m_panel->place("origin");
        placement.tiltMm.clear();
        if (std::ranges::any_of(tiltNames(), [&](const QString& name) { return !form.text(name).isEmpty(); })) {
            std::ranges::transform(tiltNames(), std::back_inserter(placement.tiltMm),
                                   [&](const QString& name) { return m_panel->place(name); });
        }
        m_draft.job.home = form.isChecked("homeFirst");
        std::ignore = Workspace(placement, m_draft.job.bench.table, std::nullopt);
        return true;
    }

private:
    static QStringList tiltNames() { return {"tilt1", "tilt2", "tilt3"}; }

    ScanDraft& m_draft;
    ZeroPanel* m_panel;
};

class SummaryPage : public Page {
public:
    explicit SummaryPage(ScanDraft& draft)
        : Page(Text::tr("Ready to scan"), Text::tr("Nothing has moved or transmitted for this scan yet.")),
          m_draft(draft), m_cost(headline()), m_summary(paragraph()), m_warnings(new Notice), m_form(new Form) {
        m_cost->setObjectName("cost");
        m_summary->setObjectName("summary");
        m_form->addPath("project", Text::tr("Into the project"), Text::tr("Projects (*.nearscan)"), {},
                        Text::tr("Board") + ".nearscan");
        m_form->setText("project", draft.project.isEmpty()
                                       ? unusedPath(documentsFolder(), Text::tr("Board"), ".nearscan")
                                       : draft.project);
        m_form->addCheck("zeroChecked",
                         Text::tr("I have checked the zero and the zones for this very board and this very probe"));
        setContent(inColumn({m_cost, m_summary, m_warnings, m_form,
                             inRow({button("dryRun", Text::tr("Dry run: go round the area at a safe height"), this,
                                           [this] { goRound(); }),
                                    makeSaveJobButton(this, [this] { return toJson(m_draft.job); }), nullptr}),
                             nullptr}));
        connect(&draft.driver, &ScanDriver::started, this, [this] {
            m_started = true;
            wizard()->accept();
        });
    }

    void initializePage() override {
        const ScanJob& job = m_draft.job;
        m_form->setChecked("zeroChecked", false);
        m_form->setShown({"zeroChecked"}, !job.bench.simulated);
        m_cost->setText(costOf(job));
        const QStringList rf{
            Text::tr("The VNA transmits %1 dBm, from %2.")
                .arg(formatNumber(job.sweep.powerDbm), formatBand(job.band())),
            Text::tr("Nothing transmits. The analyser sweeps %1.").arg(formatBand(job.band())),
            Text::tr("The generator drives the probe with up to %1 dBm (%2), from %3. RF is off while the table moves.")
                .arg(formatNumber(job.immunity.power.maxDbm), describe(job.immunity.modulation),
                     formatBand(job.band()))};
        m_summary->setText(
            (job.home && !job.bench.simulated ? Text::tr("The table homes first.") + '\n' : QString()) +
            Text::tr("The probe moves over x = %1 to %2 and y = %3 to %4 mm, as low as %5 mm above the board.")
                .arg(formatNumber(job.area.xMm.low), formatNumber(job.area.xMm.high), formatNumber(job.area.yMm.low),
                     formatNumber(job.area.yMm.high), formatNumber(std::ranges::min(job.altitudesMm))) +
            '\n' + nameOf(job.kind, rf));
        m_warnings->tell({});
        telling([this] { warn(); });
    }

protected:
    bool apply() override {
        if (m_started) {
            return true;
        }
        if (!m_draft.job.bench.simulated && !m_form->isChecked("zeroChecked")) {
            throw InputError(Text::tr("Confirm the zero first. On a taller board, an old zero would drive the probe "
                                      "into it; a dry run shows that safely."));
        }
        QString project = m_form->text("project");
        project += project.endsWith(".nearscan", Qt::CaseInsensitive) ? "" : ".nearscan";
        m_draft.driver.start(m_draft.job, QFileInfo(project).absoluteFilePath(), teller());
        return false;
    }

private:
    /// What the instruments cannot do shows only once they have answered.
    void warn() {
        const ScanJob& job = m_draft.job;
        const auto probe = probeOf(job);
        checkJob(job, probe);
        QStringList known = listIf(
            job.bench.simulated,
            Text::tr(
                "This is the simulated bench: its data is marked as such, and it moves and sweeps faster than this."));
        known << (probe ? probe->rangeWarning(job.band()) : QString());
        m_warnings->tell(known.join('\n').trimmed(), Notice::Tone::Warning);
        if (!job.bench.simulated) {
            m_draft.bench.run(
                Text::tr("Connecting"), this,
                [this, job, known](BenchControl::Access& access) -> std::function<void()> {
                    BenchSession& session = access.session(job.bench);
                    session.identities(job.kind);
                    const QStringList all =
                        known + tableWarnings(session.table().traits()) +
                        (job.kind == ScanKind::Vna ? vnaWarnings(session.vna().profile()) : QStringList());
                    return [this, all] { m_warnings->tell(all.join('\n').trimmed(), Notice::Tone::Warning); };
                },
                teller());
        }
    }

    void goRound() {
        notice().tell({});
        m_draft.bench.run(
            Text::tr("Dry run"), this,
            [this, job = m_draft.job](BenchControl::Access& access) -> std::function<void()> {
                BenchSession& session = access.session(job.bench);
                settleZeroForNewJob(session, job.home, session.mover().workspaceFor(placedOnBench(job).placement));
                dryRun(session, job);
                return [this] { notice().tell(Text::tr("The dry run is done."), Notice::Tone::Information); };
            },
            teller());
    }

    ScanDraft& m_draft;
    QLabel* m_cost;
    QLabel* m_summary;
    Notice* m_warnings;
    Form* m_form;
    bool m_started = false;
};

} // namespace

Page* makeScanKindPage(ScanDraft& draft) {
    return new KindPage(draft);
}

Page* makeBoardZeroPage(ScanDraft& draft) {
    return new BoardZeroPage(draft);
}

Page* makeScanSummaryPage(ScanDraft& draft) {
    return new SummaryPage(draft);
}

} // namespace nearscan
