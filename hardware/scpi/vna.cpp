#include "scpi/vna.h"

#include "base/numbers.h"
#include "calibration/drift.h"
#include "scan/warnings.h"

#include <algorithm>

namespace nearscan {
namespace {

QStringList differences(const SweepSettings& wanted, const SweepSettings& inForce) {
    QStringList warnings;
    const auto compare = [&](bool same, const QString& what, const QString& asked, const QString& got) {
        warnings += warnIfDiffers(same, what, asked, got);
    };
    const auto close = [](double a, double b, double share) { return std::abs(a - b) <= share * a + 1; };
    compare(close(wanted.startHz, inForce.startHz, 1e-6) &&
                (wanted.points == 1 || close(wanted.stopHz, inForce.stopHz, 1e-6)),
            Text::tr("Range"), formatBand({wanted.startHz, wanted.stopHz}),
            formatBand({inForce.startHz, inForce.stopHz}));
    compare(wanted.points == inForce.points, Text::tr("Points"), QString::number(wanted.points),
            QString::number(inForce.points));
    compare(std::abs(wanted.powerDbm - inForce.powerDbm) < 0.05, Text::tr("Power"),
            formatNumber(wanted.powerDbm) + " dBm", formatNumber(inForce.powerDbm) + " dBm");
    compare(close(wanted.ifbwHz, inForce.ifbwHz, 0.01), Text::tr("IF bandwidth"), formatFrequency(wanted.ifbwHz),
            formatFrequency(inForce.ifbwHz));
    return warnings;
}

} // namespace

VnaSetup Vna::configure(const SweepSettings& wanted, QStringList& undo) {
    if (wanted.logarithmic && !profile().logSweep) {
        throw InputError(Text::tr("The %1 has linear sweeps only.").arg(profile().title));
    }
    VnaSetup setup = apply(wanted, undo.isEmpty() ? &undo : nullptr);
    setup.sweep.startHz = setup.frequencies.front();
    setup.sweep.stopHz = setup.frequencies.back();
    setup.warnings += differences(wanted, setup.sweep);
    setup.corrected = isCorrected(); // a changed sweep can void the correction
    setup.warnings += vnaWarnings(profile());
    return setup;
}

SweptTrace Vna::toTrace(std::span<const double> numbers, std::size_t points, std::size_t stride) {
    constexpr double kScpiOverflow = 9.9e37; // 9.91e37 marks a point that was not swept
    if (numbers.size() != points * stride ||
        !std::ranges::all_of(numbers, [](double number) { return std::abs(number) < kScpiOverflow * 0.999; })) {
        return {};
    }
    SweptTrace trace(points);
    for (std::size_t i = 0; i < points; ++i) {
        trace[i] = {numbers[(i + 1) * stride - 2], numbers[(i + 1) * stride - 1]};
    }
    return trace;
}

std::unique_ptr<Vna> connectVna(Channel& channel) {
    const auto identity = askIdentity(channel, Profile::Kind::Vna);
    return identity ? makeScpiVna(
                          channel, *identity,
                          findProfile(Profile::Kind::Vna, channel.connection().profile, QString::fromLatin1(*identity)))
                    : connectNanoVna(channel);
}

} // namespace nearscan
