#include "scpi/analyser.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "calibration/drift.h"
#include "scpi/instrument.h"
#include "scpi/scpi_instrument.h"
#include "scpi/shell.h"

#include <algorithm>
#include <utility>

namespace nearscan {

namespace {

double expectedSeconds(const AnalyserState& state) {
    // A quasi-peak detector needs about a second in each bandwidth.
    const double bandwidths = (state.sweep.stopHz - state.sweep.startHz) / state.emission.rbwHz;
    return state.emission.detector == Detector::QuasiPeak ? 1 + bandwidths / 100
                                                          : 0.05 + 2.5 * bandwidths / state.emission.rbwHz;
}

class ScpiAnalyser : public Analyser {
public:
    ScpiAnalyser(Channel& channel, const QByteArray& identity, const Profile& profile)
        : Analyser(QString::fromLatin1(identity), profile), m_scpi(channel, identity, profile) {}

    void restore(const QStringList& undo, bool /*rfStaysOff*/) override {
        m_scpi.restore(undo, true);
        m_scpi.takeError();
    }

    void confirmLink() override { m_scpi.getInStep(); }

    void sweep() override {
        if (profile().trigger.isEmpty()) {
            m_held = read(false, 30'000 + 200'000 * expectedSeconds(m_state));
        } else {
            m_scpi.trigger(expectedSeconds(m_state));
        }
    }

    SweptTrace fetch() override { return profile().trigger.isEmpty() ? m_held : read(false, 0); }
    SweptTrace peek() override { return profile().trigger.isEmpty() ? SweptTrace() : read(true, 0); }

protected:
    AnalyserState apply(AnalyserState wanted, QStringList* undo) override {
        SweepSettings& sweep = wanted.sweep;
        EmissionSettings& emission = wanted.emission;
        const QString detector = profile().detectors.value(static_cast<qsizetype>(emission.detector));
        m_scpi.enterMode(undo);
        m_scpi.run(profile().setup,
                   {{"{start_hz}", formatNumber(sweep.startHz)},
                    {"{stop_hz}", formatNumber(sweep.stopHz)},
                    {"{points}", formatNumber(sweep.points)},
                    {"{rbw_hz}", formatNumber(emission.rbwHz)},
                    {"{attenuation_db}", formatNumber(emission.attenuationDb)},
                    {"{detector}", detector}},
                   undo);
        sweep.startHz = m_scpi.readBack("{start_hz}", sweep.startHz, kFrequencyRangeHz);
        sweep.stopHz = m_scpi.readBack("{stop_hz}", sweep.stopHz, {sweep.startHz + 1, kFrequencyRangeHz.high});
        const int points = profile().fixedPoints > 0 ? profile().fixedPoints : sweep.points;
        sweep.points = static_cast<int>(std::lround(m_scpi.readBack("{points}", points, {1, kMaxFrequencies})));
        emission.rbwHz = m_scpi.readBack("{rbw_hz}", emission.rbwHz, kBandwidthRangeHz);
        emission.attenuationDb = m_scpi.readBack("{attenuation_db}", emission.attenuationDb, {0, 80});
        const auto step = std::ranges::find(profile().setup, "{detector}", &Profile::Step::text);
        const auto inForce = step == profile().setup.end() ? std::nullopt : m_scpi.query(step->header + '?');
        if (!inForce || detector.isEmpty() || !inForce->toUpper().startsWith(detector.toLatin1())) {
            wanted.warnings << Text::tr("The analyser does not confirm the detector. Check it on the instrument.");
        }
        return m_state = wanted;
    }

private:
    SweptTrace read(bool mayBeSilent, double extraMs) {
        const std::size_t stride = profile().pairs ? 2 : 1;
        return toTrace(m_scpi.readNumbers(profile().traceQuery, mayBeSilent, extraMs), m_state.sweep.points, stride,
                       stride - 1);
    }

    ScpiInstrument m_scpi;
    AnalyserState m_state;
    SweptTrace m_held;
};

class TinySa : public Analyser {
public:
    TinySa(Channel& channel, const QString& identity, const Profile& profile)
        : Analyser(identity, profile), m_shell(channel) {}

