#include "calibration/calibrate.h"
#include "calibration/drift.h"
#include "calibration/factor_table.h"
#include "files/probe_file.h"
#include "support/files.h"
#include "support/program.h"
#include "support/suite.h"
#include "support/synthetic.h"

#include <QFileInfo>

#include <algorithm>
#include <utility>

namespace nearscan {

namespace {

class CalibrationTest : public QObject {
    Q_OBJECT

    static CalibrationJob referenceJob(const QString& name) {
        return withFilesRead(readCalibrationJob(JsonReader::open(dataPath(name + "/job.json"))));
    }

    static double worstErrorDb(const Probe& probe, const QString& file, const QString& column, double upTo) {
        double worst = 0;
        for (const Row& row : rowsOf(contentOf(dataPath(file)))) {
            const double truth = column.startsWith("moment") ? toDb(row.at(column)) : row.at(column);
            const double error = probe.factorsDbAt(std::array{row.at("f_hz")}).front() - truth;
            worst = row.at("f_hz") <= upTo * 1.0001 ? std::max(worst, std::abs(error)) : worst;
        }

        return worst;
    }

    static const SweepRecord& sweepOf(const Probe& probe, std::size_t index) {
        return probe.record.value().measurements.front().sweeps.at(index);
    }

private slots:
    void loopOverWireMatchesNec() {
        const Probe probe = calibrate(referenceJob("loop-over-wire")).probe;
        VERIFY_FIGURE("calibrate/loop-over-wire, h_eff, mm", probe.height / kMillimetre - 2.5, 0.1);
        VERIFY_FIGURE("calibrate/loop-over-wire, to 1 GHz, dB",
                      worstErrorDb(probe, "loop-over-wire/true_pf.csv", "pf_db_ohm_m", 1e9), 0.3);
        VERIFY_FIGURE("calibrate/loop-over-wire, to 3 GHz, dB",
                      worstErrorDb(probe, "loop-over-wire/true_pf.csv", "pf_db_ohm_m", 3e9), 1);
        VERIFY_NEAR(std::abs(probe.phaseDeg.front()), 90, 5); // Faraday's law
    }

    void twoLinesMatchOpenEms_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<double>("heightMm");
        QTest::newRow("H") << "h-probe-two-lines" << 1.8;
        QTest::newRow("E") << "e-probe-two-lines" << 2.0;
    }

    void twoLinesMatchOpenEms() {
        QFETCH(const QString, name);
        QFETCH(const double, heightMm);
        CalibrationJob job = referenceJob(name);
        const Probe probe = calibrate(job).probe;
        VERIFY_FIGURE("calibrate/" + name + ", h_eff, mm", probe.height / kMillimetre - heightMm, 0.05);
        VERIFY_FIGURE("calibrate/" + name + ", dB", worstErrorDb(probe, name + "/truth.csv", "pf_db", 6e9), 0.3);
        QCOMPARE(probe.record->measurements.size(), 2U);
        QVERIFY(probe.record->spreadDb(0) > 0);

        job.model = FieldModel::ClosedForm;
        const Probe published = calibrate(job).probe;
        const double baselineDb = worstErrorDb(published, name + "/truth.csv", "pf_db", 6e9);
        printBaseline("calibrate/" + name + ", closed forms, dB", baselineDb);
        QVERIFY(baselineDb > 0.3);
        QVERIFY(published.usableRange().high < 6e9);
    }

    void loopPairMatchesNec() {
        const Probe probe = calibrate(referenceJob("loop-pair")).probe;
        VERIFY_FIGURE("calibrate/loop-pair, h_inj, mm", probe.height / kMillimetre - 2.5, 0.1);
        VERIFY_FIGURE("calibrate/loop-pair, dB",
                      worstErrorDb(probe, "loop-pair/true_moment.csv", "moment_a_m2_at_1w", 1e9), 0.4);
        QVERIFY(toJson(probe).contains("h_inj_mm") && toJson(probe).contains("moment"));
    }

