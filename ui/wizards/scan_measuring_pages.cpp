#include "common/form_dialog.h"
#include "jobs/structure_json.h"
#include "plots/chart_plot.h"
#include "scan/spot.h"
#include "wizards/scan_pages.h"

#include <QSignalBlocker>

namespace nearscan {

namespace {

/// A form that fills in part of the job, with what the scan then costs under it.
class SettingsPage : public Page {
public:
    SettingsPage(const QString& title, const QString& explanation, ScanDraft& draft)
        : Page(title, explanation), m_draft(draft), m_form(new Form), m_cost(headline({}, 1)) {
        m_cost->setObjectName("cost");
        connect(m_form, &Form::changed, this, &SettingsPage::initializePage);
    }

    void initializePage() override {
        m_cost->clear();
        telling([this] { m_cost->setText(costOf(entered())); });
    }

protected:
    /// After the fields have been added.
    void layOut(const QString& group, QObject* beside) {
        if (!m_draft.given) {
            const QSignalBlocker quiet(m_form);
            m_form->persistAs(group, {"background", "keep"});
        }
        QWidget* fields = scrolling(asWidget(inColumn({m_form, m_cost, nullptr})));
        fields->setMinimumWidth(470);
        setContent(inRow({fields, beside}));
    }

    bool apply() override {
        m_draft.job = entered();
        return true;
    }

    virtual void fill(ScanJob& job) const = 0;
    [[nodiscard]] Form& form() const { return *m_form; }
    [[nodiscard]] ScanDraft& draft() const { return m_draft; }

    [[nodiscard]] ScanJob entered() const {
        ScanJob job = m_draft.job;
        fill(job);
        return job;
    }

private:
    ScanDraft& m_draft;
    Form* m_form;
    QLabel* m_cost;
};

class VnaSweepPage : public SettingsPage {
public:
    explicit VnaSweepPage(ScanDraft& draft)
        : SettingsPage(Text::tr("The sweep"),
                       Text::tr("Port 1 and port 2 go to the probe and to the board's terminal. The VNA is put back as "
                                "it was afterwards."),
                       draft) {
        addSweepFields(form(), draft.job.sweep);
        layOut("vnaSweep", nullptr);
    }

protected:
    void fill(ScanJob& job) const override { job.sweep = sweepIn(form()); }
};

class EmissionPage : public SettingsPage {
public:
    explicit EmissionPage(ScanDraft& draft)
        : SettingsPage(Text::tr("The analyser"),
                       Text::tr("A pre-scan holds the maximum over a few places, and proposes the frequencies that are "
                                "worth mapping."),
                       draft),
          m_plot(new ChartPlot) {
        const ScanJob& job = draft.job;
        const bool own = draft.given && job.kind == ScanKind::Emission;
        addSweepFields(form(), own ? job.sweep : SweepSettings{3e7, 1e9, 971});
        form().setShown({"power", "ifbw", "log"}, false);
        form().addNumber("rbw", Text::tr("Resolution bandwidth"), "bandwidth", kBandwidthRangeHz, job.emission.rbwHz);
        form().addChoice("detector", Text::tr("Detector"), {Text::tr("Peak"), Text::tr("RMS"), Text::tr("Quasi-peak")},
                         static_cast<int>(job.emission.detector));
        form().addNumber("attenuation", Text::tr("Attenuation"), "dB", {0, 80}, job.emission.attenuationDb);
        form().addNumbers("keep", Text::tr("Keep only"), "Hz", kFrequencyRangeHz,
                          own ? job.frequencies : std::vector<double>(), Text::tr("all frequencies"));
        form().addCheck("background", Text::tr("A background scan: the device is switched off"),
                        job.emission.background);
        layOut("emission", inColumn({m_plot, button("preScan", Text::tr("Pre-scan…"), this, [this] { confirm(); })}));
        m_plot->setChart({.yLabel = "dBm", .axes = Chart::Axes::Frequency});
    }

protected:
    void fill(ScanJob& job) const override {
        job.sweep = sweepIn(form());
        job.emission = {form().number("rbw"), form().choice<Detector>("detector"), form().number("attenuation"),
                        form().isChecked("background")};
        const auto keep = form().numbers("keep");
        const std::set<double> sorted(keep.begin(), keep.end());
        job.frequencies.assign(sorted.begin(), sorted.end());
    }

private:
    void confirm() {
        if (draft().job.bench.simulated) {
            run();
        } else {
            openForm(this, Text::tr("Pre-scan"),
                     paragraph(Text::tr("The probe will now go down to the scan's altitude. Have you checked the zero "
                                        "for this board and this probe?")),
                     [this] { run(); });
        }
    }

    void run() {
        draft().bench.run(
            Text::tr("Pre-scan"), this,
            [this, job = entered()](BenchControl::Access& access) -> std::function<void()> {
                return [this, result = preScan(access.session(job.bench, sceneFor(job, probeOf(job))), job)] {
                    propose(result);
                };
            },
            teller());
    }

    void propose(const PreScan& result) {
        Curve peaks{.name = Text::tr("Proposed"), .style = Curve::Style::Points};
        for (const std::size_t index : result.proposed) {
            peaks.x.push_back(result.frequencies[index]);
            peaks.y.push_back(result.maxHoldDbm[index]);
        }
        m_plot->setChart({.yLabel = "dBm",
                          .axes = Chart::Axes::Frequency,
                          .curves = {{Text::tr("Max hold"), result.frequencies, result.maxHoldDbm}, peaks}});
        form().setNumbers("keep", peaks.x);
        initializePage();
    }

