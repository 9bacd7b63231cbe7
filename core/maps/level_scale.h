#pragma once

#include "maps/scan.h"

namespace nearscan {

/// One way to show a scan's readings as levels. Raw readings are never altered; this applies on the way out.
struct LevelScale {
    QString id; ///< stays the same in every language
    QString name;
    QString unit;
    std::vector<std::vector<double>> offsetsDb; ///< added in each layer, at each frequency
    bool linear = false;                        ///< the sum is shown as an amplitude
    bool lowIsWorst = false;                    ///< as with thresholds

    [[nodiscard]] QString label() const { return unit.isEmpty() ? name : name + " (" + unit + ')'; }
    [[nodiscard]] double level(double rawDb, std::size_t layer, std::size_t frequency) const;
    [[nodiscard]] double inDb(double level) const { return linear ? toDb(level) : level; }
    /// With its unit, for people.
    [[nodiscard]] QString format(double level) const;
};

/// What the instruments give first, then what the scan's probe allows.
std::vector<LevelScale> levelScales(const ScanInfo& scan);
/// The scale of that id, or else the first.
LevelScale levelScale(const ScanInfo& scan, const QString& id);

/// The level in dB of value number `index` among `numbers`, before any offset. Infinite where a device passed.
double rawLevel(ValueKind kind, std::span<const double> numbers, std::size_t index);

} // namespace nearscan
