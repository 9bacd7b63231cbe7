#pragma once

#include "maps/chart.h"
#include "maps/map_data.h"

#include <variant>

namespace nearscan {

struct Exhibit {
    QString caption;
    std::variant<Chart, MapChart, TextTable> content;
    bool besideLast = false; ///< it is to be seen together with the one before
};

/// The result of an analysis, as it is stored, shown and reported: the answer, how far to trust it, and the proof.
struct Findings {
    QString title;
    QString answer;
    QString trust;
    QStringList warnings;
    std::vector<Exhibit> exhibits;
    bool simulated = false;

    /// Takes over its warnings and its mark of simulation.
    void note(const MapData& input);
};

/// Its warnings, and that it rests on simulated data.
QStringList caveats(const Findings& findings);

QJsonObject toJson(const Findings& findings);
Findings readFindings(const JsonReader& json);

/// The magnitudes of one frequency of a grid, in dB.
MapChart chartInDb(const GridMap& grid, std::span<const Complex> values, const QString& label);

/// Doubles as base64 of their little-endian bytes, which keeps NaN and infinity, and is compact.
QString packed(std::span<const double> numbers);
QString packed(std::span<const Complex> numbers);
std::vector<double> unpacked(const QJsonValue& text);
std::vector<Complex> unpackedComplex(const QJsonValue& text);

} // namespace nearscan
