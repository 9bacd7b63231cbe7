#include "immunity/threshold_search.h"
#include "maps/level_scale.h"
#include "project/scan_export.h"
#include "simulator/settings_device.h"
#include "support/files.h"
#include "support/suite.h"
#include "support/test_bench.h"

#include <QBuffer>

#include <thread>

namespace nearscan {

namespace {

class ThresholdsTest : public QObject {
    Q_OBJECT

    static QByteArray csvOf(const TestBench& bench) {
        QBuffer csv;
        csv.open(QIODevice::WriteOnly);
        writeCsv(bench.project, bench.project.scanNamed({}), csv);
        return csv.data();
    }

    static void smallJob(TestBench& bench) {
        bench.planThresholds();
        bench.job.area = {.xMm = {20, 22}, .yMm = {30, 30}};
        bench.job.frequencies = {4e8};
    }

private slots:
    void theSearchNeedsAFifthOfARampAndNeverGoesFarPast_data() {
        QTest::addColumn<double>("step");
        QTest::addColumn<Component>("field");
        QTest::newRow("Hy at 2 mm") << 2.0 << Component::Hy;
        QTest::newRow("Hx at 3 mm") << 3.0 << Component::Hx;
        QTest::newRow("Hz at 2 mm") << 2.0 << Component::Hz;
    }

    void theSearchNeedsAFifthOfARampAndNeverGoesFarPast() {
        QFETCH(const double, step);
        QFETCH(const Component, field);
        TestBench bench({.scene = {.probe = {.field = field, .loopDiameter = 4e-3}}});
        bench.planThresholds();
        bench.job.area = {.xMm = {0, 60}, .yMm = {0, 40}};
        bench.job.stepMm = step;
        const ScanOutcome outcome = bench.scan();
        QCOMPARE(outcome.reason, QString());
        double ramp = 0;
        int passed = 0;
        for (const Row& row : rowsOf(csvOf(bench))) {
            passed += std::isnan(row.at("threshold_dbm")) ? 1 : 0;
            ramp += std::fmin(row.at("threshold_dbm"), 25) + 21;
        }
        const RigReport report = bench.simulator.report();
        const QString figure = QString("thresholds/") + QTest::currentDataTag();
        VERIFY_FIGURE(figure + ", dwells over those of a ramp", static_cast<double>(outcome.effort.dwells) / ramp, 0.2);
        VERIFY_NEAR(bench.worstThresholdError(), 0, 1.02);
        VERIFY_FIGURE(figure + ", overshoot, dB", report.worstOvershootDb, 6);
        VERIFY_NEAR(outcome.effort.worstOvershootDb, report.worstOvershootDb, 1.02);
        QVERIFY(passed > 0 && report.powerCycles > 0 && !report.generatorOn);
        QCOMPARE(report.movesWhileInjecting, 0);
    }

    void aSearchNeverRisesByMoreThanItsStep() {
        const PowerSettings power{.minDbm = -20, .maxDbm = 10.4, .resolutionDb = 0.5, .maxStepDb = 2};
        for (const double truth : linearSpace({-22, 12}, 35)) {
            for (const double start : {-40.0, -3.0, 30.0}) {
                double passed = kNaN;
                const SearchResult result = searchThreshold(power, start, [&](double dbm) {
                    passed = dbm > passed + 2 ? -kInfinity : passed;
                    passed = dbm < truth && !std::isinf(passed) ? std::fmax(passed, dbm) : passed;
                    return dbm >= truth;
                });
                QVERIFY(!std::isinf(passed));
                QCOMPARE(result.thresholdDbm, truth > 10.4 ? std::nullopt : std::optional(std::max(truth, -20.0)));
            }
        }
    }

    void aRampFindsAWindowOfLevels() {
        const SearchResult result = searchThreshold({.ramp = true}, 5, [](double dbm) { return dbm == -7; });
        QCOMPARE(result.thresholdDbm, -7);
        QCOMPARE(result.dwells, 14);
    }

    void everyGeneratorKeepsThePeakLevel() {
        for (const QString& model : kSimulatedGenerators) {
            for (const auto type : {Modulation::Type::Cw, Modulation::Type::Am, Modulation::Type::Pulse}) {
                TestBench bench({.generator = model, .meter = kSimulatedMeters.at(model.size() % 2)});
                smallJob(bench);
                bench.job.immunity.modulation.type = type;
                const RigReport before = bench.simulator.report();
                QCOMPARE(bench.scan().reason, QString());
                VERIFY_NEAR(bench.worstThresholdError(), 0, 1.02);
                QCOMPARE(bench.simulator.report().rejected, QStringList());
                QVERIFY2(bench.simulator.report().settings == before.settings, qPrintable(model));
            }
        }
    }

