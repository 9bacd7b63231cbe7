#include "scpi/instrument.h"

namespace nearscan {

std::optional<QByteArray> askIdentity(Channel& channel, Profile::Kind kind) {
    const QString& name = channel.connection().profile;
    if (!name.isEmpty() && findProfile(kind, name, {}).protocol == Profile::Protocol::Shell) {
        return std::nullopt;
    }
    const Wait wait = channel.usualWait();
    channel.discardInput();
    channel.ask("*IDN?\n", wait);
    std::optional<QByteArray> identity;
    // A shell echoes, and ends no line before it gets a carriage return. An earlier program's reply may come first.
    while (channel.fill(channel.buffer().size() + 1, wait)) {
        if (channel.buffer().contains("*IDN?") || channel.buffer().contains("ch> ")) {
            return std::nullopt;
        }
        while (channel.buffer().contains('\n')) {
            identity = channel.readLine(channel.waitFor(0));
            if (identity && identity->count(',') >= 2 &&
                std::isalpha(static_cast<unsigned char>(identity->front())) != 0) {
                return identity;
            }
        }
    }
    if (!identity) {
        channel.failSilent("*IDN?");
    }
    return identity;
}

QStringList warnIfDiffers(bool same, const QString& what, const QString& asked, const QString& inForce) {
    return listIf(!same, Text::tr("%1: the instrument uses %2 where %3 was asked for.").arg(what, inForce, asked));
}

} // namespace nearscan
