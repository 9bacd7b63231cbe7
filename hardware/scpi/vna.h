#pragma once

#include "scpi/instrument.h"
#include "scpi/profile.h"
#include "transport/channel.h"

namespace nearscan {

/// What a VNA is really set to.
struct VnaSetup {
    SweepSettings sweep;
    std::vector<double> frequencies;
    std::optional<bool> corrected; ///< absent if it cannot say
    QStringList warnings;
};

class Vna : public Sweeper {
public:
    using Sweeper::Sweeper;

    /// Sets up single sweeps of S21, and reads back what is in force. If `undo` is empty, it receives the commands that
    /// put the instrument back, as they become known. Leaves RF as it is.
    VnaSetup configure(const SweepSettings& wanted, QStringList& undo);
    /// Absent if it cannot say. Changes nothing.
    virtual std::optional<bool> isCorrected() = 0;

    virtual void rfOn() = 0;
    /// At once, also in the middle of a sweep.
    virtual void rfOff() = 0;

protected:
    /// Fills in everything but `corrected` and the warnings about settings that differ.
    virtual VnaSetup apply(const SweepSettings& wanted, QStringList* undo) = 0;

    /// From records of `stride` numbers that end in re and im.
    static SweptTrace toTrace(std::span<const double> numbers, std::size_t points, std::size_t stride);
};

/// Asks who is there, and picks the driver. Changes nothing on the instrument.
std::unique_ptr<Vna> connectVna(Channel& channel);

std::unique_ptr<Vna> makeScpiVna(Channel& channel, const QByteArray& identity, const Profile& profile);
/// For an instrument that has just echoed *IDN?, or that the bench says is a NanoVNA.
std::unique_ptr<Vna> connectNanoVna(Channel& channel);

} // namespace nearscan
