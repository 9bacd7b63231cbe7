
#include "support/suite.h"
#include "support/test_bench.h"

#include <thread>

namespace nearscan {

namespace {

using State = ScanOutcome::State;

/// What goes wrong in the field, one kind at a time and then all together.
class FaultsTest : public QObject {
    Q_OBJECT

private slots:
    void theScanRidesOut_data() {
        QTest::addColumn<Fault>("fault");
        QTest::addColumn<int>("times");
        QTest::addColumn<int>("skip");
        const auto add = [](Fault fault, int times, int skip) {
            QTest::newRow(qPrintable(nameOf(fault, kFaultNames) + " from " + QString::number(skip)))
                << fault << times << skip;
        };
        for (const Fault fault : {Fault::EarlyOk, Fault::IdleAtOldPosition, Fault::ReportsTarget, Fault::TableLinkDrop,
                                  Fault::StaleTrace, Fault::EmptyTrace, Fault::ShortTrace, Fault::UnsweptTrace,
                                  Fault::LateReply, Fault::SurplusLines, Fault::VnaLinkDrop}) {
            add(fault, 2, 5);
        }
        add(Fault::StaleTrace, FaultPlan::kAlways, 0);
        add(Fault::SurplusLines, FaultPlan::kAlways, 0);
    }

    void theScanRidesOut() {
        QFETCH(const Fault, fault);
        QFETCH(const int, times);
        QFETCH(const int, skip);
        TestBench bench;
        bench.job.bench.vna.timeoutMs = 400;
        bench.job.bench.table.settleMs = 10;
        bench.simulator.faults().arm(fault, times, skip);
        const ScanOutcome outcome = bench.scan();
        QCOMPARE(outcome.reason, QString());
        QCOMPARE(outcome.points, 12U);
        QVERIFY(bench.simulator.faults().timesStruck(fault) >= 2);
        VERIFY_NEAR(bench.worstError(), 0, 5);
        QCOMPARE(bench.simulator.report().sweepsWhileMoving, 0);
        QVERIFY(bench.simulator.report().shortestSettlingMs >= 10);
    }

    void threeBadTracesPauseTheScan() {
        TestBench bench;
        bench.after(4, [&] { bench.simulator.faults().arm(Fault::UnsweptTrace); });
        const ScanOutcome outcome = bench.scan();
        VERIFY_HAS(outcome.reason, "three times");
        QCOMPARE(outcome.points, 4U);
        QVERIFY(!bench.simulator.report().rfOn);
        bench.simulator.faults().disarm(Fault::UnsweptTrace);
        QCOMPARE(bench.resume().points, 12U);
        VERIFY_NEAR(bench.worstError(), 0, 5);
    }

    void averagingLeftOnDoesNotEndTheScan() {
        for (const QString& model : QStringList{"znb", "sna"}) {
            TestBench bench({.timeScale = 0.05, .vna = model});
            bench.simulator.faults().arm(Fault::Averaging);
            QCOMPARE(bench.scan().points, 12U);
            VERIFY_NEAR(bench.worstError(), 0, 5);
        }
    }

    void anAwkwardBlockIsReadWhole() {
        TestBench bench;
        bench.simulator.faults().arm(Fault::AwkwardBlock);
        QCOMPARE(bench.scan().points, 12U);
        VERIFY_NEAR(bench.worstError(1), 0, 5); // the line feed at its end changes the last number
    }

    void theSettingsInForceAreStoredAndTold() {
        TestBench bench;
        bench.simulator.faults().arm(Fault::FloatPointCount);
        bench.simulator.faults().arm(Fault::ClampedPower);
        const ScanInfo scan = bench.scan().scan;
        QCOMPARE(scan.frequencies.size(), 21U);
        QCOMPARE(jobOf(bench.project.scanNamed({}), {}).sweep.powerDbm, -5);
        VERIFY_HAS(scan.warnings.join(' '), "-5 dBm");
    }

    void aSilentInstrumentIsNamedAndCanBeCancelled() {
        for (const auto& [fault, name] : {std::pair(Fault::SilentVna, "VNA"), std::pair(Fault::SilentTable, "Table")}) {
            TestBench bench;
            bench.simulator.faults().arm(fault);
            bench.job.bench.vna.timeoutMs = bench.job.bench.table.connection.timeoutMs = 300;
            VERIFY_HAS(errorOf<RunError>([&] { bench.scan(); }), name);
            QVERIFY(bench.project.scans().empty());

            bench.job.bench.vna.timeoutMs = bench.job.bench.table.connection.timeoutMs = 600'000;
            bench.reconnect();
            bench.session();
            const std::jthread user([&] {
                QThread::msleep(100);
                bench.stop();
            });
            QVERIFY(!errorOf<Cancelled>([&] { bench.scan(); }).isEmpty());
        }
    }

