#include "scpi/vna.h"

#include "base/numbers.h"

#include <algorithm>

namespace nearscan {
namespace {

QStringList differences(const SweepSettings& wanted, const SweepSettings& inForce) {
    QStringList warnings;
    const auto compare = [&](bool same, const QString& what, const QString& asked, const QString& got) {
        if (!same) {
            warnings << Text::tr("The VNA uses %1 of %2 where %3 was asked for.").arg(what, got, asked);
        }
    };
    const auto close = [](double a, double b, double share) { return std::abs(a - b) <= share * a + 1; };
    compare(close(wanted.startHz, inForce.startHz, 1e-6) &&
                (wanted.points == 1 || close(wanted.stopHz, inForce.stopHz, 1e-6)),
            Text::tr("a range"), formatBand({wanted.startHz, wanted.stopHz}),
            formatBand({inForce.startHz, inForce.stopHz}));
    compare(wanted.points == inForce.points, Text::tr("a point count"), QString::number(wanted.points),
            QString::number(inForce.points));
    compare(std::abs(wanted.powerDbm - inForce.powerDbm) < 0.05, Text::tr("a power"),
            formatNumber(wanted.powerDbm) + " dBm", formatNumber(inForce.powerDbm) + " dBm");
    compare(close(wanted.ifbwHz, inForce.ifbwHz, 0.01), Text::tr("an IF bandwidth"), formatFrequency(wanted.ifbwHz),
            formatFrequency(inForce.ifbwHz));
    return warnings;
}

} // namespace

VnaSetup Vna::configure(const SweepSettings& wanted, QStringList& undo) {
    if (wanted.logarithmic && !m_profile.logSweep) {
        throw InputError(Text::tr("The %1 has linear sweeps only.").arg(m_profile.title));
    }
    VnaSetup setup = apply(wanted, undo.isEmpty() ? &undo : nullptr);
    setup.sweep.startHz = setup.frequencies.front();
    setup.sweep.stopHz = setup.frequencies.back();
    setup.warnings += differences(wanted, setup.sweep);
    setup.corrected = isCorrected(); // a changed sweep can void the correction
    if (m_profile.rfOff.isEmpty()) {
        setup.warnings << Text::tr("The %1 cannot turn its RF off. It transmits after Stop too.").arg(m_profile.title);
    }
    return setup;
}

S21Trace Vna::toTrace(std::span<const double> numbers, std::size_t points, std::size_t stride) {
    constexpr double kScpiOverflow = 9.9e37; // 9.91e37 marks a point that was not swept
    if (numbers.size() != points * stride ||
        !std::ranges::all_of(numbers, [](double number) { return std::abs(number) < kScpiOverflow * 0.999; })) {
        return {};
    }
    S21Trace trace(points);
    for (std::size_t i = 0; i < points; ++i) {
        trace[i] = {numbers[(i + 1) * stride - 2], numbers[(i + 1) * stride - 1]};
    }
    return trace;
}

std::unique_ptr<Vna> connectVna(Channel& channel) {
    const QString& name = channel.connection().profile;
    if (!name.isEmpty() && findVnaProfile(name, {}).protocol == VnaProfile::Protocol::NanoVnaShell) {
        return connectNanoVna(channel);
    }
    const Wait wait = channel.usualWait();
    channel.discardInput();
    channel.ask("*IDN?\n", wait);
    std::optional<QByteArray> identity;
    // A shell echoes, and ends no line before it gets a carriage return. An earlier program's reply may come first.
    while (channel.fill(channel.buffer().size() + 1, wait)) {
        if (channel.buffer().contains("*IDN?") || channel.buffer().contains("ch> ")) {
            return connectNanoVna(channel);
        }
        while (channel.buffer().contains('\n')) {
            identity = channel.readLine(channel.waitFor(0));
            if (identity && identity->count(',') >= 2 &&
                std::isalpha(static_cast<unsigned char>(identity->front())) != 0) {
                return makeScpiVna(channel, *identity, findVnaProfile(name, QString::fromLatin1(*identity)));
            }
        }
    }
    if (!identity) {
        channel.failSilent("*IDN?");
    }
    return makeScpiVna(channel, *identity, findVnaProfile(name, QString::fromLatin1(*identity)));
}

} // namespace nearscan
