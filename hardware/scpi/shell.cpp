#include "scpi/shell.h"

namespace nearscan {

void Shell::wake() {
    m_channel.discardInput();
    m_channel.send("\r");
    if (!m_channel.readUntil("ch> ", m_channel.usualWait())) {
        m_channel.failSilent("*IDN?");
    }
}

QByteArray Shell::run(const QByteArray& command, double extraMs) {
    const Wait wait = m_channel.usualWait(extraMs + m_owedMs);
    m_owedMs = std::max(m_owedMs, extraMs); // a scan that is cancelled here still runs to its end
    m_channel.discardInput();
    m_channel.send(command + '\r');
    // Only what follows this command's echo is its answer.
    const auto reply = m_channel.readUntil(command + "\r\n", wait) ? m_channel.readUntil("ch> ", wait) : std::nullopt;
    if (!reply) {
        m_channel.failSilent(command);
    }
    m_owedMs = 0;
    return reply->trimmed();
}

} // namespace nearscan
