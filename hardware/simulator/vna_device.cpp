#include "base/limits.h"
#include "base/numbers.h"
#include "simulator/device.h"
#include "simulator/vna_dialects.h"

#include <QByteArrayList>
#include <QDeadlineTimer>
#include <QRegularExpression>
#include <QRegularExpressionMatch>
#include <QtEndian>

#include <algorithm>
#include <set>
#include <utility>

namespace nearscan {
namespace {

constexpr double kStaleMs = 400;
constexpr double kLateMs = 450;
constexpr int kAverages = 80;

QRegularExpressionMatch matchWhole(const QByteArray& pattern, const QByteArray& text) {
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern), QRegularExpression::CaseInsensitiveOption)
        .match(text);
}

class VnaDevice : public Device {
public:
    VnaDevice(Rig& rig, VnaDialect dialect) : Device(rig, '\n'), m_dialect(std::move(dialect)) {
        for (const auto& [header, setting] : m_dialect.settings) {
            values()[header] = setting.value;
            m_headers[setting.meaning] = header;
        }
        // As the last user left it: a short sweep of noise.
        m_trace.assign(static_cast<std::size_t>(number(Meaning::Points)), Complex(1e-6, -1e-6));
    }

protected:
    [[nodiscard]] bool isSilent() const override { return rig().faults().isArmed(Fault::SilentVna); }

    void onAttached() override {
        if (rig().faults().isArmed(Fault::Averaging) && !std::exchange(m_averagingLeftOn, true) &&
            m_headers.contains(Meaning::Averaging)) {
            values()[m_headers[Meaning::Averaging]] = "1";
        }
    }

    void handleLine(const QByteArray& given) override {
        const QByteArray line = given.startsWith(':') ? given.mid(1) : given;
        const QByteArray upper = line.toUpper();
        if (!line.isEmpty() && !handleCommon(upper) && !handleMeasurement(upper) && !handleSetting(line)) {
            reject(line);
            m_errors = std::min(m_errors + 1, 20);
        }
    }

private:
    [[nodiscard]] std::map<QByteArray, QByteArray>& values() const { return rig().report().settings; }
    [[nodiscard]] QByteArray value(Meaning meaning) const {
        return m_headers.contains(meaning) ? values().at(m_headers.at(meaning)) : QByteArray();
    }
    [[nodiscard]] double number(Meaning meaning) const { return value(meaning).toDouble(); }
    [[nodiscard]] bool inMode() const {
        return m_dialect.modeSetting.isEmpty() || values().at(m_dialect.modeSetting) == m_dialect.modeValue;
    }
    [[nodiscard]] bool meets(const Requirements& needs) const {
        return std::ranges::all_of(needs, [&](const auto& need) { return values().at(need.first) == need.second; });
    }

    [[nodiscard]] SweepSettings sweep() const {
        return {number(Meaning::Start), number(Meaning::Stop),      static_cast<int>(number(Meaning::Points)),
                number(Meaning::Power), number(Meaning::Bandwidth), value(Meaning::Spacing) == "LOG"};
    }

    bool handleCommon(const QByteArray& line) {
        if (line == "*IDN?") {
            write(m_dialect.identity + '\n');
        } else if (line == "*OPC?") {
            const bool surplus = rig().faults().strikes(Fault::SurplusLines);
            busyFor(m_saysDoneEarly ? 0 : static_cast<double>(m_sweepEnd.remainingTimeNSecs()) * 1e-6, [this, surplus] {
                finishSweep(!m_saysDoneEarly);
                write("1\n");
                if (surplus) {
                    after(1, [this] { write("1\n"); });
                }
            });
        } else if (line == "SYST:ERR?" && !m_dialect.libre) {
            write(m_errors > 0 ? "-113,\"Undefined header\"\n" : "+0,\"No error\"\n");
            m_errors = std::max(m_errors - 1, 0);
        } else if (line == "*ESR?") {
            write(std::exchange(m_errors, 0) > 0 ? "32\n" : "0\n");
        } else if (line == "*CLS") {
            m_errors = 0;
        } else {
            return false;
        }
        return true;
    }

    bool handleMeasurement(const QByteArray& line) {
        if (line == m_dialect.stop) {
            rig().report().rfOn = false;
            return true;
        }
        if (!inMode() || line == m_dialect.trigger) {
            return inMode() && trigger();
        }
        if (line == m_dialect.traceQuery) {
            sendTrace();
        } else if (line == m_dialect.frequencyQuery) {
            write(encode(sweep().frequencies()));
        } else if (line == m_dialect.correctionQuery) {
            const bool off = rig().faults().isArmed(Fault::CorrectionOff);
            const QByteArrayList answers =
                m_dialect.libre ? QByteArrayList{"SOLT_12\n", "None\n"} : QByteArrayList{"1\n", "0\n"};
            write(answers.at(off ? 1 : 0));
        } else {
            return false;
        }
        return true;
    }

