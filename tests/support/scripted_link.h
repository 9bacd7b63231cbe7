#pragma once

#include "transport/link.h"

#include <functional>
#include <utility>

namespace nearscan {

/// A link whose far end is a function from what was written to what comes back.
class ScriptedLink : public Link {
public:
    explicit ScriptedLink(std::function<QByteArray(const QByteArray&)> answer) : m_answer(std::move(answer)) {}

    void open(const Wait& /*wait*/) override {}
    void write(const QByteArray& bytes, const Wait& /*wait*/) override { m_due += m_answer(bytes); }
    QByteArray read(int /*milliseconds*/) override { return std::exchange(m_due, {}); }

private:
    std::function<QByteArray(const QByteArray&)> m_answer;
    QByteArray m_due;
};

} // namespace nearscan
