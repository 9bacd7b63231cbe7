#include "simulator/faults.h"

namespace nearscan {

void FaultPlan::arm(Fault fault, int times, int skip, double probability) {
    const std::scoped_lock lock(m_mutex);
    m_entries[fault] = {times, skip, probability, m_entries[fault].struck};
}

void FaultPlan::seed(unsigned value) {
    const std::scoped_lock lock(m_mutex);
    m_random.seed(value);
}

bool FaultPlan::strikes(Fault fault) {
    const std::scoped_lock lock(m_mutex);
    Entry& entry = m_entries[fault];
    if (entry.times == 0 || entry.skip-- > 0 || !std::bernoulli_distribution(entry.probability)(m_random)) {
        return false;
    }
    --entry.times;
    ++entry.struck;
    return true;
}

bool FaultPlan::isArmed(Fault fault) const {
    const std::scoped_lock lock(m_mutex);
    return m_entries.contains(fault) && m_entries.at(fault).times > 0;
}

int FaultPlan::timesStruck(Fault fault) const {
    const std::scoped_lock lock(m_mutex);
    return m_entries.contains(fault) ? m_entries.at(fault).struck : 0;
}

} // namespace nearscan
