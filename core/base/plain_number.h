#pragma once

#include <QtEndian>

#include <array>
#include <cstdint>
#include <string_view>

namespace nearscan {

/// All in one word: neighbouring digits are joined into pairs, then fours, then the eight.
inline bool readEightDigits(std::string_view text, std::uint64_t& value) {
    constexpr std::uint64_t kEach = 0x0101010101010101;
    value = qFromLittleEndian<quint64>(std::to_address(text.begin())) ^ (0x30 * kEach);
    if ((((value + 0x76 * kEach) | value) & (0x80 * kEach)) != 0) {
        return false;
    }
    value = (10 * value + (value >> 8U)) & 0x00FF00FF00FF00FFU;
    value = (100 * value + (value >> 16U)) & 0x0000FFFF0000FFFFU;
    value = (10'000 * value + (value >> 32U)) & 0xFFFFFFFFU;
    return true;
}

/// The quick way for the long files of instruments: reads a number of at most 15 digits and a small exponent from the
/// start of the text, and drops it from there. Both factors are then exact, so the result is the one that
/// std::from_chars gives (Clinger 1990). Returns false, with the text as it was, for anything else.
inline bool takePlainNumber(std::string_view& text, double& value, char point = '.') {
    static constexpr std::array kPowers{1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
                                        1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    std::size_t at = 0;
    const auto next = [&] { return at < text.size() ? text[at] : '\0'; };
    const auto takeSign = [&] {
        const char sign = next();
        at += static_cast<std::size_t>(sign == '-') + static_cast<std::size_t>(sign == '+');
        return 1 - 2 * static_cast<int>(sign == '-');
    };
    const auto takeDigits = [&](std::uint64_t& sum) {
        const std::size_t first = at;
        for (std::uint64_t eight = 0; at + 8 <= text.size() && readEightDigits(text.substr(at), eight); at += 8) {
            sum = 100'000'000 * sum + eight;
        }
        for (; at < text.size() && static_cast<unsigned char>(text[at] - '0') < 10; ++at) {
            sum = 10 * sum + static_cast<std::uint64_t>(text[at] - '0');
        }
        return static_cast<std::int64_t>(at - first);
    };
    const int sign = takeSign();
    std::uint64_t mantissa = 0;
    std::int64_t digits = takeDigits(mantissa);
    std::int64_t exponent = 0;
    if (next() == point) {
        ++at;
        exponent = -takeDigits(mantissa);
        digits -= exponent;
    }
    if (next() == 'e' || next() == 'E') {
        ++at;
        const int direction = takeSign();
        std::uint64_t stated = 0;
        if (const std::int64_t length = takeDigits(stated); length == 0 || length > 3) {
            return false;
        }
        exponent += direction * static_cast<std::int64_t>(stated);
    }
    const auto power = static_cast<std::size_t>(exponent < 0 ? -exponent : exponent);
    if (digits == 0 || digits > 19 || mantissa > std::uint64_t{1} << 53U || power >= kPowers.size()) {
        return false;
    }
    const double whole = sign * static_cast<double>(static_cast<std::int64_t>(mantissa));
    value = exponent < 0 ? whole / kPowers[power] : whole * kPowers[power];
    text.remove_prefix(at);
    return true;
}

} // namespace nearscan
