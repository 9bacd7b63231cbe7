#include "common/background.h"
#include "support/suite.h"

#include <QApplication>
#include <QTemporaryDir>

using namespace nearscan;

/// nearscan_tests SUITE [arguments of Qt Test], where SUITE is the name of its file.
int main(int argc, char** argv) {
    const QTemporaryDir home;
    qputenv("NEARSCAN_DATA", home.path().toUtf8());
    qputenv("XDG_CONFIG_HOME", home.path().toUtf8());
    qputenv("XDG_RUNTIME_DIR", home.path().toUtf8());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QCoreApplication::setOrganizationName("nearscan");
    const auto finish = qScopeGuard(finishBackgroundWork);
    QStringList arguments = QCoreApplication::arguments();
    const auto suite = suites().find(arguments.value(1).remove('_'));
    if (suite == suites().end()) {
        qWarning("Name a suite, such as calibration_test.");
        return 2;
    }
    arguments.removeAt(1);
    return QTest::qExec(suite->second().get(), arguments);
}