    ChartPlot* m_plot;
};

class PowerPage : public SettingsPage {
public:
    explicit PowerPage(ScanDraft& draft)
        : SettingsPage(Text::tr("Frequencies and power"),
                       Text::tr("Powers are forward power at the probe, at the modulation's peak. Each search starts "
                                "below what its neighbours suggest."),
                       draft) {
        const ScanJob& job = draft.job;
        const PowerSettings& power = job.immunity.power;
        Form& fields = form();
        fields.addChoice("stepping", Text::tr("Frequencies"),
                         {Text::tr("In linear steps"), Text::tr("In logarithmic steps"),
                          Text::tr("In percentage steps"), Text::tr("As listed")},
                         kListed);
        fields.addNumbers("list", Text::tr("List"), "Hz", kFrequencyRangeHz,
                          job.kind == ScanKind::Threshold ? job.frequencies : std::vector{1e8, 4e8, 9e8});
        fields.addNumbers("range", Text::tr("From; to"), "Hz", kFrequencyRangeHz, {1e8, 1e9});
        fields.addNumber("stepHz", Text::tr("Step"), "Hz", kFrequencyRangeHz, 1e8);
        fields.addNumber("perDecade", Text::tr("Per decade"), {}, {0.1, 1e4}, 10);
        fields.addNumber("percent", Text::tr("Step"), "%", {0.01, 1000}, 10);
        fields.addNumber("minPower", Text::tr("Lowest power"), "dBm", kForwardRangeDbm, power.minDbm);
        fields.addNumber("maxPower", Text::tr("Highest power"), "dBm", kForwardRangeDbm, power.maxDbm);
        fields.addNumber("resolution", Text::tr("Resolution"), "dB", {0.05, 20}, power.resolutionDb);
        fields.addNumber("maxStep", Text::tr("Largest step up"), "dB", {0.05, 100}, power.maxStepDb);
        fields.addNumber("margin", Text::tr("Start lower by"), "dB", {0, 200}, power.startMarginDb);
        fields.addNumber("dwell", Text::tr("Dwell"), "ms", {0, 3.6e6}, power.dwellMs);
        fields.addCheck("ramp", Text::tr("Plain ramp, for a device that fails only in a window of levels"), power.ramp);
        fields.addChoice("modulation", Text::tr("Modulation"),
                         {Text::tr("CW"), Text::tr("80 % AM at 1 kHz"), Text::tr("Pulse")},
                         static_cast<int>(job.immunity.modulation.type));
        fields.addNumbers("pulse", Text::tr("Width; period"), "µs", {0.1, 1e7},
                          {job.immunity.modulation.widthUs, job.immunity.modulation.periodUs});
        fields.addNumber("thickness", Text::tr("Board's thickness"), "mm", kSizeRangeMm,
                         job.board.thickness / kMillimetre);
        fields.addNumber("epsR", Text::tr("Permittivity εr"), {}, kPermittivityRange, job.board.epsR);
        layOut("immunity", nullptr);
    }

    void initializePage() override {
        const int stepping = form().index("stepping");
        for (int i = 0; i <= kListed; ++i) {
            form().setShown({stepFields().at(i)}, i == stepping);
        }
        form().setShown({"range"}, stepping != kListed);
        form().setShown({"maxStep", "margin"}, !form().isChecked("ramp"));
        form().setShown({"pulse"}, form().choice<Modulation::Type>("modulation") == Modulation::Type::Pulse);
        SettingsPage::initializePage();
    }

protected:
    void fill(ScanJob& job) const override {
        const Form& fields = form();
        const int stepping = fields.index("stepping");
        const auto list = stepping == kListed
                              ? fields.numbers("list")
                              : steppedFrequencies(fields.interval("range"), static_cast<Stepping>(stepping),
                                                   fields.number(stepFields().at(stepping)));
        const std::set<double> sorted(list.begin(), list.end());
        job.frequencies.assign(sorted.begin(), sorted.end());
        job.immunity.power = {fields.number("minPower"), fields.number("maxPower"), fields.number("resolution"),
                              fields.number("maxStep"),  fields.number("margin"),   fields.number("dwell"),
                              fields.isChecked("ramp")};
        job.immunity.modulation = {fields.choice<Modulation::Type>("modulation"), fields.interval("pulse").high,
                                   fields.interval("pulse").low};
        job.board = {fields.number("thickness") * kMillimetre, fields.number("epsR")};
        if (job.immunity.power.minDbm > job.immunity.power.maxDbm) {
            fields.fail("minPower", Text::tr("It is above the highest power."));
        }
    }

private:
    static constexpr int kListed = 3;
    static QStringList stepFields() { return {"stepHz", "perDecade", "percent", "list"}; }
};

} // namespace

Page* makeVnaSweepPage(ScanDraft& draft) {
    return new VnaSweepPage(draft);
}

Page* makeEmissionPage(ScanDraft& draft) {
    return new EmissionPage(draft);
}

Page* makePowerPage(ScanDraft& draft) {
    return new PowerPage(draft);
}

} // namespace nearscan
