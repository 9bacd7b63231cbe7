#pragma once

#include "scpi/vna_profile.h"
#include "transport/channel.h"

namespace nearscan {

/// What a VNA is really set to.
struct VnaSetup {
    SweepSettings sweep;
    std::vector<double> frequencies;
    std::optional<bool> corrected; ///< absent if it cannot say
    QStringList warnings;
};

/// S21 at each frequency. Empty stands for a reply that was short, garbled or not yet swept.
using S21Trace = std::vector<Complex>;

class Vna {
public:
    Vna(QString identity, VnaProfile profile) : m_identity(std::move(identity)), m_profile(std::move(profile)) {}
    virtual ~Vna() = default;
    Q_DISABLE_COPY_MOVE(Vna)

    [[nodiscard]] const QString& identity() const { return m_identity; }
    [[nodiscard]] const VnaProfile& profile() const { return m_profile; }

    /// Sets up single sweeps of S21, and reads back what is in force. If `undo` is empty, it receives the commands that
    /// put the instrument back, as they become known. Leaves RF as it is.
    VnaSetup configure(const SweepSettings& wanted, QStringList& undo);
    /// Sends those of the commands that this profile could have made. With `rfStaysOff`, not those that transmit.
    virtual void restore(const QStringList& undo, bool rfStaysOff) = 0;
    /// Absent if it cannot say. Changes nothing.
    virtual std::optional<bool> isCorrected() = 0;

    /// Returns once the instrument has answered something, and so has taken all that was sent before.
    virtual void confirmLink() = 0;
    virtual void rfOn() = 0;
    /// At once, also in the middle of a sweep.
    virtual void rfOff() = 0;
    /// Starts one sweep, and returns when the instrument says that it is done.
    virtual void sweep() = 0;
    virtual S21Trace fetch() = 0;
    /// The trace that it holds before any sweep of ours, if it holds one.
    virtual S21Trace peek() = 0;

protected:
    /// Fills in everything but `corrected` and the warnings about settings that differ.
    virtual VnaSetup apply(const SweepSettings& wanted, QStringList* undo) = 0;

    /// From records of `stride` numbers that end in re and im.
    static S21Trace toTrace(std::span<const double> numbers, std::size_t points, std::size_t stride);

private:
    QString m_identity;
    VnaProfile m_profile;
};

/// Asks who is there, and picks the driver. Changes nothing on the instrument.
std::unique_ptr<Vna> connectVna(Channel& channel);

std::unique_ptr<Vna> makeScpiVna(Channel& channel, const QByteArray& identity, const VnaProfile& profile);
/// For an instrument that has just echoed *IDN?, or that the bench says is a NanoVNA.
std::unique_ptr<Vna> connectNanoVna(Channel& channel);

} // namespace nearscan
