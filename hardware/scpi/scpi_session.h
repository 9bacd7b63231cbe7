#pragma once

#include "transport/channel.h"

namespace nearscan {

/// Queries and replies, kept in step: a late or surplus reply never answers a later query.
class ScpiSession {
public:
    /// `identity` is what the instrument answered to *IDN?.
    ScpiSession(Channel& channel, QByteArray identity) : m_channel(channel), m_identity(std::move(identity)) {}

    void send(const QByteArray& command);
    /// Sends a command ahead of a reply that is still due, such as that of a long sweep.
    void sendUrgently(const QByteArray& command);

    /// Absent if the instrument does not know the query, which it shows by saying nothing.
    std::optional<QByteArray> tryQuery(const QByteArray& query);
    /// Returns when *OPC? has been answered.
    void awaitComplete(double extraMs);

    /// The content of a block, or a line; empty if the reply is not what was due. With `mayBeSilent`, no reply at all
    /// is not an error either.
    QByteArray queryData(const QByteArray& query, bool binary, bool mayBeSilent, double extraMs);
    /// Throws LinkError if there is no reply.
    QByteArray ask(const QByteArray& query);

    /// Empties the error queue through SYST:ERR? or *ESR?. Returns the first error, or nothing.
    QString takeErrorBy(const QByteArray& query);

    /// Asks *IDN? and drops everything up to its answer. Returns the last line dropped.
    std::optional<QByteArray> getInStep();

private:
    void begin(const QByteArray& query, const Wait& wait);
    std::optional<QByteArray> readBlock(const Wait& wait);

    Channel& m_channel;
    QByteArray m_identity;
    bool m_replyDue = false;
};

/// Numbers separated by commas, in brackets or not. Empty if any is garbled.
std::vector<double> parseNumberList(const QByteArray& text);
/// Little-endian doubles. Empty if the size does not fit.
std::vector<double> parseReal64(const QByteArray& bytes);

} // namespace nearscan
