#include "simulator/rig.h"

#include "simulator/demo_board.h"

namespace nearscan {

Rig::Rig(const Scene& scene, ProbeShape shape, double timeScale, FaultPlan& faults)
    : m_world(scene), m_shape(shape), m_timeScale(timeScale), m_faults(faults) {
    m_clock.start();
}

double Rig::remainingMs() const {
    return std::max(m_endMs - nowMs(), 0.0);
}

Vec3 Rig::tip() const {
    const double left = remainingMs();
    return left > 0 ? m_to + left / (m_endMs - m_startMs) * (m_from - m_to) : m_to;
}

void Rig::sweepThrough(Vec3 from, Vec3 to) {
    constexpr double kSampleMm = 0.1;
    const int samples = static_cast<int>((to - from).length() / kSampleMm) + 1;
    bool touched = false;
    for (int i = 1; i <= samples && !touched; ++i) {
        touched = m_world.touches(from + static_cast<double>(i) / samples * (to - from), m_shape);
    }
    m_report.collisions += touched ? 1 : 0;
    m_report.lowestMm = std::min(m_report.lowestMm, to.z);
}

void Rig::moveTo(Vec3 target, double feedMmPerMin, double extraMs) {
    constexpr double kStepsPerMm = 250;
    const auto stepped = [](double mm) { return std::round(mm * kStepsPerMm) / kStepsPerMm; };
    m_from = tip();
    m_to = m_countOrigin + Vec3{stepped(target.x), stepped(target.y), stepped(target.z)};
    m_startMs = nowMs();
    m_endMs = m_startMs + scaled((m_to - m_from).length() / feedMmPerMin * 60'000) + extraMs;
    m_sweepsHere = 0;
    ++m_report.moves;
    m_report.movesWhileInjecting += m_injection.on ? 1 : 0;
    sweepThrough(m_from, m_to);
}

bool Rig::probeDown(double distanceMm, double feedMmPerMin) {
    const double gap = tip().z - m_world.surfaceMm(tip());
    const bool touches = gap < distanceMm && !m_faults.strikes(Fault::TouchProbeMiss);
    moveTo(counted() - Vec3{0, 0, touches ? gap : distanceMm}, feedMmPerMin);
    return touches;
}

void Rig::halt() {
    m_from = m_to = tip();
    m_endMs = std::min(m_endMs, nowMs());
}

void Rig::home(bool x, bool y, bool z) {
    constexpr double kPullOffMm = -1;
    constexpr double kHomingMs = 2000;
    const Vec3 start = tip();
    const Vec3 raised{start.x, start.y, z ? kPullOffMm : start.z};
    m_from = m_to = {x ? kPullOffMm : start.x, y ? kPullOffMm : start.y, raised.z};
    sweepThrough(start, raised);
    sweepThrough(raised, m_to);
    m_countOrigin = {x ? 0 : m_countOrigin.x, y ? 0 : m_countOrigin.y, z ? 0 : m_countOrigin.z};
    m_startMs = nowMs();
    m_endMs = m_startMs + scaled(kHomingMs);
    ++m_report.homings;
}

void Rig::restart() {
    halt();
    m_countOrigin = tip();
}

void Rig::inject(const Injection& injection) {
    m_injection = injection;
    m_report.generatorOn = injection.on;
    m_upset = false;
    if (injection.on) {
        const double forward = injection.peakDbm + amplifierDb() - kSimulatedCableDb;
        const WeakSpot spot = weakSpotAt(m_world, tip(), injection.frequency);
        m_upset = forward >= spot.thresholdDbm;
        m_latched = m_latched || forward >= spot.latchDbm;
        m_report.movesWhileInjecting += isMoving() ? 1 : 0;
        m_report.highestForwardDbm = std::max(m_report.highestForwardDbm, forward);
        m_report.worstOvershootDb = std::max(m_report.worstOvershootDb, forward - spot.thresholdDbm);
    }
}

double Rig::meanForwardDbm() const {
    constexpr double kNoiseDbm = -50;
    return m_injection.on ? m_injection.meanDbm + amplifierDb() : kNoiseDbm;
}

void Rig::powerDevice(bool on) {
    m_report.powerCycles += m_powered && !on ? 1 : 0;
    m_powered = on;
    m_latched = m_latched && on;
}

DeviceState Rig::deviceState() const {
    if (!m_powered || m_latched || m_faults.isArmed(Fault::DeadDevice)) {
        return DeviceState::Down;
    }
    return m_upset ? DeviceState::Upset : DeviceState::Healthy;
}

unsigned Rig::noteSweep() {
    ++m_report.sweeps;
    m_report.sweepsWhileMoving += isMoving() ? 1 : 0;
    m_report.shortestSettlingMs = std::min(m_report.shortestSettlingMs, nowMs() - m_endMs);
    return m_sweepsHere++;
}

} // namespace nearscan
