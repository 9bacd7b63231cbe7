#include "scpi/scpi_instrument.h"

#include "base/numbers.h"
#include "scpi/profile.h"

#include <algorithm>

namespace nearscan {

namespace {

constexpr double kModeChangeMs = 30'000;

/// One value, and no second command behind it.
bool isPlainValue(const QByteArray& value) {
    static const QRegularExpression kPlain(R"(\A[\w .,:'"+-]{1,80}\z)");
    return kPlain.match(QString::fromLatin1(value)).hasMatch();
}

} // namespace

std::optional<double> parseReading(const QByteArray& reply) {
    static const QRegularExpression kReading(
        R"(^\s*([-+]?[\d.]+(?:[eE][-+]?\d+)?) *(?:([kMG])Hz|[A-Za-z%]*)\s*(?:[,;]|$))");
    const auto match = kReading.match(QString::fromLatin1(reply));
    const auto number = parseNumber(match.captured(1).toStdString());
    const double thousands =
        match.captured(2).isEmpty() ? 0 : 1 + static_cast<double>(QString("kMG").indexOf(match.captured(2)));
    return number ? std::optional(*number * std::pow(1000, thousands)) : std::nullopt;
}

QString ScpiInstrument::takeError() {
    return m_profile.errorQuery.isEmpty() ? QString() : takeErrorBy(m_profile.errorQuery);
}

std::optional<QByteArray> ScpiInstrument::query(const QByteArray& text) {
    if (m_unknownQueries.contains(text)) {
        getInStep(); // as the answer would have, this shows that what was sent before has been taken
        return std::nullopt;
    }
    auto reply = tryQuery(text);
    if (!reply) {
        m_unknownQueries.insert(text);
        takeError(); // or it would be blamed on the next command
    }
    return reply;
}

void ScpiInstrument::enterMode(QStringList* undo) {
    takeError();
    run(m_profile.mode, {}, undo, true);
}

void ScpiInstrument::run(const std::vector<Profile::Step>& steps, const Placeholders& values, QStringList* undo,
                         bool slow) {
    // All are read before any is set, because setting one can move another.
    std::vector<std::optional<QByteArray>> before(steps.size());
    std::ranges::transform(steps, before.begin(), [&](const Profile::Step& step) {
        return step.header.isEmpty() ? std::nullopt : query(step.header + '?');
    });
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const Profile::Step& step = steps[i];
        const auto& old = before[i];
        if (step.optional && !step.header.isEmpty() && !old) {
            continue;
        }
        const QByteArray back = old && isPlainValue(*old) ? step.header + ' ' + *old : step.undo;
        if (undo != nullptr && !back.isEmpty()) {
            undo->prepend(back);
        }
        QByteArray command = (step.header + ' ' + step.text).trimmed();
        for (const auto& [placeholder, value] : values) {
            command.replace(placeholder, value.toLatin1());
        }
        send(command);
        if (slow) {
            awaitComplete(kModeChangeMs);
        }
        if (const QString error = takeError(); !error.isEmpty() && !step.optional) {
            throw RunError(m_channel.about(Text::tr("it refuses \"%1\": %2.").arg(command, error)));
        }
    }
}

/// Undo commands come back out of project files, which anyone may have written.
bool ScpiInstrument::isOwnUndo(const QByteArray& command) const {
    const auto made = [&](const std::vector<Profile::Step>& steps) {
        return std::ranges::any_of(steps, [&](const Profile::Step& step) {
            const QByteArray start = step.header + ' ';
            return command == step.undo ||
                   (!step.header.isEmpty() && command.startsWith(start) && isPlainValue(command.mid(start.size())));
        });
    };
    return !command.isEmpty() &&
           (made(m_profile.mode) || made(m_profile.setup) || std::ranges::any_of(m_profile.modulations, made));
}

void ScpiInstrument::restore(const QStringList& undo, bool rfStaysOff) {
    for (const QString& stored : undo) {
        const QByteArray command = stored.toLatin1();
        if (command == m_profile.rfOn ? !rfStaysOff && !command.isEmpty() : isOwnUndo(command)) {
            send(command);
        }
    }
}

double ScpiInstrument::set(const QByteArray& placeholder, double value) {
    send(std::ranges::find(m_profile.setup, placeholder, &Profile::Step::text)->header + ' ' +
         formatNumber(value).toLatin1());
    return readBack(placeholder, value, kAnyNumber);
}

double ScpiInstrument::readBack(const QByteArray& placeholder, double fallback, Interval allowed) {
    const auto step = std::ranges::find(m_profile.setup, placeholder, &Profile::Step::text);
    const auto reply = step == m_profile.setup.end() ? std::nullopt : query(step->header + '?');
    const double value = parseReading(reply.value_or("")).value_or(fallback);
    if (!allowed.contains(value)) {
        throw RunError(m_channel.about(Text::tr("it reports %1 for %2.").arg(formatNumber(value), placeholder)));
    }
    return value;
}

std::optional<bool> ScpiInstrument::rfIsOn() {
    if (m_profile.rfQuery.isEmpty()) {
        getInStep();
        return std::nullopt;
    }
    const auto reply = query(m_profile.rfQuery);
    return reply ? std::optional(QByteArrayList{"1", "+1", "ON", "TRUE"}.contains(reply->toUpper())) : std::nullopt;
}

void ScpiInstrument::trigger(double expectedSeconds) {
    constexpr double kSlowestFactor = 200; // averaging that the profile cannot turn off multiplies the time
    for (const QByteArray& command : m_profile.trigger) {
        send(command);
    }
    awaitComplete(m_channel.connection().timeoutMs * 9 + kSlowestFactor * expectedSeconds * 1000);
}

std::vector<double> ScpiInstrument::readNumbers(const QByteArray& text, bool mayBeSilent, double extraMs) {
    const bool binary = m_profile.encoding == Profile::Encoding::Real64;
    const QByteArray data = queryData(text, binary, mayBeSilent, extraMs);
    return binary ? parseReal64(data) : parseNumberList(data);
}

} // namespace nearscan
