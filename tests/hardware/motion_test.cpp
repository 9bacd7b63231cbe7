#include "project/scan_export.h"
#include "support/files.h"
#include "support/suite.h"
#include "support/test_bench.h"

#include <QBuffer>
#include <QIODevice>

#include <thread>

namespace nearscan {

namespace {

class MotionTest : public QObject {
    Q_OBJECT

    static QString trafficOf(const TestBench& bench) {
        std::size_t next = 0;
        return bench.log.linesFrom(next).join('\n');
    }

private slots:
    /// The simulator tests for contact by its own geometry, every 0.1 mm of every move.
    void neitherProbeNorHolderEverTouchesAnything() {
        std::size_t points = 0;
        int scans = 0;
        for (unsigned seed = 0; seed < 150; ++seed) {
            std::mt19937 random(seed);
            const auto between = [&](double low, double high) {
                return std::uniform_real_distribution(low, high)(random);
            };
            SimulatorOptions options{.scene = {.boardSlope = {between(-0.02, 0.02), between(-0.02, 0.02)}},
                                     .shape = {between(0.2, 3), between(3, 9), between(2, 12)}};
            for (unsigned zone = 0; zone <= seed % 5; ++zone) {
                const Vec3 corner{between(0, 50), between(0, 32)};
                options.scene.obstacles.push_back({{corner.x, corner.x + between(0.5, 10)},
                                                   {corner.y, corner.y + between(0.5, 8)},
                                                   between(0, 1) < 0.3 ? kInfinity : between(0.5, 20)});
            }
            TestBench bench(options);
            bench.job.area.xMm = {between(0, 20), between(30, 60)};
            bench.job.area.yMm = {between(0, 15), between(20, 40)};
            bench.job.stepMm = between(3, 9);
            bench.job.altitudesMm = {between(0.15, 1), between(1, 4)};
            bench.job.sweep.points = 2;
            bench.job.placement.zones = options.scene.obstacles;
            for (Vec3 place : {Vec3{0, 0}, Vec3{60, 0}, Vec3{0, 40}}) {
                place = place + kDemoBoardOriginMm;
                place.z = World(options.scene).surfaceMm(place);
                bench.job.placement.tiltMm.push_back(place);
            }
            const QString refusal = errorOf([&] {
                dryRun(bench.session(), bench.job);
                points += bench.scan().points;
                ++scans;
            });
            QVERIFY2(bench.simulator.report().collisions == 0, qPrintable(QString::number(seed) + refusal));
        }
        qInfo("%d scans, %zu points", scans, points);
        QVERIFY(scans > 130);
    }

    void theSimulatorDoesNoticeAContact() {
        TestBench bench({.scene = {.obstacles = {{{22, 23}, {27, 28}, 5}}}});
        bench.scan();
        QVERIFY(bench.simulator.report().collisions > 0);
    }

    void aRouteGoesUpAcrossAndDown() {
        const Workspace workspace({.zones = {{{10, 12}, {-5, 5}, 6}}}, {.shape = {1, 1, 30}}, std::nullopt);
        const std::vector<Vec3> expected{{0, 0, 8}, {20, 0, 8}, {20, 0, 1}};
        QCOMPARE(workspace.route({0, 0, 1}, {20, 0, 1}, 2), expected);
        QVERIFY(!errorOf([&] { std::ignore = workspace.route({0, 0, 1}, {20, 0, 0.01}, 2); }).isEmpty());
    }

    void stopHoldsTheTableAndKeepsThePosition() {
        for (const QString& model : QStringList{"grbl", "marlin"}) {
            TestBench bench({.timeScale = 0.2, .table = model});
            bench.job.stepMm = 30;
            bench.job.area.xMm = {0, 60};
            bench.job.bench.table.feedMmPerMin = 1200;
            bench.after(1, [&] { bench.stop(); }); // by now it is on its way to the second point
            bench.job.altitudesMm = {2, 3};
            const ScanOutcome outcome = bench.scan();
            QCOMPARE(outcome.state, ScanOutcome::State::Stopped);
            const RigReport report = bench.simulator.report();
            QVERIFY(!report.rfOn && !report.moving);
            QVERIFY(report.tipMm.x < kDemoBoardOriginMm.x + 30);
            Vec3 known;
            BenchSession& session = bench.session();
            session.attempt([&] { known = session.mover().position(); });
            VERIFY_NEAR((known - report.tipMm).length(), 0, 0.01);

            QBuffer csv;
            csv.open(QIODevice::WriteOnly);
            writeCsv(bench.project, outcome.scan, csv);
            QCOMPARE(rowsOf(csv.data()).size(), 21U);
            QCOMPARE(bench.resume().points, 6U);
            VERIFY_NEAR(bench.worstError(), 0, 5);
        }
    }

    void stopCutsALongSweepShort() {
        TestBench bench({.timeScale = 1});
        bench.job.bench.table.feedMmPerMin = 1e6;
        bench.job.sweep = {.points = 2001, .ifbwHz = 1}; // 40 minutes
        const std::jthread user([&] {
            while (bench.simulator.report().sweeps == 0) {
                QThread::msleep(10);
            }
            bench.stop();
        });
        QCOMPARE(bench.scan().state, ScanOutcome::State::Stopped);
        QVERIFY(!bench.simulator.report().rfOn);
    }

    void aPausedScanResumesWithoutQuestions() {
        TestBench bench;
        std::atomic<bool> pause = false;
        bench.control.pause = &pause;
        bench.after(5, [&] { pause = true; });
        QCOMPARE(bench.scan().state, ScanOutcome::State::Paused);
        QVERIFY(!bench.simulator.report().rfOn);
        pause = false;
        QCOMPARE(bench.resume().state, ScanOutcome::State::Complete);
        VERIFY_NEAR(bench.worstError(), 0, 5);
    }

    void resumingTurnsRfOffBeforeAnythingElse() {
        TestBench bench;
        bench.after(3, [&] { bench.stop(); });
        bench.scan();
        bench.reconnect();
        const qsizetype seen = trafficOf(bench).size();
        VERIFY_HAS(errorOf([&] { bench.resume(); }), "--zero-confirmed");
        const QString traffic = trafficOf(bench).mid(seen);
        QVERIFY(traffic.contains("OUTP1 OFF") && traffic.indexOf("OUTP1 OFF") < traffic.indexOf("Table"));
        QCOMPARE(bench.resume({.zeroConfirmed = true}).points, 12U);
    }
};

const Suite<MotionTest> kSuite;

} // namespace

} // namespace nearscan

#include "motion_test.moc"
