#pragma once

#include "transport/channel.h"

namespace nearscan {

/// The shell of the NanoVNA and the tinySA: it echoes a line that ends in CR, and prompts when it has answered.
class Shell {
public:
    explicit Shell(Channel& channel) : m_channel(channel) {}

    /// Ends whatever stands on its command line.
    void wake();
    QByteArray run(const QByteArray& command, double extraMs = 0);

private:
    Channel& m_channel;
    double m_owedMs = 0;
};

} // namespace nearscan