    void missingHardwareIsAnError() {
        TestBench bench;
        bench.job.bench = SimulatedBench().bench(); // which is gone again
        const QString message = errorOf<RunError>([&] { bench.scan(); });
        VERIFY_HAS(message, bench.job.bench.vna.address);
        VERIFY_HAS(message, "switched on");
        QVERIFY(bench.project.scans().empty());
    }

    void aLostPositionPausesUntilHomed_data() {
        QTest::addColumn<Fault>("fault");
        for (const Fault fault : {Fault::ControllerRestart, Fault::BannerMidMove, Fault::SoftLimit, Fault::HardLimit}) {
            QTest::newRow(qPrintable(nameOf(fault, kFaultNames))) << fault;
        }
    }

    void aLostPositionPausesUntilHomed() {
        QFETCH(const Fault, fault);
        TestBench bench;
        bench.after(4, [&] { bench.simulator.faults().arm(fault, 1); });
        const ScanOutcome outcome = bench.scan();
        QCOMPARE(outcome.state, State::Failed);
        QVERIFY(outcome.points <= 5);
        const RigReport paused = bench.simulator.report();
        QVERIFY(!paused.rfOn && !paused.moving);

        VERIFY_HAS(errorOf([&] { bench.resume(); }), "confirm the zero");
        QCOMPARE(bench.simulator.report().moves, paused.moves);
        QCOMPARE(bench.resume({.home = true}).points, 12U);
        VERIFY_NEAR(bench.worstError(), 0, 5);
        QCOMPARE(bench.simulator.report().collisions, 0);
    }

    void inchesAndAWorkOffsetGiveTheRightMillimetres() {
        TestBench bench;
        bench.simulator.faults().arm(Fault::InchReports);
        bench.simulator.faults().arm(Fault::WorkOffset);
        bench.job.placement.originMm = kDemoBoardOriginMm;
        QCOMPARE(bench.scan().points, 12U);
        VERIFY_NEAR(bench.worstError(), 0, 5);
    }

    void aTouchProbeLiftsWhetherItTouchesOrNot() {
        for (const QString& model : QStringList{"grbl", "marlin"}) {
            TestBench bench({.table = model});
            Mover& mover = bench.session().mover();
            mover.goTo(mover.workspaceFor(bench.job.placement), {5, 5, 3}, 5);
            VERIFY_NEAR(mover.touchOff(10).z, kDemoBoardOriginMm.z, 0.005);
            VERIFY_HAS(errorOf<RunError>([&] { mover.touchOff(2); }), "found nothing");
            VERIFY_NEAR(bench.simulator.report().tipMm.z, kDemoBoardOriginMm.z + 3, 0.005);
        }
    }

    void anAreaBeyondTheTravelIsRefusedBeforeAnythingMoves() {
        TestBench bench;
        bench.job.area.xMm = {140, 160};
        VERIFY_HAS(errorOf([&] { bench.scan(); }), "travel");
        QCOMPARE(bench.simulator.report().moves, 0);
    }

    void aDryRunClearsATallerBoard() {
        TestBench bench({.scene = {.boardRaisedMm = 4}});
        dryRun(bench.session(), bench.job);
        const RigReport report = bench.simulator.report();
        QVERIFY(report.moves >= 5);
        QCOMPARE(report.collisions + report.sweeps, 0);
    }

    void aSoakWithRandomFaultsStoresOnlyTheTruth() {
        TestBench bench;
        bench.job.area.xMm = {0, 58};
        bench.job.area.yMm = {20, 38};
        bench.job.bench.vna.timeoutMs = 400;
        FaultPlan& faults = bench.simulator.faults();
        faults.seed(7);
        const std::array kinds{Fault::EarlyOk,       Fault::IdleAtOldPosition, Fault::ReportsTarget,
                               Fault::TableLinkDrop, Fault::ControllerRestart, Fault::BannerMidMove,
                               Fault::SoftLimit,     Fault::HardLimit,         Fault::StaleTrace,
                               Fault::EmptyTrace,    Fault::ShortTrace,        Fault::UnsweptTrace,
                               Fault::LateReply,     Fault::SurplusLines,      Fault::VnaLinkDrop};
        for (const Fault fault : kinds) {
            faults.arm(fault, FaultPlan::kAlways, 0, 0.01);
        }
        ScanOutcome outcome = bench.scan();
        for (int pauses = 0; outcome.state != State::Complete && pauses < 100; ++pauses) {
            outcome = bench.resume({.home = true});
        }
        int struck = 0;
        for (const Fault fault : kinds) {
            struck += faults.timesStruck(fault);
        }
        qInfo("%d faults", struck);
        QVERIFY(struck > 25);
        QCOMPARE(outcome.points, 300U);
        VERIFY_NEAR(bench.worstError(), 0, 5);
        QCOMPARE(bench.simulator.report().collisions, 0);
    }
};

const Suite<FaultsTest> kSuite;

} // namespace

} // namespace nearscan

#include "faults_test.moc"
