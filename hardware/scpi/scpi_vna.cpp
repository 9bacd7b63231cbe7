#include "base/limits.h"
#include "base/numbers.h"
#include "files/number_table.h"
#include "scpi/scpi_instrument.h"
#include "scpi/vna.h"

#include <algorithm>

namespace nearscan {
namespace {

class ScpiVna : public Vna {
public:
    ScpiVna(Channel& channel, const QByteArray& identity, const Profile& profile)
        : Vna(QString::fromLatin1(identity), profile), m_channel(channel), m_scpi(channel, identity, profile) {}

    void restore(const QStringList& undo, bool rfStaysOff) override {
        m_scpi.restore(undo, rfStaysOff);
        if (rfStaysOff) {
            rfOff(); // on some instruments a changed setting starts the sweep again
        }
        m_scpi.takeError();
    }

    std::optional<bool> isCorrected() override {
        if (profile().correctionQuery.isEmpty()) {
            return std::nullopt;
        }
        const auto reply = m_scpi.query(profile().correctionQuery);
        return reply ? std::optional(!profile().correctionOff.match(QString::fromLatin1(*reply)).hasMatch())
                     : std::nullopt;
    }

    void confirmLink() override { m_scpi.getInStep(); }

    void rfOn() override {
        if (!profile().rfOn.isEmpty()) {
            m_scpi.send(profile().rfOn);
        }
    }

    void rfOff() override {
        if (!profile().rfOff.isEmpty()) {
            m_scpi.sendUrgently(profile().rfOff);
        }
    }

    void sweep() override { m_scpi.trigger(m_sweep.seconds()); }

    SweptTrace fetch() override { return readTrace(false); }
    SweptTrace peek() override { return readTrace(true); }

protected:
    VnaSetup apply(const SweepSettings& wanted, QStringList* undo) override {
        if (wanted.points > profile().mostPoints) {
            throw InputError(
                Text::tr("The %1 sweeps at most %2 points.").arg(profile().title).arg(profile().mostPoints));
        }
        const Placeholders values{
            {"{start_hz}", formatNumber(wanted.startHz)}, {"{stop_hz}", formatNumber(wanted.stopHz)},
            {"{points}", formatNumber(wanted.points)},    {"{power_dbm}", formatNumber(wanted.powerDbm)},
            {"{ifbw_hz}", formatNumber(wanted.ifbwHz)},   {"{spacing}", wanted.logarithmic ? "LOG" : "LIN"}};
        m_scpi.enterMode(undo);
        const bool wasOn = undo != nullptr && m_scpi.rfIsOn() == true;
        const qsizetype ofMode = undo != nullptr ? undo->size() : 0;
        m_scpi.run(profile().setup, values, undo);
        if (wasOn) {
            undo->insert(undo->size() - ofMode, profile().rfOn); // in another mode it would be refused
        }
        m_sweep = readBack(wanted);
        return {.sweep = m_sweep, .frequencies = readFrequencies()};
    }

private:
    SweepSettings readBack(SweepSettings sweep) {
        const auto read = [&](const char* name, double fallback, Interval allowed) {
            return m_scpi.readBack(name, fallback, allowed);
        };
        sweep.startHz = read("{start_hz}", sweep.startHz, kFrequencyRangeHz);
        sweep.stopHz = read("{stop_hz}", sweep.stopHz, {sweep.startHz, kFrequencyRangeHz.high});
        sweep.points = static_cast<int>(std::lround(read("{points}", sweep.points, {1, kMaxFrequencies})));
        sweep.powerDbm = read("{power_dbm}", sweep.powerDbm, kPowerRangeDbm);
        sweep.ifbwHz = read("{ifbw_hz}", sweep.ifbwHz, kBandwidthRangeHz);
        if (sweep.points > 1 && sweep.startHz == sweep.stopHz) {
            throw RunError(m_channel.about(
                Text::tr("it cannot sweep this range: it stays at %1.").arg(formatFrequency(sweep.startHz))));
        }
        return sweep;
    }

    /// The instrument's own list, where it gives one that belongs to this sweep.
    std::vector<double> readFrequencies() {
        const auto computed = m_sweep.frequencies();
        const auto listed = profile().frequencyQuery.isEmpty() ? std::vector<double>()
                                                               : m_scpi.readNumbers(profile().frequencyQuery, true);
        const Interval band{m_sweep.startHz * 0.99, m_sweep.stopHz * 1.01};
        const bool fits = listed.size() == computed.size() &&
                          std::ranges::all_of(listed, [&](double f) { return band.contains(f); }) &&
                          std::ranges::adjacent_find(listed, std::greater_equal()) == listed.end();
        return fits ? listed : computed;
    }

    SweptTrace readTrace(bool mayBeSilent) {
        const std::size_t stride = profile().encoding == Profile::Encoding::Triples ? 3 : 2;
        return toTrace(m_scpi.readNumbers(profile().traceQuery, mayBeSilent), static_cast<std::size_t>(m_sweep.points),
                       stride);
    }

    Channel& m_channel;
    ScpiInstrument m_scpi;
    SweepSettings m_sweep;
};

} // namespace

std::unique_ptr<Vna> makeScpiVna(Channel& channel, const QByteArray& identity, const Profile& profile) {
    return std::make_unique<ScpiVna>(channel, identity, profile);
}

} // namespace nearscan
