#pragma once

#include <QString>
#include <QStringList>
#include <QWidget>

#include <functional>
#include <vector>

namespace nearscan {

/// The first rows of a table, and the best that can be said of its columns.
struct TablePreview {
    QStringList names;
    std::vector<QStringList> rows;
    QString doubt;
};

/// Throws InputError.
TablePreview previewOf(const QString& path, const QString& doubt);
/// Shows the rows, and lets the user say what each column is.
void askForColumns(QWidget* parent, const QString& path, const TablePreview& preview,
                   const std::function<void(const QStringList&)>& then);

} // namespace nearscan
