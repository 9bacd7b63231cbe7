#include "scan/power_chain.h"

#include "base/numbers.h"

namespace nearscan {

namespace {

const QString kMeterPrefix = "meter: ";
constexpr double kLevelledDb = 0.2;
/// A chain that is further from its tables than this is miswired, or in compression.
constexpr double kLargestTrimDb = 4;

QStringList meterPart(const QStringList& undo) {
    return undo.filter(kMeterPrefix).replaceInStrings(kMeterPrefix, QString());
}

} // namespace

PowerChain::PowerChain(BenchSession& session, ScanJob job, std::optional<Probe> probe, QStringList& undo)
    : m_session(session), m_job(std::move(job)), m_probe(std::move(probe)),
      m_levelled(!session.inForce().meter.connection.address.isEmpty()), m_frequency(m_job.frequencies.front()) {
    m_job.bench = session.inForce();
    checkJob(m_job, m_probe);
    session.generator().configure(m_job.immunity.modulation, m_job.band(), generatorLevel(m_job.immunity.power.minDbm),
                                  undo);
    if (m_levelled) {
        const bool known = !meterPart(undo).isEmpty();
        QStringList ofMeter;
        session.meter().configure(m_frequency, ofMeter);
        for (const QString& command : known ? QStringList() : ofMeter) {
            undo << kMeterPrefix + command;
        }
    }
}

void PowerChain::restore(BenchSession& session, const QStringList& undo) {
    session.generator().restore(undo, true);
    if (const QStringList ofMeter = meterPart(undo); !ofMeter.isEmpty()) {
        session.meter().restore(ofMeter, true);
    }
}

double PowerChain::generatorLevel(double dbm) const {
    const GeneratorSetup& chain = m_job.bench.generator;
    const double level = dbm + chain.cableLoss.at(m_frequency) - chain.amplifierGain.at(m_frequency) -
                         m_job.immunity.modulation.peakOverCarrierDb();
    return std::floor(level * 100 + 1e-6) / 100; // generators resolve 0.01 dB, and rounding must not pass the cap
}

void PowerChain::tune(double frequency) {
    m_session.rfOff();
    m_frequency = frequency;
    m_session.generator().tune(frequency);
    if (m_levelled) {
        m_session.meter().tune(frequency);
    }
}

void PowerChain::send(double dbm, double trimDb) {
    // The tables and the meter may each be the one that is wrong, so the cap holds by both.
    const double cap = powerCapDbm(m_job, m_probe, m_frequency);
    if (!(std::max(dbm, dbm + trimDb) <= cap + 1e-9) || dbm > m_job.immunity.power.maxDbm + 1e-9) {
        throw RunError(Text::tr("%1 dBm at %2 would go past the cap on forward power, by the amplifier's table. Lower "
                                "the highest power, or correct the table.")
                           .arg(formatFixed(dbm, 1), formatFrequency(m_frequency)));
    }
    m_session.generator().setLevel(generatorLevel(dbm + trimDb));
    m_session.rfOn(ScanKind::Threshold);
}

double PowerChain::excessDb(double dbm) {
    const Bench& bench = m_job.bench;
    return m_session.meter().readDbm() + bench.meter.coupler.at(m_frequency) -
           bench.generator.cableLoss.at(m_frequency) + m_job.immunity.modulation.peakOverMeanDb() - dbm;
}

void PowerChain::level(double dbm, double& trimDb) {
    const double headroom = powerCapDbm(m_job, m_probe, m_frequency) - dbm;
    trimDb = std::min(trimDb, headroom);
    send(dbm, trimDb);
    double excess = excessDb(dbm);
    double before = kInfinity;
    while (std::abs(excess) > kLevelledDb) {
        if (std::abs(excess) > 0.7 * before || std::abs(trimDb - excess) > kLargestTrimDb) {
            m_session.rfOff();
            throw RunError(
                Text::tr("The power meter does not follow: it shows %1 dBm at the probe where %2 dBm is due, "
                         "at %3. Check the amplifier, the coupler and their tables.")
                    .arg(formatFixed(dbm + excess, 1), formatFixed(dbm, 1), formatFrequency(m_frequency)));
        }
        before = std::abs(excess);
        trimDb -= excess;
        send(dbm, trimDb);
        excess = excessDb(dbm);
    }
}

void PowerChain::transmit(double dbm) {
    if (!m_levelled) {
        send(dbm, 0);
        return;
    }
    // An amplifier that has more gain than its table says is found out at the lowest power.
    if (!m_trimsDb.contains(m_frequency)) {
        double trim = 0;
        level(m_job.immunity.power.minDbm, trim);
        m_trimsDb[m_frequency] = trim;
    }
    double trim = m_trimsDb[m_frequency];
    level(dbm, trim);
}

} // namespace nearscan
