#include "files/probe_file.h"
#include "support/files.h"
#include "support/program.h"
#include "support/suite.h"
#include "support/test_bench.h"

#include <QDir>
#include <QFile>
#include <QJsonDocument>
#include <QProcess>
#include <QProcessEnvironment>

#include <algorithm>
#include <csignal>

namespace nearscan {

namespace {

class CommandsTest : public QObject {
    Q_OBJECT

    static void awaitSweeps(const TestBench& bench, int count) {
        QVERIFY(QTest::qWaitFor([&] { return bench.simulator.report().sweeps >= count; }, 60'000));
    }

    static void planLongScan(TestBench& bench) {
        bench.job.area = {.xMm = {0, 58}, .yMm = {20, 38}};
        bench.job.bench.table.settleMs = 3;
    }

    /// The largest difference of two maps, in units of the simulator's noise.
    static double worstDifference(const QString& first, const QString& second) {
        const auto a = rowsOf(runProgram({"convert", first}).out);
        const auto b = rowsOf(runProgram({"convert", second}).out);
        double worst = a.size() == b.size() && !a.empty() ? 0 : kInfinity;
        for (std::size_t row = 0; row < std::min(a.size(), b.size()); ++row) {
            for (const auto& [column, value] : a[row]) {
                worst = std::max(worst, std::abs(value - b[row].at(column)) / Scene().noise);
            }
        }
        return worst;
    }

private slots:
    void theDemoRecoversTheHiddenProbe() {
        const QString folder = scratchPath("a démo");
        QCOMPARE(runProgram({"demo", "--out", folder}).status, 0);
        const Probe probe = readProbeFile(folder + "/probe.json");
        const World truth({});
        VERIFY_NEAR(probe.height, truth.hiddenHeight(), 0.05 * kMillimetre);
        for (std::size_t f = 0; f < probe.frequencies.size(); ++f) {
            VERIFY_NEAR(probe.factorDb[f], toDb(truth.hiddenFactor(probe.frequencies[f])), 0.3);
        }
        VERIFY_HAS(textOfPdf(folder + "/report.pdf"), "2501 of 2501");
        QCOMPARE(QDir(folder).entryList(QDir::Files), (QStringList{"demo.nearscan", "probe.json", "report.pdf"}));

        const QByteArray before = contentOf(folder + "/report.pdf");
        QCOMPARE(runProgram({"report", folder + "/demo.nearscan", "--out", folder + "/report.pdf"}, "-f 20").status, 1);
        QCOMPARE(contentOf(folder + "/report.pdf"), before);
        QCOMPARE(
            runProgram({"report", folder + "/probe.json", "--out", folder + "/report.pdf", "--operator", "<i>Me</i>"})
                .status,
            0);
        VERIFY_HAS(textOfPdf(folder + "/report.pdf"), "Operator <i>Me</i>");
    }

    void calibrateAndFieldMeetTheirReferences() {
        const Ran calibration = runProgram({"calibrate", dataPath("loop-over-wire/job.json")});
        VERIFY_NEAR(QJsonDocument::fromJson(calibration.out)["h_eff_mm"].toDouble(), 2.5, 0.1);
        const Row strip = rowsOf(contentOf(dataPath("closed-form/strip.csv"))).front();
        const QString job = scratchFile(
            "field.json",
            R"({"structure": {"type": "microstrip", "length_mm": 50, "width_mm": 3, "height_mm": 1.6, "eps_r": 4.5},
            "model": "closed-form", "f_hz": [1e5], "points_mm": [[0, 0, 1]]})");
        const Row field = rowsOf(runProgram({"field", job}).out).at(0);
        VERIFY_NEAR(field.at("Hy_re") * 50 / strip.at("Hy_per_a"), 1, 1e-3);
        VERIFY_NEAR(rowsOf(runProgram({"line", job}).out).at(0).at("zc_ohm"), strip.at("zc_ohm"), 0.01);
        QVERIFY(runProgram({"convert", dataPath("loop-over-wire/loop_1mm.s2p")})
                    .out.startsWith("f_hz,s11_re,s11_im,s21_re,s21_im,s12_re"));
    }

    void badUsageAndBadInputEndWithTwo() {
        const QString garbled = scratchFile("job.json", "{\"probe\": ");
        const std::vector<std::pair<QStringList, QString>> cases{
            {{"calibrte"}, "neither a command nor a file"},
            {{}, "no display"},
            {{"field"}, "argument"},
            {{"convert", "--loud", garbled}, "loud"},
            {{"calibrate", "missing.json"}, "missing.json"},
            {{"calibrate", garbled}, "line 1"},
            {{"report", garbled}, "--out"},
            {{"calibrate", dataPath("loop-over-wire/job.json"), "--out", scratchPath("probe.xls")}, ".json"}};
        for (const auto& [arguments, cause] : cases) {
            const Ran result = runProgram(arguments);
            VERIFY_HAS(result.errors, cause);
            QCOMPARE(result.status, 2);
            QVERIFY(result.out.isEmpty());
        }
    }

    void theServedBenchTakesAScanAndItsAbsenceIsAnError() {
        QProcess server;
        startProgram(server, {"simulate", "--vna", "ena", "--table", "marlin"});
        QVERIFY(server.waitForReadyRead());
        QJsonObject job = toJson(TestBench().job);
        job["bench"] = QJsonDocument::fromJson(server.readLine()).object();
        const QString project = scratchPath("p.nearscan");
        const QJsonDocument summary =
            QJsonDocument::fromJson(runProgram({"scan", scratchJson(job), "--out", project}).out);
        QCOMPARE(summary["points"].toInt(), 12);
        QVERIFY(summary["simulated"].toBool());
        server.terminate();
        QCOMPARE(finishProgram(server).status, 130);

        const Ran alone = runProgram({"scan", scratchJson(job), "--out", project + ".2.nearscan"});
        QCOMPARE(alone.status, 1);
        VERIFY_HAS(alone.errors, "VNA at TCPIP0");
        QVERIFY(!QFile::exists(project + ".2.nearscan"));
    }

    void aKilledScanResumesToTheSameResult() {
        TestBench whole;
        planLongScan(whole);
        whole.scan();
        TestBench bench;
        planLongScan(bench);
        const RigReport before = bench.simulator.report();
        const QString project = scratchPath("p.nearscan");
        QStringList arguments{"scan", scratchJson(toJson(bench.job)), "--out", project};
        for (const int sweeps : {10, 90, 170, 262}) {
            QProcess process;
            startProgram(process, arguments);
            awaitSweeps(bench, sweeps);
            process.kill();
            QCOMPARE(finishProgram(process).status, -1);
            arguments = {"scan", "--resume", project, "--zero-confirmed"};
        }
        const Project survivor(project, Project::Mode::Read);
        // Each start sweeps its first point twice, and a kill can catch two points in hand.
        QVERIFY(static_cast<int>(survivor.pointCount(survivor.scanNamed({}))) >= bench.simulator.report().sweeps - 12);
        const Ran unconfirmed = runProgram({"scan", "--resume", project});
        QCOMPARE(unconfirmed.status, 2);
        VERIFY_HAS(unconfirmed.errors, "--zero-confirmed");
        QVERIFY(!bench.simulator.report().rfOn);
        QCOMPARE(runProgram(arguments).status, 0);
        VERIFY_NEAR(worstDifference(project, whole.project.path()), 0, 6);
        QCOMPARE(bench.simulator.report().settings.at("SENS1:SWE:POIN"), before.settings.at("SENS1:SWE:POIN"));
    }

    void ctrlCLeavesTheBenchSafeAndASecondWriterIsRefused() {
        TestBench bench;
        planLongScan(bench);
        bench.job.bench.table.settleMs = 50;
        const QString project = scratchPath("p.nearscan");
        const QStringList arguments{"scan", scratchJson(toJson(bench.job)), "--out", project};
        QProcess process;
        startProgram(process, arguments);
        awaitSweeps(bench, 5);
        VERIFY_HAS(runProgram(arguments).errors, "locked");
        kill(static_cast<pid_t>(process.processId()), SIGINT);
        QCOMPARE(finishProgram(process).status, 130);
        QVERIFY(!bench.simulator.report().rfOn);
    }

    void aFullDiskPausesTheScan() {
        TestBench whole;
        planLongScan(whole);
        whole.scan();
        TestBench bench;
        planLongScan(bench);
        const QString project = scratchPath("p.nearscan");
        const Ran full = runProgram({"scan", scratchJson(toJson(bench.job)), "--out", project}, "-f 4000");
        QCOMPARE(full.status, 1);
        VERIFY_HAS(full.errors, "disk full");
        QVERIFY(QJsonDocument::fromJson(full.out)["points"].toInt() > 0 && !bench.simulator.report().rfOn);
        QCOMPARE(runProgram({"scan", "--resume", project, "--zero-confirmed"}).status, 0);
        VERIFY_NEAR(worstDifference(project, whole.project.path()), 0, 6);
    }

    void aThresholdJobAndASeriesRunFromFiles() {
        const QString job =
            scratchFile("job.json", R"({"bench": "simulated", "kind": "threshold", "then": [{"turn_deg": 90}],
            "area": {"x_mm": [46, 50], "y_mm": [10, 10], "step_mm": 2}, "altitude_mm": 2, "modulation": "am",
            "f_hz": {"start_hz": 8e8, "stop_hz": 9e8, "step_percent": 10}, "power": {"min_dbm": -20, "max_dbm": 10, "dwell_ms": 0},
            "monitor": {"type": "scpi", "query": "MEAS:VOLT:DC?", "min": 3.1, "max": 3.5}})");
        const QString project = scratchPath("p.nearscan");
        const QJsonDocument summary = QJsonDocument::fromJson(runProgram({"scan", job, "--out", project}).out);
        QVERIFY(summary["dwells"].toInt() >= 9 && summary["next"].toString().contains("90°"));
        const QByteArray csv = runProgram({"convert", project}).out;
        QVERIFY(csv.startsWith("x_mm,y_mm,z_mm,f_hz,threshold_dbm,state"));
        QCOMPARE(csv.count(",failed"), 9);
        QCOMPARE(runProgram({"scan", "--resume", project, "--probe-changed"}).status, 0);
        QVERIFY(runProgram({"convert", project}).out.contains(",,passed"));
        QCOMPARE(runProgram({"convert", project, "--scan", "Immunity 1"}).out, csv);
    }

    void aMeasuredBoardConvertsAndReports() {
        const QString folder = sharedPath("public-files/scans/antmicro_board");
        if (folder.isEmpty()) {
            QSKIP("The folder of public files is not beside the checkout.");
        }
        const Row peak = std::ranges::max(rowsOf(runProgram({"convert", folder}).out), {},
                                          [](const Row& row) { return row.at("value"); });
        VERIFY_NEAR(peak.at("value"), 60.91, 0.005);
        QVERIFY(peak.at("x_mm") == 25 && peak.at("y_mm") == 25 && std::isnan(peak.at("z_mm")));
        const QString pdf = scratchPath("board.pdf");
        QCOMPARE(runProgram({"report", folder, "--out", pdf}).status, 0);
        VERIFY_HAS(textOfPdf(pdf), "at x = 25, y = 25 mm, 445.48 MHz");
    }
};

const Suite<CommandsTest> kSuite;

} // namespace

} // namespace nearscan

#include "commands_test.moc"
