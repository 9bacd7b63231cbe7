#pragma once

#include "simulator/faults.h"
#include "simulator/world.h"

#include <QElapsedTimer>

namespace nearscan {

/// What an observer at the simulated bench would have seen.
struct RigReport {
    Vec3 tipMm;
    bool moving = false;
    bool rfOn = true;
    int moves = 0;
    int homings = 0;
    int collisions = 0;
    int sweeps = 0;
    int sweepsWhileMoving = 0;
    double shortestSettlingMs = kInfinity;     ///< between an arrival and a trigger
    double lowestMm = kInfinity;               ///< the machine z
    QStringList rejected;                      ///< commands that an instrument did not accept
    std::map<QByteArray, QByteArray> settings; ///< of the VNA, and of the others behind their role
    bool generatorOn = false;
    int movesWhileInjecting = 0;
    int powerCycles = 0;
    double highestForwardDbm = -kInfinity; ///< at the probe, at the modulation's peak
    double worstOvershootDb = 0;           ///< past the device's true threshold
};

/// What the generator puts out.
struct Injection {
    bool on = false;
    double frequency = 0;
    double peakDbm = 0;
    double meanDbm = 0;
};

enum class DeviceState { Healthy, Upset, Down };

/// The mechanics and the physics that the simulated instruments share. It lives on the simulator's thread.
class Rig {
public:
    Rig(const Scene& scene, ProbeShape shape, double timeScale, FaultPlan& faults);

    World& world() { return m_world; }
    FaultPlan& faults() { return m_faults; }
    RigReport& report() { return m_report; }
    [[nodiscard]] double scaled(double milliseconds) const { return milliseconds * m_timeScale; }

    /// Where the tip really is, and where the controller's count says.
    [[nodiscard]] Vec3 tip() const;
    [[nodiscard]] Vec3 counted() const { return tip() - m_countOrigin; }
    [[nodiscard]] Vec3 countedTarget() const { return m_to - m_countOrigin; }
    [[nodiscard]] double remainingMs() const;
    [[nodiscard]] bool isMoving() const { return remainingMs() > 0; }

    /// In a straight line at a steady speed, to a counted position rounded to whole steps.
    void moveTo(Vec3 target, double feedMmPerMin, double extraMs = 0);
    /// Down to the board, or by the distance if that is nearer. Returns whether it touches.
    bool probeDown(double distanceMm, double feedMmPerMin);
    void halt();
    /// Z goes first and upward, if at all.
    void home(bool x, bool y, bool z);
    /// The count starts again from zero here.
    void restart();

    /// Notes a trigger, and returns the number of earlier sweeps at this place.
    unsigned noteSweep();
    [[nodiscard]] double driftDb() const { return m_faults.isArmed(Fault::Drift) ? 0.1 * m_report.sweeps : 0; }

    void inject(const Injection& injection);
    /// After the amplifier.
    [[nodiscard]] double meanForwardDbm() const;
    void powerDevice(bool on);
    [[nodiscard]] DeviceState deviceState() const;

private:
    [[nodiscard]] double nowMs() const { return static_cast<double>(m_clock.nsecsElapsed()) * 1e-6; }
    void sweepThrough(Vec3 from, Vec3 to);
    [[nodiscard]] double amplifierDb() const {
        return kSimulatedAmplifierDb + (m_faults.isArmed(Fault::HotAmplifier) ? 2 : 0);
    }

    World m_world;
    ProbeShape m_shape;
    double m_timeScale;
    FaultPlan& m_faults;
    RigReport m_report;
    QElapsedTimer m_clock;
    Vec3 m_from{-1, -1, -1};
    Vec3 m_to = m_from;
    Vec3 m_countOrigin;
    double m_startMs = 0;
    double m_endMs = 0;
    unsigned m_sweepsHere = 0;
    Injection m_injection;
    bool m_powered = m_world.scene().deviceOn;
    bool m_upset = false;
    bool m_latched = false;
};

} // namespace nearscan
