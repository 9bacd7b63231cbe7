#include "scpi/vna_profile.h"

#include "base/errors.h"
#include "base/limits.h"
#include "files/user_library.h"

#include <QDir>

namespace nearscan {
namespace {

QByteArray command(const JsonReader& json, const QString& key, bool required = false) {
    return (required ? json.text(key) : json.text(key, {})).simplified().toLatin1();
}

QRegularExpression pattern(const JsonReader& json, const QString& key) {
    const QRegularExpression expression(json.text(key), QRegularExpression::CaseInsensitiveOption);
    if (!expression.isValid()) {
        json.fail(key, Text::tr("this is not a regular expression: %1.").arg(expression.errorString()));
    }
    return expression;
}

std::vector<VnaProfile::Step> readSteps(const JsonReader& json, const QString& key) {
    std::vector<VnaProfile::Step> steps;
    for (const JsonReader& step : json.objects(key)) {
        const bool setting = step.has("set");
        step.allowOnly(setting ? QStringList{"set", "to", "optional"} : QStringList{"set", "send", "undo", "optional"});
        steps.push_back({.header = command(step, "set"),
                         .text = command(step, setting ? "to" : "send", true),
                         .undo = command(step, "undo"),
                         .optional = step.flag("optional", false)});
    }
    return steps;
}

void readScpi(const JsonReader& json, VnaProfile& profile) {
    if (json.has("mode")) {
        profile.mode = readSteps(json, "mode");
    }
    profile.setup = readSteps(json, "setup");
    for (const QString& line : json.texts("trigger")) {
        profile.trigger << line.simplified().toLatin1();
    }
    if (profile.trigger.isEmpty()) {
        json.fail("trigger", Text::tr("the list is empty."));
    }
    profile.traceQuery = command(json, "trace_query", true);
    profile.frequencyQuery = command(json, "frequency_query");
    profile.encoding = json.choice<VnaProfile::Encoding>("encoding", {"ascii", "real64", "triples"});
    profile.correctionQuery = command(json, "correction_query");
    if (json.has("correction_query")) {
        profile.correctionOff = pattern(json, "correction_off");
    }
    profile.errorQuery = command(json, "error_query", true);
    profile.rfOn = command(json, "rf_on");
    profile.rfOff = command(json, "rf_off");
    profile.rfQuery = command(json, "rf_query");
}

} // namespace

VnaProfile readVnaProfile(const QString& path) {
    const JsonReader json = JsonReader::open(path);
    json.requireFormat(1);
    json.allowOnly({"format", "kind", "title", "identity", "protocol", "most_points", "log_sweep", "mode", "setup",
                    "trigger", "trace_query", "frequency_query", "encoding", "correction_query", "correction_off",
                    "error_query", "rf_on", "rf_off", "rf_query"});
    std::ignore = json.choice<int>("kind", {"vna"});
    VnaProfile profile{.name = QFileInfo(path).completeBaseName(),
                       .title = json.text("title"),
                       .identity = pattern(json, "identity"),
                       .mostPoints = json.has("most_points") ? json.integer("most_points", {2, kMaxFrequencies})
                                                             : static_cast<int>(kMaxFrequencies),
                       .logSweep = json.flag("log_sweep", true)};
    if (json.has("protocol")) {
        profile.protocol = json.choice<VnaProfile::Protocol>("protocol", {"scpi", "nanovna-shell"});
    }
    if (profile.protocol == VnaProfile::Protocol::Scpi) {
        readScpi(json, profile);
    }
    return profile;
}

std::vector<VnaProfile> vnaProfiles() {
    std::vector<VnaProfile> profiles;
    for (const QString& folder : {userFolder("profiles"), QString(":/profiles")}) {
        for (const QFileInfo& file : QDir(folder).entryInfoList({"*.json"}, QDir::Files, QDir::Name)) {
            profiles.push_back(readVnaProfile(file.filePath()));
        }
    }
    return profiles;
}

VnaProfile findVnaProfile(const QString& name, const QString& identity) {
    QStringList names;
    for (const VnaProfile& profile : vnaProfiles()) {
        if (name.isEmpty() ? profile.identity.match(identity).hasMatch()
                           : profile.name.compare(name, Qt::CaseInsensitive) == 0) {
            return profile;
        }
        names << profile.name;
    }
    const QString cause = name.isEmpty()
                              ? Text::tr("No VNA profile knows the instrument \"%1\".").arg(identity.left(120))
                              : Text::tr("There is no VNA profile \"%1\".").arg(name);
    throw InputError(Text::tr("%1 Name one as its \"profile\" (%2), or put your own into %3.")
                         .arg(cause, names.join(", "), QDir::toNativeSeparators(userFolder("profiles"))));
}

} // namespace nearscan
