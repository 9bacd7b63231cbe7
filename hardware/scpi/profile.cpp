#include "scpi/profile.h"

#include "base/limits.h"
#include "files/user_library.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace nearscan {

namespace {

const QStringList kKindNames{"vna", "analyser", "generator", "meter"};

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

std::vector<Profile::Step> readSteps(const JsonReader& json, const QString& key) {
    std::vector<Profile::Step> steps;
    for (const JsonReader& step : json.optionalObjects(key)) {
        const bool setting = step.has("set");
        step.allowOnly(setting ? QStringList{"set", "to", "optional"} : QStringList{"set", "send", "undo", "optional"});
        steps.push_back({.header = command(step, "set"),
                         .text = command(step, setting ? "to" : "send", true),
                         .undo = command(step, "undo"),
                         .optional = step.flag("optional", false)});
    }
    return steps;
}

void requireSetting(const JsonReader& json, const Profile& profile, const QByteArray& placeholder) {
    if (std::ranges::count(profile.setup, placeholder, &Profile::Step::text) != 1) {
        json.fail("setup", Text::tr("needs one setting whose value is %1.").arg(placeholder));
    }
}

void readScpi(const JsonReader& json, Profile& profile) {
    const bool generator = profile.kind == Profile::Kind::Generator;
    profile.mode = readSteps(json, "mode");
    profile.setup = readSteps(json, "setup");
    profile.modulations = {readSteps(json, "cw"), readSteps(json, "am"), readSteps(json, "pulse")};
    profile.detectors = json.texts("detectors");
    for (const QString& line : json.texts("trigger")) {
        profile.trigger << line.simplified().toLatin1();
    }
    if (profile.kind == Profile::Kind::Vna && profile.trigger.isEmpty()) {
        json.fail("trigger", Text::tr("the list is empty."));
    }
    profile.busyQuery = command(json, "busy_query");
    profile.traceQuery = command(json, "trace_query", !generator);
    profile.frequencyQuery = command(json, "frequency_query");
    if (profile.kind <= Profile::Kind::Analyser) {
        profile.encoding = json.choice<Profile::Encoding>("encoding", {"ascii", "real64", "triples"});
    } else {
        requireSetting(json, profile, "{f_hz}");
    }
    if (generator) {
        requireSetting(json, profile, "{power_dbm}");
    }
    profile.pairs = json.flag("pairs", false);
    profile.inWatts = profile.kind == Profile::Kind::Meter && json.choice<bool>("unit", {"dBm", "W"});
    profile.correctionQuery = command(json, "correction_query");
    if (json.has("correction_query")) {
        profile.correctionOff = pattern(json, "correction_off");
    }
    profile.errorQuery = command(json, "error_query");
    profile.rfOn = command(json, "rf_on", generator);
    profile.rfOff = command(json, "rf_off", generator);
    profile.rfQuery = command(json, "rf_query");
}

} // namespace

Profile readProfile(const QString& path) {
    const JsonReader json = JsonReader::open(path);
    json.requireFormat(1);
    Profile profile{.name = QFileInfo(path).completeBaseName(), .kind = json.choice<Profile::Kind>("kind", kKindNames)};
    const QStringList rf{"rf_on", "rf_off", "rf_query"};
    const QStringList sweeps{"protocol", "most_points", "trigger", "trace_query", "encoding"};
    const std::array<QStringList, 4> keysOfKind{
        sweeps + rf + QStringList{"log_sweep", "frequency_query", "correction_query", "correction_off"},
        sweeps + QStringList{"fixed_points", "detectors", "pairs", "mixer_limit_dbm"},
        rf + QStringList{"range_hz", "cw", "am", "pulse"}, QStringList{"trigger", "busy_query", "trace_query", "unit"}};
    json.allowOnly(keysOfKind.at(static_cast<std::size_t>(profile.kind)) +
                   QStringList{"format", "kind", "title", "identity", "mode", "setup", "error_query"});
    profile.title = json.text("title");
    profile.identity = pattern(json, "identity");
    profile.rangeHz = json.has("range_hz") ? json.interval("range_hz", kFrequencyRangeHz) : kFrequencyRangeHz;
    profile.mostPoints =
        json.has("most_points") ? json.integer("most_points", {2, kMaxFrequencies}) : static_cast<int>(kMaxFrequencies);
    profile.fixedPoints = json.has("fixed_points") ? json.integer("fixed_points", {2, kMaxFrequencies}) : 0;
    profile.logSweep = json.flag("log_sweep", true);
    profile.mixerLimitDbm = json.optionalNumber("mixer_limit_dbm", {-100, 50}).value_or(profile.mixerLimitDbm);
    if (json.has("protocol")) {
        profile.protocol = json.choice<Profile::Protocol>("protocol", {"scpi", "shell"});
    }
    if (profile.protocol == Profile::Protocol::Scpi) {
        readScpi(json, profile);
    }
    return profile;
}

std::vector<Profile> profiles(Profile::Kind kind) {
    std::vector<Profile> found;
    for (const QString& folder : {userFolder("profiles"), QString(":/profiles")}) {
        for (const QFileInfo& file : QDir(folder).entryInfoList({"*.json"}, QDir::Files, QDir::Name)) {
            found.push_back(readProfile(file.filePath()));
        }
    }
    std::erase_if(found, [&](const Profile& profile) { return profile.kind != kind; });
    return found;
}

Profile findProfile(Profile::Kind kind, const QString& name, const QString& identity) {
    QStringList names;
    for (const Profile& profile : profiles(kind)) {
        if (name.isEmpty() ? profile.identity.match(identity).hasMatch()
                           : profile.name.compare(name, Qt::CaseInsensitive) == 0) {
            return profile;
        }
        names << profile.name;
    }
    const QString cause =
        name.isEmpty() ? Text::tr(R"(No profile of the kind "%1" knows the instrument "%2".)")
                             .arg(nameOf(kind, kKindNames), identity.left(120))
                       : Text::tr(R"(There is no profile "%2" of the kind "%1".)").arg(nameOf(kind, kKindNames), name);
    throw InputError(Text::tr("%1 Name one as its \"profile\" (%2), or put your own into %3.")
                         .arg(cause, names.join(", "), QDir::toNativeSeparators(userFolder("profiles"))));
}

} // namespace nearscan
