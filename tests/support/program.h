#pragma once

#include "base/maths.h"
#include "support/files.h"

#include <QProcess>

namespace nearscan {

struct Ran {
    int status = 0;
    QByteArray out;
    QString errors;
};

/// With no display, and in a locale that writes decimal commas. `limit` is for the shell's ulimit.
void startProgram(QProcess& process, const QStringList& arguments, const QString& limit = "-c 0");
Ran finishProgram(QProcess& process);
Ran runProgram(const QStringList& arguments, const QString& limit = "-c 0");
/// The CSV that it prints. Throws RunError if it fails.
std::vector<Row> rowsPrintedBy(const QStringList& arguments);
/// What Debian's Python prints. Throws RunError if it fails.
QByteArray runPython(const QStringList& arguments);

/// From the columns `prefix`re and `prefix`im.
Complex phasorIn(const Row& row, const QString& prefix = {});
/// The job.json of a folder under tests/data, with its files' paths made absolute.
QJsonObject referenceJob(const QString& name);

} // namespace nearscan
