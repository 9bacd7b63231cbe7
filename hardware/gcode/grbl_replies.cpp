#include "gcode/grbl_replies.h"

#include "base/errors.h"
#include "base/numbers.h"

#include <QByteArrayList>

#include <map>

namespace nearscan {
namespace {

/// Further axes are ignored.
std::optional<Vec3> parseCoordinates(const QByteArray& text) {
    const QByteArrayList parts = text.split(',');
    const auto x = parseNumber(parts.value(0).toStdString());
    const auto y = parseNumber(parts.value(1).toStdString());
    const auto z = parseNumber(parts.value(2).toStdString());
    return x && y && z ? std::optional(Vec3{*x, *y, *z}) : std::nullopt;
}

} // namespace

bool isGrblBanner(const QByteArray& line) {
    // FluidNC's can be changed by its owner, but its own name usually stays.
    return line.startsWith("Grbl") || (!line.startsWith('[') && line.contains("FluidNC"));
}

std::optional<GrblStatus> parseGrblStatus(const QByteArray& line) {
    if (!line.startsWith('<') || !line.endsWith('>')) {
        return std::nullopt;
    }
    const QByteArrayList fields = line.mid(1, line.size() - 2).split('|');
    GrblStatus status{.state = fields.front()};
    for (const QByteArray& field : fields) {
        if (field.startsWith("MPos:")) {
            status.machine = parseCoordinates(field.mid(5));
        } else if (field.startsWith("WPos:")) {
            status.work = parseCoordinates(field.mid(5));
        } else if (field.startsWith("WCO:")) {
            status.offset = parseCoordinates(field.mid(4));
        }
    }
    return status.machine || status.work ? std::optional(status) : std::nullopt;
}

std::optional<GrblProbe> parseGrblProbe(const QByteArray& line) {
    const auto position = line.startsWith("[PRB:") ? parseCoordinates(line.split(':').at(1)) : std::nullopt;
    return position ? std::optional(GrblProbe{*position, line.endsWith(":1]")}) : std::nullopt;
}

std::optional<std::pair<int, double>> parseGrblSetting(const QByteArray& line) {
    const qsizetype equals = line.indexOf('=');
    bool numbered = false;
    const int number = line.mid(1, equals - 1).toInt(&numbered);
    const auto value = parseNumber(line.mid(equals + 1).split(' ').front().toStdString());
    return line.startsWith('$') && equals > 0 && numbered && value ? std::optional(std::pair(number, *value))
                                                                   : std::nullopt;
}

QString explainGrblCode(const QByteArray& line) {
    const QString homingFailed = Text::tr("homing failed");
    const std::map<QByteArray, QString> meanings{{"ALARM:1", Text::tr("a limit switch tripped")},
                                                 {"ALARM:2", Text::tr("the move is beyond its soft limits")},
                                                 {"ALARM:3", Text::tr("it was reset while it moved")},
                                                 {"ALARM:4", Text::tr("the touch probe is already closed")},
                                                 {"ALARM:5", Text::tr("the touch probe found nothing")},
                                                 {"ALARM:6", homingFailed},
                                                 {"ALARM:7", homingFailed},
                                                 {"ALARM:8", homingFailed},
                                                 {"ALARM:9", homingFailed},
                                                 {"error:3", Text::tr("this firmware lacks the command")},
                                                 {"error:5", Text::tr("homing is not enabled, see $22")},
                                                 {"error:8", Text::tr("it is busy")},
                                                 {"error:9", Text::tr("it is locked until it is homed")},
                                                 {"error:15", Text::tr("the move is beyond its travel")},
                                                 {"error:20", Text::tr("this firmware lacks the command")}};
    const auto found = meanings.find(line);
    return found == meanings.end() ? QString::fromLatin1(line) : Text::tr("%1 (%2)").arg(line, found->second);
}

} // namespace nearscan
