#pragma once

#include <QStringList>

#include <deque>
#include <mutex>

namespace nearscan {

/// The latest traffic of a bench, time-stamped. Any thread may use it.
class TrafficLog {
public:
    enum class Direction { Sent, Received, Note };
    static constexpr std::size_t kCapacity = 20'000;

    void add(const QString& instrument, Direction direction, const QByteArray& bytes);

    /// At most the last `most` of the entries from number `next` on, one line each. Advances `next` past them.
    QStringList linesFrom(std::size_t& next, std::size_t most = kCapacity) const;

private:
    struct Entry {
        qint64 timeMs = 0;
        QString instrument;
        Direction direction = Direction::Note;
        QByteArray start;
        qsizetype size = 0;
    };

    mutable std::mutex m_mutex;
    std::deque<Entry> m_entries;
    std::size_t m_dropped = 0;
};

} // namespace nearscan
