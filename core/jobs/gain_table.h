#pragma once

#include "files/json_reader.h"

#include <QJsonValue>

namespace nearscan {

/// A gain, a loss or a coupling factor in dB: one value, or a table against frequency.
struct GainTable {
    std::vector<double> frequencies; ///< ascending; empty for one value
    std::vector<double> db{0};

    /// Linear between the rows, and constant beyond them.
    [[nodiscard]] double at(double frequency) const;
    /// Throws InputError, naming the table, if the band reaches beyond it.
    void requireCovers(Interval band, const QString& name) const;
    friend bool operator==(const GainTable&, const GainTable&) = default;
};

/// A file with frequency and decibels in its first two columns.
GainTable readGainTable(const QString& path);
/// A number, the path of such a file, or {"f_hz": [...], "db": [...]}. 0 dB if the key is absent.
GainTable readGainTable(const JsonReader& json, const QString& key);
/// With the values themselves, so that a project does not depend on the file.
QJsonValue toJson(const GainTable& table);

enum class Stepping { Linear, Logarithmic, Percent };
/// `step` is in hertz, in points per decade or in percent. The list ends on the band's top. Throws InputError.
std::vector<double> steppedFrequencies(Interval band, Stepping stepping, double step);
/// A list, or start_hz and stop_hz with one of step_hz, points_per_decade and step_percent. Comes back ascending.
std::vector<double> readFrequencyList(const JsonReader& json, const QString& key);

} // namespace nearscan
