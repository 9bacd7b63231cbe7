#include "transport/traffic_log.h"

#include <QDateTime>
#include <QLatin1Char>

#include <vector>

namespace nearscan {
namespace {

QString printable(const QByteArray& bytes) {
    QString text;
    for (const char byte : bytes) {
        if (byte == '\n' || byte == '\r') {
            text += byte == '\n' ? "\\n" : "\\r";
        } else if (byte >= ' ' && byte <= '~') {
            text += QLatin1Char(byte);
        } else {
            text += "\\x" + QByteArray(1, byte).toHex();
        }
    }
    return text;
}

} // namespace

void TrafficLog::add(const QString& instrument, Direction direction, const QByteArray& bytes) {
    constexpr qsizetype kKeptBytes = 160;
    const std::scoped_lock lock(m_mutex);
    m_entries.push_back(
        {QDateTime::currentMSecsSinceEpoch(), instrument, direction, bytes.left(kKeptBytes), bytes.size()});
    if (m_entries.size() > kCapacity) {
        m_entries.pop_front();
        ++m_dropped;
    }
}

QStringList TrafficLog::linesFrom(std::size_t& next, std::size_t most) const {
    std::vector<Entry> entries;
    {
        const std::scoped_lock lock(m_mutex);
        const std::size_t end = m_dropped + m_entries.size();
        for (next = std::max({next, m_dropped, end - std::min(most, end)}); next < end; ++next) {
            entries.push_back(m_entries[next - m_dropped]);
        }
    }
    QStringList lines;
    for (const Entry& entry : entries) {
        const QString arrow = QStringList{">", "<", "#"}.at(static_cast<qsizetype>(entry.direction));
        const QString text =
            entry.direction == Direction::Note ? QString::fromUtf8(entry.start) : printable(entry.start);
        lines << QDateTime::fromMSecsSinceEpoch(entry.timeMs).toString("yyyy-MM-dd hh:mm:ss.zzz ") +
                     entry.instrument.leftJustified(6) + arrow + ' ' + text +
                     (entry.size > entry.start.size() ? "… [" + QString::number(entry.size) + ']' : QString());
    }
    return lines;
}

} // namespace nearscan
