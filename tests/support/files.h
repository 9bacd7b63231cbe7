#pragma once

#include <QByteArray>
#include <QJsonObject>
#include <QString>
#include <QStringList>

#include <map>
#include <vector>

namespace nearscan {

/// Under tests/data.
QString dataPath(const QString& name);
/// Under the folder "shared" beside the checkout, whose files may not be copied; empty if it is not there.
QString sharedPath(const QString& name);

/// A path that no other call returns, in a folder that goes when the tests end.
QString scratchPath(const QString& name);
QString scratchFile(const QString& name, const QByteArray& content);
QString scratchJson(const QJsonObject& object);
QByteArray contentOf(const QString& path);

using Row = std::map<QString, double>;
/// A plain CSV file with a header, read without any of the product's code.
std::vector<Row> rowsOf(const QByteArray& csv);

/// By pdftotext, with runs of white space as one blank.
QString textOfPdf(const QString& path, const QStringList& options = {});

} // namespace nearscan
