#include "base/numbers.h"

#include "base/errors.h"
#include "base/plain_number.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <charconv>
#include <map>

namespace nearscan {
namespace {

bool takeAnyNumber(std::string_view& text, double& value) {
    const char* begin = std::to_address(text.begin());
    const auto result = std::from_chars(begin, std::to_address(text.end()), value);
    text.remove_prefix(static_cast<std::size_t>(std::distance(begin, result.ptr)));
    return result.ec == std::errc() && std::isfinite(value);
}

std::optional<double> parseWithPoint(std::string_view text) {
    double value = 0;
    return takeAnyNumber(text, value) && text.empty() ? std::optional(value) : std::nullopt;
}

std::optional<double> unitScale(const QString& unit, Quantity quantity) {
    // No bench works in millihertz, so "m" is mega here.
    static const std::map<QString, double> kFrequency{{"hz", 1},    {"k", 1e3}, {"khz", 1e3}, {"m", 1e6},
                                                      {"mhz", 1e6}, {"g", 1e9}, {"ghz", 1e9}};
    static const std::map<QString, double> kLength{{"mm", 1},    {"um", 1e-3},  {"µm", 1e-3},    {"μm", 1e-3},
                                                   {"cm", 10},   {"m", 1e3},    {"mil", 0.0254}, {"mils", 0.0254},
                                                   {"in", 25.4}, {"inch", 25.4}};
    const auto& units = quantity == Quantity::Frequency ? kFrequency : kLength;
    const auto found = units.find(unit.toLower());
    return quantity == Quantity::Plain || found == units.end() ? std::nullopt : std::optional(found->second);
}

} // namespace

std::optional<double> parseNumber(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    if (const auto value = parseWithPoint(text)) {
        return value;
    }
    const auto comma = text.find(',');
    if (comma == std::string_view::npos || comma + 1 == text.size()) {
        return std::nullopt;
    }
    std::string copy(text);
    copy[comma] = '.';
    return parseWithPoint(copy);
}

bool appendNumbers(std::string_view line, std::vector<double>& numbers, char separator, char point) {
    const std::size_t before = numbers.size();
    const auto skipBlanks = [&] {
        const std::size_t size = line.size();
        while (!line.empty() && (line.front() == ' ' || (line.front() == '\t' && separator == ' '))) {
            line.remove_prefix(1);
        }
        return line.size() < size;
    };
    double value = 0;
    while (takePlainNumber(line, value, point) || (point == '.' && takeAnyNumber(line, value))) {
        numbers.push_back(value);
        const bool blanks = skipBlanks();
        if (line.empty()) {
            return true;
        }
        if (separator == ' ' ? !blanks : line.front() != separator) {
            break;
        }
        line.remove_prefix(separator == ' ' ? 0 : 1);
        skipBlanks();
    }
    numbers.resize(before);
    return false;
}

void appendNumber(std::string& text, double value) {
    std::array<char, 32> digits{};
    const double unsignedZero = value + 0.0;
    const auto result = std::to_chars(digits.data(), &digits.back(), unsignedZero, std::chars_format::general, 12);
    text.append(digits.data(), result.ptr);
}

QString formatNumber(double value) {
    std::string text;
    appendNumber(text, value);
    return QString::fromStdString(text);
}

double tidyNumber(double value) {
    std::string text;
    appendNumber(text, value);
    return parseNumber(text).value_or(value);
}

QString formatFixed(double value, int decimals) {
    const bool roundsToZero = std::abs(value) < 0.5 * std::pow(10, -decimals);
    return QString::number(roundsToZero ? 0.0 : value, 'f', decimals);
}

QString formatFrequency(double hertz) {
    for (const auto& [scale, unit] : {std::pair{1e9, " GHz"}, {1e6, " MHz"}, {1e3, " kHz"}}) {
        if (hertz >= scale * 0.999995) {
            return QString::number(hertz / scale, 'g', 5) + unit;
        }
    }
    return QString::number(hertz, 'g', 5) + " Hz";
}

QString formatBand(Interval hertz) {
    return hertz.size() > 0 ? Text::tr("%1 to %2").arg(formatFrequency(hertz.low), formatFrequency(hertz.high))
                            : formatFrequency(hertz.low);
}

QString formatDuration(double seconds) {
    const auto whole = std::llround(seconds);
    if (whole < 60) {
        return Text::tr("%1 s").arg(whole);
    }
    if (whole < 3600) {
        return Text::tr("%1 min %2 s").arg(whole / 60).arg(whole % 60);
    }
    return Text::tr("%1 h %2 min").arg(whole / 3600).arg(whole % 3600 / 60);
}

QString formatBytes(double bytes) {
    return bytes < 1e9 ? Text::tr("%1 MB").arg(formatFixed(std::max(bytes / 1e6, 0.1), 1))
                       : Text::tr("%1 GB").arg(formatFixed(bytes / 1e9, 1));
}

QString formatPosition(Vec3 mm) {
    const auto micrometres = [](double value) { return formatNumber(std::round(value * 1000) / 1000); };
    return micrometres(mm.x) + ", " + micrometres(mm.y) + ", " + micrometres(mm.z);
}

std::optional<double> parseQuantity(const QString& text, Quantity quantity, double bareScale) {
    static const QRegularExpression kShape(R"(^([-+]?[\d.,]+(?:[eE][-+]?\d+)?)\s*(\S*)$)");
    const auto match = kShape.match(text.simplified().replace(QChar(0x2212), '-'));
    const auto number = parseNumber(match.captured(1).toStdString());
    const auto scale = match.captured(2).isEmpty() ? bareScale : unitScale(match.captured(2), quantity);
    return number && scale ? std::optional(tidyNumber(*number * *scale)) : std::nullopt;
}

} // namespace nearscan
