#include "files/csv_writer.h"

#include "base/errors.h"
#include "base/numbers.h"

#include <QStringView>

#include <algorithm>

namespace nearscan {

CsvWriter::CsvWriter(QIODevice& device, const QStringList& header, char separator)
    : m_device(device), m_separator(separator) {
    for (const QString& name : header) {
        addText(name);
    }
    endRow();
}

void CsvWriter::add(double value) {
    if (!std::isnan(value)) {
        appendNumber(m_pending, value);
    }
    m_pending += m_separator;
}

void CsvWriter::add(std::span<const double> values) {
    for (const double value : values) {
        add(value);
    }
}

void CsvWriter::addText(QString text) {
    if (!text.isEmpty() && QString("=+-@\t\r").contains(text.front())) {
        text.prepend('\'');
    }
    if (std::ranges::any_of(text, [](QChar letter) { return QStringView(u",;\t\"\n\r").contains(letter); })) {
        text = '"' + text.replace('"', "\"\"") + '"';
    }
    m_pending.append(text.toStdString()) += m_separator;
}

void CsvWriter::endRow() {
    constexpr std::size_t kBufferBytes = 65536;
    m_pending.back() = '\n';
    if (m_pending.size() > kBufferBytes) {
        flush();
    }
}

void CsvWriter::flush() {
    if (m_device.write(m_pending.data(), std::ssize(m_pending)) != std::ssize(m_pending)) {
        throw RunError(Text::tr("The result cannot be written: %1.").arg(m_device.errorString()));
    }
    m_pending.clear();
}

} // namespace nearscan
