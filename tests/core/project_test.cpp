#include "base/limits.h"
#include "files/text_file.h"
#include "project/database.h"
#include "project/import.h"
#include "project/scan_reader.h"
#include "support/files.h"
#include "support/suite.h"

#include <QFileInfo>

namespace nearscan {

namespace {

class ProjectTest : public QObject {
    Q_OBJECT

    static ScanInfo plannedScan(std::size_t frequencies) {
        return {.name = "x'); DROP TABLE scans; --",
                .x = {0, 1, 20},
                .y = {0, 1, 20},
                .altitudesMm = {1, 2},
                .frequencies = linearSpace({1e6, 1e9}, frequencies),
                .plannedPoints = 800};
    }

    static double valueAt(std::size_t point, std::size_t frequency) {
        return static_cast<double>(1000 * point + frequency + 1);
    }

private slots:
    void readingsComeBackByPointAndByFrequency() {
        const QString path = scratchPath("p.nearscan");
        Project writer(path, Project::Mode::Write);
        ScanInfo scan = plannedScan(19);
        writer.addScan(scan);
        for (std::size_t point = 0; point < 600; ++point) {
            std::vector<double> readings(38);
            for (std::size_t f = 0; f < 19; ++f) {
                readings[2 * f + 1] = valueAt(point, f);
            }
            const std::size_t layer = point / 400;
            writer.addPoint(scan, {{scan.x.at(point % 20), scan.y.at(point / 20 % 20), scan.altitudesMm[layer]}, layer},
                            readings);
        }
        const Project watcher(path, Project::Mode::Read);
        ScanReader reader(watcher, watcher.scanNamed(scan.name));
        for (const std::size_t point : {0U, 255U, 256U, 599U}) {
            VERIFY_NEAR(reader.spectrum(point)[18], toDb(valueAt(point, 18)), 1e-9);
            VERIFY_NEAR(reader.map({9, 9}, point / 400).levels[point % 400], toDb(valueAt(point, 9)), 1e-9);
        }
        QVERIFY(std::isnan(reader.map({0, 0}, 1).levels[200]));
        QVERIFY(reader.advance({2, 5}));
        VERIFY_NEAR(reader.map({2, 5}, 0).levels[7], toDb(valueAt(7, 5)), 1e-9);
        QCOMPARE(hotSpots(reader.map({2, 5}, 1), 5), std::vector<std::size_t>{199});
        VERIFY_HAS(caveats(scan, reader.points()).join(' '), "600 of 800");
    }

    void aSecondWriterIsRefused() {
        const QString path = scratchPath("p.nearscan");
        const Project first(path, Project::Mode::Write);
        VERIFY_HAS(errorOf([&] { const Project second(path, Project::Mode::Write); }), "locked");
    }

    void aNewerOrForeignFileIsRefusedUntouched() {
        const QString path = scratchPath("p.nearscan");
        {
            const Project created(path, Project::Mode::Write);
        }
        Database(path, false).run("PRAGMA user_version = 99");
        const QByteArray before = contentOf(path);
        VERIFY_HAS(errorOf([&] { const Project project(path, Project::Mode::Write); }), "newer NearScan");
        QCOMPARE(contentOf(path), before);

        const QString letter = scratchFile("letter.nearscan", QByteArray("Dear lab, ").repeated(200));
        VERIFY_HAS(errorOf([&] { const Project project(letter, Project::Mode::Write); }), "not a NearScan project");
        QCOMPARE(contentOf(letter).size(), 2000);
    }

    void aFailedImportLeavesTheProjectAsItWas() {
        const QString folder = QFileInfo(scratchFile("x0_y0.csv", "1e6,1\n2e6,2\n")).path();
        writeFile(folder + "/x1_y0.csv", "1e6,1\n2e6,2\n");
        writeFile(folder + "/x2_y0.csv", "1e6,1\n2e6,2\n");
        writeFile(folder + "/x3_y0.csv", "1e6,1\n");
        Project project(scratchPath("p.nearscan"), Project::Mode::Write);
        VERIFY_HAS(errorOf([&] { importPointFolder(folder, project); }), "x3_y0.csv");
        QVERIFY(project.scans().empty());
    }

    void aMeasuredBoardHasItsKnownPeak() {
        const QString folder = sharedPath("public-files/scans/antmicro_board");
        if (folder.isEmpty()) {
            QSKIP("The folder of public files is not beside the checkout.");
        }
        Project project(scratchPath("p.nearscan"), Project::Mode::Write);
        const ScanInfo scan = importPointFolder(folder, project);
        ScanReader reader(project, scan);
        reader.advance(reader.wholeBand());
        const HotSpot peak = reader.hotSpotsOf(reader.map(reader.wholeBand(), 0), reader.wholeBand(), 1).front();
        VERIFY_NEAR(peak.level, 60.91, 0.005);
        VERIFY_NEAR(scan.frequencies[peak.frequency], 445.48e6, 5e3);
        QCOMPARE(peak.placeMm.x, 25);
        QCOMPARE(peak.placeMm.y, 25);
    }
};

const Suite<ProjectTest> kSuite;

} // namespace

} // namespace nearscan

#include "project_test.moc"
