#include "project/notes.h"
#include "report/report.h"
#include "report/sections.h"
#include "support/driving.h"
#include "support/files.h"
#include "support/sample_scans.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

namespace nearscan {

namespace {

class ReportTest : public QObject {
    Q_OBJECT

    static QString pageText(const QString& path, int page) {
        return textOfPdf(path, {"-f", QString::number(page), "-l", QString::number(page)});
    }

private slots:
    void theUsersTextPrintsAsTypedAndEveryPageIsMarked() {
        const QString name = "<b>R&D</b> %1 µ Ω 测试板";
        Project project(scratchPath("p.nearscan"), Project::Mode::Write);
        const ScanInfo scan{.name = name, .x = {0, 1, 9}, .y = {0, 1, 9}, .frequencies = {1e8, 2e8}, .simulated = true};
        const qint64 first =
            addLevelScan(project, scan, [](Vec3 place, std::size_t) { return 30 + place.x + place.y; }).id;
        const qint64 second =
            addLevelScan(project, scan, [](Vec3 place, std::size_t) { return place.y < 5 ? place.x : kNaN; }).id;
        project.putDocument("picture/board", importPicture(demoBoardPicture()));
        saveNotes(project, {.photo = {"picture/board", {{{50, 450}, {0, 0}}, {{650, 450}, {8, 0}}}},
                            .spots = {{first, {8, 8}, "U1 %2", "<img src=x>"}},
                            .limits = {{first, {"dbuv", {}, {40}}}},
                            .comparisons = {{first, second}},
                            .device = name});
        const QString path = scratchPath("report.pdf");
        const Report report(reportOf(project, {.lab = "Lab & Co",
                                               .logoFile = demoBoardPicture(),
                                               .operatorName = "A. %3",
                                               .letter = true,
                                               .frequencies = std::vector{2e8}}),
                            true);
        report.writePdf(path);
        QFile::copy(path, qEnvironmentVariable("NEARSCAN_SCREENSHOTS", QFileInfo(path).path()) + "/names.pdf");
        const QString text = textOfPdf(path);
        for (const QString& part :
             QStringList{"Device " + name, "Lab & Co", "A. %3", "46.00 dBµV -6.0 U1 %2 <img src=x>", "45 of 81",
                         "Map, 200 MHz", "Comparison", "First less second", "x (mm)"}) {
            VERIFY_HAS(text, part);
        }
        for (int page = 1; page <= report.pageCount(); ++page) {
            VERIFY_HAS(pageText(path, page), "SIMULATED");
            VERIFY_HAS(pageText(path, page), QString("Page %1 of %2").arg(page).arg(report.pageCount()));
        }
        QVERIFY(contentOf(path).contains("/MediaBox [0 0 612"));
    }

    void aLongTableTakesItsHeaderToTheNextPage() {
        ReportContent content;
        TextTable table{{"Frequency of the row"}};
        for (int row = 0; row < 80; ++row) {
            table.rows.push_back({"row " + QString::number(row)});
        }
        content.addTable(table);
        const QString path = scratchPath("table.pdf");
        Report(content, false).writePdf(path);
        VERIFY_HAS(pageText(path, 2), "Frequency of the row");
        VERIFY_HAS(pageText(path, 2), "row 79");
        QCOMPARE(textOfPdf(path).count(QRegularExpression(R"(row \d+ (?!of))")), 80);
    }
};

const Suite<ReportTest> kSuite;

} // namespace

} // namespace nearscan

#include "report_test.moc"
