#include "bench/jog_panel.h"
#include "bench/traffic_window.h"
#include "files/probe_file.h"
#include "files/user_library.h"
#include "plots/chart_plot.h"
#include "scan/scan_path.h"
#include "simulator/simulated_bench.h"
#include "support/driving.h"
#include "support/files.h"
#include "window/main_window.h"

#include <QDir>
#include <QFileInfo>
#include <QLineEdit>
#include <QListWidget>
#include <QProgressBar>
#include <QPushButton>
#include <QSettings>
#include <QSlider>
#include <QTabWidget>
#include <QTableWidget>
#include <QTreeWidget>

#include <algorithm>

namespace nearscan {

namespace {

class WizardsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<MainWindow> m_window;

    static QStringList sweepsIn(const QString& folder) {
        QStringList paths;
        for (const QFileInfo& file : QDir(dataPath(folder)).entryInfoList({"*.s2p"})) {
            paths << file.filePath();
        }
        return paths;
    }

    void saveBenchOf(const SimulatedBench& simulator, const QString& name) {
        Bench bench = simulator.bench();
        bench.name = name;
        saveToLibrary(bench);
    }

private slots:
    void init() { m_window = freshWindow(); }

    void cleanup() { m_window.reset(); }

    void bothWizardsLeadToAPdfWithTheRightNumbers_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("markup") << "Loop <b>R&D</b> %1";
        QTest::newRow("plain") << "Loop 4 mm"; // last, so that its screens are those of the manual
    }

    void bothWizardsLeadToAPdfWithTheRightNumbers() {
        QFETCH(const QString, name);
        screenshot("start");
        press("calibrateLink");
        enter("name", name);
        screenshot("calibrate-probe");
        goOn();
        VERIFY_HAS(waitForText("impedance", "Zc"), "50.1 Ω");
        screenshot("calibrate-structure");
        goOn();
        press("fromBench");
        goOn();
        enter("points", "31");
        enter("stop", "1,5G");
        screenshot("calibrate-sweep");
        goOn();
        screenshot("calibrate-zero");
        goOn();
        waitUntil("the fit", [] { return visible<QSlider>("heightSlider")->isEnabled(); });
        VERIFY_HAS(waitForText("answer", "h_eff"), "h_eff = 2.23");
        screenshot("calibrate-fit");
        const auto* altitudes = visible<ChartPlot>("altitudePlot");
        const auto spread = [&] {
            return std::ranges::max(altitudes->chart().curves[0].y) - std::ranges::min(altitudes->chart().curves[0].y);
        };
        QVERIFY(spread() < 0.05);
        visible<QSlider>("heightSlider")->setValue(-25);
        QVERIFY(spread() > 0.5);
        goOn();
        screenshot("calibrate-save");
        goOn();

        press("scanLink");
        VERIFY_HAS(visible<QComboBox>("probe")->currentText(), name);
        screenshot("scan-kind");
        goOn();
        enter("step", "0.05");
        enter("x", "0; 200");
        enter("y", "0; 200");
        VERIFY_HAS(waitForText("pageNotice", "limit"), "16008001 points");
        enter("x", "16; 28");
        enter("y", "26, 34");
        enter("step", "2000 µm");
        waitForText("cost", "35 points");
        screenshot("scan-area");
        goOn();
        enter("start", "100");
        enter("stop", "1 GHz");
        enter("points", "10");
        screenshot("scan-sweep");
        goOn();
        screenshot("scan-summary");
        goOn();
        waitForText("windowNotice", "complete: 35 points");
        trigger(*m_window, "quickReport");
        const QString pdf = textOfPdf(waitForText("windowNotice", "Saved as").mid(9));

        World truth({});
        double peak = -kInfinity;
        for (const Vec3 place : placesOf({.area = {.xMm = {16, 28}, .yMm = {26, 34}}})) {
            for (const Complex value :
                 truth.noiselessS21(kDemoBoardOriginMm + place + Vec3{0, 0, 2}, linearSpace({1e8, 1e9}, 10))) {
                peak = std::max(peak, toDb(value));
            }
        }
        VERIFY_NEAR(QRegularExpression(R"(Peak: (\S+) dB)").match(pdf).captured(1).toDouble(), peak, 0.02);
        VERIFY_NEAR(QRegularExpression(R"(1.5 GHz (-\S+) ±)").match(pdf).captured(1).toDouble(),
                    toDb(truth.hiddenFactor(1.5e9)), 0.05);
        for (const QString& part : QStringList{"h_eff = 2.23", name, "35 of 35", "SIMULATED", "Uncertainty budget"}) {
            VERIFY_HAS(pdf, part);
        }
    }

