#include "base/numbers.h"
#include "files/number_table.h"
#include "files/probe_file.h"
#include "files/touchstone.h"
#include "files/user_library.h"
#include "jobs/scan_job.h"
#include "support/files.h"
#include "support/suite.h"

#include <QFileInfo>
#include <QLocale>
#include <QScopeGuard>
#include <QStringEncoder>

namespace nearscan {

namespace {

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void publicTouchstoneFilesGiveTheirValues() {
        const QString folder = sharedPath("public-files/touchstone/");
        if (folder.isEmpty()) {
            QSKIP("The folder of public files is not beside the checkout.");
        }
        const QByteArray table = contentOf(folder + "expected.csv");
        const auto rows = rowsOf(table);
        QVERIFY(rows.size() > 20);
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const QString name = table.split('\n').at(static_cast<qsizetype>(i) + 1).split(',').front();
            if (name == "no_option_line.s2p") {
                VERIFY_HAS(errorOf([&] { readTouchstone(folder + name); }), "option line");
                continue;
            }
            const Network network = readTouchstone(folder + name);
            const Row& row = rows[i];
            const Complex last = network.s(network.frequencies.size() - 1, network.ports > 1 ? 1 : 0, 0);
            QVERIFY2(static_cast<double>(network.frequencies.size()) == row.at("points"), qPrintable(name));
            QVERIFY2(std::abs(last - Complex(row.at("last_re"), row.at("last_im"))) < 1e-6, qPrintable(name));
        }
    }

    void aTraceReadsTheSameHoweverItWasSaved_data() {
        QTest::addColumn<QByteArray>("content");
        const QString clean = "f (MHz),level (dBµV)\n1.5,20.25\n2,-3\n";
        QTest::newRow("clean") << clean.toUtf8();
        QTest::newRow("mark") << "\xEF\xBB\xBF" + clean.toUtf8();
        QTest::newRow("Windows") << QString(clean).replace("\n", "\r\n").toLatin1();
        QTest::newRow("UTF-16") << QByteArray(
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(clean));
        QTest::newRow("German") << QString("Titel\n\nf (MHz);level (dBµV)\n1,5;20,25\n2;-3\n").toUtf8();
        QTest::newRow("descending tabs") << QString("f (MHz)\tlevel (dBµV)\r2\t-3\r1.5\t20.25").toUtf8();
    }

    void aTraceReadsTheSameHoweverItWasSaved() {
        QFETCH(const QByteArray, content);
        const Trace trace = readTrace(scratchFile("é trace.csv", content));
        QCOMPARE(trace.frequencies, (std::vector{1.5e6, 2e6}));
        QCOMPARE(trace.columns.front(), (std::vector{20.25, -3.0}));
        QCOMPARE(trace.unit, "dBµV");
    }

    void aGarbledRowIsNamed() {
        VERIFY_HAS(errorOf([] { readTrace(scratchFile("t.csv", "f,v\n1,2\n2,nan\n3,4\n")); }), "line 3");
        VERIFY_HAS(errorOf([] { readTouchstone(scratchFile("t.s2p", "# Hz S RI\n1 0 0 0 0 0 0 0 0\n2 0 0 0\n")); }),
                   "line 3");
        VERIFY_HAS(errorOf([] { JsonReader::open(scratchFile("j.json", "{\n\"a\": 1,\n}")); }), "line 3");
    }

    void anUnknownKeySuggestsTheNearest() {
        const QString job = scratchJson({{"bench", "simulated"}, {"altitde_mm", 2}});
        VERIFY_HAS(errorOf([&] { readScanJob(JsonReader::open(job)); }), R"("altitude_mm")");
        VERIFY_HAS(errorOf([] { readProbeFile(scratchJson({{"format", 2}})); }), "newer");
    }

    void numbersIgnoreTheLocale() {
        QLocale::setDefault(QLocale(QLocale::German));
        const auto restore = qScopeGuard([] { QLocale::setDefault(QLocale::c()); });
        QCOMPARE(parseQuantity("1,5", Quantity::Plain), 1.5);
        QCOMPARE(parseQuantity("1.5", Quantity::Plain), 1.5);
        QCOMPARE(parseQuantity("1.5 GHz", Quantity::Frequency), 1.5e9);
        QCOMPARE(parseQuantity("1,5G", Quantity::Frequency), 1.5e9);
        VERIFY_NEAR(parseQuantity("250 µm", Quantity::Length).value(), 0.25, 1e-12);
        VERIFY_NEAR(parseQuantity("10 mil", Quantity::Length).value(), 0.254, 1e-12);
        QVERIFY(!parseQuantity("1,5,2", Quantity::Plain));
        QCOMPARE(formatNumber(1234.5), "1234.5");
    }

    void aScanPastTheLimitIsRefusedWithItsTimeAndSize() {
        const QString message =
            errorOf([] { checkJob(ScanJob{.area = {.xMm = {0, 200}, .yMm = {0, 200}}, .stepMm = 0.05}); });
        VERIFY_HAS(message, "16008001 points");
        VERIFY_HAS(message, "GB");
    }

    void benchesAndProbesAreKeptInTheLibrary() {
        Bench bench{.name = "../Lab <2>", .vna = {.address = "GPIB0::20::INSTR", .adapter = "ASRL3::INSTR"}};
        bench.table = {
            .connection = {.address = "ASRL4::INSTR"}, .zHomesUp = false, .travelMm = Box{{0, 9}, {0, 8}, {0, 7}}};
        QCOMPARE(QFileInfo(saveToLibrary(bench)).path(), userFolder("benches"));
        QVERIFY(savedBenches().entries.at(0).value == bench);
        const Probe probe = readProbeFile(dataPath("loop-pair/receiver.json"));
        QVERIFY(saveToLibrary(probe) != saveToLibrary(probe));
        QCOMPARE(savedProbes().entries.size(), 2U);
    }
};

const Suite<FilesTest> kSuite;

} // namespace

} // namespace nearscan

#include "files_test.moc"
