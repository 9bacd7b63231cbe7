#pragma once

#include "base/maths.h"

#include <QByteArray>
#include <QByteArrayList>
#include <QRegularExpression>
#include <QString>
#include <QStringList>

namespace nearscan {

/// The dialect of one family of instruments. docs/profiles.md describes the file.
struct Profile {
    /// Either a setting, which is read first and put back afterwards, or a plain command.
    struct Step {
        QByteArray header; ///< of a setting; empty for a command
        QByteArray text;   ///< the setting's value, or the command
        QByteArray undo;   ///< of a command
        bool optional = false;
    };
    enum class Kind { Vna, Analyser, Generator, Meter };
    enum class Protocol { Scpi, Shell };
    enum class Encoding { Ascii, Real64, Triples };

    QString name;
    Kind kind = Kind::Vna;
    QString title;
    QRegularExpression identity;
    Protocol protocol = Protocol::Scpi;
    Interval rangeHz;
    int mostPoints = 0;  ///< in one sweep
    int fixedPoints = 0; ///< of an analyser that has no other count
    bool logSweep = true;
    std::vector<Step> mode; ///< comes before anything else is read
    std::vector<Step> setup;
    std::array<std::vector<Step>, 3> modulations; ///< in the order of Modulation::Type
    QStringList detectors;                        ///< in the order of Detector
    QByteArrayList trigger;                       ///< empty if the query itself sweeps
    QByteArray busyQuery;
    QByteArray traceQuery;
    QByteArray frequencyQuery;
    Encoding encoding = Encoding::Ascii;
    bool pairs = false;   ///< an analyser's levels each follow their frequency
    bool inWatts = false; ///< a meter's readings
    double mixerLimitDbm = -10;
    QByteArray correctionQuery;
    QRegularExpression correctionOff;
    QByteArray errorQuery;
    QByteArray rfOn;
    QByteArray rfOff; ///< empty if the instrument cannot stop transmitting
    QByteArray rfQuery;
};

Profile readProfile(const QString& path);
/// The user's own first, then those built in. Throws InputError if one cannot be read.
std::vector<Profile> profiles(Profile::Kind kind);
/// The profile of that name or, with no name, the first that knows this identity. Throws InputError.
Profile findProfile(Profile::Kind kind, const QString& name, const QString& identity);

} // namespace nearscan
