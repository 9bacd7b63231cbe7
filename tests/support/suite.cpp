#include "support/suite.h"

namespace nearscan {

namespace {

QByteArray& comparison() {
    thread_local QByteArray text;
    return text;
}

} // namespace

bool isNear(double actual, double expected, double tolerance) {
    comparison() =
        QString("%1 against %2 ± %3").arg(actual, 0, 'g', 9).arg(expected, 0, 'g', 9).arg(tolerance).toUtf8();
    return std::abs(actual - expected) <= tolerance;
}

bool meets(const QString& name, double error, double target) {
    qInfo().noquote() << "figure:" << name.leftJustified(64) << QString::number(error, 'g', 3).leftJustified(9)
                      << "target" << target;
    return isNear(error, 0, target);
}

void printBaseline(const QString& name, double value) {
    qInfo().noquote() << "figure:" << name.leftJustified(64) << QString::number(value, 'g', 3).leftJustified(9)
                      << "baseline";
}

bool holds(const QString& text, const QString& part) {
    comparison() = QString(R"("%1" is not in "%2")").arg(part, text.left(3000)).toUtf8();
    return text.contains(part);
}

const char* lastComparison() {
    return comparison().constData();
}

std::map<QString, SuiteMaker>& suites() {
    static std::map<QString, SuiteMaker> all;
    return all;
}

} // namespace nearscan
