#pragma once

#include "gcode/table.h"
#include "scan/workspace.h"

#include <deque>

namespace nearscan {

/// The one place that every move passes through. It goes only where a Workspace allows, and checks each leg's arrival
/// before it starts the next.
class Mover {
public:
    Mover(Table& table, TableSetup setup, const Channel& channel)
        : m_table(table), m_setup(std::move(setup)), m_channel(channel) {}

    /// The bench's, else the controller's.
    [[nodiscard]] std::optional<Box> travel() const { return m_setup.travelMm ? m_setup.travelMm : m_table.travel(); }
    [[nodiscard]] Workspace workspaceFor(const Placement& placement) const { return {placement, m_setup, travel()}; }
    [[nodiscard]] bool homesZ() const { return m_setup.zHomesUp.value_or(m_table.traits().zHomesUp); }

    /// In machine coordinates: the last target, or after any doubt what the controller says.
    Vec3 position();
    /// Whether the table could have got there on the leg that was last started.
    [[nodiscard]] std::function<bool(Vec3)> plausibility() const;

    /// Sets off, and returns as soon as the first leg is under way.
    void start(const Workspace& workspace, Vec3 toBoard, double clearance);
    /// Returns when the move is complete and the probe has settled.
    void finish();
    void goTo(const Workspace& workspace, Vec3 toBoard, double clearance);
    /// Straight up to the safe height.
    void lift(const Workspace& workspace);

    /// Lifts first. Z is homed only where it homes upward. `workspace` says how high to lift, if the zero is known.
    void home(const Workspace* workspace);
    /// For finding the zero, when nothing is known of the board: within the travel, and at most 1 mm down at a time.
    void jog(Vec3 stepMm);
    /// Lowers the tip onto a touch probe, and lifts it again whether it touched or not. Returns where it touched.
    Vec3 touchOff(double reachMm);

    /// Forgets the rest of a move that was broken off.
    void abandon();

private:
    void startLeg();
    void travelThrough(std::vector<Vec3> positions);
    void awaitLegs();

    Table& m_table;
    TableSetup m_setup;
    const Channel& m_channel;
    std::optional<Vec3> m_position;
    bool m_unsettled = false;
    std::deque<Vec3> m_legs; ///< the first is under way
    std::optional<std::pair<Vec3, Vec3>> m_lastLeg;
};

} // namespace nearscan
