#include "calibration/drift.h"
#include "emission/compensation.h"
#include "emission/measured_field.h"
#include "emission/source_model.h"
#include "emission/victim.h"
#include "fields/closed_form.h"
#include "files/map_files.h"
#include "files/probe_file.h"
#include "jobs/structure_json.h"
#include "support/program.h"
#include "support/suite.h"

#include <QByteArrayList>
#include <QJsonDocument>

#include <algorithm>
#include <ranges>

namespace nearscan {

namespace {

/// Probe compensation, and equivalent dipoles.
class SourcesTest : public QObject {
    Q_OBJECT

    QString m_arch;

    /// RMS, in percent, over rows that are in the same order.
    static double rmsPercent(const std::vector<Row>& got, const std::vector<Row>& expected, const QString& prefix,
                             const QString& gotPrefix) {
        std::map<std::pair<double, double>, Complex> values;
        for (const Row& row : got) {
            values[{row.at("x_mm"), row.at("y_mm")}] = phasorIn(row, gotPrefix);
        }
        double misfit = 0;
        double field = 0;
        for (const Row& row : expected) {
            misfit += std::norm(values.at({row.at("x_mm"), row.at("y_mm")}) - phasorIn(row, prefix));
            field += std::norm(phasorIn(row, prefix));
        }
        return 100 * std::sqrt(misfit / field);
    }

    static QJsonObject archJob() {
        return QJsonDocument::fromJson(QString(R"({"fields": "%1", "ground_z_mm": 0, "counts": [10, 10, 4],
"box": {"x_mm": [-15, 15], "y_mm": [-15, 15], "z_mm": [0, 4]}})")
                                           .arg(dataPath("arch/inner_box.csv"))
                                           .toUtf8())
            .object();
    }

    static QJsonObject victimAt(double x, const QJsonValue& first, const QJsonValue& second) {
        return {{"from_mm", QJsonArray{x, -50}},
                {"to_mm", QJsonArray{x, 50}},
                {"height_mm", 2},
                {"diameter_mm", 0.2},
                {"loads_ohm", QJsonArray{first, second}}};
    }

    /// The static H of a horizontal magnetic dipole of 1e-9 A·m² at the origin, from any textbook.
    static QString dipolePlane(double zMm, const QStringList& names) {
        std::vector grids(static_cast<std::size_t>(names.size()), GridMap{{}, {-40, 1, 81}, {-40, 1, 81}, {1e6}, {{}}});
        for (std::size_t axis = 0; axis < grids.size(); ++axis) {
            for (std::size_t cell = 0; cell < grids[0].cells(); ++cell) {
                const Vec3 r = kMillimetre * (grids[0].centreMm(cell) + Vec3{0, 0, zMm});
                grids[axis].values[0].emplace_back(1e-9 *
                                                   (3 * r.x * r[axis] / square(r.length()) - (axis == 0 ? 1 : 0)) /
                                                   (4 * kPi * std::pow(r.length(), 3)));
            }
        }
        QString path = scratchPath("plane.csv");
        exportMap(toMap(grids, names, {}), path);
        return path;
    }

private slots:
    void initTestCase() {
        m_arch = scratchPath("arch.json");
        QCOMPARE(runProgram({"dipoles", "fit", scratchJson(archJob()), "--out", m_arch}).status, 0);
    }

    void theLargeProbeIsCompensatedAndKeepsItsResponse() {
        const QString probe = scratchFile("probe.json", contentOf(dataPath("loop-pair/receiver.json")));
        const auto got = rowsPrintedBy({"compensate", dataPath("large-probe/job.json"), "--keep-with", probe});
        const auto expected = rowsOf(contentOf(dataPath("large-probe/expected_field.csv")));
        for (const auto& [name, target] : {std::pair(QString("Hx"), 3), {"Hy", 3}, {"Hz", 5}}) {
            VERIFY_FIGURE("compensate/large-probe, " + name + ", %", rmsPercent(got, expected, name + '_', name + '_'),
                          target);
        }
        QVERIFY(rowsPrintedBy({"compensate",
                               scratchJson({{"probe", probe}, {"scan", referenceJob("large-probe")["scan"]}})}) == got);
    }

    void aMapMovesAndGivesItsNormalComponent() {
        const QString tangential = dipolePlane(4, {"Hx", "Hy"});
        for (const double moveMm : {0.0, 2.0, -1.0}) {
            const auto got = rowsPrintedBy({"compensate", scratchJson({{"field", tangential}, {"move_mm", moveMm}})});
            const auto expected = rowsOf(contentOf(dipolePlane(4 + moveMm, {"Hx", "Hy", "Hz"})));
            for (const QString prefix : {"Hx_", "Hy_", "Hz_"}) {
                VERIFY_NEAR(rmsPercent(got, expected, prefix, prefix), 0, 3);
            }
        }
    }