    bool handleSetting(const QByteArray& line) {
        const QByteArray header = line.split(' ').front().toUpper();
        const QByteArray name = header.endsWith('?') ? header.chopped(1) : header;
        const auto setting = m_dialect.settings.find(name);
        if (setting == m_dialect.settings.end()) {
            return handleAction(line);
        }
        if (name != m_dialect.modeSetting && !inMode()) {
            return false;
        }
        if (name == header) {
            return set(name, setting->second, line.mid(header.size()).trimmed());
        }
        const bool asFloat =
            setting->second.meaning == Meaning::Points && rig().faults().isArmed(Fault::FloatPointCount);
        write((asFloat ? QByteArray::number(number(Meaning::Points), 'E', 4) : values().at(name)) + '\n');
        return true;
    }

    bool handleAction(const QByteArray& line) {
        if (const auto defined = matchWhole(m_dialect.defineTrace, line); defined.hasMatch()) {
            m_s21Traces.insert(defined.captured(1).toLatin1());
            return true;
        }
        if (const auto deleted = matchWhole(m_dialect.deleteTrace, line); deleted.hasMatch()) {
            return m_s21Traces.erase(deleted.captured(1).toLatin1()) > 0;
        }
        return std::ranges::any_of(m_dialect.actions,
                                   [&](const QByteArray& action) { return matchWhole(action, line).hasMatch(); });
    }

    bool set(const QByteArray& header, const VnaSetting& setting, QByteArray given) {
        if (setting.pattern.isEmpty()) {
            const auto parsed = given.contains(',') ? std::nullopt : parseNumber(given.toStdString());
            if (!parsed) {
                return false;
            }
            const std::map<Meaning, Interval> limits{
                {Meaning::Start, {9e3, 8.5e9}},
                {Meaning::Stop, {9e3, 8.5e9}},
                {Meaning::Points, {1, kMaxFrequencies}},
                {Meaning::Bandwidth, {1, 1e6}},
                {Meaning::Power, {-60, rig().faults().isArmed(Fault::ClampedPower) ? -5.0 : 10.0}}};
            const Interval range = limits.contains(setting.meaning) ? limits.at(setting.meaning) : Interval{1, 1000};
            given = formatNumber(std::clamp(*parsed, range.low, range.high)).toLatin1();
        } else if (!matchWhole(setting.pattern, given).hasMatch()) {
            return false;
        }
        const std::map<QByteArray, QByteArray> switches{{"ON", "1"}, {"OFF", "0"}};
        values()[header] = switches.contains(given.toUpper()) ? switches.at(given.toUpper()) : given;
        if (number(Meaning::Start) > number(Meaning::Stop)) {
            values()[m_headers[Meaning::Start]] = values()[m_headers[Meaning::Stop]] =
                given; // one end pushes the other
        }
        if (setting.meaning == Meaning::Output) {
            rig().report().rfOn = value(Meaning::Output) == "1";
        } else if (m_dialect.libre && header == "VNA:ACQ:SINGLE") {
            rig().report().rfOn = true;
        } else if (setting.meaning == Meaning::Points) {
            m_trace.resize(static_cast<std::size_t>(number(Meaning::Points)), Complex(1e-6, 1e-6));
        }
        return true;
    }

    bool trigger() {
        if (!meets(m_dialect.triggerNeeds)) {
            return false;
        }
        FaultPlan& faults = rig().faults();
        if (m_dialect.libre) {
            values()["VNA:ACQ:SINGLE"] = "TRUE";
            rig().report().rfOn = true;
        }
        m_repeat = rig().noteSweep();
        m_sweepStart = rig().tip();
        m_flaw.reset();
        for (const Fault flaw : {Fault::EmptyTrace, Fault::ShortTrace, Fault::UnsweptTrace, Fault::LateReply,
                                 Fault::AwkwardBlock, Fault::VnaLinkDrop}) {
            m_flaw = !m_flaw && faults.strikes(flaw) ? flaw : m_flaw;
        }
        m_saysDoneEarly = faults.strikes(Fault::StaleTrace);
        // A model without the switch keeps averaging.
        const bool averages = faults.isArmed(Fault::Averaging) && value(Meaning::Averaging) != "0";
        const double duration =
            rig().scaled(sweep().seconds() * 1000 * (averages ? kAverages : 1)) + (m_saysDoneEarly ? kStaleMs : 0);
        m_sweepEnd = QDeadlineTimer(std::chrono::microseconds(std::llround(duration * 1000)), Qt::PreciseTimer);
        m_sweeping = true;
        after(duration, [this, number = ++m_sweepNumber] { finishSweep(number == m_sweepNumber); });
        return true;
    }

