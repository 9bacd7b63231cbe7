#include "gcode/table.h"

#include "base/numbers.h"
#include "gcode/grbl_replies.h"

namespace nearscan {
namespace {

enum class Firmware { Unknown, Grbl, Marlin };

/// Works out the firmware from whatever it says.
class Listener {
public:
    explicit Listener(Channel& channel) : m_channel(channel) {}

    /// Sends the bytes, and listens until the firmware is known or the time is up.
    void tryWith(const QByteArray& bytes, double milliseconds) {
        if (m_firmware != Firmware::Unknown) {
            return;
        }
        if (!bytes.isEmpty()) {
            m_channel.send(bytes);
        }
        const Wait wait = m_channel.waitFor(milliseconds);
        while (m_firmware == Firmware::Unknown && !wait.expired()) {
            const QByteArray line = m_channel.readLine(wait).value_or("");
            if (isGrblBanner(line) || line == "start") {
                m_greeting = line;
            }
            if (isGrblBanner(line) || parseGrblStatus(line)) {
                m_firmware = Firmware::Grbl;
            } else if (line == "start" || line.startsWith("echo:") || line.startsWith("FIRMWARE_NAME")) {
                m_firmware = Firmware::Marlin;
            }
        }
    }

    [[nodiscard]] Firmware firmware() const { return m_firmware; }
    [[nodiscard]] const QByteArray& greeting() const { return m_greeting; }

private:
    Channel& m_channel;
    Firmware m_firmware = Firmware::Unknown;
    QByteArray m_greeting;
};

} // namespace

QByteArray gcodeWord(char letter, double value) {
    QByteArray digits = formatFixed(value, 4).toLatin1();
    while (digits.endsWith('0')) {
        digits.chop(1);
    }
    return QByteArray(" ") + letter + (digits.endsWith('.') ? digits.chopped(1) : digits);
}

QByteArray axisWords(Vec3 position) {
    return gcodeWord('X', position.x) + gcodeWord('Y', position.y) + gcodeWord('Z', position.z);
}

std::unique_ptr<Table> connectTable(Channel& channel) {
    const QString profile = channel.connection().profile.toLower();
    if (!profile.isEmpty() && !kTableProfiles.contains(profile)) {
        throw InputError(
            Text::tr("There is no table profile \"%1\". Use one of: %2.").arg(profile, kTableProfiles.join(", ")));
    }
    const double timeoutMs = channel.connection().timeoutMs;
    Listener listener(channel);
    if (channel.mayRestartDevice()) {
        constexpr double kBootMs = 2500; // an Arduino's boot loader must not be spoken to
        listener.tryWith({}, std::min(kBootMs, timeoutMs));
    }
    if (profile != "marlin") {
        listener.tryWith("?", profile.isEmpty() ? timeoutMs / 6 : timeoutMs);
    }
    if (profile.isEmpty() || profile == "marlin") {
        listener.tryWith("\nM115\n", timeoutMs);
    }
    if (profile != "marlin") {
        listener.tryWith("\x18", timeoutMs / 2); // after a limit alarm GRBL answers nothing else
    }
    if (listener.firmware() == Firmware::Unknown) {
        channel.failSilent(profile == "marlin" ? "M115" : "?");
    }
    return listener.firmware() == Firmware::Grbl ? connectGrbl(channel, listener.greeting())
                                                 : connectMarlin(channel, !listener.greeting().isEmpty());
}

} // namespace nearscan
