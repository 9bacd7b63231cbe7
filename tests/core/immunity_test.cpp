#include "base/numbers.h"
#include "fields/line.h"
#include "fields/line_coupling.h"
#include "files/map_files.h"
#include "immunity/estimate.h"
#include "immunity/receiving.h"
#include "support/program.h"
#include "support/suite.h"

#include <algorithm>
#include <random>
#include <ranges>
#include <set>

namespace nearscan {

namespace {

class ImmunityTest : public QObject {
    Q_OBJECT

    /// In percent of the largest expected value at each frequency.
    static double worstPercent(const std::vector<Row>& got, const std::vector<Row>& expected) {
        const auto keyOf = [](Row row) {
            row.erase("re");
            row.erase("im");
            return row;
        };
        std::map<Row, Complex> values;
        for (const Row& row : got) {
            values[keyOf(row)] = phasorIn(row);
        }
        std::map<double, std::pair<double, double>> worst;
        for (const Row& row : expected) {
            auto& [error, peak] = worst[row.at("f_hz")];
            error = std::max(error, std::abs(values.at(keyOf(row)) - phasorIn(row)));
            peak = std::max(peak, std::abs(phasorIn(row)));
        }
        return std::ranges::max(worst | std::views::transform([](const auto& entry) {
                                    return 100 * entry.second.first / entry.second.second;
                                }));
    }

    static double planeWaveError(const QString& name, const QJsonObject& job) {
        const QString waves = dataPath(name + "/expected_plane_waves.csv");
        return worstPercent(rowsPrintedBy({"extrapolate", scratchJson(job), "--waves", waves}),
                            rowsOf(contentOf(waves)));
    }

    static QString rewritten(const QString& path, const QByteArray& header,
                             const std::function<std::vector<double>(const Row&)>& change) {
        QByteArray text = header + '\n';
        for (const Row& row : rowsOf(contentOf(path))) {
            QStringList cells;
            std::ranges::transform(change(row), std::back_inserter(cells), formatNumber);
            text += cells.join(',').toLatin1() + '\n';
        }
        return scratchFile("scan.csv", text);
    }

    static QJsonObject withScans(QJsonObject job, const std::function<QJsonValue(QJsonObject)>& change) {
        QJsonArray scans;
        for (const auto& scan : job["scans"].toArray()) {
            if (const QJsonValue changed = change(scan.toObject()); !changed.isNull()) {
                scans.append(changed);
            }
        }
        job["scans"] = scans;
        return job;
    }

    static QJsonObject threeScans(const QString& name) {
        return withScans(referenceJob(name), [](const QJsonObject& scan) {
            return QStringList{"Ez", "Hx", "Hy"}.contains(scan["dipole"].toString()) ? QJsonValue(scan) : QJsonValue();
        });
    }

private slots:
    void theEstimateMeetsItsReferences() {
        for (const QString name : {"microstrip-matched", "microstrip-150r-10pf"}) {
            const auto got = rowsPrintedBy({"estimate", dataPath(name + "/job.json")});
            const auto expected = rowsOf(contentOf(dataPath(name + "/expected.csv")));
            QCOMPARE(got.size(), expected.size());
            double worst = 0;
            for (std::size_t f = 0; f < got.size(); ++f) {
                for (const char* column : {"estimate_v", "simplified_v"}) {
                    worst = std::max(worst, std::abs(toDb(got[f].at(column) / expected[f].at(column))));
                }
            }
            VERIFY_FIGURE("estimate/" + name + ", dB", worst, 0.2);
        }
    }

    void taylorsModelGivesTheSweptWorstCase() {
        QJsonObject job = referenceJob("microstrip-matched");
        const double zc = microstripParameters(2.8e-3, 1.5e-3, 2.2).zc;
        job["what_if"] = QJsonObject{{"loads_ohm", QJsonArray{zc, zc}}};
        job["cell"] =
            QJsonObject{{"file", scratchFile("cell.csv", "f (MHz),S21 (dB)\n100,-60\n200,-40\n")}, {"septum_mm", 50}};
        const auto curves = std::get<Chart>(estimateWorstCase({job, "job"}).findings.exhibits.front().content).curves;
        const auto expected = rowsOf(contentOf(dataPath("microstrip-matched/expected.csv")));
        for (std::size_t f = 0; f < expected.size(); ++f) {
            VERIFY_NEAR(curves.back().y.at(f), toDb(expected[f].at("swept_worst_case_v")), 0.2);
        }
        VERIFY_NEAR(curves.at(3).y.front(), toDb(1e-3 * 0.05 * 200), 1e-9);
    }

