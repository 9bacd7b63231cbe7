#include "support/program.h"
#include "support/suite.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSet>
#include <QXmlStreamReader>

namespace nearscan {

namespace {

class ManualTest : public QObject {
    Q_OBJECT

    static QStringList pages() {
        QStringList paths{NEARSCAN_SOURCE_DIR "/README.md"};
        for (const QFileInfo& page : QDir(NEARSCAN_SOURCE_DIR "/docs").entryInfoList({"*.md"})) {
            paths << page.filePath();
        }
        return paths;
    }

private slots:
    /// Each page starts from a fresh copy of the examples, as its reader does.
    void everyCommandThatIsShownRuns() {
        QSet<QString> shown;
        for (const QString& page : pages()) {
            const QDir folder = QFileInfo(scratchPath("here")).dir();
            for (const QFileInfo& file : QDir(NEARSCAN_SOURCE_DIR "/resources/examples").entryInfoList(QDir::Files)) {
                QFile::copy(file.filePath(), folder.filePath(file.fileName()));
            }
            for (const auto& match : QRegularExpression("^    nearscan ([^#\n]*)", QRegularExpression::MultilineOption)
                                         .globalMatch(contentOf(page))) {
                const QStringList arguments = QProcess::splitCommand(match.captured(1));
                QProcess process;
                process.setWorkingDirectory(folder.path());
                startProgram(process, arguments);
                if (arguments.front() == "simulate" && process.waitForReadyRead()) {
                    process.terminate();
                }
                const Ran ran = finishProgram(process);
                QVERIFY2(ran.status == 0 || (arguments.front() == "simulate" && ran.out.contains("address")),
                         qPrintable(match.captured() + ran.errors));
                shown << arguments.front();
            }
        }
        const QString manPage = contentOf(NEARSCAN_SOURCE_DIR "/installer/nearscan.1");
        for (const auto& command : QRegularExpression(R"(^  (\w+))", QRegularExpression::MultilineOption)
                                       .globalMatch(runProgram({"--help"}).out)) {
            QVERIFY2(shown.contains(command.captured(1)), qPrintable(command.captured(1)));
            VERIFY_HAS(manPage, ".B " + command.captured(1));
        }
    }

    void everyLinkLeadsSomewhere() {
        for (const QString& page : pages()) {
            for (const auto& link : QRegularExpression(R"(\]\(([^)#]+))").globalMatch(contentOf(page))) {
                QVERIFY2(QFileInfo(page).dir().exists(link.captured(1)), qPrintable(link.captured(1)));
            }
        }
    }

    void translationsKeepTheirPlaceholders() {
        const auto placeholders = [](const QString& text) {
            QSet<QString> found;
            for (const auto& match : QRegularExpression(R"(%\d|\(\*[.\w]*|--[a-z-]+)").globalMatch(text)) {
                found << match.captured();
            }
            return found;
        };
        for (const QString language : {"fr", "de"}) {
            QXmlStreamReader xml(contentOf(NEARSCAN_SOURCE_DIR "/translations/nearscan_" + language + ".ts"));
            QString source;
            while (!xml.atEnd()) {
                if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"source") {
                    source = xml.readElementText();
                } else if (xml.isStartElement() && xml.name() == u"translation") {
                    const QString text = xml.readElementText();
                    QVERIFY2(!text.isEmpty() && placeholders(text) == placeholders(source), qPrintable(source));
                }
            }
            QVERIFY(!xml.hasError() && !source.isEmpty());
        }
    }

    void reportsComeInEveryLanguage() {
        for (const auto& [language, title] : {std::pair("fr", "Certificat d'étalonnage"), {"de", "Kalibrierschein"}}) {
            const QString pdf = scratchPath("certificate.pdf");
            QCOMPARE(
                runProgram({"report", dataPath("format-1/probe.json"), "--language", language, "--out", pdf}).status,
                0);
            VERIFY_HAS(textOfPdf(pdf), title);
        }
    }
};

const Suite<ManualTest> kSuite;

} // namespace

} // namespace nearscan

#include "manual_test.moc"
