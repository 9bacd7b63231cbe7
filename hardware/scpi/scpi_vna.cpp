#include "base/limits.h"
#include "base/numbers.h"
#include "scpi/scpi_session.h"
#include "scpi/vna.h"

#include <algorithm>

namespace nearscan {
namespace {

using Step = VnaProfile::Step;

constexpr double kModeChangeMs = 30'000;

QByteArray filledIn(QByteArray text, const SweepSettings& sweep) {
    const auto number = [](double value) { return formatNumber(value).toLatin1(); };
    return text.replace("{start_hz}", number(sweep.startHz))
        .replace("{stop_hz}", number(sweep.stopHz))
        .replace("{points}", number(sweep.points))
        .replace("{power_dbm}", number(sweep.powerDbm))
        .replace("{ifbw_hz}", number(sweep.ifbwHz))
        .replace("{spacing}", sweep.logarithmic ? "LOG" : "LIN");
}

/// One value, and no second command behind it.
bool isPlainValue(const QByteArray& value) {
    static const QRegularExpression kPlain(R"(\A[\w .,'"+-]{1,80}\z)");
    return kPlain.match(QString::fromLatin1(value)).hasMatch();
}

class ScpiVna : public Vna {
public:
    ScpiVna(Channel& channel, const QByteArray& identity, const VnaProfile& profile)
        : Vna(QString::fromLatin1(identity), profile), m_channel(channel), m_scpi(channel, identity) {}

    void restore(const QStringList& undo, bool rfStaysOff) override {
        for (const QString& stored : undo) {
            const QByteArray command = stored.toLatin1();
            if (isOwnUndo(command) && !(rfStaysOff && command == profile().rfOn)) {
                m_scpi.send(command);
            }
        }
        if (rfStaysOff) {
            rfOff(); // on some instruments a changed setting starts the sweep again
        }
        m_scpi.takeError(profile().errorQuery);
    }

    std::optional<bool> isCorrected() override {
        if (profile().correctionQuery.isEmpty()) {
            return std::nullopt;
        }
        const auto reply = query(profile().correctionQuery);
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

    void sweep() override {
        // Averaging that the profile cannot turn off multiplies the time.
        constexpr double kSlowestFactor = 200;
        for (const QByteArray& command : profile().trigger) {
            m_scpi.send(command);
        }
        m_scpi.awaitComplete(m_channel.connection().timeoutMs * 9 + kSlowestFactor * m_sweep.seconds() * 1000);
    }

    S21Trace fetch() override { return readTrace(false); }
    S21Trace peek() override { return readTrace(true); }

protected:
    VnaSetup apply(const SweepSettings& wanted, QStringList* undo) override {
        if (wanted.points > profile().mostPoints) {
            throw InputError(
                Text::tr("The %1 sweeps at most %2 points.").arg(profile().title).arg(profile().mostPoints));
        }
        m_scpi.takeError(profile().errorQuery);
        run(profile().mode, wanted, undo, true);
        const auto rf = undo != nullptr && !profile().rfQuery.isEmpty() ? query(profile().rfQuery) : std::nullopt;
        run(profile().setup, wanted, undo, false);
        if (rf == "1" || rf == "+1" || rf == "ON" || rf == "TRUE") {
            undo->append(profile().rfOn);
        }
        m_sweep = readBack(wanted);
        return {.sweep = m_sweep, .frequencies = readFrequencies()};
    }

private:
    /// An unknown query leaves an error behind, which must not be blamed on the next command.
    std::optional<QByteArray> query(const QByteArray& text) {
        auto reply = m_scpi.tryQuery(text);
        if (!reply) {
            m_scpi.takeError(profile().errorQuery);
        }
        return reply;
    }

    void run(const std::vector<Step>& steps, const SweepSettings& wanted, QStringList* undo, bool slow) {
        // All are read before any is set, because setting one can move another.
        std::vector<std::optional<QByteArray>> before(steps.size());
        std::ranges::transform(steps, before.begin(), [&](const Step& step) {
            return step.header.isEmpty() ? std::nullopt : query(step.header + '?');
        });
        for (std::size_t i = 0; i < steps.size(); ++i) {
            const Step& step = steps[i];
            const auto& old = before[i];
            if (step.optional && !step.header.isEmpty() && !old) {
                continue;
            }
            const QByteArray back = old && isPlainValue(*old) ? step.header + ' ' + *old : step.undo;
            if (undo != nullptr && !back.isEmpty()) {
                undo->prepend(back);
            }
            const QByteArray command = (step.header + ' ' + filledIn(step.text, wanted)).trimmed();
            m_scpi.send(command);
            if (slow) {
                m_scpi.awaitComplete(kModeChangeMs);
            }
            const QString error = m_scpi.takeError(profile().errorQuery);
            if (!error.isEmpty() && !step.optional) {
                throw RunError(m_channel.about(Text::tr("it refuses \"%1\": %2.").arg(command, error)));
            }
        }
    }

    SweepSettings readBack(SweepSettings sweep) {
        const auto read = [&](const char* placeholder, double fallback, Interval allowed) {
            const auto step = std::ranges::find(profile().setup, QByteArray(placeholder), &Step::text);
            const auto reply = step == profile().setup.end() ? std::nullopt : query(step->header + '?');
            const double value = parseNumber(reply.value_or("").toStdString()).value_or(fallback);
            if (!allowed.contains(value)) {
                throw RunError(
                    m_channel.about(Text::tr("it reports %1 for %2.").arg(formatNumber(value), placeholder)));
            }
            return value;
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

    std::vector<double> readNumbers(const QByteArray& text, bool mayBeSilent) {
        const bool binary = profile().encoding == VnaProfile::Encoding::Real64;
        const QByteArray data = m_scpi.queryData(text, binary, mayBeSilent);
        return binary ? parseReal64(data) : parseNumberList(data);
    }

    /// The instrument's own list, where it gives one that belongs to this sweep.
    std::vector<double> readFrequencies() {
        const auto computed = m_sweep.frequencies();
        const auto listed =
            profile().frequencyQuery.isEmpty() ? std::vector<double>() : readNumbers(profile().frequencyQuery, true);
        const Interval band{m_sweep.startHz * 0.99, m_sweep.stopHz * 1.01};
        const bool fits = listed.size() == computed.size() &&
                          std::ranges::all_of(listed, [&](double f) { return band.contains(f); }) &&
                          std::ranges::adjacent_find(listed, std::greater_equal()) == listed.end();
        return fits ? listed : computed;
    }

    S21Trace readTrace(bool mayBeSilent) {
        const std::size_t stride = profile().encoding == VnaProfile::Encoding::Triples ? 3 : 2;
        return toTrace(readNumbers(profile().traceQuery, mayBeSilent), static_cast<std::size_t>(m_sweep.points),
                       stride);
    }

    /// Undo commands come back out of project files, which anyone may have written.
    [[nodiscard]] bool isOwnUndo(const QByteArray& command) const {
        const auto made = [&](const Step& step) {
            const QByteArray start = step.header + ' ';
            return command == step.undo || (command.startsWith(start) && isPlainValue(command.mid(start.size())));
        };
        return !command.isEmpty() && (command == profile().rfOn || std::ranges::any_of(profile().mode, made) ||
                                      std::ranges::any_of(profile().setup, made));
    }

    Channel& m_channel;
    ScpiSession m_scpi;
    SweepSettings m_sweep;
};

} // namespace

std::unique_ptr<Vna> makeScpiVna(Channel& channel, const QByteArray& identity, const VnaProfile& profile) {
    return std::make_unique<ScpiVna>(channel, identity, profile);
}

} // namespace nearscan
