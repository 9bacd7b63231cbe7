#include "files/csv_writer.h"

#include "base/errors.h"
#include "base/numbers.h"

namespace nearscan {

CsvWriter::CsvWriter(QIODevice& device, const QStringList& header)
    : m_device(device), m_pending(header.join(',').toStdString() + '\n') {}

void CsvWriter::add(double value) {
    if (!std::isnan(value)) {
        appendNumber(m_pending, value);
    }
    m_pending += ',';
}

void CsvWriter::add(std::span<const double> values) {
    for (const double value : values) {
        add(value);
    }
}

void CsvWriter::addWord(std::string_view word) {
    m_pending.append(word) += ',';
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
