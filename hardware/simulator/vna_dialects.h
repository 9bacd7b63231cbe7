#pragma once

#include <QByteArray>
#include <QString>

#include <map>
#include <vector>

// What each simulated VNA accepts. It is written from the makers' command sets and never from NearScan's profiles,
// so that a wrong profile fails against it.
namespace nearscan {

enum class Meaning { Other, Start, Stop, Points, Power, Bandwidth, Spacing, Output, Averaging, Format, ByteOrder };

struct VnaSetting {
    QByteArray value;   ///< at power-up
    QByteArray pattern; ///< of the values that it takes; empty for a number
    Meaning meaning = Meaning::Other;
};

using Requirements = std::map<QByteArray, QByteArray>; ///< a setting, and the value that it must have

struct VnaDialect {
    QByteArray identity;
    std::map<QByteArray, VnaSetting> settings;
    std::vector<QByteArray> actions; ///< patterns of commands that it takes and that change nothing here
    QByteArray modeSetting;          ///< while this is not at `modeValue`, it takes nothing else
    QByteArray modeValue;
    QByteArray defineTrace; ///< patterns whose first group is a trace's name
    QByteArray deleteTrace;
    QByteArray selectSetting;
    QByteArray trigger;
    Requirements triggerNeeds;
    QByteArray stop; ///< which silences an instrument that has no output switch
    QByteArray traceQuery;
    Requirements traceNeeds; ///< otherwise the data is not complex S21
    QByteArray frequencyQuery;
    QByteArray correctionQuery;
    bool libre = false; ///< triples of data, and *ESR? in place of an error queue
};

/// Throws InputError for an unknown model.
VnaDialect vnaDialect(const QString& model);

} // namespace nearscan
