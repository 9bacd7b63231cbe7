#pragma once

#include "maps/area.h"
#include "maps/registration.h"

#include <map>

namespace nearscan {

struct PhotoPlacement {
    QString picture; ///< the name of a document of the project; empty for none
    std::vector<PictureMatch> matches;
    double mapOpacity = 0.7;
};

struct SpotNote {
    qint64 scan = 0;
    Vec3 placeMm;
    QString name;
    QString note;
};

/// The level that a scan should stay on the good side of.
struct LimitLine {
    QString scale;                   ///< the id of the scale that it is in
    std::vector<double> frequencies; ///< empty for one level
    std::vector<double> levels;

    /// NaN outside its table.
    [[nodiscard]] double at(double frequency) const;
};

/// What the user has added to a project's measurements. A project is about one device, in one frame.
struct Notes {
    PhotoPlacement photo;
    std::optional<Area> area; ///< for the next scan
    std::vector<Zone> zones;
    std::vector<SpotNote> spots;
    std::map<qint64, LimitLine> limits;
    std::vector<std::pair<qint64, qint64>> comparisons; ///< of scans, for the report
    QString device;
    QString remarks;
    std::vector<double> reportFrequencies;

    /// The note on the spot of this scan that is nearest, within `reachMm`.
    [[nodiscard]] std::optional<std::size_t> spotNear(qint64 scan, Vec3 placeMm, double reachMm) const;
};

class Project;
Notes notesOf(const Project& project);
void saveNotes(Project& project, const Notes& notes);

} // namespace nearscan
