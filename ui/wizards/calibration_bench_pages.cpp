#include "base/numbers.h"
#include "bench/bench_chooser.h"
#include "bench/jog_panel.h"
#include "scan/calibration_run.h"
#include "views/probe_view.h"
#include "wizards/calibration_pages.h"

#include <QBoxLayout>
#include <QProgressBar>

#include <algorithm>

namespace nearscan {

namespace {

class BenchSweepPage : public Page {
public:
    explicit BenchSweepPage(CalibrationDraft& draft)
        : Page(Text::tr("The bench and the sweep"),
               Text::tr(
                   "Calibrate the VNA at the ends of its cables first. NearScan checks that its correction is on.")),
          m_draft(draft), m_chooser(new BenchChooser(draft.bench)), m_form(new Form) {
        addSweepFields(*m_form, {.logarithmic = true});
        m_form->addNumbers("altitudes", Text::tr("Altitudes"), "mm", {0.01, kAltitudeRangeMm.high},
                           {1, 1.5, 2, 3, 4, 6, 8, 10});
        m_form->addCheck("centre", Text::tr("Find the structure's centre by a short sideways scan"), true);
        m_form->addCheck("uncorrected", Text::tr("Go on even if the VNA's correction is off"));
        m_form->persistAs("calibrationSweep", {"uncorrected"});
        setContent(inColumn({m_chooser, m_form, nullptr}));
        alignLabels({m_chooser, m_form});
    }

protected:
    bool apply() override {
        CalibrationJob& job = m_draft.job;
        job.bench = m_chooser->bench();
        job.sweep = sweepIn(*m_form);
        job.findCentre = m_form->isChecked("centre");
        job.allowUncorrected = m_form->isChecked("uncorrected");
        job.warnings.clear();
        for (Measurement& measurement : job.measurements) {
            measurement.sweeps.clear();
            for (const double altitude : m_form->numbers("altitudes")) {
                measurement.sweeps.push_back({altitude * kMillimetre});
            }
        }
        checkJob(job);
        return true;
    }

private:
    CalibrationDraft& m_draft;
    BenchChooser* m_chooser;
    Form* m_form;
};

class ZeroPage : public Page {
public:
    explicit ZeroPage(CalibrationDraft& draft)
        : Page(Text::tr("The zero of altitude"), Text::tr("Bring the tip over the middle of the structure. Lower it in "
                                                          "small steps until it just pinches a slip of paper, "
                                                          "take the paper out, and go down by its thickness. An error "
                                                          "here goes straight into the fitted height.")),
          m_draft(draft), m_panel(new ZeroPanel(draft.bench)), m_summary(paragraph()) {
        m_summary->setObjectName("summary");
        setContent(inColumn({m_panel, m_summary}));
        setButtonText(QWizard::NextButton, Text::tr("Measure"));
    }

    void initializePage() override {
        const CalibrationJob& job = m_draft.job;
        const Bench bench = job.bench.value_or(Bench());
        m_panel->setBench(bench);
        for (; m_places < job.measurements.size(); ++m_places) {
            m_panel->addPlace(nameAt(m_places), Text::tr("Structure %1 at x; y; z").arg(m_places + 1), false);
        }
        for (std::size_t i = 0; i < m_places; ++i) {
            m_panel->form().setShown({nameAt(i)}, i < job.measurements.size());
            if (const Vec3 origin = structureOriginMm(i); bench.simulated) {
                m_panel->form().setNumbers(nameAt(i), {origin.x, origin.y, origin.z});
            } else if (m_wasSimulated) {
                m_panel->form().setNumbers(nameAt(i), {});
            }
        }
        m_wasSimulated = bench.simulated;
        m_panel->form().setEnabled(!bench.simulated);
        notice().tell(bench.simulated ? Text::tr("On the simulated bench the zero is set already: just go on.")
                                      : QString(),
                      Notice::Tone::Information);
        const auto& sweeps = job.measurements.front().sweeps;
        const auto [lowest, highest] = std::ranges::minmax(sweeps, {}, &Sweep::altitude);
        const auto count = static_cast<double>(job.measurements.size() * (sweeps.size() + (job.findCentre ? 17 : 0)));
        m_summary->setText(Text::tr("Next, the table moves by itself between %1 and %2 mm above each structure, and "
                                    "the VNA transmits %3 dBm from %4. It takes about %5.")
                               .arg(formatNumber(highest.altitude / kMillimetre),
                                    formatNumber(lowest.altitude / kMillimetre), formatNumber(job.sweep.powerDbm),
                                    formatBand({job.sweep.startHz, job.sweep.stopHz}),
                                    formatDuration(10 + count * (job.sweep.seconds() + 0.3))));
    }

protected:
    bool apply() override {
        for (std::size_t i = 0; i < m_draft.job.measurements.size(); ++i) {
            m_draft.job.measurements[i].originMm = m_panel->place(nameAt(i));
        }
        return true;
    }

private:
    static QString nameAt(std::size_t index) { return "origin" + QString::number(index + 1); }

