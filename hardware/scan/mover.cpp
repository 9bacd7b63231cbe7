#include "scan/mover.h"

#include "base/numbers.h"

#include <algorithm>

namespace nearscan {

Vec3 Mover::position() {
    if (!m_position) {
        m_position = m_table.position();
    }
    return *m_position;
}

std::function<bool(Vec3)> Mover::plausibility() const {
    return [leg = m_lastLeg, known = m_position](Vec3 position) {
        constexpr double kSlackMm = 0.05;
        if (!leg && !known) {
            return false;
        }
        const auto [from, to] = leg ? *leg : std::pair(*known, *known);
        return (position - from).length() + (to - position).length() < (to - from).length() + kSlackMm;
    };
}

void Mover::startLeg() {
    m_lastLeg = {position(), m_legs.front()};
    m_position.reset();
    m_unsettled = true;
    m_table.startMove(m_legs.front(), m_setup.feedMmPerMin);
}

void Mover::awaitLegs() {
    while (!m_legs.empty()) {
        m_table.awaitArrival();
        m_position = m_legs.front();
        m_legs.pop_front();
        if (!m_legs.empty()) {
            startLeg();
        }
    }
}

void Mover::travelThrough(std::vector<Vec3> positions) {
    m_legs.assign(positions.begin(), positions.end());
    if (!m_legs.empty()) {
        startLeg();
    }
}

void Mover::start(const Workspace& workspace, Vec3 toBoard, double clearance) {
    awaitLegs();
    travelThrough(workspace.route(position(), toBoard, clearance));
}

void Mover::finish() {
    awaitLegs();
    if (m_unsettled) {
        m_channel.waitFor(m_setup.settleMs).sleep();
        m_unsettled = false;
    }
}

void Mover::goTo(const Workspace& workspace, Vec3 toBoard, double clearance) {
    start(workspace, toBoard, clearance);
    finish();
}

void Mover::lift(const Workspace& workspace) {
    awaitLegs();
    if (const Vec3 above = workspace.lifted(position()); above != position()) {
        travelThrough({above});
        awaitLegs();
    }
}

void Mover::home(const Workspace* workspace) {
    abandon();
    if (!homesZ()) {
        // The count may be wrong, so the lift is by a distance: enough to clear every zone from the board itself,
        // unless the count says that it is that high already.
        m_table.unlock();
        const Vec3 here = position();
        const double rise =
            workspace == nullptr ? 0 : std::min(workspace->lifted(here).z - here.z, workspace->safeHeight());
        const auto limits = travel();
        const double top = std::min(here.z + std::max(rise, m_setup.clearanceMm), limits ? limits->z.high : kInfinity);
        if (top > here.z) {
            travelThrough({{here.x, here.y, top}});
            awaitLegs();
        }
    }
    abandon();
    m_lastLeg.reset();
    m_table.home(homesZ());
}

void Mover::jog(Vec3 stepMm) {
    constexpr double kLargestDescentMm = 1;
    abandon();
    const Vec3 from = position();
    Vec3 to = from + Vec3{stepMm.x, stepMm.y, std::max(stepMm.z, -kLargestDescentMm)};
    if (const auto limits = travel()) {
        // Never further out than it already is.
        const auto within = [](double wanted, double now, Interval range) {
            return std::clamp(wanted, std::min(range.low, now), std::max(range.high, now));
        };
        to = {within(to.x, from.x, limits->x), within(to.y, from.y, limits->y), within(to.z, from.z, limits->z)};
    }
    if (to == from) {
        throw InputError(Text::tr("The table is at the end of its travel."));
    }
    const double height = std::max(from.z, to.z);
    std::vector<Vec3> legs{from, {from.x, from.y, height}, {to.x, to.y, height}, to};
    legs.erase(std::ranges::unique(legs).begin(), legs.end());
    travelThrough({std::next(legs.begin()), legs.end()});
    awaitLegs();
}

Vec3 Mover::touchOff(double reachMm) {
    constexpr double kProbingFeedMmPerMin = 50;
    abandon();
    const Vec3 start = position();
    if (const auto limits = travel()) {
        reachMm = std::min(reachMm, start.z - limits->z.low);
    }
    abandon();
    const auto touched = m_table.probeDown(reachMm, kProbingFeedMmPerMin);
    travelThrough({start});
    awaitLegs();
    if (!touched) {
        throw RunError(Text::tr("The touch probe found nothing within %1 mm, and the tip was lifted again. Check its "
                                "wiring, or start nearer to the board.")
                           .arg(formatFixed(reachMm, 1)));
    }
    return *touched;
}

void Mover::abandon() {
    m_legs.clear();
    m_position.reset();
}

} // namespace nearscan
