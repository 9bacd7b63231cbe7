#pragma once

#include "base/errors.h"
#include "base/task.h"
#include "files/json_reader.h"

#include <QCommandLineParser>
#include <QJsonObject>

class QIODevice;

namespace nearscan {

/// One run of a command: its arguments, and the terminal.
class Invocation {
public:
    Invocation(const QCommandLineParser& parser, std::stop_token stop) : m_parser(parser), m_stop(std::move(stop)) {}

    [[nodiscard]] bool has(const QString& option) const { return m_parser.isSet(option); }
    [[nodiscard]] QString option(const QString& name) const { return m_parser.value(name); }
    [[nodiscard]] QStringList options(const QString& name) const { return m_parser.values(name); }
    /// Throws InputError if it is not given.
    [[nodiscard]] QString required(const QString& name) const;
    [[nodiscard]] double number(const QString& name) const;
    [[nodiscard]] QString firstArgument() const { return m_parser.positionalArguments().value(0); }
    /// Throws InputError unless there are exactly so many.
    [[nodiscard]] QStringList arguments(qsizetype count) const;

    /// Stops on Ctrl-C, and shows its progress on a terminal.
    [[nodiscard]] Task task() const;
    /// To standard output, or in one step to the file of --out, whose extension must be one of these.
    void output(const QStringList& suffixes, const std::function<void(QIODevice&)>& write) const;
    void output(const QJsonObject& json) const;
    /// Empty without --out.
    [[nodiscard]] QString outSuffix() const;
    /// Before long work: throws InputError if its result could not be written.
    void checkOut(const QStringList& suffixes) const;

private:
    const QCommandLineParser& m_parser;
    std::stop_token m_stop;
};

void printLine(const QString& text);
void printError(const QString& text);
void printWarnings(const QStringList& warnings);
/// On a terminal only. A negative time is worked out from the time so far.
void showProgress(double fraction, double secondsLeft = -1);

} // namespace nearscan
