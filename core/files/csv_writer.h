#pragma once

#include <QIODevice>
#include <QStringList>

#include <span>
#include <string>

namespace nearscan {

/// Writes rows of numbers under a header. NaN leaves its cell empty. Throws RunError.
class CsvWriter {
public:
    CsvWriter(QIODevice& device, const QStringList& header, char separator = ',');

    void add(double value);
    void add(std::span<const double> values);
    /// Quoted where need be, and never as something that a spreadsheet would take for a formula.
    void addText(QString text);
    void endRow();
    /// Must be called after the last row.
    void flush();

private:
    QIODevice& m_device;
    char m_separator;
    std::string m_pending;
};

} // namespace nearscan
