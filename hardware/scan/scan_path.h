#pragma once

#include "maps/scan.h"
#include "scan/workspace.h"

namespace nearscan {

/// Those of the job's grid that lie in its area, as a serpentine; or those along its line.
std::vector<Vec3> placesOf(const ScanJob& job);

/// At its altitude above whatever stands there; infinitely high in a forbidden zone.
ScanPoint pointAbove(const ScanJob& job, const Workspace& workspace, Vec3 place, std::size_t layer);

/// The job's points in the order of measuring: a serpentine for each altitude, each starting where the last ended.
/// Points in forbidden zones are left out, and those over raised ones keep their altitude above the zone.
/// The faces of a box go from the top down, round and round, at altitudes above the board itself.
/// Throws InputError if none is left.
std::vector<ScanPoint> serpentine(const ScanJob& job, const Workspace& workspace);

/// How far above the board and its zones the probe crosses on its way to this point from the one before.
double clearanceBefore(const ScanJob& job, const ScanPoint& point);

/// Routes the whole path without moving, and returns its length. Throws InputError if any of it cannot be done.
double checkPath(const ScanJob& job, const Workspace& workspace, std::span<const ScanPoint> path);

} // namespace nearscan