    CalibrationDraft& m_draft;
    ZeroPanel* m_panel;
    QLabel* m_summary;
    std::size_t m_places = 0;
    bool m_wasSimulated = false;
};

class MeasurePage : public Page {
public:
    explicit MeasurePage(CalibrationDraft& draft)
        : Page(Text::tr("Measuring"),
               Text::tr("From the highest altitude down. The fit appears after three, and follows each new one.")),
          m_draft(draft), m_progress(new QProgressBar), m_view(new ProbeView) {
        setContent(inColumn({m_progress, m_view, nullptr}));
        qobject_cast<QBoxLayout*>(layout()->itemAt(0)->layout())->setStretch(1, 100);
    }

    [[nodiscard]] bool isComplete() const override { return m_measured; }
    void cleanupPage() override { m_draft.bench.stop(); }

    void initializePage() override {
        m_measured = false;
        m_unfitted.reset();
        m_fitting.cancel();
        m_view->hide();
        m_progress->setRange(0, 0);
        notice().tell({});
        CalibrationJob job = m_draft.job;
        for (Measurement& measurement : job.measurements) {
            std::ranges::transform(measurement.sweeps, measurement.sweeps.begin(),
                                   [](const Sweep& sweep) { return Sweep{sweep.altitude}; });
        }
        const auto tell = [this, self = QPointer<QObject>(this)](const CalibrationProgress& now) {
            postToWindow(self, [this, text = now.activity, done = now.done, planned = now.planned, soFar = now.soFar] {
                follow(text, done, planned, soFar);
            });
        };
        const auto work = [this, job, tell](BenchControl::Access& access) -> std::function<void()> {
            const CalibrationJob read = withFilesRead(job);
            return [this, measured =
                              measureSweeps(access.session(read.bench.value_or(Bench()), sceneFor(read)), read, tell)] {
                m_draft.job = measured;
                m_measured = true;
                emit completeChanged();
                wizard()->next();
            };
        };
        m_draft.bench.run(Text::tr("Calibrating"), this, work, [this](const QString& message) {
            m_progress->setRange(0, 1);
            notice().tell(message + ' ' + Text::tr("Go back to try again."));
        });
    }

private:
    void follow(const QString& activity, std::size_t done, std::size_t planned, const CalibrationJob& soFar) {
        m_progress->setFormat(activity);
        m_progress->setRange(0, static_cast<int>(planned));
        m_progress->setValue(static_cast<int>(done));
        if (done >= 3) {
            m_unfitted = soFar;
            fitLatest();
        }
    }

    void fitLatest() {
        if (!m_unfitted || m_fitting.isBusy()) {
            return;
        }
        const auto showFit = [this](const Probe& probe) {
            m_view->setProbe(probe);
            m_view->show();
            fitLatest();
        };
        const auto fit = [job = *m_unfitted](const Task& task) { return calibrate(job, task).probe; };
        m_unfitted.reset();
        // The first few altitudes may not determine the fit yet, which is no failure.
        m_fitting.run(fit, showFit, [this](const QString&) { fitLatest(); });
    }

    CalibrationDraft& m_draft;
    QProgressBar* m_progress;
    ProbeView* m_view;
    std::optional<CalibrationJob> m_unfitted;
    Background m_fitting;
    bool m_measured = false;
};

} // namespace

Page* makeBenchSweepPage(CalibrationDraft& draft) {
    return new BenchSweepPage(draft);
}

Page* makeCalibrationZeroPage(CalibrationDraft& draft) {
    return new ZeroPage(draft);
}

Page* makeMeasurePage(CalibrationDraft& draft) {
    return new MeasurePage(draft);
}

} // namespace nearscan