    /// If the table has moved meanwhile, the second half of the trace shows it.
    void finishSweep(bool due) {
        if (!due || !std::exchange(m_sweeping, false)) {
            return;
        }
        m_saysDoneEarly = false;
        const bool selected = m_dialect.selectSetting.isEmpty() ||
                              m_s21Traces.contains(values().at(m_dialect.selectSetting).mid(1).chopped(1));
        const bool seesProbe = rig().report().rfOn && selected && meets(m_dialect.traceNeeds);
        constexpr Vec3 kFarFromEverything{0, 0, 1e4};
        m_trace = rig().world().s21(seesProbe ? m_sweepStart : kFarFromEverything, sweep(), m_repeat);
        if (seesProbe && rig().tip() != m_sweepStart) {
            const auto moved = rig().world().s21(rig().tip(), sweep(), m_repeat);
            std::ranges::copy(std::span(moved).last(moved.size() / 2), m_trace.end() - std::ssize(moved) / 2);
        }
    }

    [[nodiscard]] QByteArray encode(const std::vector<double>& numbers) const {
        if (value(Meaning::Format).startsWith("REAL")) {
            QByteArray data(std::ssize(numbers) * 8, Qt::Uninitialized);
            if (!numbers.empty()) {
                if (value(Meaning::ByteOrder) == "SWAP") {
                    qToLittleEndian<quint64>(numbers.data(), std::ssize(numbers), data.data());
                } else {
                    qToBigEndian<quint64>(numbers.data(), std::ssize(numbers), data.data());
                }
            }
            const QByteArray size = QByteArray::number(data.size());
            return '#' + QByteArray::number(size.size()) + size + data + '\n';
        }
        std::string text;
        for (std::size_t i = 0; i < numbers.size(); ++i) {
            text += i == 0 ? "" : ",";
            text += m_dialect.libre && i % 3 == 0 ? "[" : "";
            appendNumber(text, numbers[i]);
            text += m_dialect.libre && i % 3 == 2 ? "]" : "";
        }
        return QByteArray::fromStdString(text) + '\n';
    }

    [[nodiscard]] std::vector<double> traceNumbers() const {
        const auto frequencies = m_dialect.libre ? sweep().frequencies() : std::vector<double>();
        std::vector<double> numbers;
        const std::size_t count = m_flaw == Fault::ShortTrace ? m_trace.size() / 2 : m_trace.size();
        for (std::size_t i = 0; i < count && m_flaw != Fault::EmptyTrace; ++i) {
            if (m_dialect.libre) {
                numbers.push_back(frequencies[i]);
            }
            const bool unswept = m_flaw == Fault::UnsweptTrace && i >= count / 2;
            numbers.insert(numbers.end(),
                           {unswept ? 9.91e37 : m_trace[i].real(), unswept ? 9.91e37 : m_trace[i].imag()});
        }
        return numbers;
    }

    void sendTrace() {
        QByteArray reply = encode(traceNumbers());
        if (m_flaw == Fault::VnaLinkDrop) {
            write(reply.left(reply.size() / 2));
            m_flaw.reset();
            hangUp();
        } else if (m_flaw == Fault::LateReply) {
            m_flaw.reset();
            after(kLateMs, [this, reply] { write(reply); }); // onto whichever connection there is by then
        } else if (m_flaw == Fault::AwkwardBlock && reply.startsWith('#')) {
            // Line feeds first, in the middle and last. The last one turns that number into nearly zero.
            const qsizetype start = 2 + (reply[1] - '0');
            reply[start] = reply[start + (reply.size() - start) / 16 * 8] = reply[reply.size() - 2] = '\n';
            write(reply.left(3));
            busyFor(5, [this, reply] { write(reply.mid(3)); });
        } else {
            write(reply);
        }
    }

    VnaDialect m_dialect;
    std::map<Meaning, QByteArray> m_headers;
    std::set<QByteArray> m_s21Traces;
    int m_errors = 0;
    std::vector<Complex> m_trace;
    std::optional<Fault> m_flaw; ///< of the last sweep
    QDeadlineTimer m_sweepEnd;
    Vec3 m_sweepStart;
    unsigned m_repeat = 0;
    unsigned m_sweepNumber = 0;
    bool m_sweeping = false;
    bool m_saysDoneEarly = false;
    bool m_averagingLeftOn = false;
};

} // namespace

std::unique_ptr<Device> makeVnaDevice(Rig& rig, const QString& model) {
    if (model == "nanovna-h" || model == "nanovna-h4") {
        return makeNanoVnaDevice(rig, model.endsWith('4'));
    }
    return std::make_unique<VnaDevice>(rig, vnaDialect(model));
}

} // namespace nearscan