    void aTraceAlongYGivesTheSame() {
        QJsonObject job = withScans(referenceJob("microstrip-matched"), [](QJsonObject scan) {
            scan["file"] = rewritten(scan["file"].toString(), "x_mm,y_mm,f_hz,magnitude", [](const Row& row) {
                return std::vector{7.0, -row.at("x_mm"), row.at("f_hz"), row.at("magnitude")};
            });
            scan["dipole"] = scan["dipole"] == "Hy" ? "Hx" : "Ez";
            return scan;
        });
        job["trace"] = QJsonObject{{"from_mm", QJsonArray{7, 0}}, {"to_mm", QJsonArray{7, -75}}, {"width_mm", 2.8}};
        VERIFY_NEAR(toDb(estimateWorstCase({job, "job"}).volts.back() /
                         rowsOf(contentOf(dataPath("microstrip-matched/expected.csv"))).back().at("estimate_v")),
                    0, 0.2);
    }

    void thresholdsGiveTheFailingFieldOrABound() {
        constexpr double kFailingVolts = 0.05;
        const auto thresholds = [](double highestDbm) {
            return withScans(referenceJob("microstrip-matched"), [=](QJsonObject scan) {
                const auto rows = rowsOf(contentOf(scan["file"].toString()));
                const QString path = scratchPath("thresholds.nearscan");
                std::map<double, std::vector<double>> readings;
                std::set<double> frequencies;
                for (const Row& row : rows) {
                    const double dbm = 30 + toDb(kFailingVolts / row.at("magnitude"));
                    readings[row.at("x_mm")].insert(readings[row.at("x_mm")].end(),
                                                    {std::min(dbm, highestDbm), dbm > highestDbm ? kPassed : kFailed});
                    frequencies.insert(row.at("f_hz"));
                }
                const Probe probe{
                    .kind = {.role = Role::Injector, .field = scan["dipole"] == "Ez" ? Component::Ez : Component::Hy},
                    .height = 1e-3,
                    .frequencies = {1e5, 1e10},
                    .factorDb = {-120, -120}};
                ScanInfo info{.name = "t",
                              .values = ValueKind::Threshold,
                              .x = {0, 2.5, 31},
                              .altitudesMm = {2},
                              .frequencies = {frequencies.begin(), frequencies.end()},
                              .probe = probe};
                Project project(path, Project::Mode::Write);
                project.addScan(info);
                for (const auto& [x, values] : readings) {
                    project.addPoint(info, {{x, 0, 2}}, values);
                }
                return QJsonObject{{"project", path}};
            });
        };
        const auto expected = rowsOf(contentOf(dataPath("microstrip-matched/expected.csv")));
        const auto got = rowsPrintedBy({"estimate", scratchJson(thresholds(200))});
        for (std::size_t f = 0; f < expected.size(); ++f) {
            VERIFY_NEAR(toDb(got.at(f).at("failure_v_per_m")), toDb(100 * kFailingVolts / expected[f].at("estimate_v")),
                        0.2);
        }
        const Estimate bound = estimateWorstCase({thresholds(-60), "job"});
        QVERIFY(std::ranges::count(bound.isBound, false) == 0);
        VERIFY_HAS(bound.findings.answer, "at least");
        QVERIFY(1 / bound.volts.back() < got.back().at("failure_v_per_m"));
    }

    void planeWavesAndDipolesMeetTheirReferences() {
        for (const QString name : {"straight-trace", "bent-trace"}) {
            VERIFY_FIGURE("extrapolate/" + name + ", plane waves, %", planeWaveError(name, referenceJob(name)), 4);
            double worst = 0;
            for (const QString& dipole : kComponentNames) {
                const auto got = rowsPrintedBy({"extrapolate", dataPath(name + "/job.json"), "--dipole", dipole,
                                                "--height-mm", "10", "--moment", "1e-6"});
                worst = std::max(
                    worst, worstPercent(got, rowsOf(contentOf(dataPath(name + "/expected_10mm_" + dipole + ".csv")))));
            }
            VERIFY_FIGURE("extrapolate/" + name + ", dipoles, %", worst, 1);
        }
    }

