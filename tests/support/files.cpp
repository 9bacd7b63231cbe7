#include "support/files.h"

#include "base/maths.h"
#include "files/text_file.h"

#include <QByteArrayList>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QIODevice>
#include <QJsonDocument>
#include <QProcess>
#include <QTemporaryDir>

#include <atomic>

namespace nearscan {

QString dataPath(const QString& name) {
    return NEARSCAN_SOURCE_DIR "/tests/data/" + name;
}

QString sharedPath(const QString& name) {
    const QString path = NEARSCAN_SOURCE_DIR "/../shared/" + name;
    return QFileInfo::exists(path) ? path : QString();
}

QString scratchPath(const QString& name) {
    static const QTemporaryDir kRoot;
    static std::atomic<int> count = 0;
    const QString folder = kRoot.filePath(QString::number(++count));
    QDir().mkpath(folder);
    return folder + '/' + name;
}

QString scratchFile(const QString& name, const QByteArray& content) {
    const QString path = scratchPath(name);
    writeFile(path, content);
    return path;
}

QString scratchJson(const QJsonObject& object) {
    return scratchFile("job.json", QJsonDocument(object).toJson());
}

QByteArray contentOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

std::vector<Row> rowsOf(const QByteArray& csv) {
    const QByteArrayList lines = csv.trimmed().split('\n');
    const QByteArrayList header = lines.front().trimmed().split(',');
    std::vector<Row> rows;
    for (const QByteArray& line : lines.mid(1)) {
        const QByteArrayList cells = line.trimmed().split(',');
        Row& row = rows.emplace_back();
        for (qsizetype i = 0; i < header.size(); ++i) {
            bool isNumber = false;
            const double value = cells.value(i).toDouble(&isNumber);
            row[header[i]] = isNumber ? value : kNaN;
        }
    }
    return rows;
}

QString textOfPdf(const QString& path, const QStringList& options) {
    QProcess process;
    process.start("pdftotext", options + QStringList{"-layout", path, "-"});
    process.waitForFinished();
    return QString::fromUtf8(process.readAllStandardOutput()).simplified();
}

} // namespace nearscan
