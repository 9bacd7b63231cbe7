#include "commands.h"
#include "common/background.h"
#include "common/language.h"
#include "common/theme.h"
#include "window/main_window.h"

#include <QApplication>
#include <QCommandLineOption>
#include <QFileInfo>
#include <QIcon>
#include <QLocale>
#include <QLoggingCategory>
#include <QScopeGuard>
#include <QSettings>
#include <QThread>
#include <QTimer>

#include <algorithm>
#include <csignal>
#include <thread>

namespace nearscan {
namespace {

struct Command {
    QString name;
    QString arguments;
    QString summary;
    int (*run)(const Invocation&) = nullptr;
    QList<QCommandLineOption> options;
};

std::vector<Command> commands() {
    const QCommandLineOption out("out", Text::tr("Write the result to this file."), "FILE");
    return {
        {"demo",
         "--out DIR",
         Text::tr("Calibrate, scan and report on the simulated bench"),
         demoCommand,
         {{"out", Text::tr("The folder for the results."), "DIR"}}},
        {"convert",
         "FILE_OR_FOLDER",
         Text::tr("Print any readable file as CSV, or write it in another format"),
         convertCommand,
         {out,
          {"scan", Text::tr("The scan of a project; by default the last."), "NAME"},
          {"columns", Text::tr("Names for the columns, such as x_mm,y_mm,-,value."), "NAMES"},
          {"separator", Text::tr("Of the CSV: comma, semicolon or tab."), "NAME"},
          {"at", Text::tr("The point for a Touchstone file."), "X,Y"},
          {"frequency", Text::tr("The frequency for an .nfd file."), "HZ"},
          {"component", Text::tr("The component for a format that holds one."), "NAME"}}},
        {"field", "JOB", Text::tr("Print the field of a structure"), fieldCommand, {out}},
        {"line", "STRUCTURE", Text::tr("Print the parameters of a line"), lineCommand, {out}},
        {"calibrate", "JOB", Text::tr("Calibrate a probe, and print its file"), calibrateCommand, {out}},
        {"scan",
         "JOB --out P.nearscan",
         Text::tr("Measure a scan into a project"),
         scanCommand,
         {out,
          {"resume", Text::tr("Complete the last unfinished scan of this project."), "P.nearscan"},
          {"scan", Text::tr("Resume this scan instead."), "NAME"},
          {"zero-confirmed", Text::tr("The table's coordinates are still right.")},
          {"origin", Text::tr("The zero, as it has been set again."), "X,Y,Z"},
          {"probe-changed", Text::tr("The next probe of the series is mounted.")},
          {"dry-run", Text::tr("Only go round the area at a safe height.")},
          {"pre-scan", Text::tr("Only print the frequencies that a quick max-hold scan proposes.")}}},
        {"estimate", "JOB", Text::tr("Estimate the worst coupling of a plane wave to a trace"), estimateCommand, {out}},
        {"extrapolate",
         "JOB",
         Text::tr("Predict the response to a source from complex scans"),
         extrapolateCommand,
         {out,
          {"waves", Text::tr("Plane waves, as rows of f_hz,theta_deg,phi_deg,psi_deg."), "FILE"},
          {"dipole", Text::tr("A dipole, from Ex to Hz."), "NAME"},
          {"height-mm", Text::tr("Its height above the board."), "MM"},
          {"moment", Text::tr("Its moment, in A·m or A·m²."), "VALUE"},
          {"field", Text::tr("A map of Ez, Hx and Hy at the board."), "FILE"}}},
        {"compensate",
         "JOB",
         Text::tr("Take a probe's blur out of its scans"),
         compensateCommand,
         {out, {"keep-with", Text::tr("Keep the characterisation in this probe file."), "FILE"}}},
        {"dipoles",
         "fit|field|couple …",
         Text::tr("Fit a source model (JOB), or use one (MODEL POINTS, MODEL VICTIM)"),
         dipolesCommand,
         {out}},
        {"report",
         "FILE --out R.pdf",
         Text::tr("Write the report of a project, or the certificate of a probe"),
         reportCommand,
         {out,
          {"lab", Text::tr("The lab's name and address."), "TEXT"},
          {"logo", Text::tr("Its logo."), "FILE"},
          {"operator", Text::tr("Who measured."), "NAME"},
          {"device", Text::tr("What was measured."), "NAME"},
          {"paper", Text::tr("A4 or Letter."), "SIZE"},
          {"frequency", Text::tr("Add a map at this frequency; may be repeated."), "HZ"}}},
        {"simulate",
         {},
         Text::tr("Serve the simulated bench on loopback"),
         simulateCommand,
         {{"vna", Text::tr("The VNA's model."), "MODEL"},
          {"analyser", Text::tr("The analyser's model."), "MODEL"},
          {"generator", Text::tr("The generator's model."), "MODEL"},
          {"meter", Text::tr("The power meter's model."), "MODEL"},
          {"table", Text::tr("The table's firmware."), "MODEL"},
          {"time-scale", Text::tr("1 is real time, 0 instant."), "FACTOR"},
          {"fault", Text::tr("A fault to produce; may be repeated."), "NAME[:PROBABILITY]"}}}};
}

QString usage() {
    QString text =
        Text::tr("nearscan [FILE] opens the window. These commands need no display, and each has a --help:") + '\n';
    for (const Command& command : commands()) {
        text += "\n  " + (command.name + ' ' + command.arguments).leftJustified(28) + command.summary;
    }
    return text;
}

std::atomic<bool>& interrupted() {
    static std::atomic<bool> flag = false;
    return flag;
}

void catchSignals() {
    for (const int number : {SIGINT, SIGTERM}) {
        std::signal(number, [](int) { interrupted() = true; });
    }
#ifdef SIGHUP
    // A closed terminal must not leave RF on, and a file that may not grow is a full disk. nohup is respected.
    if (std::signal(SIGHUP, [](int) { interrupted() = true; }) == SIG_IGN) {
        std::signal(SIGHUP, SIG_IGN);
    }
    std::signal(SIGXFSZ, SIG_IGN);
#endif
}

int runCommand(const Command& command, QStringList arguments) {
    QCommandLineParser parser;
    parser.setApplicationDescription(command.summary + '.');
    parser.addPositionalArgument({}, {}, command.name + ' ' + command.arguments);
    parser.addOption({{"h", "help"}, Text::tr("Show this help.")});
    parser.addOptions(command.options);
    parser.addOption({"language", Text::tr("Of messages and reports: en, fr or de."), "CODE"});
    arguments.removeAt(1);
    if (!parser.parse(arguments)) {
        throw InputError(parser.errorText());
    }
    if (parser.isSet("help")) {
        printLine(parser.helpText());
        return 0;
    }
    if (parser.isSet("language") && !kLanguages.contains(parser.value("language"))) {
        throw InputError(Text::tr("\"%1\" is not one of: %2.").arg(parser.value("language"), kLanguages.join(", ")));
    }
    if (parser.isSet("language")) {
        applyLanguage(parser.value("language"));
    }
    const std::stop_source stop;
    const std::jthread watcher([&stop](const std::stop_token& done) {
        while (!done.stop_requested() && !interrupted()) {
            QThread::msleep(5);
        }
        stop.request_stop();
    });
    return command.run({parser, stop.get_token()});
}

int runWindow(QString path) {
    if (savedTheme() != Theme::System) {
        applyTheme(savedTheme());
    }
    const auto finish = qScopeGuard(finishBackgroundWork);
    QApplication::setWindowIcon(QIcon(":/icons/nearscan.png"));
    QApplication::setDesktopFileName("nearscan");
    applyLanguage(chosenLanguage().isEmpty() ? QLocale::system().name().left(2) : chosenLanguage());
    QTimer watcher;
    QObject::connect(&watcher, &QTimer::timeout, [] {
        if (interrupted()) {
            QCoreApplication::exit(kExitInterrupted);
        }
    });
    watcher.start(50);
    constexpr int kAnotherLanguage = -2;
    int status = kAnotherLanguage;
    while (status == kAnotherLanguage) {
        MainWindow window;
        QObject::connect(&window, &MainWindow::languageChosen, [&] {
            path = window.project().path();
            applyLanguage(QSettings().value("language").toString());
            QSettings().setValue("geometry", window.saveGeometry());
            QCoreApplication::exit(kAnotherLanguage);
        });
        window.show();
        if (path.isEmpty()) {
            window.offerUnfinished();
        } else {
            window.openPath(path);
        }
        status = QApplication::exec();
    }
    return status;
}

bool hasDisplay() {
#ifdef Q_OS_LINUX
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

int run(int argc, char** argv) {
    const std::span given(argv, static_cast<std::size_t>(argc));
    const QString first = given.size() > 1 ? QString::fromLocal8Bit(given[1]) : QString();
    if (QStringList{"-h", "--help", "help", "--version"}.contains(first)) {
        printLine(first == "--version" ? "NearScan " NEARSCAN_VERSION : usage());
        return 0;
    }
    const auto all = commands();
    const auto command = std::ranges::find(all, first, &Command::name);
    if (command != all.end()) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        QLoggingCategory::setFilterRules("default.warning=false"); // such as that a server has no runtime folder
    } else if (!first.isEmpty() && !QFileInfo::exists(first)) {
        throw InputError(Text::tr("\"%1\" is neither a command nor a file.").arg(first) + "\n\n" + usage());
    } else if (!hasDisplay()) {
        throw InputError(Text::tr("There is no display for the window.") + "\n\n" + usage());
    }
    const QApplication application(argc, argv);
    QCoreApplication::setOrganizationName("nearscan");
    QCoreApplication::setApplicationName("nearscan");
    catchSignals();
    if (command == all.end()) {
        return runWindow(first);
    }
    applyLanguage(chosenLanguage()); // never the system's, which a script does not expect to matter
    return runCommand(commands().at(static_cast<std::size_t>(command - all.begin())), QCoreApplication::arguments());
}

int statusOf(const std::exception_ptr& failure) {
    printError(messageOf(failure));
    try {
        std::rethrow_exception(failure);
    } catch (const InputError&) {
        return kExitBadInput;
    } catch (const Cancelled&) {
        return kExitInterrupted;
    } catch (...) {
        return kExitFailed;
    }
}

} // namespace
} // namespace nearscan

int main(int argc, char** argv) {
    try {
        return nearscan::run(argc, argv);
    } catch (...) {
        return nearscan::statusOf(std::current_exception());
    }
}
