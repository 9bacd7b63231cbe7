#include "files/number_lines.h"

#include "base/numbers.h"
#include "base/task.h"

namespace nearscan {

namespace {

constexpr std::size_t kLinesInPart = 512;
constexpr std::size_t kPartsInBatch = 32;

} // namespace

void NumberLines::readFrom(std::size_t first) {
    m_first = first;
    m_parts.resize(std::min(kPartsInBatch, (m_lines.size() - first + kLinesInPart - 1) / kLinesInPart));
    parallelFor(m_parts.size(), {}, [&](std::size_t index) {
        // Moved out, because neighbouring parts share a cache line.
        Part part = std::move(m_parts[index]);
        const auto rest = m_lines.subspan(first + index * kLinesInPart);
        part.numbers.clear();
        part.starts.assign(1, 0);
        for (const TextLine& line : rest.first(std::min(rest.size(), kLinesInPart))) {
            if (!appendNumbers(line.text, part.numbers, m_separator) && m_separator != ',') {
                appendNumbers(line.text, part.numbers, m_separator, ',');
            }
            part.starts.push_back(part.numbers.size());
        }
        m_parts[index] = std::move(part);
    });
}

std::span<const double> NumberLines::at(std::size_t index) {
    if (index - m_first >= m_parts.size() * kLinesInPart) {
        readFrom(index);
    }
    const Part& part = m_parts[(index - m_first) / kLinesInPart];
    const std::size_t line = (index - m_first) % kLinesInPart;
    return std::span(part.numbers).subspan(part.starts[line], part.starts[line + 1] - part.starts[line]);
}

} // namespace nearscan
