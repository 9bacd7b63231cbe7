#pragma once

#include "scan/bench_session.h"
#include "scpi/instrument.h"

namespace nearscan {

/// Gets traces that were swept where the probe stands. Some VNAs say "done" while they still hold the previous
/// trace, or half of one; noise makes two real sweeps differ, so a trace that has not changed is an old one.
class TraceTaker {
public:
    /// The instrument must be configured.
    TraceTaker(BenchSession& session, Sweeper& sweeper, double sweepSeconds)
        : m_session(session), m_sweeper(sweeper), m_patienceMs(800 + 1000 * sweepSeconds) {}

    /// Sweeps and fetches with the table standing. Throws RunError after three bad sweeps.
    SweptTrace takeInPlace();

    /// Whether the table may leave between sweep() and collect().
    [[nodiscard]] bool mayOverlap() const { return m_started && !m_lags && m_waryFor == 0; }
    void sweep() { m_sweeper.sweep(); }
    /// Empty if the trace cannot be trusted: go back, and take it in place.
    SweptTrace collect();

    /// It gave the same trace at different places, and has no noise by which to tell that it swept.
    [[nodiscard]] bool acceptedRepeats() const { return m_repeats > 0; }

private:
    /// Fetches until the trace is whole and new, or patience runs out. Returns the last one.
    SweptTrace fetchFresh();
    SweptTrace sweepUntilGood();
    [[nodiscard]] bool repeatsAreNormal() const { return !m_noisy && !m_lags && m_repeats >= 2; }

    BenchSession& m_session;
    Sweeper& m_sweeper;
    double m_patienceMs;
    SweptTrace m_last;
    bool m_started = false;
    bool m_noisy = false;
    bool m_lags = false;
    bool m_sweepMayBePending = false;
    int m_repeats = 0;
    int m_waryFor = 0; ///< points
};

} // namespace nearscan
