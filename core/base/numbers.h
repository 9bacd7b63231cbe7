#pragma once

#include "base/maths.h"

#include <QString>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Nothing here consults the locale.
namespace nearscan {

/// A finite number with a decimal point or a decimal comma, and nothing else.
std::optional<double> parseNumber(std::string_view text);

/// Appends the numbers of a line, which blanks and one `separator` each stand between. If the line holds anything
/// else, it appends none and returns false.
bool appendNumbers(std::string_view line, std::vector<double>& numbers, char separator = ' ', char point = '.');

/// Twelve significant digits, for files and instruments.
void appendNumber(std::string& text, double value);
QString formatNumber(double value);
/// Rounded to twelve digits, which hides the residue of a change of unit.
double tidyNumber(double value);

/// For people: a fixed number of decimals, and never "-0.0".
QString formatFixed(double value, int decimals);
/// For people: "445.48 MHz".
QString formatFrequency(double hertz);
QString formatBand(Interval hertz);
QString formatDuration(double seconds);
QString formatBytes(double bytes);
/// For people: "1, 2.5, -40".
QString formatPosition(Vec3 mm);

enum class Quantity { Plain, Frequency, Length };

/// Reads what a person types: "1.5 GHz", "1,5G", "250 µm", "10 mil". The result is in hertz or millimetres.
/// A bare number is multiplied by `bareScale`.
std::optional<double> parseQuantity(const QString& text, Quantity quantity, double bareScale = 1);

} // namespace nearscan
