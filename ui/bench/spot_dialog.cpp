#include "bench/spot_dialog.h"

#include "base/numbers.h"
#include "bench/bench_bar.h"
#include "scan/zero.h"

#include <QCheckBox>

#include <algorithm>

namespace nearscan {

SpotDialog::SpotDialog(BenchControl& bench, ScanDriver& driver, ScanJob job, std::optional<Probe> probe, MapScene scene,
                       QWidget* parent)
    : QDialog(parent), m_bench(bench), m_driver(driver), m_job(std::move(job)), m_probe(std::move(probe)),
      m_powerDbm(m_job.immunity.power.minDbm), m_map(new MapPlot), m_spectrum(new ChartPlot), m_form(new Form),
      m_state(headline(tr("Click the map to send the probe there."), 1.15)), m_notice(new Notice) {
    const bool injects = m_job.kind == ScanKind::Threshold;
    setWindowTitle(tr("Spot mode"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_state->setObjectName("spotState");
    m_map->setScene(std::move(scene));
    QStringList frequencies;
    std::ranges::transform(m_job.frequencies, std::back_inserter(frequencies), formatFrequency);
    m_form->addChoice("spotFrequency", tr("Frequency"), frequencies);
    const double step = m_job.immunity.power.resolutionDb;
    m_form->addWidget("power", tr("Power"),
                      asWidget(inRow({button("lower", tr("Lower"), this, [=, this] { changePower(-step); }),
                                      button("raise", tr("Raise by %1 dB").arg(formatNumber(step)), this,
                                             [=, this] { changePower(step); })})));
    m_form->addCheck("transmit", tr("RF on"));
    QWidget* side =
        asWidget(inColumn({m_state, m_notice, m_form, injects ? nullptr : m_spectrum, makeStopButton(bench)}));
    side->setFixedWidth(460);
    setLayout(inRow({m_map, side}));
    m_form->setVisible(injects);
    m_spectrum->setParent(side);
    m_spectrum->setVisible(!injects);
    resize(1150, 560);
    // A new place or frequency may be far weaker, so the power starts from the lowest again.
    connect(m_map, &MapPlot::clicked, this, [this](Vec3 place) {
        changePower(-kInfinity);
        wish([=](SpotWish& now) { now.placeMm = {std::round(place.x * 10) / 10, std::round(place.y * 10) / 10}; });
    });
    connect(m_form, &Form::changed, this,
            [this](const QString& name) { changePower(name == "transmit" ? 0 : -kInfinity); });
    changePower(0);
}

void SpotDialog::wish(const std::function<void(SpotWish&)>& change) const {
    const std::scoped_lock lock(m_shared->mutex);
    change(m_shared->wish);
}

void SpotDialog::changePower(double byDb) {
    m_powerDbm = std::clamp(m_powerDbm + byDb, m_job.immunity.power.minDbm, m_job.immunity.power.maxDbm);
    findChild<QCheckBox*>("transmit")->setText(tr("RF on, at %1 dBm").arg(formatNumber(m_powerDbm)));
    wish([&](SpotWish& now) {
        now.frequency = m_job.frequencies.empty()
                            ? 0
                            : m_job.frequencies.at(static_cast<std::size_t>(m_form->index("spotFrequency")));
        now.powerDbm = m_form->isChecked("transmit") ? std::optional(m_powerDbm) : std::nullopt;
    });
}

void SpotDialog::start(const ResumeOptions& zero) {
    if (zero.originMm) {
        m_job.placement.moveTo(*zero.originMm);
    }
    SpotControl control{[shared = m_shared] {
                            const std::scoped_lock lock(shared->mutex);
                            return shared->wish;
                        },
                        [this, self = QPointer<QObject>(this)](const SpotReading& reading) {
                            postToWindow(self, [this, reading] { showReading(reading); });
                        }};
    const auto work = [control, zero, job = m_job, probe = m_probe,
                       &driver = m_driver](BenchControl::Access& access) mutable {
        BenchSession& session = access.session(job.bench, sceneFor(job, probe));
        control.person = driver.person(session);
        settleZeroForResuming(session, zero.home, zero.zeroConfirmed || zero.originMm,
                              session.mover().workspaceFor(placedOnBench(job).placement));
        runSpot(session, job, probe, control);
        return std::function<void()>();
    };
    m_bench.run(tr("Spot mode"), this, work, [this](const QString& message) {
        m_state->setText(tr("The spot mode has ended."));
        m_notice->tell(message, Notice::Tone::Warning);
    });
}

void SpotDialog::showReading(const SpotReading& reading) {
    m_notice->tell(
        reading.failedMonitor.isEmpty()
            ? reading.refusal
            : tr("The device failed at %1 dBm (%2). RF is off.").arg(formatNumber(m_powerDbm), reading.failedMonitor));
    if (reading.positionMm.z <= 0) {
        return;
    }
    const QString place = tr("The probe is at %1 mm.").arg(formatPosition(reading.positionMm));
    m_state->setText(reading.powerDbm
                         ? place + ' ' + tr("The device works at %1 dBm.").arg(formatNumber(*reading.powerDbm))
                         : place);
    if (MapScene scene = m_map->scene(); scene.probe != reading.positionMm) {
        scene.probe = reading.positionMm;
        m_map->setScene(scene);
    }
    if (!reading.levels.empty()) {
        m_spectrum->setChart({.yLabel = m_job.kind == ScanKind::Vna ? "|S21| (dB)" : "dBm",
                              .axes = frequencyAxesFor(reading.frequencies),
                              .curves = {{{}, reading.frequencies, reading.levels}}});
    }
}

void SpotDialog::done(int result) {
    m_bench.stop();
    QDialog::done(result);
}

} // namespace nearscan
