#pragma once

#include "jobs/scan_job.h"

namespace nearscan {

/// The space that the probe may use above one board. Pure geometry, in mm.
/// The board's frame has x and y along the machine's, and z as the altitude above the board's plane.
class Workspace {
public:
    /// Throws InputError if the tilt points do not give a plausible plane.
    Workspace(const Placement& placement, TableSetup table, std::optional<Box> travel);

    [[nodiscard]] Vec3 toMachine(Vec3 board) const;
    [[nodiscard]] Vec3 toBoard(Vec3 machine) const;

    /// The z at which the tip or its holder would touch something at this place; infinite if it is forbidden.
    [[nodiscard]] double floorAt(double x, double y) const;
    /// The z that clears everything but forbidden zones by the bench's clearance.
    [[nodiscard]] double safeHeight() const;
    /// The same place at that height, or as near to it as the travel allows. Never lower than it is.
    [[nodiscard]] Vec3 lifted(Vec3 machine) const;

    /// The machine positions to go through: up, across (over raised zones, round forbidden ones), then down.
    /// The probe crosses at least `clearance` above what it passes.
    /// Throws InputError if the target is too low, forbidden, walled in or beyond the travel.
    [[nodiscard]] std::vector<Vec3> route(Vec3 fromMachine, Vec3 toBoard, double clearance) const;

private:
    /// Where the tip must stay above `top`.
    struct Obstacle {
        Interval x;
        Interval y;
        double top = 0;

        [[nodiscard]] bool meets(Vec3 from, Vec3 to) const;
    };

    void fitPlane(std::span<const Vec3> points);
    void addZone(const Zone& zone);
    [[nodiscard]] double floorAlong(Vec3 from, Vec3 to) const;
    [[nodiscard]] std::vector<Vec3> wayRound(Vec3 from, Vec3 to) const;
    void requireInTravel(Vec3 machine) const;

    Vec3 m_origin;
    double m_slopeX = 0;
    double m_slopeY = 0;
    TableSetup m_table;
    std::optional<Box> m_travel;
    std::vector<Obstacle> m_obstacles;
    std::vector<Vec3> m_corners; ///< just outside the forbidden zones
    std::vector<std::vector<bool>> m_cornersSeeEachOther;
};

} // namespace nearscan
