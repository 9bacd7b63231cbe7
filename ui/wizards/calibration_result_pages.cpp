#include "base/numbers.h"
#include "common/form_dialog.h"
#include "files/probe_file.h"
#include "files/user_library.h"
#include "report/report_dialog.h"
#include "views/probe_view.h"
#include "wizards/calibration_pages.h"

#include <QProgressBar>
#include <QSlider>

namespace nearscan {

namespace {

class ResultPage : public Page {
public:
    explicit ResultPage(CalibrationDraft& draft)
        : Page(Text::tr("The fit"), Text::tr("At the right height the factor is the same at every altitude. Under "
                                             "Sweeps you can overrule what was left out.")),
          m_draft(draft), m_view(new ProbeView), m_slider(new QSlider(Qt::Horizontal)), m_tried(new QLabel),
          m_busy(new QProgressBar) {
        m_view->allowOverruling();
        m_slider->setObjectName("heightSlider");
        m_slider->setRange(-kStepsEachWay, kStepsEachWay);
        m_tried->setMinimumWidth(260);
        m_busy->setRange(0, 0);
        setContent(
            inColumn({m_busy, m_view,
                      inRow({new QLabel(Text::tr("Try another height")), m_slider, m_tried,
                             button("tolerances", Text::tr("Tolerances…"), this, [this] { editTolerances(); })})}));
        connect(m_slider, &QSlider::valueChanged, this, &ResultPage::tryHeight);
        connect(m_view, &ProbeView::overruled, this, [this](std::size_t row, bool use) {
            for (Measurement& measurement : m_draft.job.measurements) {
                if (row < measurement.sweeps.size()) {
                    measurement.sweeps[row].use = use;
                }
                row -= measurement.sweeps.size(); // wraps round once it has been found
            }
            fit();
        });
    }

    [[nodiscard]] bool isComplete() const override { return m_draft.probe.has_value(); }
    void cleanupPage() override { m_fitting.cancel(); }

    void initializePage() override {
        m_view->hide();
        fit();
    }

private:
    static constexpr int kStepsEachWay = 100;
    static constexpr double kStep = 0.02 * kMillimetre;

    void setBusy(bool busy) {
        m_busy->setVisible(busy);
        m_slider->setEnabled(m_draft.probe.has_value());
        emit completeChanged();
    }

    void fit() {
        m_draft.probe.reset();
        setBusy(true);
        notice().tell({});
        const auto take = [this](const std::shared_ptr<Calibration>& calibration) {
            m_calibration = calibration;
            m_draft.probe = calibration->probe;
            m_view->setProbe(calibration->probe);
            m_view->show();
            m_slider->setValue(0);
            m_tried->setText(Text::tr("as fitted"));
            setBusy(false);
        };
        m_fitting.run(
            [job = m_draft.job](const Task& task) { return std::make_shared<Calibration>(calibrate(job, task)); }, take,
            [this](const QString& message) {
                notice().tell(message);
                setBusy(false);
            });
    }

    void tryHeight(int steps) {
        if (m_calibration) {
            const double height = m_calibration->probe.height + steps * kStep;
            m_view->setTried(m_calibration->triedAt(height));
            m_tried->setText(
                steps == 0 ? Text::tr("as fitted")
                           : Text::tr("%1 mm; the fitted one is saved").arg(formatFixed(height / kMillimetre, 2)));
        }
    }

    void editTolerances() {
        const std::vector<std::tuple<double Tolerances::*, QString, QString>> fields{
            {&Tolerances::altitudeZeroMm, Text::tr("Zero of altitude"), "mm"},
            {&Tolerances::repeatabilityMm, Text::tr("Repeatability of altitude"), "mm"},
            {&Tolerances::sidewaysMm, Text::tr("Sideways position"), "mm"},
            {&Tolerances::widthMm, Text::tr("Width or diameter"), "mm"},
            {&Tolerances::heightPercent, Text::tr("Height above ground"), "%"},
            {&Tolerances::epsRPercent, Text::tr("Permittivity"), "%"},
            {&Tolerances::vnaDb, Text::tr("VNA"), "dB"}};
        auto* form = new Form;
        for (const auto& [member, label, unit] : fields) {
            form->addNumber(label, label, unit, {0, 50}, m_draft.job.tolerances.*member);
        }
        form->addCheck("keepNoisy", Text::tr("Keep the points that are in the noise"), m_draft.job.keepNoisyPoints);
        openForm(this, Text::tr("Tolerances (k = 2)"), form, [this, form, fields] {
            for (const auto& [member, label, unit] : fields) {
                m_draft.job.tolerances.*member = form->number(label);
            }
            m_draft.job.keepNoisyPoints = form->isChecked("keepNoisy");
            fit();
        });
    }

    CalibrationDraft& m_draft;
    ProbeView* m_view;
    QSlider* m_slider;
    QLabel* m_tried;
    QProgressBar* m_busy;
    std::shared_ptr<Calibration> m_calibration;
    Background m_fitting;
};

class SaveProbePage : public Page {
public:
    explicit SaveProbePage(CalibrationDraft& draft)
        : Page(
              Text::tr("Save the probe"),
              Text::tr(
                  "It goes into your probe library, beside its earlier calibrations, where the scan wizard finds it.")),
          m_draft(draft), m_answer(headline()), m_trust(paragraph()), m_form(new Form) {
        m_form->addPath("copy", Text::tr("Also as a file"), Text::tr("Probes (*.json)"), Text::tr("optional"),
                        "probe.json");
        setContent(inColumn({m_answer, m_trust, m_form,
                             inRow({button("certificate", Text::tr("Certificate…"), this,
                                           [this] { (new ReportDialog(probe(), this))->open(); }),
                                    makeSaveJobButton(this, [this] { return toJson(m_draft.job); }), nullptr}),
                             nullptr}));
    }

    void initializePage() override {
        m_answer->setText(Text::tr("%1: %2").arg(probe().kind.name, heightText(probe())));
        m_trust->setText(trustText(probe()));
    }

protected:
    bool apply() override {
        if (!m_form->text("copy").isEmpty()) {
            writeJson(m_form->text("copy"), toJson(probe()));
        }
        saveToLibrary(probe());
        return true;
    }

private:
    [[nodiscard]] Probe probe() const { return m_draft.probe.value_or(Probe()); }

    CalibrationDraft& m_draft;
    QLabel* m_answer;
    QLabel* m_trust;
    Form* m_form;
};

} // namespace

Page* makeResultPage(CalibrationDraft& draft) {
    return new ResultPage(draft);
}

Page* makeSaveProbePage(CalibrationDraft& draft) {
    return new SaveProbePage(draft);
}

} // namespace nearscan
