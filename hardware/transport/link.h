#pragma once

#include "base/errors.h"

#include <QByteArray>
#include <QDeadlineTimer>

#include <stop_token>

namespace nearscan {

/// A link broke, or the instrument did not answer in time. Reconnecting may help.
class LinkError : public RunError {
public:
    using RunError::RunError;
};

/// A deadline that the user can cut short.
struct Wait {
    QDeadlineTimer deadline;
    std::stop_token stop;

    /// How long to block before looking again. Throws Cancelled if a stop was asked for.
    [[nodiscard]] int sliceMs() const;
    [[nodiscard]] bool expired() const { return deadline.hasExpired(); }
    /// Until the deadline. Throws Cancelled.
    void sleep() const;
};

/// Bytes to and from one instrument. Calls block, on the thread that opened it. A failure is a LinkError that gives
/// the cause alone: the Channel adds whose it is.
class Link {
public:
    Link() = default;
    virtual ~Link() = default;
    Q_DISABLE_COPY_MOVE(Link)

    /// Closes first, if it is open.
    virtual void open(const Wait& wait) = 0;
    virtual void write(const QByteArray& bytes, const Wait& wait) = 0;
    /// Says that a reply is due by the deadline: some buses have to ask for it.
    virtual void expectReply(const Wait& /*wait*/) {}
    /// Whatever has arrived, or arrives within the time; possibly nothing.
    virtual QByteArray read(int milliseconds) = 0;
    /// Makes the instrument drop a reply that is still due, as far as the bus can.
    virtual void clear(const Wait& wait) { open(wait); }
    /// Opening a serial port restarts an Arduino.
    [[nodiscard]] virtual bool mayRestartDevice() const { return false; }
};

} // namespace nearscan
