#include "simulator/device.h"

#include "base/numbers.h"

#include <QRegularExpression>
#include <QTimer>

#include <utility>

namespace nearscan {

void Device::attach(std::function<void(const QByteArray&)> write, std::function<void()> hangUp) {
    dropQueue();
    m_write = std::move(write);
    m_hangUp = std::move(hangUp);
    onAttached();
}

void Device::receive(const QByteArray& bytes) {
    constexpr qsizetype kLongestLine = 4096;
    if (isSilent()) {
        return;
    }
    for (const char byte : bytes) {
        if (handleByte(byte)) {
            continue;
        }
        if (byte == m_lineEnd) {
            m_lines.push_back(std::exchange(m_partial, {}));
            work();
        } else if (m_partial.size() < kLongestLine) {
            m_partial += byte;
        }
    }
}

void Device::work() {
    while (!m_busy && !m_lines.empty()) {
        const QByteArray line = std::move(m_lines.front());
        m_lines.pop_front();
        handleLine(line.trimmed());
    }
}

void Device::write(const QByteArray& bytes) const {
    if (m_write) {
        m_write(bytes);
    }
}

void Device::hangUp() const {
    if (m_hangUp) {
        m_hangUp();
    }
}

void Device::reject(const QByteArray& line) const {
    constexpr qsizetype kMostKept = 1000;
    if (m_rig.report().rejected.size() < kMostKept) {
        m_rig.report().rejected << QString::fromLatin1(line);
    }
}

void Device::after(double milliseconds, const std::function<void()>& action) {
    if (milliseconds <= 0) {
        action();
    } else {
        QTimer::singleShot(static_cast<int>(std::ceil(milliseconds)), Qt::PreciseTimer, this, action);
    }
}

void Device::busyFor(double milliseconds, const std::function<void()>& then) {
    if (milliseconds <= 0) {
        then();
        return;
    }
    m_busy = true;
    after(milliseconds, [this, then, generation = m_generation] {
        if (generation == m_generation) {
            m_busy = false;
            then();
            work();
        }
    });
}

void Device::dropQueue() {
    ++m_generation;
    m_busy = false;
    m_lines.clear();
    m_partial.clear();
}

std::vector<std::pair<char, double>> parseGcode(const QByteArray& line) {
    static const QRegularExpression kWord(R"(\G\s*([A-Z])([-+]?[\d.]*))");
    const QString text = QString::fromLatin1(line).toUpper();
    std::vector<std::pair<char, double>> words;
    qsizetype end = 0;
    for (const auto& match : kWord.globalMatch(text)) {
        words.emplace_back(match.captured(1)[0].toLatin1(),
                           parseNumber(match.captured(2).toStdString()).value_or(kNaN));
        end = match.capturedEnd();
    }
    return end == text.size() ? words : decltype(words)();
}

} // namespace nearscan
