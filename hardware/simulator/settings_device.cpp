#include "simulator/settings_device.h"

#include "base/numbers.h"

#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace nearscan {

void requireModel(const QString& model, const QStringList& known) {
    if (!known.contains(model)) {
        throw InputError(Text::tr("The simulator has no \"%1\". Use one of: %2.").arg(model, known.join(", ")));
    }
}

SettingsDevice::Setting SettingsDevice::number(double value, Interval range) {
    return {formatNumber(value).toLatin1(), {}, range};
}

SettingsDevice::SettingsDevice(Rig& rig, QByteArray role, const QByteArray& makeAndModel, Settings settings,
                               bool hasErrorQueue)
    : Device(rig, '\n'), m_role(std::move(role)), m_identity(makeAndModel + ',' + kSimulatorMark + ",1.0"),
      m_settings(std::move(settings)), m_hasErrorQueue(hasErrorQueue) {
    for (const auto& [header, setting] : m_settings) {
        rig.report().settings[m_role + ' ' + header] = setting.value;
    }
}

QByteArray SettingsDevice::value(const QByteArray& header) const {
    return m_settings.contains(header) ? m_settings.at(header).value : QByteArray();
}

double SettingsDevice::numberOf(const QByteArrayList& headers) const {
    const auto header =
        std::ranges::find_if(headers, [&](const QByteArray& name) { return m_settings.contains(name); });
    return header == headers.end() ? 0 : value(*header).toDouble();
}

bool SettingsDevice::set(const QByteArray& header, QByteArray given) {
    Setting& setting = m_settings.at(header);
    if (setting.pattern.isEmpty()) {
        static const QRegularExpression kNumber(R"(^([-+\d.E]+) *(GHZ|DBM)?$)");
        const auto match = kNumber.match(given);
        const auto number = parseNumber(match.captured(1).toStdString());
        if (!number) {
            return false;
        }
        given = formatNumber(
                    std::clamp(*number * (match.captured(2) == "GHZ" ? 1e9 : 1), setting.range.low, setting.range.high))
                    .toLatin1();
    } else if (!QRegularExpression(QRegularExpression::anchoredPattern(setting.pattern)).match(given).hasMatch()) {
        return false;
    }
    const std::map<QByteArray, QByteArray> switches{{"ON", "1"}, {"OFF", "0"}};
    rig().report().settings[m_role + ' ' + header] = setting.value =
        switches.contains(given) ? switches.at(given) : given;
    onChanged();
    return true;
}

void SettingsDevice::handleLine(const QByteArray& given) {
    const QByteArray line = (given.startsWith(':') ? given.mid(1) : given).toUpper();
    const QByteArray header = line.split(' ').front();
    if (line == "*IDN?") {
        write(m_identity + '\n');
    } else if (line == "*OPC?" && m_hasErrorQueue) {
        write("1\n");
    } else if (line == "SYST:ERR?" && m_hasErrorQueue) {
        write(std::exchange(m_errors, std::max(m_errors - 1, 0)) > 0 ? "-113,\"Undefined header\"\n"
                                                                     : "0,\"No error\"\n");
    } else if (line.endsWith('?') && m_settings.contains(line.chopped(1))) {
        write(shown(line.chopped(1)) + '\n');
    } else if (!line.isEmpty() &&
               !(m_settings.contains(header) ? set(header, line.mid(header.size()).trimmed()) : handleCommand(line))) {
        reject(given);
        m_errors = std::min(m_errors + 1, 20);
    }
}

} // namespace nearscan