    void mistakesAreNamedAndLoseNothing() {
        press("calibrateLink");
        enter("loop", "5");
        goOn();
        enter("width", "-3");
        goOn();
        VERIFY_HAS(waitForText("pageNotice", "positive"), "Width");
        screenshot("calibrate-mistake");
        pick("type", static_cast<int>(StructureType::Wire));
        goOn();
        goOn();
        const QStringList files = sweepsIn("loop-over-wire");
        QWidget* page = visible<QWizard>()->currentPage();
        dropFiles(page, files.first(2));
        goOn();
        waitForText("pageNotice", "three or more");
        dropFiles(page, files.mid(2) << scratchFile("loop_20mm.s2p", "# Hz S RI\n1e8 garbled\n"));
        screenshot("calibrate-files");
        goOn();
        VERIFY_HAS(waitForText("pageNotice", "loop_20mm.s2p"), "line 2");
        goBack();
        auto* table = visible<QTableWidget>("files");
        QCOMPARE(table->rowCount(), 10);
        table->selectRow(9);
        press("removeFiles");
        table->item(5, 1)->setText("7,5");
        goOn();
        VERIFY_HAS(waitForText({}, "wrong altitude"), "loop_4mm.s2p");
        VERIFY_HAS(waitForText("answer", "h_eff"), "h_eff = 2.5");
        visible<QTabWidget>()->setCurrentIndex(3);
        screenshot("calibrate-sweeps");
        visible<QTableWidget>("sweepVerdicts")->item(0, 5)->setCheckState(Qt::Unchecked);
        waitUntil("the refit",
                  [] { return visible<QTableWidget>("sweepVerdicts")->item(0, 5)->text().contains("on request"); });
    }

    void anInjectorGetsItsMomentAndCertificate() {
        press("calibrateLink");
        enter("loop", "5");
        pick("role", 1);
        goOn();
        pick("probe", "From a file");
        enter("probeFile", dataPath("loop-pair/receiver.json"));
        screenshot("calibrate-receiver");
        goOn();
        goOn();
        dropFiles(visible<QWizard>()->currentPage(), sweepsIn("loop-pair"));
        goOn();
        waitForText("answer", "h_inj = 2.52");
        visible<QTabWidget>()->setCurrentIndex(2);
        screenshot("calibrate-injector");
        goOn();
        press("certificate");
        const QString path = scratchPath("certificate.pdf");
        enter("pdf", path);
        press("save");
        waitForText({}, "Saved as");
        for (const char* part : {"certificate", "h_inj = 2.52", "Uncertainty budget", "pair_1mm.s2p", "dipole law"}) {
            VERIFY_HAS(textOfPdf(path), part);
        }
    }

