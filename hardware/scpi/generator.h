#pragma once

#include "jobs/immunity_settings.h"
#include "scpi/instrument.h"
#include "scpi/scpi_instrument.h"

namespace nearscan {

/// A signal generator. Only a PowerChain may set its level or turn it on.
class Generator : public Instrument {
public:
    Generator(Channel& channel, const QByteArray& identity, const Profile& profile)
        : Instrument(QString::fromLatin1(identity), profile), m_channel(channel), m_scpi(channel, identity, profile) {}

    /// Turns RF off first. Throws InputError if the band is beyond it. If `undo` is empty, it receives the commands
    /// that put the instrument back.
    void configure(const Modulation& modulation, Interval band, double levelDbm, QStringList& undo);
    /// RF stays off, whatever it was before.
    void restore(const QStringList& undo, bool rfStaysOff) override;
    void confirmLink() override { m_scpi.getInStep(); }

    // Each returns once the instrument has done it, and throws RunError if it has not.
    void tune(double frequency);
    void setLevel(double dbm);
    void rfOn();
    void rfOff();

private:
    [[nodiscard]] bool takes(double frequency);

    Channel& m_channel;
    ScpiInstrument m_scpi;
};

/// A power meter that averages.
class Meter : public Instrument {
public:
    Meter(Channel& channel, const QByteArray& identity, const Profile& profile)
        : Instrument(QString::fromLatin1(identity), profile), m_channel(channel), m_scpi(channel, identity, profile) {}

    void configure(double frequency, QStringList& undo);
    void restore(const QStringList& undo, bool rfStaysOff) override;
    void confirmLink() override { m_scpi.getInStep(); }

    void tune(double frequency) { m_scpi.set("{f_hz}", frequency); }
    double readDbm();

private:
    double ask(const QByteArray& query);

    Channel& m_channel;
    ScpiInstrument m_scpi;
};

// These ask who is there, and change nothing on the instrument.
std::unique_ptr<Generator> connectGenerator(Channel& channel);
std::unique_ptr<Meter> connectMeter(Channel& channel);

} // namespace nearscan
