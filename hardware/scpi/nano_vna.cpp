#include "scpi/scpi_session.h"
#include "scpi/shell.h"
#include "scpi/vna.h"

#include <algorithm>

namespace nearscan {
namespace {

class NanoVna : public Vna {
public:
    NanoVna(Channel& channel, const QString& identity, const Profile& profile)
        : Vna(identity, profile), m_shell(channel) {}

    void restore(const QStringList& undo, bool /*rfStaysOff*/) override {
        static const QRegularExpression kOwn(R"(\A(bandwidth \d+|resume)\z)");
        for (const QString& command : undo.filter(kOwn)) {
            m_shell.run(command.toLatin1());
        }
    }

    std::optional<bool> isCorrected() override { return m_shell.run("cal").contains("cal'ed"); }
    void confirmLink() override { m_shell.run("version"); }
    void rfOn() override {}
    void rfOff() override {}

    /// In as many parts as its memory needs.
    void sweep() override {
        m_trace.clear();
        const std::size_t count = m_frequencies.size();
        const auto most = static_cast<std::size_t>(profile().mostPoints);
        const std::size_t parts = (count + most - 1) / most;
        std::vector<double> numbers;
        for (std::size_t part = 0; part < parts; ++part) {
            const std::size_t first = count * part / parts;
            const std::size_t end = count * (part + 1) / parts;
            const auto hertz = [&](std::size_t i) { return QByteArray::number(std::llround(m_frequencies[i])); };
            constexpr const char* kFrequencyAndS21 = " 5";
            const auto rows = parseNumberList(m_shell.run("scan " + hertz(first) + ' ' + hertz(end - 1) + ' ' +
                                                              QByteArray::number(end - first) + kFrequencyAndS21,
                                                          m_sweepMs));
            numbers.insert(numbers.end(), rows.begin(), rows.end());
        }
        for (std::size_t i = 0; i < std::min(count, numbers.size() / 3); ++i) {
            if (std::abs(numbers[3 * i] - m_frequencies[i]) > 2 + 1e-6 * m_frequencies[i]) {
                return;
            }
        }
        m_trace = toTrace(numbers, count, 3);
    }

    SweptTrace fetch() override { return m_trace; }
    SweptTrace peek() override { return {}; }

protected:
    VnaSetup apply(const SweepSettings& wanted, QStringList* undo) override {
        VnaSetup setup{.sweep = wanted, .frequencies = wanted.frequencies()};
        if (undo != nullptr) {
            undo->append("resume");
        }
        // The bandwidth is a base, divided by one more than the setting.
        if (const auto before = bandwidth("bandwidth")) {
            if (undo != nullptr) {
                undo->prepend("bandwidth " + QString::number(before->divider));
            }
            const double divider = std::clamp(before->hertz * (before->divider + 1) / wanted.ifbwHz - 1, 0.0, 511.0);
            setup.sweep.ifbwHz =
                bandwidth("bandwidth " + QByteArray::number(std::lround(divider))).value_or(*before).hertz;
        }
        setup.warnings << Text::tr("A NanoVNA has no power setting in dBm. It drives as its own menu says.");
        m_frequencies = setup.frequencies;
        m_sweepMs = 10'000 * setup.sweep.seconds();
        return setup;
    }

private:
    struct Bandwidth {
        int divider = 0;
        double hertz = 0;
    };

    std::optional<Bandwidth> bandwidth(const QByteArray& command) {
        static const QRegularExpression kReply(R"((\d{1,3}) *\( *([1-9]\d{0,5}) *Hz)");
        const auto match = kReply.match(QString::fromLatin1(m_shell.run(command)));
        return match.hasMatch() ? std::optional(Bandwidth{match.captured(1).toInt(), match.captured(2).toDouble()})
                                : std::nullopt;
    }

    Shell m_shell;
    std::vector<double> m_frequencies;
    double m_sweepMs = 0;
    SweptTrace m_trace;
};

} // namespace

std::unique_ptr<Vna> connectNanoVna(Channel& channel) {
    Shell shell(channel);
    shell.wake();
    const QString info = QString::fromLatin1(shell.run("info").split('\n').front()).remove("Board:").simplified();
    const QString identity = info + ", " + QString::fromLatin1(shell.run("version")).simplified();
    return std::make_unique<NanoVna>(channel, identity,
                                     findProfile(Profile::Kind::Vna, channel.connection().profile, identity));
}

} // namespace nearscan