    void theLibraryComparesAndImports() {
        Probe probe = readProbeFile(dataPath("loop-pair/receiver.json"));
        probe.kind.name = "A drifting loop";
        probe.date = QDateTime::currentDateTimeUtc().addYears(-1);
        saveToLibrary(probe);
        probe.date = probe.date.addYears(1);
        probe.factorDb[3] += 0.4;
        saveToLibrary(probe);
        trigger(*m_window, "library");
        auto* list = visible<QListWidget>("probes");
        waitUntil("the probes", [&] { return list->count() >= 2; });
        list->item(1)->setSelected(true);
        waitForText("verdict", "at most 0.40 dB");
        screenshot("library-compare");
        press("importTable");
        enter("table", scratchFile("maker.csv", "MHz;AF\n10;40,5\n1000;10\n"));
        enter("name", "Maker's");
        pressOk();
        waitForText({}, "do not tell");
        pick("holds", "dB(S/m)");
        screenshot("library-import");
        pressOk();
        waitForText("answer", "Maker's");
        QCOMPARE(visible<ChartPlot>()->chart().curves[0].y, (std::vector{-40.5, -10.0}));
    }

    void theBenchWizardShowsWhoAnswers() {
        const SimulatedBench simulator({.vna = "nanovna-h", .table = "marlin"});
        trigger(*m_window, "setUpBench");
        pick("tableAddress", simulator.bench().table.connection.address);
        press("test");
        VERIFY_HAS(waitForText("pageNotice", "Marlin"), "cannot hold");
        screenshot("bench-table");
        goOn();
        goOn();
        pick("vnaAddress", simulator.bench().vna.address);
        press("test");
        VERIFY_HAS(waitForText("pageNotice", "NanoVNA"), "cannot turn its RF off");
        goOn();
        goOn();
        enter("amplifier", "30 dB");
        screenshot("bench-generator");
        goOn();
        enter("benchName", "By the door");
        goOn();
        QCOMPARE(savedBenches().entries.at(0).value.vna.address, simulator.bench().vna.address);
        QCOMPARE(simulator.report().moves, 0);

        trigger(*m_window, "traffic");
        const QString log = scratchPath("traffic.txt");
        visible<TrafficWindow>()->saveAs(log);
        VERIFY_HAS(contentOf(log), "M115");
        screenshot("traffic");
    }

    void aRealBenchNeedsItsZeroAndSurvivesAnInstrumentThatIsOff() {
        SimulatedBench simulator;
        saveBenchOf(simulator, "Lab");
        press("scanLink");
        pick("bench", "Lab");
        goOn();
        press("X−");
        waitForText("position", "-2, -1, -1");
        QTest::keyClick(visible<JogPanel>(), Qt::Key_PageDown);
        waitForText("position", "-2, -1, -2");
        press("originTake");
        waitUntil("the zero", [] { return visible<QLineEdit>("origin")->text() == "-2; -1; -2"; });
        enter("origin", "-150; -100; -40");
        screenshot("scan-zero");
        goOn();
        press("teach");
        for (const QString& jog : QStringList{"Y−", "X−"}) {
            press(jog);
            waitUntil("the table", [] { return !visible<QPushButton>("stop")->isEnabled(); });
            press("takeCorner");
            waitUntil("the table", [] { return !visible<QPushButton>("stop")->isEnabled(); });
        }
        visible<JogPanel>()->window()->close();
        QCOMPARE(visible<QLineEdit>("x")->text(), "147; 148");
        enter("x", "0; 10");
        enter("y", "0; 4");
        goOn();
        goOn();
        waitUntil("the bench", [] { return !visible<QPushButton>("stop")->isEnabled(); });
        goOn();
        waitForText("pageNotice", "Confirm the zero");
        press("dryRun");
        waitForText("pageNotice", "dry run is done");
        QVERIFY(simulator.report().lowestMm >= -35.01);

        press("zeroChecked");
        simulator.faults().arm(Fault::SilentVna);
        goOn();
        QTest::keyClick(visible<QWizard>(), Qt::Key_Escape);
        waitForText("pageNotice", "Stopped");
        simulator.faults().disarm(Fault::SilentVna);
        goOn();
        waitForText("windowNotice", "complete: 18 points");
    }

