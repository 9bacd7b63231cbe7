#include "support/program.h"

#include "base/errors.h"

#include <QJsonDocument>
#include <QProcessEnvironment>
#include <QRegularExpression>

namespace nearscan {

void startProgram(QProcess& process, const QStringList& arguments, const QString& limit) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.remove("QT_QPA_PLATFORM");
    environment.remove("DISPLAY");
    environment.insert("LC_ALL", "de_DE.UTF-8");
    process.setProcessEnvironment(environment);
    process.start("sh", QStringList{"-c", "ulimit " + limit + R"(; exec "$0" "$@")", NEARSCAN_PROGRAM} + arguments);
}

Ran finishProgram(QProcess& process) {
    process.waitForFinished(600'000);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

Ran runProgram(const QStringList& arguments, const QString& limit) {
    QProcess process;
    startProgram(process, arguments, limit);
    return finishProgram(process);
}

std::vector<Row> rowsPrintedBy(const QStringList& arguments) {
    const Ran ran = runProgram(arguments);
    if (ran.status != 0) {
        throw RunError(arguments.join(' ') + ": " + ran.errors);
    }
    return rowsOf(ran.out);
}

QByteArray runPython(const QStringList& arguments) {
    QProcess process;
    process.start("/usr/bin/python3", arguments);
    const Ran ran = finishProgram(process);
    if (ran.status != 0 || ran.out.isEmpty()) {
        throw RunError("Python: " + ran.errors);
    }
    return ran.out.trimmed().split('\n').back(); // scikit-rf may greet first
}

Complex phasorIn(const Row& row, const QString& prefix) {
    return {row.at(prefix + "re"), row.at(prefix + "im")};
}

QJsonObject referenceJob(const QString& name) {
    QString text = contentOf(dataPath(name + "/job.json"));
    return QJsonDocument::fromJson(
               text.replace(QRegularExpression(R"("(\w+\.csv))"), '"' + dataPath(name) + R"(/\1)").toUtf8())
        .object();
}

} // namespace nearscan
