#pragma once

#include <QByteArray>
#include <QString>

#include <map>

namespace nearscan {

/// Files by their names.
using Archive = std::map<QString, QByteArray>;

/// A ZIP file, into memory: nothing of it touches the disk. Throws InputError, also if it unpacks to more than 2 GB.
Archive unzip(const QString& name, const QByteArray& bytes);
QByteArray zipped(const Archive& files);

} // namespace nearscan