    void restore(const QStringList& /*undo*/, bool /*rfStaysOff*/) override {
        for (const char* command : {"rbw auto", "attenuate auto", "resume"}) {
            m_shell.run(command);
        }
    }

    void confirmLink() override { m_shell.run("version"); }

    void sweep() override {
        const SweepSettings& sweep = m_state.sweep;
        const QString command = QString("scan %1 %2 %3 3")
                                    .arg(std::llround(sweep.startHz))
                                    .arg(std::llround(sweep.stopHz))
                                    .arg(sweep.points);
        m_held = toTrace(parseNumberList(m_shell.run(command.toLatin1(), 30'000 + 200'000 * expectedSeconds(m_state))),
                         sweep.points, 3, 1);
    }

    SweptTrace fetch() override { return m_held; }
    SweptTrace peek() override { return {}; }

protected:
    AnalyserState apply(AnalyserState wanted, QStringList* undo) override {
        if (undo != nullptr) {
            undo->append("resume");
        }
        wanted.sweep.points = std::min(wanted.sweep.points, profile().mostPoints);
        wanted.emission.rbwHz = 1000 * std::clamp(std::round(wanted.emission.rbwHz / 1000), 3.0, 600.0);
        wanted.emission.attenuationDb = std::min(std::round(wanted.emission.attenuationDb), 31.0);
        m_shell.run("rbw " + QByteArray::number(wanted.emission.rbwHz / 1000));
        m_shell.run("attenuate " + QByteArray::number(wanted.emission.attenuationDb));
        if (std::exchange(wanted.emission.detector, Detector::Peak) != Detector::Peak) {
            wanted.warnings << Text::tr("A tinySA is read with its peak detector only.");
        }
        return m_state = wanted;
    }

private:
    Shell m_shell;
    AnalyserState m_state;
    SweptTrace m_held;
};

} // namespace

AnalyserState Analyser::configure(const SweepSettings& sweep, const EmissionSettings& emission, QStringList& undo) {
    AnalyserState state = apply({sweep, emission}, undo.isEmpty() ? &undo : nullptr);
    const auto compare = [&](const QString& what, double asked, double inForce,
                             const std::function<QString(double)>& format) {
        state.warnings +=
            warnIfDiffers(std::abs(asked - inForce) <= 1e-6 * asked, what, format(asked), format(inForce));
    };
    compare(Text::tr("Start"), sweep.startHz, state.sweep.startHz, formatFrequency);
    compare(Text::tr("Stop"), sweep.stopHz, state.sweep.stopHz, formatFrequency);
    compare(Text::tr("Points"), sweep.points, state.sweep.points, formatNumber);
    compare(Text::tr("Resolution bandwidth"), emission.rbwHz, state.emission.rbwHz, formatFrequency);
    compare(Text::tr("Attenuation"), emission.attenuationDb, state.emission.attenuationDb, formatNumber);
    return state;
}

SweptTrace Analyser::toTrace(std::span<const double> numbers, int points, std::size_t stride, std::size_t place) {
    constexpr Interval kLevelRangeDbm{-400, 200}; // 9.91e37 marks a point that was not swept
    SweptTrace trace;
    for (std::size_t i = place; i < numbers.size() && kLevelRangeDbm.contains(numbers[i]); i += stride) {
        trace.emplace_back(numbers[i]);
    }
    return std::ssize(trace) == points && numbers.size() == trace.size() * stride ? trace : SweptTrace();
}

std::unique_ptr<Analyser> connectAnalyser(Channel& channel) {
    const auto profileFor = [&](const QString& identity) {
        return findProfile(Profile::Kind::Analyser, channel.connection().profile, identity);
    };
    if (const auto identity = askIdentity(channel, Profile::Kind::Analyser)) {
        return std::make_unique<ScpiAnalyser>(channel, *identity, profileFor(QString::fromLatin1(*identity)));
    }
    Shell shell(channel);
    shell.wake();
    const QString identity = QString::fromLatin1(shell.run("version")).simplified();
    return std::make_unique<TinySa>(channel, identity, profileFor(identity));
}

} // namespace nearscan