    /// Two short dipoles on one axis: E = 2 p / (4π ε0 r³), with the charge moment p = m / jω.
    void electricInjectorFollowsTheDipoleLaw() {
        const auto frequencies = logSpace({1e7, 1e8}, 5);
        const Probe receiver{
            .kind = {.field = Component::Ez}, .height = 1e-3, .frequencies = {1e6, 1e9}, .factorDb = {-80, -80}};
        CalibrationJob job = plannedJob({.role = Role::Injector, .field = Component::Ez}, {});
        job.measurements[0].receiver = receiver;
        for (Sweep& sweep : job.measurements[0].sweeps) {
            sweep.frequencies = frequencies;
            for (const double frequency : frequencies) {
                const double distance = sweep.altitude + 1e-3 + 1.4e-3;
                const double field = 2e-7 / angularFrequency(frequency) / (4 * kPi * kEps0 * std::pow(distance, 3));
                sweep.s21.emplace_back(1e-4 * field / std::sqrt(50.0));
            }
        }
        const Probe probe = calibrate(job).probe;
        VERIFY_NEAR(probe.height / kMillimetre, 1.4, 0.01);
        VERIFY_NEAR(probe.factorDb.front(), -140, 0.05);
    }

    void everyProbeFitsOverEveryStructureThatSuitsIt() {
        const std::vector<Structure> structures{
            {.length = 0.05, .width = 3e-3, .height = 1.6e-3, .epsR = 4.5},
            {.type = StructureType::Wire, .length = 0.1, .height = 2e-3, .diameter = 2e-4},
            {.type = StructureType::Loop,
             .length = 1.2e-3,
             .width = 2e-4,
             .height = 1.6e-3,
             .epsR = 4.5,
             .inductance = 1.67e-9},
            {.type = StructureType::Island, .length = 0.01, .width = 0.01, .height = 4.1e-4, .epsR = 4.5},
            {.type = StructureType::Via, .height = 4.1e-4, .diameter = 2e-3, .epsR = 4.5, .capacitance = 0.78e-12}};
        int fitted = 0;
        for (const Structure& structure : structures) {
            for (int field = 0; field < 6; ++field) {
                const ProbeKind kind{.field = static_cast<Component>(field), .loopDiameter = field > 2 ? 2e-3 : 0};
                CalibrationJob job = plannedJob(kind, structure);
                if (!errorOf([&] { checkPairing(kind, structure, job.measurements[0].offsetY); }).isEmpty()) {
                    continue;
                }
                synthesise(job.measurements[0], job.measurements[0], job, 1.3e-3, -40, logSpace({1e7, 3e8}, 5));
                const Probe probe = calibrate(job).probe;
                VERIFY_NEAR(probe.height / kMillimetre, 1.3, 0.01);
                VERIFY_NEAR(probe.factorDb.back(), -40, 0.05);
                ++fitted;
            }
        }
        QCOMPARE(fitted, 21);
        VERIFY_HAS(errorOf([&] { checkPairing({.field = Component::Hz}, structures[0], 0); }), "to the side");
    }

    void aWrongAltitudeIsNamedAndCanBeOverruled() {
        CalibrationJob job = referenceJob("loop-over-wire");
        Sweep& sweep = job.measurements[0].sweeps[3];
        const double trueAltitude = std::exchange(sweep.altitude, sweep.altitude + 1.5 * kMillimetre);
        const Probe probe = calibrate(job).probe;
        QCOMPARE(sweepOf(probe, 3).verdict, Verdict::WrongAltitude);
        VERIFY_NEAR(sweepOf(probe, 3).impliedAltitude, trueAltitude, 1e-4);
        VERIFY_NEAR(probe.height / kMillimetre, 2.5, 0.1);
        VERIFY_HAS(probe.record->warnings.join(' '), QFileInfo(sweep.file).fileName());

        sweep.altitude = trueAltitude + 0.5 * kMillimetre;
        QVERIFY(sweepOf(calibrate(job).probe, 3).verdict != Verdict::Used);
        sweep.use = true;
        QCOMPARE(sweepOf(calibrate(job).probe, 3).verdict, Verdict::Used);
    }

    void aSweepThatTouchedIsLeftOut() {
        CalibrationJob job = referenceJob("e-probe-two-lines");
        Sweep& lowest = *std::ranges::min_element(job.measurements[0].sweeps, {}, &Sweep::altitude);
        std::ranges::fill(lowest.s21, Complex(0.6));
        const Probe probe = calibrate(job).probe;
        VERIFY_HAS(probe.record->warnings.join(' '), "touched");
        VERIFY_NEAR(probe.height / kMillimetre, 2, 0.05);
    }