    void threeScansWillDoAndSoWillNoisyOnes() {
        VERIFY_FIGURE("extrapolate/bent-trace, three scans, %", planeWaveError("bent-trace", threeScans("bent-trace")),
                      4);
        std::mt19937 random(6);
        const auto noisy = [&](QJsonObject scan) {
            double peak = 0;
            for (const Row& row : rowsOf(contentOf(scan["file"].toString()))) {
                peak = std::max(peak, std::abs(phasorIn(row)));
            }
            std::normal_distribution<double> noise(0, 0.01 * peak / std::numbers::sqrt2);
            scan["file"] = rewritten(scan["file"].toString(), "x_mm,y_mm,f_hz,re,im", [&](const Row& row) {
                return std::vector{row.at("x_mm"), row.at("y_mm"), row.at("f_hz"), row.at("re") + noise(random),
                                   row.at("im") + noise(random)};
            });
            return scan;
        };
        VERIFY_FIGURE("extrapolate/bent-trace, 1 % noise, %",
                      planeWaveError("bent-trace", withScans(referenceJob("bent-trace"), noisy)), 5);
        VERIFY_FIGURE("extrapolate/bent-trace, three scans, 1 % noise, %",
                      planeWaveError("bent-trace", withScans(threeScans("bent-trace"), noisy)), 5);
    }

    void aMeasuredProbeFieldAndAnImportedFieldStandInForDipoles() {
        const auto expected = rowsOf(contentOf(dataPath("bent-trace/expected_10mm_Hy.csv")));
        const Row strongest = std::ranges::max(expected, {}, [](const Row& row) { return std::abs(phasorIn(row)); });
        const auto fieldFile = [&](Component dipole, double height, Vec3 centreMm) {
            std::vector grids(3, GridMap{{}, {-60, 1, 121}, {-60, 1, 121}, {strongest.at("f_hz")}, {{}}});
            for (std::size_t i = 0; i < 3 * grids[0].cells(); ++i) {
                const CouplingField field =
                    couplingUnderDipole(dipole, {1e-3, 1}, height, kMillimetre * (grids[0].centreMm(i / 3) - centreMm),
                                        strongest.at("f_hz"));
                grids[i % 3].values[0].push_back(field[i % 3] / (i % 3 == 0 ? 1 : kEta0));
            }
            const QString path = scratchPath("field.csv");
            exportMap(toMap(grids, {"Ez", "Hx", "Hy"}, {}), path);
            return QString(path);
        };
        const QJsonObject job = withScans(threeScans("bent-trace"), [&](QJsonObject scan) {
            scan["probe_field"] =
                fieldFile(static_cast<Component>(kComponentNames.indexOf(scan["dipole"].toString())), 2e-3, {});
            scan["height_mm"] = 5; // wrong, and not to be used
            return scan;
        });
        const auto got = rowsPrintedBy({"extrapolate", scratchJson(job), "--field",
                                        fieldFile(Component::Hy, 1e-2, {strongest.at("x_mm"), strongest.at("y_mm")})});
        VERIFY_NEAR(std::abs(1e-6 * phasorIn(got.at(0)) / phasorIn(strongest) - 1.0), 0, 0.01);
    }

    void unfitScansAreNamed() {
        const auto changed = [](const QByteArray& header, const std::function<std::vector<double>(const Row&)>& change,
                                bool all) {
            return JsonReader(withScans(threeScans("bent-trace"),
                                        [&](QJsonObject scan) {
                                            scan["file"] = all || scan["dipole"] == "Hy"
                                                               ? rewritten(scan["file"].toString(), header, change)
                                                               : scan["file"].toString();
                                            return scan;
                                        }),
                              "job");
        };
        const auto moved = [](double shift, double scale) {
            return [=](const Row& row) {
                return std::vector{shift + scale * row.at("x_mm"), row.at("y_mm"), row.at("f_hz"), row.at("re"),
                                   row.at("im")};
            };
        };
        const auto refusal = [](const JsonReader& job) {
            return errorOf([&] { std::ignore = ReceivingCharacteristic(job); });
        };
        VERIFY_HAS(refusal(changed("x_mm,y_mm,f_hz,magnitude,-", moved(0, 1), false)), "no phase");
        VERIFY_HAS(refusal(changed("x_mm,y_mm,f_hz,re,im", moved(0.4, 1), false)), "different grids");
        VERIFY_HAS(
            ReceivingCharacteristic(changed("x_mm,y_mm,f_hz,re,im", moved(0, 3), true)).caveats().warnings.join(' '),
            "too coarse");
        VERIFY_HAS(
            ReceivingCharacteristic(changed("x_mm,y_mm,f_hz,re,im", moved(28, 1), false)).caveats().warnings.join(' '),
            "not died away");
        QCOMPARE(ReceivingCharacteristic({threeScans("bent-trace"), "job"}).caveats().warnings, QStringList());
    }
};

const Suite<ImmunityTest> kSuite;

} // namespace

} // namespace nearscan

#include "immunity_test.moc"
