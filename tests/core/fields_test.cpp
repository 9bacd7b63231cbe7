#include "fields/closed_form.h"
#include "fields/dipoles.h"
#include "fields/line.h"
#include "fields/line_extraction.h"
#include "files/touchstone.h"
#include "jobs/structure_json.h"
#include "support/files.h"
#include "support/suite.h"

namespace nearscan {

namespace {

class FieldsTest : public QObject {
    Q_OBJECT

    static Structure stripOf(const Row& row) {
        return {.length = row.at("length_mm") * kMillimetre,
                .width = row.at("width_mm") * kMillimetre,
                .height = row.at("height_mm") * kMillimetre,
                .epsR = row.at("eps_r")};
    }

private slots:
    void stripsMatchTheirIntegrals() {
        const auto rows = rowsOf(contentOf(dataPath("closed-form/strip.csv")));
        QVERIFY(rows.size() > 10);
        double worst = 0;
        for (const Row& row : rows) {
            const Structure strip = stripOf(row);
            VERIFY_NEAR(lineParameters(strip).zc / row.at("zc_ohm"), 1, 1e-3);
            VERIFY_NEAR(lineParameters(strip).epsEff / row.at("eps_eff"), 1, 1e-3);
            const Vec3 point = kMillimetre * Vec3{row.at("x_mm"), row.at("y_mm"), row.at("z_mm")};
            const Vec3 e{row.at("Ex_per_v"), row.at("Ey_per_v"), row.at("Ez_per_v")};
            const Vec3 h{row.at("Hx_per_a"), row.at("Hy_per_a"), row.at("Hz_per_a")};
            worst = std::max({worst, (electricFieldPerVolt(strip, point) - e).length() / e.length(),
                              (magneticFieldPerAmpere(strip, point) - h).length() / h.length()});
        }
        VERIFY_FIGURE("field/closed-form strips, %", 100 * worst, 0.1);
    }

    void padMatchesItsIntegral() {
        for (const Row& row : rowsOf(contentOf(dataPath("closed-form/pad.csv")))) {
            const Structure via{.type = StructureType::Via,
                                .height = row.at("height_mm") * kMillimetre,
                                .diameter = row.at("diameter_mm") * kMillimetre,
                                .epsR = row.at("eps_r"),
                                .capacitance = row.at("capacitance_pf") * 1e-12};
            VERIFY_NEAR(electricFieldPerVolt(via, {0, 0, row.at("z_mm") * kMillimetre}).z / row.at("Ez_per_v"), 1,
                        1e-3);
        }
    }

    void fieldInSubstrateMatchesItsIntegral() {
        for (const Row& row : rowsOf(contentOf(dataPath("closed-form/substrate.csv")))) {
            const double field = fieldInSubstrate(Component::Ez, {row.at("height_mm") * kMillimetre, row.at("eps_r")},
                                                  row.at("dipole_height_mm") * kMillimetre,
                                                  row.at("rho_mm") * kMillimetre, row.at("depth_mm") * kMillimetre);
            VERIFY_NEAR(field * 1e-12 / kEps0 / row.at("Ez_per_pc_m"), 1, 1e-3);
        }
    }

    void layeredModelMatchesFullWave_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"ML1", "MS1", "MS2"}) {
            QTest::newRow(name) << name;
        }
    }

    void layeredModelMatchesFullWave() {
        QFETCH(const QString, name);
        double worst = 0;
        for (const Row& row : rowsOf(contentOf(dataPath("full-wave/" + name + ".csv")))) {
            if (row.at("f_hz") <= 3e9) {
                const Field field = computeFields({.structure = stripOf(row),
                                                   .frequencies = {row.at("f_hz")},
                                                   .points = {{0, 0, row.at("z_mm") * kMillimetre}}})[0][0];
                worst = std::max({worst, std::abs(std::abs(field[2]) / row.at("Ez_magnitude") - 1),
                                  std::abs(std::abs(field[4]) / row.at("Hy_magnitude") - 1)});
            }
        }
        QVERIFY(worst > 0);
        VERIFY_FIGURE(QString("field/full-wave ") + QTest::currentDataTag() + ", %", 100 * worst, 5);
    }

    /// Pozar, Microwave Engineering, section 3.8: the dielectric attenuation of a microstrip.
    void dielectricLossWeakensTheWave() {
        const Structure strip{.length = 0.1, .width = 3e-3, .height = 1.6e-3, .epsR = 4.5, .lossTangent = 0.02};
        const double epsEff = 3.393;
        const double expected = wavenumber(5e8) * 4.5 * (epsEff - 1) * 0.02 / (2 * std::sqrt(epsEff) * 3.5);
        VERIFY_NEAR(excitation(strip, 5e8, Dispersion::Included).gamma.real() / expected, 1, 0.02);
    }

    void twoMeasuredLinesGiveTheirPermittivity() {
        const QString folder = sharedPath("public-files/touchstone/");
        if (folder.isEmpty()) {
            QSKIP("The folder of public files is not beside the checkout.");
        }
        const MeasuredLine line = extractLine(readTouchstone(folder + "anritsu_msl100_cut.s2p"), 0.1,
                                              readTouchstone(folder + "anritsu_msl200_cut.s2p"), 0.2, 3.3);
        const std::map<double, double> published{{1e8, 3.412}, {5e8, 3.344}, {1e9, 3.331},
                                                 {2e9, 3.324}, {3e9, 3.337}, {5e9, 3.383}};
        double worst = 0;
        for (const auto& [frequency, epsEff] : published) {
            worst = std::max(worst, std::abs(interpolate(line.frequencies, line.epsEff, frequency) / epsEff - 1));
        }
        VERIFY_FIGURE("line/effective permittivity of measured lines, %", 100 * worst, 1);
    }

    /// The textbook S-parameters of a uniform line of 65 Ω, and of a coil to ground.
    void aStructureIsReadFromItsOwnNetwork() {
        Network line{.ports = 2, .referenceOhm = {50, 50}, .frequencies = linearSpace({2e7, 3e9}, 150)};
        Network coil{.ports = 1, .referenceOhm = {50}, .frequencies = line.frequencies};
        for (const double frequency : line.frequencies) {
            const Complex delay = std::exp(-kJ * wavenumber(frequency) * std::sqrt(2.9) * 0.08);
            const double step = (65.0 - 50) / (65 + 50);
            const Complex below = 1.0 - step * step * delay * delay;
            const Complex s11 = step * (1.0 - delay * delay) / below;
            const Complex s21 = delay * (1 - step * step) / below;
            line.values.insert(line.values.end(), {s11, s21, s21, s11});
            const Complex reactance = kJ * angularFrequency(frequency) * 1.67e-9;
            coil.values.push_back((reactance - 50.0) / (reactance + 50.0));
        }
        const MeasuredLine measured = extractLine(line, 0.08, 3.3);
        VERIFY_NEAR(measured.zc, 65, 0.1);
        VERIFY_NEAR(interpolate(measured.frequencies, measured.epsEff, 1e9), 2.9, 0.005);
        VERIFY_NEAR(extractInductance(coil) * 1e9, 1.67, 0.005);
    }

    void aNegativeWidthIsNamed() {
        const QJsonObject strip{
            {"type", "microstrip"}, {"length_mm", 75}, {"width_mm", -3}, {"height_mm", 1.6}, {"eps_r", 2.2}};
        const QString message = errorOf([&] { readStructure({strip, "job.json"}); });
        VERIFY_HAS(message, "job.json");
        VERIFY_HAS(message, "width_mm");
    }
};

const Suite<FieldsTest> kSuite;

} // namespace

} // namespace nearscan

#include "fields_test.moc"
