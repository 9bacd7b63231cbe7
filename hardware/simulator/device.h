#pragma once

#include "simulator/rig.h"

#include <QObject>

#include <deque>
#include <functional>
#include <memory>

namespace nearscan {

/// The far end of a wire: it works through the lines that it is sent, one after another, as firmware does.
class Device : public QObject {
public:
    Device(Rig& rig, char lineEnd) : m_rig(rig), m_lineEnd(lineEnd) {}

    /// A new connection. What the last one was still owed is dropped.
    void attach(std::function<void(const QByteArray&)> write, std::function<void()> hangUp);
    void receive(const QByteArray& bytes);

protected:
    /// Returns whether the byte was dealt with at once, outside any line.
    virtual bool handleByte(char /*byte*/) { return false; }
    virtual void handleLine(const QByteArray& line) = 0;
    virtual void onAttached() {}
    [[nodiscard]] virtual bool isSilent() const = 0;

    [[nodiscard]] Rig& rig() const { return m_rig; }
    void write(const QByteArray& bytes) const;
    void hangUp() const;
    void reject(const QByteArray& line) const;
    /// Takes no further line until the time has passed and `then` has run.
    void busyFor(double milliseconds, const std::function<void()>& then);
    /// Forgets the lines that wait, and what busyFor() was to do.
    void dropQueue();
    void after(double milliseconds, const std::function<void()>& action);

private:
    void work();

    Rig& m_rig;
    char m_lineEnd;
    std::function<void(const QByteArray&)> m_write;
    std::function<void()> m_hangUp;
    QByteArray m_partial;
    std::deque<QByteArray> m_lines;
    bool m_busy = false;
    unsigned m_generation = 0;
};

/// The words of a line of G-code. Empty if it is malformed.
std::vector<std::pair<char, double>> parseGcode(const QByteArray& line);

/// `model` is one of the names below.
std::unique_ptr<Device> makeVnaDevice(Rig& rig, const QString& model);
std::unique_ptr<Device> makeNanoVnaDevice(Rig& rig, bool large);
std::unique_ptr<Device> makeGrblDevice(Rig& rig, const QString& model);
std::unique_ptr<Device> makeMarlinDevice(Rig& rig);

inline const QStringList kSimulatedVnas{"znb", "znl", "zvl",      "pna",       "ena",       "fieldfox",
                                        "cmt", "sna", "librevna", "nanovna-h", "nanovna-h4"};

} // namespace nearscan
