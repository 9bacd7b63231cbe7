#include "transport/channel.h"

namespace nearscan {

Channel::Channel(QString name, Connection connection, std::unique_ptr<Link> link, const ChannelContext& context)
    : m_name(std::move(name)), m_connection(std::move(connection)), m_link(std::move(link)), m_context(context) {}

QString Channel::about(const QString& cause) const {
    return Text::tr("%1 at %2: %3").arg(m_name, m_connection.address, cause);
}

void Channel::failSilent(const QByteArray& command) const {
    const QString cause = Text::tr("timed out, with no answer to \"%1\". Is it switched on and ready, and is this the "
                                   "right port?")
                              .arg(QString::fromLatin1(command.trimmed()));
    note(TrafficLog::Direction::Note, cause.toUtf8());
    throw LinkError(about(cause));
}

void Channel::note(TrafficLog::Direction direction, const QByteArray& bytes) const {
    if (m_context.log != nullptr) {
        m_context.log->add(m_name, direction, bytes);
    }
}

void Channel::guarded(const std::function<void()>& work) {
    try {
        work();
    } catch (const LinkError& error) {
        note(TrafficLog::Direction::Note, error.what());
        throw LinkError(about(error.message()));
    }
}

Wait Channel::waitFor(double milliseconds) const {
    return {QDeadlineTimer(std::chrono::microseconds(std::llround(milliseconds * 1000)), Qt::PreciseTimer),
            m_context.stop};
}

void Channel::open() {
    m_buffer.clear();
    note(TrafficLog::Direction::Note, "open " + m_connection.address.toUtf8());
    guarded([&] { m_link->open(usualWait()); });
}

void Channel::clear() {
    m_buffer.clear();
    note(TrafficLog::Direction::Note, "clear");
    guarded([&] { m_link->clear(usualWait()); });
}

void Channel::send(const QByteArray& bytes) {
    const Wait wait = usualWait();
    std::ignore = wait.sliceMs(); // nothing new is started once a stop has been asked for
    note(TrafficLog::Direction::Sent, bytes);
    guarded([&] { m_link->write(bytes, wait); });
}

void Channel::ask(const QByteArray& bytes, const Wait& wait) {
    send(bytes);
    guarded([&] { m_link->expectReply(wait); });
}

bool Channel::fill(qsizetype bytes, const Wait& wait) {
    constexpr qsizetype kLargestReply = 64'000'000;
    while (m_buffer.size() < bytes) {
        const bool lastLook = wait.expired();
        guarded([&] {
            const QByteArray arrived = m_link->read(wait.sliceMs());
            if (!arrived.isEmpty()) {
                note(TrafficLog::Direction::Received, arrived);
                m_buffer += arrived;
            }
            if (std::max(bytes, m_buffer.size()) > kLargestReply) {
                throw LinkError(Text::tr("its reply has no end."));
            }
        });
        if (lastLook) {
            break;
        }
    }
    return m_buffer.size() >= bytes;
}

QByteArray Channel::take(qsizetype bytes) {
    const QByteArray taken = m_buffer.left(bytes);
    m_buffer.remove(0, bytes);
    return taken;
}

std::optional<QByteArray> Channel::readUntil(const QByteArray& marker, const Wait& wait) {
    qsizetype searched = 0;
    for (bool timeLeft = true;;) {
        if (const qsizetype end = m_buffer.indexOf(marker, searched); end >= 0) {
            return take(end + marker.size()).chopped(marker.size());
        }
        searched = std::max<qsizetype>(m_buffer.size() - marker.size(), 0);
        if (!timeLeft || !fill(m_buffer.size() + 1, wait)) {
            return std::nullopt;
        }
        timeLeft = !wait.expired();
    }
}

std::optional<QByteArray> Channel::readLine(const Wait& wait) {
    while (const auto line = readUntil("\n", wait)) {
        if (!line->trimmed().isEmpty()) {
            return line->trimmed();
        }
    }
    return std::nullopt;
}

void Channel::discardInput() {
    fill(m_buffer.size() + 1, waitFor(0));
    m_buffer.clear();
}

} // namespace nearscan
