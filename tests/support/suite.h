#pragma once

#include "base/errors.h"
#include "base/maths.h"

#include <QTest>

#include <map>
#include <memory>

namespace nearscan {

/// Fails unless |actual - expected| <= tolerance, and prints all three.
// NOLINTNEXTLINE(cppcoreguidelines-macro-usage): it must return from the test
#define VERIFY_NEAR(actual, expected, tolerance) QVERIFY2(isNear(actual, expected, tolerance), lastComparison())

/// Fails unless the text holds the part.
// NOLINTNEXTLINE(cppcoreguidelines-macro-usage): it must return from the test
#define VERIFY_HAS(text, part) QVERIFY2(holds(text, part), lastComparison())

/// Fails unless the error is within its target, and prints both for ./run.sh bench.
// NOLINTNEXTLINE(cppcoreguidelines-macro-usage): it must return from the test
#define VERIFY_FIGURE(name, error, target) QVERIFY2(meets(name, error, target), lastComparison())

bool meets(const QString& name, double error, double target);
/// For ./run.sh bench: what a plainer method gives.
void printBaseline(const QString& name, double value);
bool isNear(double actual, double expected, double tolerance);
bool holds(const QString& text, const QString& part);
const char* lastComparison();

using SuiteMaker = std::function<std::unique_ptr<QObject>()>;
std::map<QString, SuiteMaker>& suites();

/// Makes a test class known to main().
template <typename Test>
struct Suite {
    Suite() {
        suites()[QString(Test::staticMetaObject.className()).section("::", -1).toLower()] = [] {
            return std::make_unique<Test>();
        };
    }
};

/// The message of the error that the work throws; empty if it throws none.
template <typename Kind = InputError>
QString errorOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const Kind& error) {
        return error.message();
    }
    return {};
}

} // namespace nearscan
