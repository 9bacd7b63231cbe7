#pragma once

#include "scpi/profile.h"
#include "scpi/scpi_session.h"

#include <map>
#include <set>

namespace nearscan {

using Placeholders = std::map<QByteArray, QString>;

/// Carries out a profile: what every kind of SCPI instrument has in common.
class ScpiInstrument : public ScpiSession {
public:
    ScpiInstrument(Channel& channel, const QByteArray& identity, Profile profile)
        : ScpiSession(channel, identity), m_channel(channel), m_profile(std::move(profile)) {}

    /// Empties the error queue, then runs the profile's `mode`. Here and below, `undo` may be null.
    void enterMode(QStringList* undo);
    /// Throws RunError if a step that is not optional is refused.
    void run(const std::vector<Profile::Step>& steps, const Placeholders& values, QStringList* undo, bool slow = false);
    void restore(const QStringList& undo, bool rfStaysOff);

    /// Absent if the instrument does not know the query.
    std::optional<QByteArray> query(const QByteArray& text);
    QString takeError();
    /// Changes the one setting that takes this placeholder, and returns the value then in force.
    double set(const QByteArray& placeholder, double value);
    double readBack(const QByteArray& placeholder, double fallback, Interval allowed);
    std::optional<bool> rfIsOn();

    /// Sends the profile's trigger, and waits for its end.
    void trigger(double expectedSeconds);
    std::vector<double> readNumbers(const QByteArray& text, bool mayBeSilent, double extraMs = 0);

private:
    [[nodiscard]] bool isOwnUndo(const QByteArray& command) const;

    Channel& m_channel;
    Profile m_profile;
    std::set<QByteArray> m_unknownQueries;
};

/// The first field of a reply, with or without a unit such as "GHz" or "dBm".
std::optional<double> parseReading(const QByteArray& reply);

} // namespace nearscan
