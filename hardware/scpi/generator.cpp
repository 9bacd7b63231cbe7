#include "scpi/generator.h"

#include "base/numbers.h"
#include "scpi/instrument.h"

namespace nearscan {

namespace {

template <typename Driver>
std::unique_ptr<Driver> connectTo(Channel& channel, Profile::Kind kind) {
    const QByteArray identity = askIdentity(channel, kind).value_or("a shell");
    return std::make_unique<Driver>(channel, identity,
                                    findProfile(kind, channel.connection().profile, QString::fromLatin1(identity)));
}

} // namespace

bool Generator::takes(double frequency) {
    return profile().rangeHz.contains(frequency) &&
           std::abs(m_scpi.set("{f_hz}", frequency) - frequency) <= 1e-3 * frequency;
}

void Generator::configure(const Modulation& modulation, Interval band, double levelDbm, QStringList& undo) {
    const auto& steps = profile().modulations.at(static_cast<std::size_t>(modulation.type));
    if (steps.empty() && modulation.type != Modulation::Type::Cw) {
        throw InputError(Text::tr("The profile of the %1 has no such modulation.").arg(profile().title));
    }
    rfOff();
    QStringList* const record = undo.isEmpty() ? &undo : nullptr;
    constexpr double kMicrosecond = 1e-6;
    constexpr double kHarmlessHz = 1e8; // so that a frequency out of range is told as such below
    const Placeholders values{
        {"{f_hz}", formatNumber(std::clamp(kHarmlessHz, profile().rangeHz.low, profile().rangeHz.high))},
        {"{power_dbm}", formatNumber(levelDbm)},
        {"{period_s}", formatNumber(modulation.periodUs * kMicrosecond)},
        {"{width_s}", formatNumber(modulation.widthUs * kMicrosecond)}};
    m_scpi.enterMode(record);
    m_scpi.run(profile().setup, values, record);
    m_scpi.run(steps, values, record);
    for (const double frequency : {band.high, band.low}) {
        if (!takes(frequency)) {
            m_scpi.takeError();
            throw InputError(m_channel.about(Text::tr("%1 is outside its range.").arg(formatFrequency(frequency))));
        }
    }
}

void Generator::restore(const QStringList& undo, bool /*rfStaysOff*/) {
    rfOff();
    m_scpi.restore(undo, true);
    m_scpi.takeError();
    confirmLink();
}

void Generator::tune(double frequency) {
    if (!takes(frequency)) {
        throw RunError(m_channel.about(Text::tr("%1 is outside its range.").arg(formatFrequency(frequency))));
    }
}

void Generator::setLevel(double dbm) {
    if (const double inForce = m_scpi.set("{power_dbm}", dbm); std::abs(inForce - dbm) > 0.06) {
        throw RunError(
            m_channel.about(Text::tr("it stays at %1 dBm where %2 dBm was asked for. Narrow the range of power.")
                                .arg(formatNumber(inForce), formatNumber(dbm))));
    }
}

void Generator::rfOn() {
    m_scpi.send(profile().rfOn);
    if (m_scpi.rfIsOn() == false) {
        throw RunError(m_channel.about(Text::tr("its RF does not come on. Has its protection tripped?")));
    }
}

void Generator::rfOff() {
    m_scpi.sendUrgently(profile().rfOff);
    if (m_scpi.rfIsOn() == true) {
        throw RunError(m_channel.about(Text::tr("its RF does not go off. Switch it off by hand.")));
    }
}

void Meter::configure(double frequency, QStringList& undo) {
    QStringList* const record = undo.isEmpty() ? &undo : nullptr;
    m_scpi.enterMode(record);
    m_scpi.run(profile().setup, {{"{f_hz}", formatNumber(frequency)}}, record);
}

void Meter::restore(const QStringList& undo, bool /*rfStaysOff*/) {
    m_scpi.restore(undo, true);
    m_scpi.takeError();
}

double Meter::ask(const QByteArray& query) {
    const auto reading = parseReading(m_scpi.ask(query));
    if (!reading || std::abs(*reading) > 1e30) {
        throw RunError(m_channel.about(Text::tr("it is overloaded, or gives no reading.")));
    }
    return *reading;
}

double Meter::readDbm() {
    constexpr unsigned kMeasuring = 16;
    for (const QByteArray& command : profile().trigger) {
        m_scpi.send(command);
    }
    const Wait patience = m_channel.usualWait(10'000);
    while (!profile().busyQuery.isEmpty() &&
           (static_cast<unsigned>(std::clamp(ask(profile().busyQuery), 0.0, 65535.0)) & kMeasuring) != 0) {
        if (patience.expired()) {
            m_channel.failSilent(profile().traceQuery);
        }
        m_channel.waitFor(5).sleep();
    }
    const double reading = ask(profile().traceQuery);
    return profile().inWatts ? toDb(std::max(reading, 1e-18) * 1000) / 2
                             : reading; // watts can be negative in the noise
}

std::unique_ptr<Generator> connectGenerator(Channel& channel) {
    return connectTo<Generator>(channel, Profile::Kind::Generator);
}

std::unique_ptr<Meter> connectMeter(Channel& channel) {
    return connectTo<Meter>(channel, Profile::Kind::Meter);
}

} // namespace nearscan
