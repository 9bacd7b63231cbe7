#include "common/language.h"
#include "plots/map_plot.h"
#include "support/driving.h"
#include "views/probe_view.h"
#include "window/main_window.h"
#include "window/manual.h"

#include <QAbstractButton>
#include <QListWidget>
#include <QScopeGuard>
#include <QSettings>
#include <QSignalSpy>
#include <QTextBrowser>
#include <QTreeWidget>
#include <QWizard>

namespace nearscan {

namespace {

class WindowTest : public QObject {
    Q_OBJECT
    std::unique_ptr<MainWindow> m_window;

    static QString pageOnF1(QWidget* widget) {
        QTest::keyClick(widget, Qt::Key_F1);
        auto* browser = visible<QTextBrowser>("manualPage");
        QString title = browser->toPlainText().section('\n', 0, 0);
        screenshot("manual");
        delete browser->window();
        return title;
    }

private slots:
    void init() { m_window = freshWindow(); }
    void cleanup() { m_window.reset(); }

    void theCalibrationExampleOpensOnItsProbe() {
        press("example0Link");
        QCOMPARE(pageOnF1(visible<ProbeView>()), "Calibrating a probe");
        VERIFY_NEAR(m_window->project().probes().at(0).height, World({}).hiddenHeight(), 0.05 * kMillimetre);
    }

    void theImmunityExampleHasItsPictureAndPrediction() {
        press("example1Link");
        visible<QListWidget>("exhibits");
        screenshot("example-immunity");
        QCOMPARE(pageOnF1(m_window.get()), "Predicting");
        auto* contents = visible<QTreeWidget>("contents");
        contents->setCurrentItem(contents->topLevelItem(0)->child(1));
        waitUntil("the map", [] {
            const MapScene& scene = visible<MapPlot>()->scene();
            return !scene.photo.image.isNull() && scene.chart.map.range().has_value();
        });
        screenshot("example-thresholds");
    }

    void theEmissionExampleFitsWell() {
        press("example2Link");
        visible<QListWidget>("exhibits");
        screenshot("example-emission");
        QCOMPARE(caveats(m_window->project().analyses().at(0).findings),
                 QStringList{"This is simulated data, not a measurement."});
    }

    void f1FollowsTheScreen() {
        trigger(*m_window, "scan");
        QCOMPARE(pageOnF1(visible<QWizard>()), "Scanning a board");
        delete visible<QWizard>();
        QCOMPARE(pageOnF1(m_window.get()), "Tutorial");
    }

    void aLanguageIsChosenAndFits() {
        const QSignalSpy renewals(m_window.get(), &MainWindow::languageChosen);
        const auto restore = qScopeGuard([before = languageInUse()] { applyLanguage(before); });
        trigger(*m_window, "language de");
        QCOMPARE(renewals.size(), 1);
        QCOMPARE(QSettings().value("language"), "de");
        applyLanguage("de");
        m_window = freshWindow();
        VERIFY_HAS(visible<QAbstractButton>("calibrateLink")->text(), "Sonde kalibrieren");
        screenshot("german-start");
        for (const QString action :
             {"calibrate", "scan", "setUpBench", "estimate", "extrapolate", "compensate", "dipoles"}) {
            trigger(*m_window, action);
            auto* wizard = visible<QWizard>();
            for (int before = -1; wizard->currentId() != before && wizard->nextId() >= 0; wizard->next()) {
                before = wizard->currentId();
                screenshot("german-" + action + QString::number(before));
            }
            screenshot("german-" + action + QString::number(wizard->currentId()));
            delete wizard;
        }
        press("example1Link");
        visible<QListWidget>("exhibits");
        screenshot("german-result");
        auto* contents = visible<QTreeWidget>("contents");
        contents->setCurrentItem(contents->topLevelItem(0)->child(1));
        QTest::qWait(300);
        screenshot("german-map");
    }
};

const Suite<WindowTest> kSuite;

} // namespace

} // namespace nearscan

#include "window_test.moc"
