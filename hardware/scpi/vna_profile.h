#pragma once

#include "files/json_reader.h"

#include <QRegularExpression>

namespace nearscan {

/// The dialect of one family of VNAs. docs/benches.md describes the file.
struct VnaProfile {
    /// Either a setting, which is read first and put back afterwards, or a plain command.
    struct Step {
        QByteArray header; ///< of a setting; empty for a command
        QByteArray text;   ///< the setting's value, or the command
        QByteArray undo;   ///< of a command
        bool optional = false;
    };
    enum class Protocol { Scpi, NanoVnaShell };
    enum class Encoding { Ascii, Real64, Triples };

    QString name;
    QString title;
    QRegularExpression identity;
    Protocol protocol = Protocol::Scpi;
    int mostPoints = 0; ///< in one sweep
    bool logSweep = true;
    std::vector<Step> mode; ///< comes before anything else is read
    std::vector<Step> setup;
    QByteArrayList trigger;
    QByteArray traceQuery;
    QByteArray frequencyQuery;
    Encoding encoding = Encoding::Ascii;
    QByteArray correctionQuery;
    QRegularExpression correctionOff;
    QByteArray errorQuery;
    QByteArray rfOn;
    QByteArray rfOff; ///< empty if the instrument cannot stop transmitting
    QByteArray rfQuery;
};

VnaProfile readVnaProfile(const QString& path);

/// The user's own first, then those built in. Throws InputError if one cannot be read.
std::vector<VnaProfile> vnaProfiles();

/// The profile of that name or, with no name, the first that knows this identity. Throws InputError.
VnaProfile findVnaProfile(const QString& name, const QString& identity);

} // namespace nearscan
