#pragma once

#include "scan/bench_session.h"

namespace nearscan {

/// Gets traces that were swept where the probe stands. Some VNAs say "done" while they still hold the previous
/// trace, or half of one; noise makes two real sweeps differ, so a trace that has not changed is an old one.
class TraceTaker {
public:
    /// The VNA must be configured.
    TraceTaker(BenchSession& session, const SweepSettings& sweep)
        : m_session(session), m_patienceMs(800 + 1000 * sweep.seconds()) {}

    /// Sweeps and fetches with the table standing. Throws RunError after three bad sweeps.
    S21Trace takeInPlace();

    /// Whether the table may leave between sweep() and collect().
    [[nodiscard]] bool mayOverlap() const { return m_started && !m_lags && m_waryFor == 0; }
    void sweep() { m_session.vna().sweep(); }
    /// Empty if the trace cannot be trusted: go back, and take it in place.
    S21Trace collect();

    /// It gave the same trace at different places, and has no noise by which to tell that it swept.
    [[nodiscard]] bool acceptedRepeats() const { return m_repeats > 0; }

private:
    /// Fetches until the trace is whole and new, or patience runs out. Returns the last one.
    S21Trace fetchFresh();
    S21Trace sweepUntilGood();
    [[nodiscard]] bool repeatsAreNormal() const { return !m_noisy && !m_lags && m_repeats >= 2; }

    BenchSession& m_session;
    double m_patienceMs;
    S21Trace m_last;
    bool m_started = false;
    bool m_noisy = false;
    bool m_lags = false;
    bool m_sweepMayBePending = false;
    int m_repeats = 0;
    int m_waryFor = 0; ///< points
};

} // namespace nearscan
