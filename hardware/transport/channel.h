#pragma once

#include "jobs/bench.h"
#include "transport/link.h"
#include "transport/traffic_log.h"

#include <memory>

namespace nearscan {

/// What the channels of one bench share.
struct ChannelContext {
    std::stop_token stop;
    TrafficLog* log = nullptr;
};

/// A link with a name, a buffer, deadlines and a log. It is what a driver is handed.
/// Every wait throws Cancelled when a stop is asked for; every LinkError names the instrument.
class Channel {
public:
    Channel(QString name, Connection connection, std::unique_ptr<Link> link, const ChannelContext& context);

    void open();
    /// See Link::clear(). Empties the buffer too.
    void clear();
    void send(const QByteArray& bytes);
    /// Sends, and tells the bus that a reply is due.
    void ask(const QByteArray& bytes, const Wait& wait);

    /// Waits until the buffer holds at least this much; false at the deadline.
    bool fill(qsizetype bytes, const Wait& wait);
    [[nodiscard]] const QByteArray& buffer() const { return m_buffer; }
    QByteArray take(qsizetype bytes);
    /// What comes before the marker, which is dropped; absent at the deadline.
    std::optional<QByteArray> readUntil(const QByteArray& marker, const Wait& wait);
    /// The next line that is not blank, trimmed; absent at the deadline.
    std::optional<QByteArray> readLine(const Wait& wait);
    void discardInput();

    [[nodiscard]] Wait waitFor(double milliseconds) const;
    /// The connection's own time-out, and a little more if the work is known to be long.
    [[nodiscard]] Wait usualWait(double extraMs = 0) const { return waitFor(m_connection.timeoutMs + extraMs); }
    [[nodiscard]] const Connection& connection() const { return m_connection; }
    [[nodiscard]] bool mayRestartDevice() const { return m_link->mayRestartDevice(); }

    /// The cause, after the instrument's name and address.
    [[nodiscard]] QString about(const QString& cause) const;
    [[noreturn]] void failSilent(const QByteArray& command) const;

private:
    void guarded(const std::function<void()>& work);
    void note(TrafficLog::Direction direction, const QByteArray& bytes) const;

    QString m_name;
    Connection m_connection;
    std::unique_ptr<Link> m_link;
    const ChannelContext& m_context;
    QByteArray m_buffer;
};

} // namespace nearscan
