#pragma once

#include "transport/channel.h"

namespace nearscan {

/// The controller restarted or raised an alarm, so its coordinates no longer say where the probe is.
class PositionLost : public RunError {
public:
    using RunError::RunError;
};

/// A G-code table. Positions are machine coordinates in mm. Only a Mover may make it move.
class Table {
public:
    Table() = default;
    virtual ~Table() = default;
    Q_DISABLE_COPY_MOVE(Table)

    struct Traits {
        QString identity;
        bool zHomesUp = true;
        bool canHold = true;
        bool restarted = false; ///< it greeted when the link opened
    };
    [[nodiscard]] virtual const Traits& traits() const = 0;
    /// What the controller's own settings say, where they can be relied on.
    [[nodiscard]] virtual std::optional<Box> travel() const = 0;

    virtual Vec3 position() = 0;
    /// In an alarm, where it refuses to move until it is homed or unlocked.
    virtual bool isLocked() = 0;
    virtual void unlock() = 0;
    /// Throws PositionLost if the controller has reported trouble unasked.
    virtual void checkQuiet() = 0;

    /// With Z, which then goes first and upward; or X and Y alone.
    virtual void home(bool withZ) = 0;
    /// A straight line. Returns once the controller has accepted it.
    virtual void startMove(Vec3 target, double feedMmPerMin) = 0;
    /// Returns once it stands at the target of startMove(); throws if it stops anywhere else.
    virtual void awaitArrival() = 0;
    /// Lowers the tip until the touch probe closes. Absent if it does not, with the tip then low.
    virtual std::optional<Vec3> probeDown(double distanceMm, double feedMmPerMin) = 0;

    /// Begins to stop, without waiting for anything.
    virtual void hold() = 0;
    /// Completes a hold: the table stands, its queue is empty and its position is kept.
    virtual void finishHold() = 0;
};

inline const QStringList kTableProfiles{"grbl", "grblhal", "fluidnc", "marlin"};

/// Finds out which firmware is there, and waits for it to stand still.
std::unique_ptr<Table> connectTable(Channel& channel);

/// `greeting` is the banner that it sent when the link opened, if it did.
std::unique_ptr<Table> connectGrbl(Channel& channel, const QByteArray& greeting);
std::unique_ptr<Table> connectMarlin(Channel& channel, bool restarted);

/// " X1.5 Y-2 Z0", and " F1200".
QByteArray axisWords(Vec3 position);
QByteArray gcodeWord(char letter, double value);

} // namespace nearscan
