#pragma once

#include "maps/registration.h"
#include "maps/scan.h"

namespace nearscan {

/// One quantity of a map, for each place and then each frequency. NaN where it is missing.
struct MapChannel {
    enum class Kind {
        Phasor,
        Real,     ///< an amplitude or a static value, without phase
        Level,    ///< in decibels
        Threshold ///< dBm, and kPassed or kFailed as the imaginary part
    };
    QString name; ///< a component, or empty
    Kind kind = Kind::Phasor;
    QString unit;
    std::vector<Complex> values;
};

/// A map in memory, from any file or scan. Its places need not lie on a grid.
struct MapData {
    QString source;
    std::vector<Vec3> placesMm;      ///< NaN for a coordinate that is not known
    std::vector<std::size_t> faces;  ///< of each place on a box, the axis of its normal; may be empty
    std::vector<double> frequencies; ///< ascending; a single 0 if the file does not say
    std::vector<MapChannel> channels;
    std::optional<Probe> probe; ///< with its field as it was mounted
    QByteArray picture;
    std::optional<std::pair<Vec3, Vec3>> pictureMm; ///< its lower left corner and its size
    bool simulated = false;
    bool assumedUnits = false; ///< of its columns; a warning says which
    QStringList warnings;

    /// Null if it has none of that name.
    [[nodiscard]] const MapChannel* channel(const QString& name) const;
};

inline constexpr Complex kMissing{kNaN, kNaN};

/// A receiver's S21 as its component of the field, for 1 V forward, at the height where it senses. A map of
/// components stays as it is. Throws InputError if it is neither, or has no phase.
MapData asField(MapData map);

/// Throws InputError if a map of this size is past a limit.
void checkMapSize(const QString& source, std::size_t places, std::size_t frequencies, std::size_t channels);

/// One channel on a full, even grid in one plane.
struct GridMap {
    QString source;
    Axis x;
    Axis y;
    std::vector<double> frequencies;
    std::vector<std::vector<Complex>> values; ///< [frequency][cell], along x first

    [[nodiscard]] std::size_t cells() const { return x.count * y.count; }
    [[nodiscard]] Vec3 centreMm(std::size_t cell) const { return {x.at(cell % x.count), y.at(cell / x.count)}; }
};

/// Throws InputError if the channel has no phase, or does not fill such a grid.
GridMap toGrid(const MapData& map, const MapChannel& channel);
/// A channel of phasors for each grid. The grids must be alike.
MapData toMap(std::span<const GridMap> grids, const QStringList& names, const QString& unit);
/// Cuts all down to the cells and the frequencies that they share. Throws InputError if their grids do not coincide
/// there, or they share nothing.
void align(std::span<GridMap* const> maps);
/// Indices of the wanted frequencies. Throws InputError if one is not there.
std::vector<std::size_t> findFrequencies(const QString& source, std::span<const double> available,
                                         std::span<const double> wanted);
/// Those that are nearest to the wanted ones; all if none is wanted. Throws InputError if one is over 5 % away.
std::vector<double> nearestFrequencies(const QString& source, std::span<const double> available,
                                       std::span<const double> wanted);
/// Those of the first that the second has too.
std::vector<double> sharedFrequencies(std::span<const double> first, std::span<const double> second);

} // namespace nearscan
