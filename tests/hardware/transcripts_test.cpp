
#include "gcode/grbl_replies.h"
#include "gcode/table.h"
#include "support/files.h"
#include "support/scripted_link.h"
#include "support/suite.h"

#include <QRegularExpression>

#include <algorithm>

namespace nearscan {

namespace {

/// What real GRBL and grblHAL firmware answered, played to the table driver.
class TranscriptsTest : public QObject {
    Q_OBJECT

    struct Exchange {
        QByteArray sent;
        QByteArray reply;
    };

    static std::vector<Exchange> read(const QString& name) {
        std::vector<Exchange> exchanges(1);
        for (const QByteArray& line : contentOf(sharedPath("instruments/" + name + "-transcript.txt")).split('\n')) {
            const QByteArray bytes = line.mid(10).replace("\\r", "\r").replace("\\n", "\n").replace("\\x18", "\x18");
            if (!line.startsWith('#') && line.mid(8, 1) == ">") {
                exchanges.push_back({bytes, {}});
            } else if (!line.startsWith('#')) {
                exchanges.back().reply += bytes;
            }
        }
        return exchanges;
    }

    /// Answers each command as the firmware first did, from the exchange that `start` points to.
    static std::unique_ptr<Link> player(const std::vector<Exchange>& exchanges, const std::size_t& start,
                                        int& statuses) {
        return std::make_unique<ScriptedLink>([&](const QByteArray& sent) {
            int skip = sent == "?" ? statuses++ : 0;
            QByteArray reply;
            for (const Exchange& exchange : std::span(exchanges).subspan(sent == "?" ? start : 0)) {
                const bool same = exchange.sent == sent || (sent.contains("G1 ") && exchange.sent.startsWith("G1 "));
                if (same && skip-- >= 0) {
                    reply = exchange.reply;
                }
            }
            return reply;
        });
    }

private slots:
    void initTestCase_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("GRBL") << "grbl";
        QTest::newRow("grblHAL") << "grblhal";
    }

    void init() {
        if (sharedPath("instruments").isEmpty()) {
            QSKIP("The firmware transcripts are not beside the checkout.");
        }
    }

    void everyReplyIsUnderstood() {
        QFETCH_GLOBAL(const QString, name);
        static const QRegularExpression kStatus(R"(^<([\w:]+)\|[MW]Pos:([-\d.]+),([-\d.]+),([-\d.]+))");
        int statuses = 0;
        for (const Exchange& exchange : read(name)) {
            for (const QByteArray& raw : exchange.reply.split('\n')) {
                const QByteArray line = raw.trimmed();
                const auto match = kStatus.match(line);
                const auto status = parseGrblStatus(line);
                QCOMPARE(status.has_value(), match.hasMatch());
                QCOMPARE(isGrblBanner(line), line.startsWith("Grbl"));
                QCOMPARE(parseGrblProbe(line).has_value(), line.startsWith("[PRB:"));
                if (status) {
                    ++statuses;
                    QCOMPARE(QString(status->state), match.captured(1));
                    QCOMPARE(status->machine ? *status->machine : status->work.value(),
                             (Vec3{match.captured(2).toDouble(), match.captured(3).toDouble(),
                                   match.captured(4).toDouble()}));
                }
            }
        }
        QVERIFY(statuses > 20);
    }

    void theDriverConnectsAndWaitsForTrueArrival() {
        QFETCH_GLOBAL(const QString, name);
        const auto exchanges = read(name);
        // While it connects, the table rests as at the start; then come the reports of the first move.
        const auto firstMove = std::ranges::find(exchanges, "G1 X2 Y1 F300\n", &Exchange::sent);
        const std::vector<Exchange> resting(exchanges.begin(), firstMove);
        std::vector<Exchange> playing = resting;
        std::ranges::copy_if(firstMove, exchanges.end(), std::back_inserter(playing),
                             [](const Exchange& e) { return e.sent != "?"; });
        std::size_t start = 0;
        int statuses = 0;
        const ChannelContext context;
        Channel channel("Table", {}, player(playing, start, statuses), context);
        const auto table = connectTable(channel);
        VERIFY_HAS(table->traits().identity, name == "grbl" ? "GRBL 1.1h" : "grblHAL 1.1f");
        QCOMPARE(table->position(), Vec3());

        table->startMove({2, 1, 0}, 300);
        playing = exchanges;
        start = resting.size();
        statuses = 0;
        table->awaitArrival();
        QCOMPARE(statuses, 3); // two reports of "Run" came after the "ok"
        VERIFY_HAS(errorOf<RunError>([&] { table->home(true); }), "error:5");
    }
};

const Suite<TranscriptsTest> kSuite;

} // namespace

} // namespace nearscan

#include "transcripts_test.moc"
