#pragma once

#include "emission/dipole_model.h"
#include "maps/map_data.h"

namespace nearscan {

/// Shall's error measure (5): the sum of the squared differences over that of the squared fields.
struct FaceError {
    QString face; ///< such as "z+"
    Component component = Component::Ex;
    double frequency = 0;
    double percent = 0;
};

/// The face of the data's box that each place lies on, by the file's word or else by where it is.
QStringList facesOf(const MapData& fields);

/// A box well inside the measured one, or a plane below the measured one, with about as many dipoles as the data
/// support.
std::pair<Box, std::array<int, 3>> proposeDipoleBox(const MapData& fields, std::optional<double> ground);

/// Fits the moments of the model's dipoles to the tangential components, at every frequency; on a single plane,
/// to the normal ones too.
/// Throws InputError for points inside the box, and for a fit that needs more than 4 GB.
void fitMoments(DipoleModel& model, const MapData& fields, double damping, const Task& task = {});

/// The same components at the same places, by the model.
MapData modelled(const DipoleModel& model, const MapData& fields, const Task& task = {});
/// For each face, frequency and component that the data have; with `tangentialOnly`, those that a fit uses.
std::vector<FaceError> errorsOf(const MapData& measured, const MapData& model, bool tangentialOnly);

/// Throws InputError, with the counts that would do, if the fit needs more than 4 GB.
void requireAffordable(std::array<int, 3> counts, bool flat, std::size_t rows);

} // namespace nearscan
