#include "project/scan_export.h"
#include "project/scan_reader.h"
#include "scan/spot.h"
#include "simulator/demo_board.h"
#include "simulator/settings_device.h"
#include "support/suite.h"
#include "support/test_bench.h"

#include <algorithm>

namespace nearscan {

namespace {

class EmissionTest : public QObject {
    Q_OBJECT

    static void plan(TestBench& bench) {
        bench.job.kind = ScanKind::Emission;
        bench.job.sweep = {.startHz = 3e7, .stopHz = 6.3e8, .points = 601};
    }

    static double levelAt(const TestBench& bench, const ScanInfo& scan, double frequency, const QString& scale) {
        return ScanReader(bench.project, scan, scale).spectrum(0)[nearestIndex(scan.frequencies, frequency)];
    }

private slots:
    void everyAnalyserScansAndIsPutBack() {
        for (const QString& model : kSimulatedAnalysers) {
            TestBench bench({.analyser = model});
            plan(bench);
            const RigReport before = bench.simulator.report();
            const ScanOutcome outcome = bench.scan();
            QCOMPARE(outcome.reason, QString());
            QCOMPARE(outcome.points, 12U);
            World world({});
            const auto truth =
                emissionDbm(world, kDemoBoardOriginMm + Vec3{20, 26, 2}, jobOf(outcome.scan, {}).sweep, 1e5, true);
            VERIFY_NEAR(std::ranges::max(ScanReader(bench.project, outcome.scan).spectrum(0)), std::ranges::max(truth),
                        0.01);
            QCOMPARE(bench.simulator.report().rejected.filter(QRegularExpression("[^?]$")), QStringList());
            QVERIFY2(bench.simulator.report().settings == before.settings, qPrintable(model));
        }
    }

    void correctionsAndTheProbeApplyOnTheWayOut() {
        TestBench bench;
        plan(bench);
        bench.job.bench.analyser.preamplifierGain = {{1e7, 1e9}, {20, 20}};
        bench.job.bench.analyser.cableLoss.db = {2};
        bench.job.frequencies = {1e8, 2.5e8};
        bench.job.area.yMm = {30, 30}; // over the trace that carries 25 MHz
        bench.probe = {.frequencies = {1e7, 2e8}, .factorDb = {-30, -30}};
        const ScanInfo scan = bench.scan().scan;
        QCOMPARE(scan.frequencies, bench.job.frequencies);
        const double raw = levelAt(bench, scan, 2.5e8, "raw");
        QVERIFY(raw > -90);
        VERIFY_NEAR(levelAt(bench, scan, 2.5e8, "dbm"), raw - 18, 1e-9);
        VERIFY_NEAR(levelAt(bench, scan, 2.5e8, "dbuv"), raw - 18 + 106.99, 0.001);
        VERIFY_NEAR(levelAt(bench, scan, 2.5e8, "field-db"), raw - 18 + 106.99 + 30, 0.001);
        QCOMPARE(levelScale(scan, "field-db").unit, "dBµA/m");
        VERIFY_HAS(scan.warnings.join(' '), "outside the valid range");
    }

    void aBackgroundScanShowsOnlyTheAmbient() {
        TestBench bench({.scene = sceneFor(ScanJob{.emission = {.background = true}}, std::nullopt)});
        plan(bench);
        bench.job.emission.background = true;
        const ScanInfo scan = bench.scan().scan;
        VERIFY_HAS(scan.name, "Background");
        QVERIFY(levelAt(bench, scan, 2.5e8, {}) < -100 && levelAt(bench, scan, 9.8e7, {}) > -80);
    }

    void overloadAndDriftAreFlagged() {
        TestBench bench;
        plan(bench);
        bench.job.emission.attenuationDb = 0;
        bench.job.reference = {{0, 0}, 5};
        bench.simulator.faults().arm(Fault::Overload);
        bench.simulator.faults().arm(Fault::Drift);
        const ScanInfo scan = bench.scan().scan;
        const QString told = caveats(scan, bench.project.points(scan)).join(' ');
        VERIFY_HAS(told, "overloaded");
        VERIFY_HAS(told, "drifted");
        QCOMPARE(bench.project.scanNamed({}).drift.size(), 4U); // after 0, 5, 10 and 12 points
    }