    void pointsInTheNoiseAreLeftOut() {
        CalibrationJob job = referenceJob("loop-over-wire");
        std::mt19937 random(job.measurements.size());
        addNoise(job.measurements[0], 3e-4, random);
        const Probe probe = calibrate(job).probe;
        VERIFY_HAS(probe.record->warnings.join(' '), "in the noise");
        VERIFY_NEAR(probe.height / kMillimetre, 2.5, 0.15);
    }

    void dataThatCannotDetermineTheHeightIsAnError() {
        CalibrationJob job = referenceJob("loop-over-wire");
        auto& sweeps = job.measurements[0].sweeps;
        for (Sweep& sweep : sweeps) {
            sweep.s21 = sweeps.front().s21;
        }
        VERIFY_HAS(errorOf([&] { calibrate(job); }), "cannot be determined");
    }

    void badInputNamesItsCause() {
        const CalibrationJob good = referenceJob("loop-over-wire");
        const auto errorAfter = [&](const std::function<void(std::vector<Sweep>&)>& change) {
            CalibrationJob job = good;
            change(job.measurements[0].sweeps);
            return errorOf([&] { calibrate(job); });
        };
        VERIFY_HAS(errorAfter([](auto& sweeps) { sweeps.resize(2); }), "three or more");
        VERIFY_HAS(errorAfter([](auto& sweeps) { sweeps[0] = {.altitude = 1e-3, .file = "gone.s2p"}; }), "gone.s2p");
        const QString garbled = scratchFile("garbled.s2p", "# Hz S RI R 50\n1e8 0 0 zero 0 0 0 0 0\n");
        VERIFY_HAS(errorAfter([&](auto& sweeps) { sweeps[0] = {.altitude = 1e-3, .file = garbled}; }), "line 2");
        const QString elsewhere = scratchFile("far.s2p", "# GHz S RI R 50\n8 0 0 .1 0 0 0 0 0\n9 0 0 .1 0 0 0 0 0\n");
        VERIFY_HAS(errorAfter([&](auto& sweeps) { sweeps[0] = {.altitude = 1e-3, .file = elsewhere}; }), "share no");
    }

    void aFitCanBeCancelled() {
        const std::stop_source stop;
        stop.request_stop();
        QVERIFY(
            !errorOf<Cancelled>([&] { calibrate(referenceJob("h-probe-two-lines"), {stop.get_token()}); }).isEmpty());
    }

    void altitudesAreGuessedFromNames() {
        const std::vector<std::optional<double>> expected{1.5, 0.5, 10};
        QCOMPARE(guessAltitudesMm({"H4mm_1.5mm.s2p", "H4mm_500um.s2p", "H4mm_z10.s2p"}), expected);
        QCOMPARE(guessAltitudesMm({"a/z1p5.s2p", "a/z0,5.s2p", "a/z10.S2P"}), expected);
        QVERIFY(!guessAltitudesMm({"first.s2p"}).front());
    }

    void aProbeFileKeepsEverything() {
        const Probe probe = calibrate(referenceJob("loop-over-wire")).probe;
        const QJsonObject json = toJson(probe);
        QCOMPARE(toJson(readProbeFile(scratchJson(json))), json);
        VERIFY_HAS(probe.rangeWarning({1e6, 1e8}), "outside the valid range");
        QVERIFY(probe.rangeWarning({1e8, 2e8}).isEmpty());
    }

    void aMakersTableIsConvertedAndCompared() {
        // 20 dB(S/m) is 0.1 Ω·m. In flux density it is 20 dB + 20 log10(µ0 · 1e6), 21.984 dB(pT/µV).
        const Probe first = importFactorTable({.file = scratchFile("af.csv", "MHz,AF\n10,20\n100,20\n")});
        const Probe second = importFactorTable(
            {.file = scratchFile("af.csv", "10;21,984\n100;22,484\n"), .unit = FactorUnit::AntennaDbPicotesla});
        VERIFY_NEAR(first.factorDb.front(), -20, 1e-9);
        const Drift drift = compare(second, first);
        VERIFY_NEAR(drift.differenceDb.front(), 0, 1e-3);
        VERIFY_NEAR(drift.differenceDb[drift.worst], -0.5, 1e-3);
        QCOMPARE(drift.frequencies[drift.worst], 1e8);
    }
};

const Suite<CalibrationTest> kSuite;

} // namespace

} // namespace nearscan

#include "calibration_test.moc"
