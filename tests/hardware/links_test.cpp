#include "files/text_file.h"
#include "support/files.h"
#include "support/scripted_link.h"
#include "support/suite.h"
#include "transport/channel.h"
#include "transport/links.h"
#include "transport/message_link.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>
#include <QSemaphore>

#include <algorithm>

namespace nearscan {

namespace {

class LinksTest : public QObject {
    Q_OBJECT

    static QByteArray ask(std::unique_ptr<Link> link, const QByteArray& query, const std::stop_token& stop = {}) {
        const ChannelContext context{.stop = stop};
        Channel channel("VNA", {}, std::move(link), context);
        channel.open();
        channel.ask(query, channel.usualWait());
        return channel.readLine(channel.usualWait()).value_or("nothing");
    }

    static LxiCalls fakeLxi(const std::function<QByteArray()>& reply) {
        return {.connect = [](const char* host, const char* device,
                              int) { return QByteArray(host) + device == "vna.testinst0" ? 3 : -1; },
                .send = [](int, const char*, int length, int) { return length; },
                .receive =
                    [reply](int, char* message, int, int) {
                        const QByteArray bytes = reply();
                        std::ranges::copy(bytes, message);
                        return static_cast<int>(bytes.size());
                    },
                .disconnect = [](int) { return 0; }};
    }

private slots:
    void visaNamesAreUnderstood() {
        using Bus = VisaAddress::Bus;
        QCOMPARE(VisaAddress::parse("tcpip0::vna.test::5025::socket").number, 5025);
        QCOMPARE(VisaAddress::parse("TCPIP::vna.test::INSTR").bus, Bus::Vxi11);
        QCOMPARE(VisaAddress::parse("ASRL/dev/ttyUSB0::INSTR").device, "/dev/ttyUSB0");
        QCOMPARE(VisaAddress::parse("GPIB0::20::INSTR").number, 20);
        QCOMPARE(VisaAddress::parse("USB0::0x0AAD::0x0054::1234::INSTR").vendor, 0x0AAD);
        VERIFY_HAS(errorOf([] { VisaAddress::parse("the one by the door"); }), "::SOCKET");
        VERIFY_HAS(errorOf([] { makeLink({.address = "GPIB0::20::INSTR"}); }), "adapter");
    }

    void aPrologixAdapterIsAddressedAndAskedToRead() {
        QByteArray written;
        auto adapter = std::make_unique<ScriptedLink>([&](const QByteArray& bytes) {
            written += bytes;
            return QByteArray(bytes == "++read eoi\n" ? "reply\n" : "");
        });
        QCOMPARE(ask(makePrologixLink(std::move(adapter), 20), "FREQ 1E+9;*OPC?\n"), "reply");
        VERIFY_HAS(written, "++auto 0\n");
        QVERIFY(written.endsWith("++addr 20\nFREQ 1E\x1B+9;*OPC?\n++read eoi\n"));
    }

    void vxi11PassesMessagesAndCanBeCancelled() {
        const auto address = VisaAddress::parse("TCPIP0::vna.test::INSTR");
        QCOMPARE(ask(makeVxi11Link(address, fakeLxi([] { return QByteArray("reply\n"); })), "*IDN?\n"), "reply");
        VERIFY_HAS(errorOf<LinkError>(
                       [] { ask(makeVxi11Link(VisaAddress::parse("TCPIP0::other.test::INSTR"), fakeLxi({})), "?"); }),
                   "VXI-11");

        const std::stop_source stop;
        const auto release = std::make_shared<QSemaphore>();
        const auto hangs = fakeLxi([stop, release] {
            stop.request_stop();
            release->tryAcquire(1, 60'000);
            return QByteArray("too late\n");
        });
        QVERIFY(
            !errorOf<Cancelled>([&] { ask(makeVxi11Link(address, hangs), "*IDN?\n", stop.get_token()); }).isEmpty());
        release->release();
    }

#ifdef NEARSCAN_HAS_USBTMC
    void usbtmcFindsItsInstrumentBySerialNumber() {
        const QDir root(scratchPath("root"));
        for (const char* folder : {"sys/class/usbmisc/usbtmc3", "sys/usb/1-2/1-2:1.0", "dev"}) {
            root.mkpath(folder);
        }
        QFile::link(root.filePath("sys/usb/1-2/1-2:1.0"), root.filePath("sys/class/usbmisc/usbtmc3/device"));
        writeFile(root.filePath("sys/usb/1-2/idVendor"), "0aad\n");
        writeFile(root.filePath("sys/usb/1-2/idProduct"), "0054\n");
        writeFile(root.filePath("sys/usb/1-2/serial"), "1234\n");
        writeFile(root.filePath("dev/usbtmc3"), "......reply\n"); // the query overwrites the dots
        const auto link = [&](const QString& serial) {
            return makeUsbtmcLink(VisaAddress::parse("USB0::0x0AAD::0x0054::" + serial + "::INSTR"), root.path());
        };
        QCOMPARE(ask(link("1234"), "*IDN?\n"), "reply");
        QCOMPARE(contentOf(root.filePath("dev/usbtmc3")), "*IDN?\nreply\n");
        VERIFY_HAS(errorOf<LinkError>([&] { ask(link("99"), "*IDN?\n"); }), "plugged in");
    }
#endif

    void theTrafficLogIsCapped() {
        TrafficLog log;
        for (std::size_t i = 0; i < TrafficLog::kCapacity + 5; ++i) {
            log.add("VNA", TrafficLog::Direction::Sent, QByteArray::number(i));
        }
        std::size_t next = 0;
        const QStringList lines = log.linesFrom(next);
        QCOMPARE(lines.size(), 20'000);
        QVERIFY(lines.back().endsWith("20004"));
        QVERIFY(lines.back().contains(QRegularExpression(R"(\d\d:\d\d:\d\d\.\d{3})")));
    }
};

const Suite<LinksTest> kSuite;

} // namespace

} // namespace nearscan

#include "links_test.moc"