    void levellingHoldsTheCapAgainstAHotAmplifier() {
        TestBench bench;
        smallJob(bench);
        bench.job.area.yMm = {0, 0};
        bench.job.immunity.power.maxDbm = 0;
        bench.job.bench.generator.maxForwardDbm = 1;
        bench.simulator.faults().arm(Fault::HotAmplifier);
        QCOMPARE(bench.scan().points, 2U);
        VERIFY_NEAR(bench.simulator.report().highestForwardDbm, 0, 0.02);
        QCOMPARE(csvOf(bench).count(",,passed"), 2);
    }

    void levellingStopsWhenTheMeterDoesNotFollow() {
        TestBench bench;
        smallJob(bench);
        bench.simulator.faults().arm(Fault::StuckMeter);
        VERIFY_HAS(bench.scan().reason, "does not follow");
        QVERIFY(bench.simulator.report().highestForwardDbm < -13 && !bench.simulator.report().generatorOn);
        QCOMPARE(csvOf(bench).count(",unmeasured"), 2);
    }

    void badInputIsRefusedBeforeAnythingMovesOrTransmits() {
        const std::map<QString, std::function<void(TestBench&)>> cases{
            {"is above the highest", [](TestBench& b) { b.job.immunity.power.minDbm = 30; }},
            {"needs a monitor", [](TestBench& b) { b.job.immunity.monitors.clear(); }},
            {"outside its range", [](TestBench& b) { b.job.frequencies = {1e8, 8e9}; }},
            {"outside the table", [](TestBench& b) { b.job.bench.generator.amplifierGain = {{1e6, 2e8}, {30, 30}}; }},
            {"cap", [](TestBench& b) { b.job.bench.generator.maxForwardDbm = 25; }},
            {"rating",
             [](TestBench& b) { b.probe = {.kind = {.maxPowerDbm = 20}, .frequencies = {1e8}, .factorDb = {0}}; }},
            {"needs an operator", [](TestBench& b) { b.job.immunity.monitors[0].type = MonitorSetup::Type::Key; }}};
        for (const auto& [cause, spoil] : cases) {
            TestBench bench;
            smallJob(bench);
            spoil(bench);
            VERIFY_HAS(errorOf([&] { bench.scan(); }), cause);
            QVERIFY(bench.simulator.report().moves == 0 && std::isinf(bench.simulator.report().highestForwardDbm));
        }
    }

    void eachMonitorSeesTheFailureAndIsNamed() {
        const QString script = scratchFile("watch.sh", "echo \"$@\" >> \"$0.log\"; [ \"${6%.*}\" -lt -15 ]\n");
        for (const QString& kind : QStringList{"tolerance", "pattern", "heartbeat", "program"}) {
            TestBench bench;
            smallJob(bench);
            bench.job.immunity.power.dwellMs = kind == "pattern" ? 150 : 0;
            MonitorSetup monitor{.type = MonitorSetup::Type::Serial,
                                 .name = "=A, " + kind,
                                 .connection = bench.simulator.device().console,
                                 .heartbeatMs = 300};
            if (kind == "tolerance") {
                monitor = {.name = monitor.name,
                           .connection = bench.simulator.device().voltmeter,
                           .query = "MEAS:VOLT:DC?",
                           .tolerancePercent = 5};
            } else if (kind == "program") {
                monitor = {
                    .type = MonitorSetup::Type::Program, .name = monitor.name, .command = {"sh", script, "$(id); x"}};
            } else {
                (kind == "pattern" ? monitor.pattern : monitor.heartbeat) = kind == "pattern" ? "FAULT" : "alive";
            }
            bench.job.immunity.monitors[0].min = 0;
            bench.job.immunity.monitors.push_back(monitor);
            QCOMPARE(bench.scan().reason, QString());
            VERIFY_HAS(csvOf(bench), (kind == "program" ? "-15,failed,\"'" : "failed,\"'") + monitor.name);
            QVERIFY(kind == "program" || bench.worstThresholdError() < 1.02);
        }
        VERIFY_HAS(contentOf(script + ".log"), "$(id); x 22 30 2 400000000 -15");
    }

