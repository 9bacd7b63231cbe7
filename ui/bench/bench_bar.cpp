#include "bench/bench_bar.h"

#include "base/numbers.h"
#include "common/widgets.h"

#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

#include <algorithm>

namespace nearscan {

QPushButton* makeStopButton(BenchControl& bench) {
    QPushButton* stop = button("stop", Text::tr("Stop (Esc)"), &bench, [&bench] { bench.stop(); });
    stop->setStyleSheet(
        "QPushButton { background: #c62828; color: white; font-weight: bold; border-radius: 4px; padding: 9px 26px; }"
        "QPushButton:disabled { background: rgba(198, 40, 40, 70); }");
    stop->setFocusPolicy(Qt::NoFocus);
    stop->setEnabled(bench.isBusy());
    QObject::connect(&bench, &BenchControl::changed, stop, [stop, &bench] { stop->setEnabled(bench.isBusy()); });
    return stop;
}

BenchBar::BenchBar(BenchControl& bench, ScanDriver& driver)
    : m_bench(bench), m_driver(driver), m_state(new QLabel), m_progress(new QProgressBar),
      m_failure(button("failure", tr("The device has failed (F8)"), this, [&driver] { driver.pressFailureKey(); })),
      m_pause(button("pause", tr("Pause"), this, [this] {
          m_driver.pause();
          m_pause->setEnabled(false);
      })) {
    m_state->setObjectName("benchState");
    m_failure->setShortcut(Qt::Key_F8);
    m_progress->setMinimumWidth(360);
    setLayout(inRow({m_state, nullptr, m_progress, m_failure, m_pause, makeStopButton(bench)}));
    layout()->setContentsMargins({});
    connect(&bench, &BenchControl::changed, this, &BenchBar::showState);
    connect(&driver, &ScanDriver::finished, this, &BenchBar::showState);
    connect(&driver, &ScanDriver::started, this, [this](const QString& project, const ScanInfo& scan) {
        showState();
        m_progress->setFormat(tr("Measuring…"));
        m_progress->setValue(0);
        m_pause->setEnabled(true);
        m_failure->setVisible(std::ranges::count(jobOf(scan, project).immunity.monitors, MonitorSetup::Type::Key,
                                                 &MonitorSetup::type) > 0);
    });
    connect(&driver, &ScanDriver::progressed, this, [this](const ScanProgress& progress) {
        m_progress->setFormat(tr("%v of %m points, %1 left").arg(formatDuration(progress.secondsLeft)));
        m_progress->setMaximum(static_cast<int>(progress.planned));
        m_progress->setValue(static_cast<int>(progress.done));
    });
    showState();
}

void BenchBar::showState() {
    const bool alarming = m_bench.rfMayBeOn() && !m_bench.isBusy();
    const QString idle =
        alarming ? tr("RF may be on: the link was lost. Switch it off by hand, or reconnect.") : tr("Bench: idle");
    m_state->setText(m_bench.isBusy() ? tr("Bench: %1…").arg(m_bench.activity()) : idle);
    m_state->setStyleSheet(alarming ? "color: #e0443a; font-weight: bold" : "");
    m_progress->setVisible(m_driver.isRunning());
    m_pause->setVisible(m_driver.isRunning());
    m_failure->setVisible(m_driver.isRunning() && m_failure->isVisible());
}

} // namespace nearscan
