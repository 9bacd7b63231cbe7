#include "emission/dipole_model.h"
#include "files/probe_file.h"
#include "project/analysis.h"
#include "project/notes.h"
#include "project/project.h"
#include "scan/scan_engine.h"
#include "support/program.h"
#include "support/suite.h"

#include <algorithm>

namespace nearscan {

namespace {

/// Files of format 1, which every later version must open whole. They are never written again.
class StoredFilesTest : public QObject {
    Q_OBJECT
private slots:
    void aProjectOfFormat1() {
        const QString path = scratchFile("kept.nearscan", contentOf(dataPath("format-1/project.nearscan")));
        const Project project(path, Project::Mode::Read);
        const auto scans = project.scans();
        QCOMPARE(scans.size(), 4U);
        for (const ScanInfo& scan : scans) {
            QCOMPARE(jobOf(scan, path).name, scan.job["name"].toString());
            QCOMPARE(runProgram({"convert", path, "--scan", scan.name}).out,
                     contentOf(dataPath("format-1/" + QString::number(scan.id) + ".csv")));
        }
        QCOMPARE(project.probes().size(), 3U);
        QVERIFY(project.document(notesOf(project).photo.picture).startsWith("\x89PNG"));
        QCOMPARE(notesOf(project).spots.at(0).name, "Reset line");
        const auto analyses = analysesOf(project);
        QCOMPARE(analyses.at(0).findings.exhibits.size(), 3U);
        QVERIFY(analyses.at(0).files.at("estimate.csv").startsWith("f_hz,failure_v_per_m"));
        QCOMPARE(runProgram({"report", path, "--out", scratchPath("kept.pdf")}).status, 0);
    }

    void aProbeABenchAndAModelOfFormat1() {
        const auto holdsAllOf = [](const QJsonObject& read, const JsonReader& file) {
            return std::ranges::all_of(file.whole().keys(), [&](const QString& key) {
                return key == "format" || read[key] == file.whole()[key];
            });
        };
        const JsonReader probe = JsonReader::open(dataPath("format-1/probe.json"));
        const JsonReader bench = JsonReader::open(dataPath("format-1/bench.json"));
        QVERIFY(holdsAllOf(toJson(readProbe(probe)), probe));
        QCOMPARE(readBench(bench).table.feedMmPerMin, 900);
        QCOMPARE(readBench(bench).generator.amplifierGain.at(5.5e8), 39);
        // The far field of a short dipole, η k I l / (4π r).
        const DipoleModel model = readDipoleModel(JsonReader::open(dataPath("format-1/model.json")));
        VERIFY_NEAR(std::abs(model.fieldAt(0, {100, 0, 0})[2]) / (kEta0 * wavenumber(1e9) * 1e-6 / (400 * kPi)), 1,
                    1e-4);
    }
};

const Suite<StoredFilesTest> kSuite;

} // namespace

} // namespace nearscan

#include "stored_files_test.moc"
