#include "base/numbers.h"
#include "project/scan_export.h"
#include "project/scan_reader.h"
#include "support/adaptive_trial.h"
#include "support/suite.h"

#include <QBuffer>

#include <algorithm>

namespace nearscan {

namespace {

class AdaptiveTest : public QObject {
    Q_OBJECT

private slots:
    void aFifthOfThePointsGivesTheMap_data() {
        QTest::addColumn<QString>("name");
        for (const QString& name : adaptiveCases()) {
            QTest::newRow(qPrintable(name)) << name;
        }
    }

    void aFifthOfThePointsGivesTheMap() {
        QFETCH(const QString, name);
        const AdaptiveTrial trial = runAdaptiveTrial(name);

        QVERIFY(trial.share > 0.19 && trial.share <= 0.2);
        VERIFY_FIGURE("adaptive/" + name + ", RMS, dB", trial.adaptive.rmsDb, 1.5);
        printBaseline("adaptive/" + name + ", RMS of an even grid, dB", trial.uniform.rmsDb);
        VERIFY_FIGURE("adaptive/" + name + ", peak, dB", trial.adaptive.peakDb, 1);
        printBaseline("adaptive/" + name + ", peak of an even grid, dB", trial.uniform.peakDb);
    }

    void aResumedScanGoesTheSameWayAndMarksWhatIsInterpolated() {
        std::vector<QByteArray> results;
        for (const std::size_t stopAt : {0U, 20U, 77U}) {
            TestBench bench;
            bench.job.area = {.xMm = {0, 58}, .yMm = {0, 38}};
            bench.job.budget = 0.2;
            bench.after(stopAt, [&] { bench.stop(); });
            const ScanOutcome outcome =
                bench.scan().points < 120 ? bench.resume() : ScanOutcome{.scan = bench.project.scanNamed({})};
            QByteArray& places = results.emplace_back();
            for (const ScanPoint& point : bench.project.points(outcome.scan)) {
                places += formatPosition(point.positionMm).toUtf8();
            }
            QBuffer csv;
            csv.open(QIODevice::WriteOnly);
            writeCsv(bench.project, outcome.scan, csv);
            QVERIFY(csv.data().split('\n').front().endsWith(",interpolated"));
            QCOMPARE(csv.data().count(",1\n"), 480 * 21);
            QCOMPARE(csv.data().count(",0\n"), 120 * 21);
        }
        QCOMPARE(results[1], results[0]);
        QCOMPARE(results[2], results[0]);
    }

    void tinyAndThinAreasWork() {
        for (const Area& area : {Area{.xMm = {5, 5}, .yMm = {5, 5}}, Area{.xMm = {0, 60}, .yMm = {30, 30}},
                                 Area{.xMm = {0, 6}, .yMm = {0, 4}}}) {
            TestBench bench;
            bench.job.area = area;
            bench.job.altitudesMm = {1, 2};
            bench.job.budget = 0.3;
            const ScanOutcome outcome = bench.scan();
            QCOMPARE(outcome.points, outcome.scan.plannedPoints);
            const LevelMap map = ScanReader(bench.project, outcome.scan).map({0, 0}, 1);
            QVERIFY(std::ranges::all_of(map.levels, [](double level) { return level < 0 && level > -140; }));
        }
    }
};

const Suite<AdaptiveTest> kSuite;

} // namespace

} // namespace nearscan

#include "adaptive_test.moc"
