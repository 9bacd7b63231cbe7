#include "invocation.h"

#include "base/numbers.h"
#include "files/text_file.h"

#include <QFile>
#include <QFileInfo>
#include <QIODevice>
#include <QJsonDocument>

#include <algorithm>
#include <atomic>
#include <iostream>

namespace nearscan {

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace {

bool errorsGoToTerminal() {
    constexpr int kStandardError = 2;
    return isatty(kStandardError) != 0;
}

} // namespace

QString Invocation::required(const QString& name) const {
    if (option(name).isEmpty()) {
        throw InputError(Text::tr("This command needs --%1. See its --help.").arg(name));
    }
    return option(name);
}

double Invocation::number(const QString& name) const {
    const auto value = parseNumber(required(name).toStdString());
    if (!value) {
        throw InputError(Text::tr("--%1: \"%2\" is not a number.").arg(name, option(name)));
    }
    return *value;
}

QStringList Invocation::arguments(qsizetype count) const {
    const QStringList given = m_parser.positionalArguments();
    if (given.size() != count) {
        throw InputError(
            Text::tr("This command takes %1 argument(s), but got %2. See its --help.").arg(count).arg(given.size()));
    }
    return given;
}

Task Invocation::task() const {
    return {m_stop, [](double fraction) { showProgress(fraction); }};
}

QString Invocation::outSuffix() const {
    return QFileInfo(option("out")).suffix().toLower();
}

void Invocation::checkOut(const QStringList& suffixes) const {
    if (!has("out")) {
        return;
    }
    const QFileInfo out(option("out"));
    if (!suffixes.contains(outSuffix())) {
        throw InputError(
            Text::tr("--out %1: this result can be written as .%2.").arg(option("out"), suffixes.join(", .")));
    }
    if (!out.dir().exists()) {
        throw InputError(Text::tr("--out %1: its folder does not exist.").arg(option("out")));
    }
    if (out.exists() && std::ranges::any_of(m_parser.positionalArguments(),
                                            [&](const QString& input) { return QFileInfo(input) == out; })) {
        throw InputError(Text::tr("--out %1 would replace the input.").arg(option("out")));
    }
}

void Invocation::output(const QStringList& suffixes, const std::function<void(QIODevice&)>& write) const {
    checkOut(suffixes);
    if (has("out")) {
        writeFile(option("out"), write);
        return;
    }
    QFile out;
    out.open(stdout, QIODevice::WriteOnly);
    write(out);
    if (!out.flush()) {
        throw RunError(Text::tr("The result cannot be written: %1.").arg(out.errorString()));
    }
}

void Invocation::output(const QJsonObject& json) const {
    output({"json"}, [&](QIODevice& device) { device.write(QJsonDocument(json).toJson()); });
}

void printLine(const QString& text) {
    std::cout << text.toStdString() << '\n' << std::flush;
}

void printError(const QString& text) {
    std::cerr << (errorsGoToTerminal() ? "\r\033[K" : "") << text.toStdString() << '\n';
}

void printWarnings(const QStringList& warnings) {
    for (const QString& warning : warnings) {
        printError(Text::tr("Warning: %1").arg(warning));
    }
}

void showProgress(double fraction, double secondsLeft) {
    constexpr int kWidth = 30;
    static const auto kStart = std::chrono::steady_clock::now();
    static std::atomic<int> lastTenth = 4; // work that is over in half a second needs no bar
    const double elapsed = std::chrono::duration<double>(std::chrono::steady_clock::now() - kStart).count();
    if (const int tenth = static_cast<int>(10 * elapsed); errorsGoToTerminal() && tenth > lastTenth && fraction > 0) {
        lastTenth = tenth;
        const QString bar = QString(static_cast<int>(kWidth * fraction), '#').leftJustified(kWidth, '.');
        const QString left = formatDuration(secondsLeft >= 0 ? secondsLeft : elapsed * (1 - fraction) / fraction);
        std::cerr << Text::tr("[%1] %2 left").arg(bar, left).prepend("\r\033[K").toStdString() << '\r' << std::flush;
    }
}

} // namespace nearscan
