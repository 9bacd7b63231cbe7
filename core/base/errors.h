#pragma once

#include <QCoreApplication>
#include <QStringList>

#include <stdexcept>

namespace nearscan {

/// The translation context of messages made outside a QObject.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(Text)
};

/// The text as a list of one, or no text.
inline QStringList listIf(bool due, const QString& text) {
    return due ? QStringList{text} : QStringList();
}

/// A failure whose message is written for the user: the place, the cause and the cure.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}
    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }
};

/// What the user gave is wrong. Exit status 2.
class InputError : public Error {
public:
    using Error::Error;
};

/// Something failed while running. Exit status 1.
class RunError : public Error {
public:
    using Error::Error;
};

/// The user asked to stop. Exit status 130.
class Cancelled : public Error {
public:
    Cancelled() : Error(Text::tr("Stopped.")) {}
};

} // namespace nearscan
