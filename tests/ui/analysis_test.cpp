#include "plots/map_plot.h"
#include "plots/polar_plot.h"
#include "plots/project_pictures.h"
#include "support/driving.h"
#include "support/program.h"
#include "window/main_window.h"
#include "wizards/source_form.h"

#include <QFile>
#include <QFileInfo>
#include <QListWidget>
#include <QSettings>
#include <QWizard>

#include <algorithm>

namespace nearscan {

namespace {

class AnalysisTest : public QObject {
    Q_OBJECT
    std::unique_ptr<MainWindow> m_window;

    void openWith(const QStringList& files) {
        const QString path = scratchPath("analysis.nearscan");
        {
            Project project(path, Project::Mode::Write);
            for (const QString& file : files) {
                importInto(project, dataPath(file), {});
            }
        }
        m_window->openPath(path);
        waitUntil("the project", [&] { return m_window->project().path() == path; });
    }

    static void pickInjection(const QString& dipole, const QString& heightMm) {
        pick(dipole, "scan_" + dipole);
        enter(dipole + "Moment", "1e-6");
        enter(dipole + "Height", heightMm);
    }

    /// Shows every exhibit, keeps the result, and returns the text of the report.
    QString keepAndReport(const QString& name) {
        auto* list = visible<QListWidget>("exhibits");
        for (int row = 0; row < list->count(); ++row) {
            list->setCurrentRow(row);
            screenshot(name + '-' + QString::number(row));
        }
        goOn();
        waitUntil("the result", [&] { return m_window->project().analyses().size() == 1; });
        visible<QListWidget>("exhibits");
        screenshot(name);
        const QString pdf = scratchPath(name + ".pdf");
        runProgram({"report", m_window->project().path(), "--out", pdf});
        QFile::copy(pdf, qEnvironmentVariable("NEARSCAN_SCREENSHOTS", QFileInfo(pdf).path()) + '/' + name + ".pdf");
        return textOfPdf(pdf);
    }

private slots:
    void init() { m_window = freshWindow(); }
    void cleanup() { m_window.reset(); }

    void theEstimateFromADrawnTrace() {
        openWith({"microstrip-matched/scan_Ez.csv", "microstrip-matched/scan_Hy.csv"});
        trigger(*m_window, "estimate");
        goOn();
        waitForText("pageNotice", "Choose a scan");
        pickInjection("Ez", "3");
        pickInjection("Hy", "3");
        screenshot("estimate-scans");
        goOn();
        auto* map = visible<MapPlot>("traceMap");
        waitUntil("the map", [&] { return !map->scene().chart.map.levels.empty(); });
        QTest::qWait(50);
        dragOver(map, map->pixelOf({0, 0}), map->pixelOf({75, 0}));
        enter("width", "2.8");
        enter("thickness", "1.5");
        enter("epsR", "2,2");
        screenshot("estimate-trace");
        goOn();
        pick("level", "100 V/m");
        press("whatIf");
        screenshot("estimate-field");
        goOn();
        const double volts = waitForText("finding", "At 100 V/m").section("up to ", 1).section(' ', 0, 0).toDouble();
        VERIFY_NEAR(toDb(volts / std::ranges::max(rowsOf(contentOf(dataPath("microstrip-matched/expected.csv"))), {},
                                                  [](const Row& row) { return row.at("estimate_v"); })
                                     .at("estimate_v")),
                    0, 0.2);
        VERIFY_HAS(keepAndReport("estimate"), "Shares of E and H");
        press("computeAgain");
        waitUntil("the result", [] { return visible<QWizard>()->currentPage()->isComplete(); });
        goOn();
        const auto& kept = m_window->project().analyses();
        waitUntil("the second result", [&] { return kept.size() == 2; });
        QCOMPARE(kept[1].findings.title, kept[0].findings.title + " 2");
        QVERIFY(kept[1].files == kept[0].files);
        press("removeResult");
        pressOk();
        waitUntil("its removal", [&] { return kept.size() == 1; });
    }

    void theReceivingCharacteristic() {
        openWith({"straight-trace/scan_Ez.csv", "straight-trace/scan_Hx.csv", "straight-trace/scan_Hy.csv"});
        trigger(*m_window, "extrapolate");
        for (const QString dipole : {"Ez", "Hx", "Hy"}) {
            pickInjection(dipole, "2");
        }
        enter("thickness", "1");
        enter("epsR", "1");
        screenshot("extrapolate-scans");
        goOn();
        goOn();
        goBack(); // while it computes
        pick("dipole", "Hy");
        enter("wave", "45; 30; 0");
        goOn();
        waitForText("finding", "The worst plane wave");
        visible<PolarPlot>();
        VERIFY_HAS(keepAndReport("extrapolate"), "Response to a Hy dipole 10 mm up");
    }

    void compensationFromFilesMakesAProject() {
        trigger(*m_window, "compensate");
        const auto choose = [](const QString& field, const QString& file) {
            visible<SourceForm>()->chooseFile(field, dataPath("large-probe/" + file + ".csv"));
        };
        choose("deviceX", "dut_probe_x");
        choose("deviceY", "dut_probe_y");
        screenshot("compensate-scans");
        goOn();
        for (const QString number : {"1", "2"}) {
            choose("reference" + number + 'X', "ref" + number + "_probe_x");
            choose("reference" + number + 'Y', "ref" + number + "_probe_y");
            choose("reference" + number + "Field", "ref" + number + "_field");
        }
        screenshot("compensate-references");
        goOn();
        waitForText("finding", "The probe resolves");
        VERIFY_HAS(keepAndReport("compensate"), "Hx after");
        QCOMPARE(m_window->project().scans().size(), 3U);
    }

    void dipolesWithTheProposedBox() {
        openWith({"arch/inner_box.csv"});
        trigger(*m_window, "dipoles");
        screenshot("dipoles-fields");
        goOn();
        waitUntil("the proposal", [] { return !visible<SourceForm>()->text("counts").isEmpty(); });
        screenshot("dipoles-box");
        goOn();
        enter("limit", "47");
        enter("plane", "20");
        press("victim");
        enter("from", "22; -50");
        enter("to", "22; 50");
        screenshot("dipoles-predictions");
        goOn();
        waitForText("finding", "margin");
        const QString report = keepAndReport("dipoles");
        VERIFY_HAS(report, "Rachidi");
        QVERIFY(!report.contains("The fit is poor"));
    }

    void aFileWithoutAHeaderIsPreviewed() {
        dropFiles(m_window.get(), {scratchFile("bare.txt", "0 0 7 -3\n1 0 7 -2\n0 1 7 -9\n1 1 7 -8\n")});
        pressOk();
        waitForText({}, "Name a column");
        pick("column1", "x_mm");
        pick("column2", "y_mm");
        pick("column4", "value_dbm");
        screenshot("import");
        pressOk();
        waitForText("answer", "-2.00 dBm at x = 1, y = 0 mm");
        trigger(*m_window, "export");
        pick("format", "Touchstone");
        screenshot("export");
    }
};

const Suite<AnalysisTest> kSuite;

} // namespace

} // namespace nearscan

#include "analysis_test.moc"