    void theOperatorsKeyAndHandsCount() {
        TestBench bench;
        smallJob(bench);
        bench.job.area = {.xMm = {48, 48}, .yMm = {10, 10}};
        bench.job.frequencies = {9e8};
        bench.job.immunity.recovery = {{.type = RecoveryStep::Type::Operator, .waitMs = 0}};
        std::atomic<bool> key = false;
        int asked = 0;
        bench.control.person = {&key, [&](const QString&) { ++asked; }};
        VERIFY_HAS(bench.scan().reason, "has not recovered"); // the spot latches, and this operator does nothing
        QCOMPARE(asked, 1);

        const auto monitor = makeKeyMonitor(key);
        key = true;
        QVERIFY(monitor->hasFailed());
        monitor->begin();
        QVERIFY(!monitor->hasFailedAtEnd({}));
    }

    void aSilentMonitorOrADeadDeviceRecordsNothing() {
        for (const auto& [fault, cause] :
             {std::pair(Fault::SilentMonitor, "Rail"), std::pair(Fault::DeadDevice, "fails with RF off")}) {
            TestBench bench;
            smallJob(bench);
            bench.job.immunity.monitors[0].connection.timeoutMs = 200;
            bench.after(1, [&] { bench.simulator.faults().arm(fault); });
            const ScanOutcome outcome = bench.scan();
            VERIFY_HAS(outcome.reason, cause);
            QCOMPARE(outcome.points, 1U);
            QVERIFY(!bench.simulator.report().generatorOn);
            bench.simulator.faults().disarm(fault);
            QCOMPARE(bench.resume().points, 2U);
            VERIFY_NEAR(bench.worstThresholdError(), 0, 1.02);
        }
    }

    void pauseAndStopWorkInTheMiddleOfASearch() {
        TestBench whole;
        whole.planThresholds();
        const ScanOutcome expected = whole.scan();
        for (const bool stops : {false, true}) {
            TestBench bench;
            bench.planThresholds();
            bench.job.immunity.power.dwellMs = 3;
            std::atomic<bool> pause = false;
            bench.control.pause = &pause;
            {
                const std::jthread user([&] {
                    while (bench.simulator.report().settings.at("generator FREQ:CW") != "400000000") {
                        QThread::msleep(1);
                    }
                    stops ? bench.stop() : pause.store(true);
                });
                QVERIFY(bench.scan().points < 12);
            }
            QVERIFY(!bench.simulator.report().generatorOn);
            pause = false;
            QCOMPARE(bench.resume().effort.dwells, expected.effort.dwells);
            QCOMPARE(csvOf(bench), csvOf(whole));
        }
    }

    void aThresholdShowsAsTheFieldInTheBoard() {
        // A vertical dipole 3 mm above a thin board in air: twice m / (2π ω ε0 d³), with its image.
        const ScanInfo scan{.values = ValueKind::Threshold,
                            .altitudesMm = {2},
                            .frequencies = {1e8},
                            .probe = Probe{.kind = {.role = Role::Injector, .field = Component::Ez},
                                           .height = 1e-3,
                                           .frequencies = {1e8},
                                           .factorDb = {-120}},
                            .board = {1e-6, 1}};
        const double atOneWatt = 2e-6 / (2 * kPi * angularFrequency(1e8) * kEps0 * 27e-9);
        VERIFY_NEAR(levelScale(scan, "field").level(10, 0, 0) / (atOneWatt / 10), 1, 2e-3);
        VERIFY_NEAR(levelScale({.frequencies = {1e8}}, "terminal").level(-20, 0, 0), 0.70711, 1e-5);
    }

    void frequencyListsStepThreeWays() {
        QCOMPARE(steppedFrequencies({100, 125}, Stepping::Linear, 10), (std::vector<double>{100, 110, 120, 125}));
        QCOMPARE(steppedFrequencies({100, 125}, Stepping::Percent, 10), (std::vector<double>{100, 110, 121, 125}));
        QCOMPARE(steppedFrequencies({10, 1000}, Stepping::Logarithmic, 1), (std::vector<double>{10, 100, 1000}));
    }
};

const Suite<ThresholdsTest> kSuite;

} // namespace

} // namespace nearscan

#include "thresholds_test.moc"
