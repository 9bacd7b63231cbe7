#pragma once

#include "files/text_file.h"

#include <span>

namespace nearscan {

/// The lines of a file that hold nothing but numbers, read ahead in batches on all cores.
class NumberLines {
public:
    NumberLines(std::span<const TextLine> lines, char separator) : m_lines(lines), m_separator(separator) {}
    /// Empty if that line needs a closer look. Valid until the next call, which is fast if it asks for a later line.
    std::span<const double> at(std::size_t index);

private:
    struct Part {
        std::vector<double> numbers;
        std::vector<std::size_t> starts;
    };
    void readFrom(std::size_t first);

    std::span<const TextLine> m_lines;
    char m_separator;
    std::size_t m_first = 0;
    std::vector<Part> m_parts;
};

} // namespace nearscan
