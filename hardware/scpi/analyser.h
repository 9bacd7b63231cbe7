#pragma once

#include "jobs/scan_job.h"
#include "scpi/instrument.h"
#include "transport/channel.h"

namespace nearscan {

/// What an analyser is really set to.
struct AnalyserState {
    SweepSettings sweep;
    EmissionSettings emission;
    QStringList warnings;
};

class Analyser : public Sweeper {
public:
    using Sweeper::Sweeper;

    /// Sets up single sweeps in dBm, and reads back what is in force. If `undo` is empty, it receives the commands
    /// that put the instrument back.
    AnalyserState configure(const SweepSettings& sweep, const EmissionSettings& emission, QStringList& undo);

protected:
    virtual AnalyserState apply(AnalyserState wanted, QStringList* undo) = 0;
    /// From records of `stride` numbers, with the level at `place`.
    static SweptTrace toTrace(std::span<const double> numbers, int points, std::size_t stride, std::size_t place);
};

/// Asks who is there, and picks the driver. Changes nothing on the instrument.
std::unique_ptr<Analyser> connectAnalyser(Channel& channel);

} // namespace nearscan