    void aBuiltInStructureServesAsReference() {
        // An ideal probe over a short strip, straight and turned. The third turn is the device.
        const Structure strip{.type = StructureType::Loop,
                              .length = 6e-3,
                              .width = 1e-3,
                              .height = 1.6e-3,
                              .epsR = 4.5,
                              .inductance = 3e-9};
        const auto scanOf = [&](double degrees, std::size_t axis) {
            GridMap grid{{}, {-30, 1, 61}, {-30, 1, 61}, {1e8}, {{}}};
            for (std::size_t cell = 0; cell < grid.cells(); ++cell) {
                const Complex turn = std::polar(1.0, degrees * kDegree);
                const Complex at = kMillimetre * Complex(grid.centreMm(cell).x, grid.centreMm(cell).y) / turn;
                const Field field = closedFormField(strip, 1e8, {at.real(), at.imag(), 3e-3});
                grid.values[0].push_back(axis == 0 ? turn.real() * field[3] - turn.imag() * field[4]
                                                   : turn.imag() * field[3] + turn.real() * field[4]);
            }
            QString path = scratchPath("scan.csv");
            exportMap(toMap(std::span(&grid, 1), {QString()}, {}), path);
            return path;
        };
        const auto reference = [&](double degrees) {
            return QJsonObject{{"probe_x", scanOf(degrees, 0)},
                               {"probe_y", scanOf(degrees, 1)},
                               {"structure", toJson(strip)},
                               {"angle_deg", degrees},
                               {"height_mm", 3}};
        };
        const QJsonObject job{{"references", QJsonArray{reference(0), reference(90)}},
                              {"scan", QJsonObject{{"probe_x", scanOf(30, 0)}, {"probe_y", scanOf(30, 1)}}}};
        VERIFY_NEAR(
            rmsPercent(rowsOf(contentOf(scanOf(30, 1))), rowsPrintedBy({"compensate", scratchJson(job)}), "Hy_", {}), 0,
            3);
    }

    void theArchIsMetOnBothBoxes() {
        for (const QString name : {"inner_box", "expected_outer_box"}) {
            const QString path = dataPath("arch/" + name + ".csv");
            const auto got = rowsPrintedBy({"dipoles", "field", m_arch, path});
            const auto expected = rowsOf(contentOf(path));
            const QByteArrayList lines = contentOf(path).split('\n');
            QCOMPARE(got.size(), expected.size());
            std::map<QString, std::pair<double, double>> sums;
            for (std::size_t row = 0; row < got.size(); ++row) {
                for (const QString& component : kComponentNames) {
                    auto& [misfit, field] = sums[lines[static_cast<qsizetype>(row) + 1].split(',').front() + component];
                    misfit += std::norm(phasorIn(got[row], component + '_') - phasorIn(expected[row], component + '_'));
                    field += std::norm(phasorIn(expected[row], component + '_'));
                }
            }
            QCOMPARE(sums.size(), 30U);
            VERIFY_FIGURE("dipoles/arch, " + name + ", %",
                          std::ranges::max(sums | std::views::transform([](const auto& sum) {
                                               return 100 * sum.second.first / sum.second.second;
                                           })),
                          0.1);
        }
    }

    void theVictimMeetsNecByAllThreeFormulations() {
        double worst = 0;
        double spread = 0;
        const auto compare = [&](const std::vector<Row>& got, const Row& expected, double& error) {
            const double larger = std::max(std::abs(phasorIn(expected, "v1_")), std::abs(phasorIn(expected, "v2_")));
            for (const Row& row : got) {
                for (const QString end : {"v1_", "v2_"}) {
                    error = std::max(error, 100 * std::abs(phasorIn(row, end) - phasorIn(expected, end)) / larger);
                }
            }
        };
        for (const Row& row : rowsOf(contentOf(dataPath("arch/expected_victim.csv")))) {
            const auto got = rowsPrintedBy({"dipoles", "couple", m_arch,
                                            scratchJson(victimAt(row.at("x_mm"), row.at("z1_ohm"), row.at("z2_ohm")))});
            QCOMPARE(got.size(), 3U);
            compare(got, row, worst);
            compare(got, got.front(), spread);
        }
        QJsonObject slanted = victimAt(22, "short", "open");
        slanted["to_mm"] = QJsonArray{45, 30};
        const auto got = rowsPrintedBy({"dipoles", "couple", m_arch, scratchJson(slanted)});
        QCOMPARE(phasorIn(got.at(0), "v1_"), Complex());
        compare(got, got.front(), spread);
        VERIFY_FIGURE("dipoles/arch, victim, %", worst, 4);
        VERIFY_FIGURE("dipoles/spread of the formulations, %", spread, 0.5);
    }