    void aPreScanProposesTheClocksHarmonics() {
        TestBench bench;
        plan(bench);
        bench.job.area = {.xMm = {0, 60}, .yMm = {0, 40}};
        const PreScan result = preScan(bench.session(), bench.job);
        QCOMPARE(result.proposed.size(), 20U);
        for (const std::size_t index : result.proposed) {
            const auto isHarmonic = [&](double clock) {
                return std::abs(std::remainder(result.frequencies[index], clock)) < 1e6;
            };
            QVERIFY(std::ranges::any_of(std::array{25e6, 40e6, 48e6}, isHarmonic));
        }
        QVERIFY(bench.simulator.report().sweeps <= 40);
    }

    void polygonsAndLinesAreMeasuredWhereTheyLie() {
        TestBench bench;
        bench.job.area = Area::through(Area::Shape::Polygon, {{0, 0}, {8, 0}, {0, 8}});
        QCOMPARE(bench.scan().points, 15U);
        bench.job.area = Area::through(Area::Shape::Line, {{0, 0}, {3, 4}, {3, 9}});
        bench.job.stepMm = 2.5;
        const ScanInfo scan = bench.scan().scan;
        QCOMPARE(scan.plannedPoints, 5U);
        QCOMPARE(bench.project.points(scan)[1].positionMm, (Vec3{1.5, 2, 2}));
        QCOMPARE(toJson(jobOf(scan, {})), scan.job);
        VERIFY_NEAR(bench.worstError(), 0, 5);
    }

    void aSeriesIsNamedByComponentAndCombines() {
        TestBench bench;
        bench.probe = {.frequencies = {1e7, 2e9}, .factorDb = {-30, -30}};
        bench.job.name = "Top";
        bench.job.then = {{.turned = true}};
        const ScanInfo first = bench.scan().scan;
        bench.job = nextInSeries(bench.job).value();
        const ScanInfo second = bench.scan().scan;
        QCOMPARE(first.name + ", " + second.name, "Top Hy, Top Hx");
        const ScanInfo both = combineComponents(bench.project, std::array{first, second});
        // This bench's probe was never really turned, so the sum is 3 dB above either.
        VERIFY_NEAR(levelAt(bench, both, 1e9, {}), levelAt(bench, first, 1e9, "field-db") + 3.01, 0.05);
    }

    void theSpotModeFollowsSafelyAndCutsRfOnAFailure() {
        TestBench bench;
        bench.planThresholds();
        bench.job.placement.zones = {{{40, 45}, {0, 5}}};
        bench.session().confirmZero();
        std::deque<SpotWish> wishes{{Vec3{42, 2}, 4e8, 0}, {Vec3{22, 30}, 4e8, -20}, {Vec3{22, 30}, 4e8, 20}};
        std::vector<SpotReading> seen;
        const SpotControl control{[&] { return wishes.front(); },
                                  [&](const SpotReading& reading) {
                                      seen.push_back(reading);
                                      wishes.size() > 1 ? wishes.pop_front() : bench.stop();
                                  }};
        QVERIFY(!errorOf<Cancelled>([&] { runSpot(bench.session(), bench.job, std::nullopt, control); }).isEmpty());
        VERIFY_HAS(seen.at(0).refusal, "forbidden");
        QVERIFY(!seen.at(0).powerDbm && seen.at(1).powerDbm == -20 && !seen.at(2).powerDbm);
        QCOMPARE(seen.at(2).failedMonitor, "Rail");
        QVERIFY(!bench.simulator.report().generatorOn && bench.simulator.report().movesWhileInjecting == 0);
    }
};

const Suite<EmissionTest> kSuite;

} // namespace

} // namespace nearscan

#include "emission_test.moc"
