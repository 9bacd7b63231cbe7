#include "scpi/scpi_session.h"

#include "base/numbers.h"

#include <QtEndian>

namespace nearscan {
namespace {

constexpr double kOptionalReplyMs = 500;

std::optional<double> numberIn(const QByteArray& text) {
    return parseNumber(text.trimmed().toStdString());
}

} // namespace

void ScpiSession::send(const QByteArray& command) {
    m_channel.send(command + '\n');
}

void ScpiSession::sendUrgently(const QByteArray& command) {
    try {
        send(command);
    } catch (const LinkError&) {
        m_replyDue = true;
    }
    if (m_replyDue) {
        m_channel.clear();
        send(command);
    }
}

std::optional<QByteArray> ScpiSession::getInStep() {
    const Wait wait = m_channel.usualWait();
    m_channel.ask("*IDN?\n", wait);
    std::optional<QByteArray> dropped;
    while (const auto line = m_channel.readLine(wait)) {
        if (line->endsWith(m_identity)) {
            m_replyDue = false;
            return dropped;
        }
        dropped = line;
    }
    m_channel.failSilent("*IDN?");
}

void ScpiSession::begin(const QByteArray& query, const Wait& wait) {
    if (m_replyDue) {
        getInStep();
    }
    m_channel.discardInput();
    m_replyDue = true;
    m_channel.ask(query + '\n', wait);
}

std::optional<QByteArray> ScpiSession::tryQuery(const QByteArray& query) {
    const Wait wait = m_channel.waitFor(std::min<double>(kOptionalReplyMs, m_channel.connection().timeoutMs));
    begin(query, wait);
    if (auto line = m_channel.readLine(wait)) {
        m_replyDue = false;
        return line;
    }
    return getInStep(); // a slow answer still comes ahead of the identity
}

void ScpiSession::awaitComplete(double extraMs) {
    const Wait wait = m_channel.usualWait(extraMs);
    begin("*OPC?", wait);
    while (const auto line = m_channel.readLine(wait)) {
        if (numberIn(*line) == 1) {
            m_replyDue = false;
            return;
        }
    }
    m_channel.failSilent("*OPC?");
}

std::optional<QByteArray> ScpiSession::readBlock(const Wait& wait) {
    if (!m_channel.fill(2, wait)) {
        return std::nullopt;
    }
    const int digits = m_channel.buffer()[1] - '0';
    if (digits < 1 || digits > 9) {
        return QByteArray();
    }
    if (!m_channel.fill(2 + digits, wait)) {
        return std::nullopt;
    }
    const qsizetype size = std::max(m_channel.take(2 + digits).mid(2).toInt(), 0);
    // A slow link takes as long as it takes, so long as bytes keep coming.
    while (m_channel.buffer().size() < size) {
        if (!m_channel.fill(m_channel.buffer().size() + 1, m_channel.usualWait())) {
            return std::nullopt;
        }
    }
    return m_channel.take(size);
}

QByteArray ScpiSession::ask(const QByteArray& query) {
    const Wait wait = m_channel.usualWait();
    begin(query, wait);
    const auto line = m_channel.readLine(wait);
    if (!line) {
        m_channel.failSilent(query);
    }
    m_replyDue = false;
    return *line;
}

QByteArray ScpiSession::queryData(const QByteArray& query, bool binary, bool mayBeSilent, double extraMs) {
    const Wait wait = mayBeSilent ? m_channel.waitFor(kOptionalReplyMs) : m_channel.usualWait(extraMs);
    begin(query, wait);
    // The line feed after the previous block may come late. A second blank line is an empty reply.
    if (m_channel.fill(1, wait) && m_channel.buffer().startsWith('\n')) {
        m_channel.take(1);
        if (!m_channel.fill(1, m_channel.waitFor(kOptionalReplyMs))) {
            return {};
        }
    }
    std::optional<QByteArray> data;
    const bool block = m_channel.buffer().startsWith('#');
    if (block) {
        data = readBlock(wait);
    } else {
        for (qsizetype seen = 0; !data && m_channel.buffer().size() > seen;) {
            seen = m_channel.buffer().size();
            data = m_channel.readUntil("\n", m_channel.usualWait());
        }
    }
    if (!data && !mayBeSilent) {
        m_channel.failSilent(query);
    }
    // Anything else is the answer to an earlier query, and this one's is still to come.
    const bool fits = data && !data->isEmpty() && (binary ? block : data->contains(','));
    m_replyDue = !fits;
    return fits ? *data : QByteArray();
}

QString ScpiSession::takeErrorBy(const QByteArray& query) {
    constexpr int kLongestQueue = 50;
    constexpr int kErrorBits = 4 | 8 | 16 | 32;
    QString first;
    for (int i = 0; i < kLongestQueue; ++i) {
        const QByteArray reply = tryQuery(query).value_or("0");
        const double code = numberIn(reply.split(',').front()).value_or(0);
        if (query == "*ESR?") {
            const bool refused = Interval{0, 255}.contains(code) && (static_cast<int>(code) & kErrorBits) != 0;
            return refused ? "*ESR? " + QString::fromLatin1(reply) : QString();
        }
        if (code == 0) {
            break;
        }
        first = first.isEmpty() ? QString::fromLatin1(reply) : first;
    }
    return first;
}

std::vector<double> parseNumberList(const QByteArray& text) {
    std::vector<double> numbers;
    std::string_view rest(text.constData(), static_cast<std::size_t>(text.size()));
    constexpr std::string_view kSeparators = ", \t\r\n[]";
    while (true) {
        const auto start = rest.find_first_not_of(kSeparators);
        if (start == std::string_view::npos) {
            return numbers;
        }
        const auto end = std::min(rest.find_first_of(kSeparators, start), rest.size());
        const auto number = parseNumber(rest.substr(start, end - start));
        if (!number) {
            return {};
        }
        numbers.push_back(*number);
        rest.remove_prefix(end);
    }
}

std::vector<double> parseReal64(const QByteArray& bytes) {
    const auto size = static_cast<std::size_t>(bytes.size());
    std::vector<double> numbers(size % sizeof(double) == 0 ? size / sizeof(double) : 0);
    if (!numbers.empty()) {
        qFromLittleEndian<quint64>(bytes.constData(), std::ssize(numbers), numbers.data());
    }
    return numbers;
}

} // namespace nearscan
