#pragma once

#include "scpi/profile.h"
#include "transport/channel.h"

namespace nearscan {

class Instrument {
public:
    Instrument(QString identity, Profile profile) : m_identity(std::move(identity)), m_profile(std::move(profile)) {}
    virtual ~Instrument() = default;
    Q_DISABLE_COPY_MOVE(Instrument)

    [[nodiscard]] const QString& identity() const { return m_identity; }
    [[nodiscard]] const Profile& profile() const { return m_profile; }

    /// Sends those of the commands that this profile could have made. With `rfStaysOff`, not those that transmit.
    virtual void restore(const QStringList& undo, bool rfStaysOff) = 0;
    /// Returns once the instrument has answered something, and so has taken all that was sent before.
    virtual void confirmLink() = 0;

private:
    QString m_identity;
    Profile m_profile;
};

/// S21, or a level in dBm as the real part, at each frequency. Empty stands for a reply that was short, garbled or
/// not yet swept.
using SweptTrace = std::vector<Complex>;

/// A VNA or an analyser.
class Sweeper : public Instrument {
public:
    using Instrument::Instrument;

    /// Starts one sweep, and returns when the instrument says that it is done.
    virtual void sweep() = 0;
    virtual SweptTrace fetch() = 0;
    /// The trace that it holds before any sweep of ours, if it holds one.
    virtual SweptTrace peek() = 0;
};

/// The answer to *IDN?; absent if the instrument has a shell instead, or its profile says so. Changes nothing.
std::optional<QByteArray> askIdentity(Channel& channel, Profile::Kind kind);

/// A warning if an instrument did not take a setting as it was asked to, or else nothing.
QStringList warnIfDiffers(bool same, const QString& what, const QString& asked, const QString& inForce);

} // namespace nearscan
