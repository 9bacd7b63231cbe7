#include "transport/visa_address.h"

#include "base/errors.h"

#include <QRegularExpression>
#include <QRegularExpressionMatch>

namespace nearscan {
namespace {

QString serialPortName(const QString& given) {
    bool numbered = false;
    const int number = given.toInt(&numbered);
    if (!numbered) {
        return given;
    }
#ifdef Q_OS_WIN
    return "COM" + QString::number(number);
#else
    return "/dev/ttyS" + QString::number(number - 1);
#endif
}

int usbId(const QString& text) {
    return text.toInt(nullptr, text.startsWith("0x", Qt::CaseInsensitive) ? 16 : 10);
}

} // namespace

VisaAddress VisaAddress::parse(const QString& name) {
    QRegularExpressionMatch match;
    const auto is = [&](const QString& pattern) {
        match =
            QRegularExpression('^' + pattern + '$', QRegularExpression::CaseInsensitiveOption).match(name.trimmed());
        return match.hasMatch();
    };
    const QString host = R"(TCPIP\d*::(?|\[([0-9a-f:.%\w]+)\]|([^:\s]+)))";
    if (is(host + R"(::(\d{1,5})::SOCKET)") && match.captured(2).toInt() > 0 && match.captured(2).toInt() < 65536) {
        return {.bus = Bus::Socket, .host = match.captured(1), .number = match.captured(2).toInt()};
    }
    if (is(host + "::hislip.*")) {
        throw InputError(Text::tr("%1: NearScan does not speak HiSLIP. Use the instrument's raw socket, usually "
                                  "TCPIP0::%2::5025::SOCKET.")
                             .arg(name, match.captured(1)));
    }
    if (is(host + R"((?:::([a-z][\w,]*))?::INSTR)")) {
        return {.bus = Bus::Vxi11,
                .host = match.captured(1),
                .device = match.captured(2).isEmpty() ? "inst0" : match.captured(2)};
    }
    if (is("ASRL(.+?)(?:::INSTR)?")) {
        return {.bus = Bus::Serial, .device = serialPortName(match.captured(1))};
    }
    if (is(R"(GPIB\d*::(\d\d?)(?:::INSTR)?)") && match.captured(1).toInt() <= 30) {
        return {.bus = Bus::Gpib, .number = match.captured(1).toInt()};
    }
    if (is(R"(USB\d*::(0x[0-9a-f]{1,4}|\d{1,5})::(0x[0-9a-f]{1,4}|\d{1,5})::([^:]+)(?:::\d+)?::INSTR)")) {
        return {.bus = Bus::Usb,
                .device = match.captured(3),
                .vendor = usbId(match.captured(1)),
                .product = usbId(match.captured(2))};
    }
    throw InputError(Text::tr("\"%1\" is not a VISA address. Examples: TCPIP0::192.0.2.7::5025::SOCKET, "
                              "ASRL/dev/ttyUSB0::INSTR, GPIB0::16::INSTR.")
                         .arg(name));
}

} // namespace nearscan