    void aScanStopsOnEscapeAndIsOfferedAgain() {
        const SimulatedBench simulator({.timeScale = 0.1});
        const ScanJob job{
            .bench = simulator.bench(), .placement = {kDemoBoardOriginMm}, .area = {.xMm = {0, 20}, .yMm = {20, 30}}};
        m_window->openPath(scratchJson(toJson(job)));
        for (int page = 0; page < 4; ++page) {
            goOn();
        }
        waitUntil("the bench", [] { return !visible<QPushButton>("stop")->isEnabled(); });
        press("zeroChecked");
        goOn();
        waitUntil("some points",
                  [] { return QApplication::activeModalWidget() == nullptr && visible<QProgressBar>()->value() >= 5; });
        press("pause");
        waitForText("windowNotice", "Paused");
        press("resume");
        screenshot("resume");
        pressOk();
        waitUntil("more points", [] { return visible<QProgressBar>()->value() >= 25; });
        screenshot("running");
        QVERIFY(UnfinishedScan::recall().project == m_window->project().path());
        QTest::keyClick(m_window.get(), Qt::Key_Escape);
        waitForText("windowNotice", "Stopped");
        QVERIFY(!simulator.report().rfOn && !simulator.report().moving);

        UnfinishedScan crashed = UnfinishedScan::recall();
        crashed.rfMayBeOn = true;
        m_window = freshWindow();
        crashed.remember();
        m_window->offerUnfinished();
        waitForText("windowNotice", "RF may be on");
        press("rfOff");
        waitForText("windowNotice", "RF is off");
        pressOk();
        pick("zero", "I have checked");
        pressOk();
        waitForText("windowNotice", "complete: 66 points");
    }

    void anImmunityScanAndItsSpotMode() {
        press("scanLink");
        pick("kind", "Immunity");
        pick("bench", "Simulated");
        goOn();
        enter("step", "2");
        press("adaptive");
        goOn();
        enter("dwell", "0");
        enter("maxPower", "-30");
        goOn();
        waitForText("pageNotice", "above the highest");
        enter("maxPower", "15");
        screenshot("scan-power");
        goOn();
        press("addMonitor");
        pick("monitorType", "key");
        visible<QTabWidget>()->parentWidget()->findChild<QTabWidget*>()->setCurrentIndex(0);
        screenshot("scan-monitors");
        goOn();
        waitForText("summary", "up to 15 dBm");
        goOn();
        waitForText("windowNotice", "complete: 130 points");
        waitForText("answer", "Weakest");
        screenshot("thresholds");

        press("spot");
        screenshot("spot");
        auto* map = visible<MapPlot>();
        clickAt(map, map->pixelOf({22, 30}));
        press("transmit");
        waitForText("spotState", "works at -20 dBm");
        for (int step = 0; step < 30; ++step) {
            press("raise");
        }
        waitForText({}, "RF is off");
    }

    void anEmissionScanTakesItsFrequenciesFromAPreScanAndGoesOnAsASeries() {
        press("scanLink");
        pick("kind", "Emission");
        pick("bench", "Simulated");
        press("addProbe");
        goOn();
        enter("step", "5");
        goOn();
        press("preScan");
        waitUntil("the proposal", [] { return visible<QLineEdit>("keep")->text().count(';') == 19; });
        screenshot("scan-emission");
        goOn();
        goOn();
        waitForText({}, "turned by 90°");
        pressOk();
        waitUntil("the second scan", [&] {
            return m_window->project().scans().size() == 2 &&
                   m_window->project().isComplete(m_window->project().scans()[1]);
        });
        QVERIFY(m_window->project().scans()[1].turned);
        QCOMPARE(m_window->project().scans()[1].frequencies.size(), 20U);
        visible<QTreeWidget>("contents")->selectAll();
        trigger(*m_window, "combine");
        waitUntil("the combination", [&] { return m_window->project().scans().size() == 3; });
    }
};

const Suite<WizardsTest> kSuite;

} // namespace

} // namespace nearscan

#include "wizards_test.moc"
