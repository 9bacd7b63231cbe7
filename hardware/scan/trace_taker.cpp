#include "scan/trace_taker.h"

#include <utility>

namespace nearscan {

SweptTrace TraceTaker::fetchFresh() {
    constexpr double kPollMs = 40;
    const Wait patience = m_session.waitFor(m_patienceMs);
    SweptTrace trace = m_sweeper.fetch();
    bool wasOld = false;
    while ((trace.empty() || (trace == m_last && !repeatsAreNormal())) && !patience.expired()) {
        wasOld = wasOld || !trace.empty();
        m_session.waitFor(kPollMs).sleep();
        trace = m_sweeper.fetch();
    }
    m_lags = m_lags || (wasOld && !trace.empty() && trace != m_last);
    return trace;
}

SweptTrace TraceTaker::sweepUntilGood() {
    constexpr int kTries = 3;
    SweptTrace trace;
    for (int attempt = 1; attempt <= kTries; ++attempt) {
        sweep();
        trace = fetchFresh();
        // Until it is known whether this VNA has noise, a repeat gets all its tries.
        const bool acceptRepeat = !m_noisy && (m_started || attempt == kTries);
        if (!trace.empty() && (trace != m_last || acceptRepeat)) {
            m_repeats += trace == m_last ? 1 : 0;
            return m_last = trace;
        }
    }
    throw RunError(
        trace.empty()
            ? Text::tr("The instrument returned an empty, short or invalid trace three times running.")
            : Text::tr("The instrument keeps returning its old trace: it does not sweep. Check its trigger."));
}

SweptTrace TraceTaker::takeInPlace() {
    m_waryFor = std::max(m_waryFor - 1, 0);
    if (std::exchange(m_sweepMayBePending, false)) {
        // It will end as a trace from the wrong place, which must not be taken for the new one.
        if (SweptTrace late = fetchFresh(); !late.empty()) {
            m_last = std::move(late);
        }
    }
    if (m_started) {
        return sweepUntilGood();
    }
    m_last = m_sweeper.peek();
    const SweptTrace first = sweepUntilGood();
    // A second sweep at the same place shows whether there is noise.
    sweep();
    const SweptTrace second = m_lags ? fetchFresh() : m_sweeper.fetch();
    m_started = true;
    m_noisy = !second.empty() && second != first;
    m_sweepMayBePending = second.empty();
    m_last = second.empty() ? first : second;
    return m_last;
}

SweptTrace TraceTaker::collect() {
    constexpr int kWaryPoints = 10;
    const SweptTrace trace = m_sweeper.fetch();
    if (trace.empty() || (trace == m_last && !repeatsAreNormal())) {
        m_sweepMayBePending = true;
        m_waryFor = kWaryPoints;
        return {};
    }
    return m_last = trace;
}

} // namespace nearscan