    void aSingleDipoleGivesItsTextbookFarField() {
        // E = η k I l sin θ / (4π r), and twice that on a ground.
        const DipoleModel known{
            .ground = 0, .dipoles = {{{0, 0, 1e-3}, Component::Ez}}, .frequencies = {1e9}, .moments = {{1e-6}}};
        MapData box = readFieldAt({archJob(), "job"}, "fields");
        box.frequencies = known.frequencies;
        QJsonObject job = archJob();
        job["fields"] = scratchPath("dipole.csv");
        job["limit_dbuv_per_m"] = 47;
        exportMap(modelled(known, box), job["fields"].toString());
        const SourceModel source = fitSourceModel({job, "job"});
        const double expected = 2 * kEta0 * wavenumber(1e9) * 1e-6 / (4 * kPi);
        for (const double theta : {30 * kDegree, 90 * kDegree}) {
            const Field far = source.model.fieldAt(0, 10 * Vec3{std::sin(theta), 0, std::cos(theta)});
            VERIFY_NEAR(std::hypot(std::abs(far[0]), std::abs(far[2])) / (expected / 10 * std::sin(theta)), 1, 0.01);
        }
        const Findings findings = findingsOf(source, {job, "job"});
        VERIFY_NEAR(std::get<Chart>(findings.exhibits.front().content).curves[0].y[0], 120 + toDb(expected / 3), 0.1);
        VERIFY_HAS(findings.answer, "margin");
    }

    void halfOfAPublicPlanePredictsTheRest() {
        const QString path = sharedPath("public-files/fields/microstrip_lines_3GHz_5mm.near");
        if (path.isEmpty()) {
            QSKIP("The folder of public files is not beside the checkout.");
        }
        const MapData all =
            readMapFile(path, QString("x_m,y_m,z_m,-,-,-,-,-,-,Hx_re,Hx_im,Hy_re,Hy_im,Hz_re,Hz_im").split(','));
        std::array halves{MapData{.frequencies = {3e9}, .channels = all.channels},
                          MapData{.frequencies = {3e9}, .channels = all.channels}};
        for (std::size_t half = 0; half < 2; ++half) {
            for (std::size_t c = 0; c < 3; ++c) {
                halves[half].channels[c].values.clear();
                halves[half].placesMm.clear();
                for (std::size_t place = half; place < all.placesMm.size(); place += 2) {
                    halves[half].placesMm.push_back(all.placesMm[place]);
                    halves[half].channels[c].values.push_back(all.channels[c].values[place]);
                }
            }
        }
        const QString even = scratchPath("even.csv");
        exportMap(halves[0], even);
        const SourceModel source = fitSourceModel({{{"fields", even}}, "job"});
        VERIFY_FIGURE(
            "dipoles/public plane, held-out H, %",
            std::ranges::max(errorsOf(halves[1], modelled(source.model, halves[1]), false), {}, &FaceError::percent)
                .percent,
            4);
    }

    void eachMistakeIsNamed() {
        const auto with = [](QJsonObject job, const QString& key, const QJsonValue& value) {
            job[key] = value;
            return scratchJson(job);
        };
        const QJsonObject probe = referenceJob("large-probe");
        const auto pair = [](const QString& path) { return QJsonObject{{"probe_x", path}, {"probe_y", path}}; };
        const QByteArray scan = contentOf(dataPath("large-probe/dut_probe_x.csv"));
        const auto renamed = [&](const QByteArray& header) {
            return pair(scratchFile("scan.csv", header + scan.mid(scan.indexOf('\n'))));
        };
        const QString out = scratchPath("model.json");
        const std::vector<std::pair<QStringList, QString>> cases{
            {{"compensate", with(probe, "scan", renamed("x_mm,y_mm,f_hz,magnitude,-"))}, "no phase"},
            {{"compensate", with(probe, "scan", renamed("x_cm,y_mm,f_hz,re,im"))}, "different steps"},
            {{"compensate", with(probe, "scan", renamed("x_mm,y_mm,f_khz,re,im"))}, "share no frequencies"},
            {{"compensate", with(probe, "references", QJsonArray{probe["references"][0], probe["references"][0]})},
             "not independent"},
            {{"dipoles", "field", m_arch, scratchFile("points.csv", "x_mm,y_mm,z_mm\n40,0,1\n0,0,1\n")},
             "line 3: The point (0, 0, 1) mm is inside the box"},
            {{"dipoles", "couple", m_arch, scratchJson(victimAt(3, 50, 50))}, "through the box"},
            {{"dipoles", "fit", with(archJob(), "counts", QJsonArray{100, 100, 40}), "--out", out}, "would do"},
            {{"dipoles", "fit",
              with(archJob(), "box",
                   QJsonObject{
                       {"x_mm", QJsonArray{-90, 90}}, {"y_mm", QJsonArray{-90, 90}}, {"z_mm", QJsonArray{0, 4}}}),
              "--out", out},
             "inside the box"}};
        for (const auto& [arguments, cause] : cases) {
            const Ran ran = runProgram(arguments);
            VERIFY_HAS(ran.errors, cause);
            QCOMPARE(ran.status, 2);
        }
    }
};

const Suite<SourcesTest> kSuite;

} // namespace

} // namespace nearscan

#include "sources_test.moc"
