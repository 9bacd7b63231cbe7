
#include "calibration/calibrate.h"
#include "files/user_library.h"
#include "scan/calibration_run.h"
#include "simulator/device.h"
#include "support/files.h"
#include "support/suite.h"
#include "support/synthetic.h"
#include "support/test_bench.h"

#include <QDir>
#include <QFile>
#include <QJsonDocument>
#include <QScopeGuard>

namespace nearscan {

namespace {

class InstrumentsTest : public QObject {
    Q_OBJECT

private slots:
    void everyVnaScansAndIsPutBack_data() {
        QTest::addColumn<QString>("model");
        for (const QString& model : kSimulatedVnas) {
            QTest::newRow(qPrintable(model)) << model;
        }
    }

    void everyVnaScansAndIsPutBack() {
        QFETCH(const QString, model);
        TestBench bench({.vna = model});
        bench.job.sweep.points = 451;
        const RigReport before = bench.simulator.report();
        bench.session().vna();
        QVERIFY(bench.simulator.report().settings == before.settings);

        const ScanOutcome outcome = bench.scan();
        QCOMPARE(outcome.reason, QString());
        QCOMPARE(outcome.points, 12U);
        QVERIFY(outcome.scan.simulated);
        VERIFY_NEAR(bench.worstError(), 0, 5);
        const RigReport after = bench.simulator.report();
        QCOMPARE(after.rejected.filter(QRegularExpression("[^?]$")).join(';'),
                 QString()); // it asks before an optional step
        for (const auto& [header, value] : before.settings) {
            const QByteArray now = after.settings.at(header);
            QVERIFY2(now == value || (now.toDouble() != 0 && now.toDouble() == value.toDouble()), header + ' ' + now);
        }
        QCOMPARE(outcome.scan.warnings.join(' ').contains("cannot turn its RF off"), model.startsWith("nanovna"));
    }

    void everyTableHomesAndScans_data() {
        QTest::addColumn<QString>("model");
        QTest::addColumn<bool>("serial");
        for (const QString& model : kTableProfiles) {
            QTest::newRow(qPrintable(model + " on a socket")) << model << false;
        }
        QTest::newRow("grbl on a serial port") << "grbl" << true;
    }

    void everyTableHomesAndScans() {
        QFETCH(const QString, model);
        QFETCH(const bool, serial);
        TestBench bench({.table = model, .onSerialPorts = serial});
        bench.job.home = true;
        const ScanOutcome outcome = bench.scan();
        QCOMPARE(outcome.reason, QString());
        QCOMPARE(outcome.points, 12U);
        VERIFY_NEAR(bench.worstError(), 0, 5);
        QVERIFY(outcome.scan.instruments.join(' ').contains(model, Qt::CaseInsensitive));
        QVERIFY(bench.simulator.report().homings > 0);
        QCOMPARE(bench.simulator.report().collisions, 0);
    }

    void aPrinterIsLiftedAndNeverHomedInZ() {
        TestBench bench({.table = "marlin"});
        Mover& mover = bench.session().mover();
        mover.goTo(mover.workspaceFor(bench.job.placement), {5, 5, 1}, 5);
        bench.session().home(nullptr);
        VERIFY_NEAR(bench.simulator.report().tipMm.z, kDemoBoardOriginMm.z + 6, 0.01);
        QVERIFY(!bench.session().table().traits().canHold);
    }

    void aWrongProfileFailsAgainstTheSimulator() {
        TestBench bench({.vna = "ena"});
        bench.job.bench.vna.profile = "rs-znb";
        VERIFY_HAS(errorOf<RunError>([&] { bench.scan(); }), "refuses");
        QCOMPARE(bench.simulator.report().moves, 0);
    }

    void aUserAddsAProfileByDroppingInAFile() {
        QJsonObject profile = QJsonDocument::fromJson(contentOf(":/profiles/rs-znb.json")).object();
        profile["title"] = "Our own";
        QDir().mkpath(userFolder("profiles"));
        const QString path = userFolder("profiles") + "/ours.json";
        writeJson(path, profile);
        const auto remove = qScopeGuard([&] { QFile::remove(path); });
        QCOMPARE(TestBench().session().vna().profile().title, "Our own");
    }

    void joggingStaysInsideTheTravel() {
        TestBench bench;
        Mover& mover = bench.session().mover();
        mover.jog({-10, 50, -30});
        QCOMPARE(bench.simulator.report().tipMm, (Vec3{-11, 0, -2}));
        VERIFY_HAS(errorOf([&] { mover.jog({0, 1, 0}); }), "end of its travel");
    }

    void aCalibrationFindsTheCentreAndTheHiddenProbe() {
        CalibrationJob job = plannedJob(Scene().probe, demoCalibrationLine());
        job.findCentre = true;
        job.sweep = {.startHz = 5e7, .stopHz = 1e9, .points = 11};
        BenchSession session({.simulated = true}, {.scene = sceneFor(job)});
        std::size_t reported = 0;
        const auto measured = measureSweeps(session, job, [&](const CalibrationProgress& now) { reported = now.done; });
        QCOMPARE(reported, 7U);
        VERIFY_HAS(measured.instruments.join(' '), "0.40 mm from the zero");
        const Probe probe = calibrate(measured).probe;
        const World world(sceneFor(job));
        VERIFY_NEAR(probe.height, world.hiddenHeight(), 5e-5);
        VERIFY_NEAR(probe.factorDb.back(), toDb(world.hiddenFactor(1e9)), 0.3);
        QVERIFY(probe.simulated);
    }

    void aCalibrationNeedsTheCorrectionOn() {
        TestBench bench;
        bench.simulator.faults().arm(Fault::CorrectionOff);
        CalibrationJob job = plannedJob(Scene().probe, demoCalibrationLine());
        job.originMm = structureOriginMm(0);
        VERIFY_HAS(errorOf<RunError>([&] { measureSweeps(bench.session(), job); }), "correction is off");
        QCOMPARE(bench.simulator.report().moves, 0);
    }
};

const Suite<InstrumentsTest> kSuite;

} // namespace

} // namespace nearscan

#include "instruments_test.moc"
