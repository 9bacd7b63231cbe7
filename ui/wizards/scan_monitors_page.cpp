#include "common/tab_list.h"
#include "wizards/scan_pages.h"

#include <QComboBox>
#include <QJsonDocument>
#include <QProcess>
#include <QSettings>

#include <algorithm>

namespace nearscan {

namespace {

void addCommandFields(Form& form, const QStringList& command) {
    form.addPath("program", Text::tr("Program"), {});
    form.setText("program", command.value(0));
    QStringList arguments = command.mid(1);
    form.addText("arguments", Text::tr("Its arguments"),
                 arguments.isEmpty() ? QString()
                                     : '"' + arguments.replaceInStrings("\"", R"(""")").join(R"(" ")") + '"',
                 Text::tr("optional"));
}

QStringList commandIn(const Form& form) {
    if (form.text("program").isEmpty()) {
        form.fail("program", Text::tr("Enter a value."));
    }
    return QStringList{form.text("program")} + QProcess::splitCommand(form.text("arguments"));
}

/// The rest of a connection's fields follow its address by themselves.
void showConnection(Form& form, const QString& prefix, bool shown) {
    form.setShown(connectionFields(prefix), false);
    form.setShown({prefix + "Address", prefix + "Timeout"}, shown);
    if (shown) {
        emit form.box(prefix + "Address")->currentTextChanged({});
    }
}

class MonitorForm : public Form {
public:
    explicit MonitorForm(const MonitorSetup& monitor) {
        addChoice("monitorType", Text::tr("Watch"),
                  {Text::tr("An SCPI reading"), Text::tr("A serial port"), Text::tr("My own program's exit status"),
                   Text::tr("The operator's key, F8")},
                  static_cast<int>(monitor.type));
        addText("monitorName", Text::tr("Name"), monitor.name);
        addConnectionFields(*this, "monitor", monitor.connection, {}, Text::tr("not needed on the simulated bench"));
        addText("query", Text::tr("Query"), monitor.query);
        const QString none = Text::tr("none");
        addNumber("min", Text::tr("At least"), {}, kAnyNumber, monitor.min, none);
        addNumber("max", Text::tr("At most"), {}, kAnyNumber, monitor.max, none);
        addNumber("tolerance", Text::tr("Undisturbed ±"), {}, {1e-30, 1e30}, monitor.tolerance, none);
        addNumber("tolerancePercent", Text::tr("Undisturbed ±"), "%", {1e-9, 1e4}, monitor.tolerancePercent, none);
        addText("pattern", Text::tr("Failure line"), monitor.pattern, Text::tr("a regular expression"));
        addText("heartbeat", Text::tr("Heartbeat line"), monitor.heartbeat, Text::tr("a regular expression"));
        addNumber("heartbeatMs", Text::tr("At least every"), "ms", {1, 3.6e6}, monitor.heartbeatMs);
        addCommandFields(*this, monitor.command);
        addWidget("programHint", {},
                  paragraph(Text::tr("It also gets x, y and z in mm, the frequency in Hz and the power in dBm. Exit "
                                     "status 0 means that the device works.")));
        connect(box("monitorType"), &QComboBox::currentIndexChanged, this, &MonitorForm::follow);
        follow();
    }

    [[nodiscard]] MonitorSetup monitor(bool simulated) const {
        MonitorSetup monitor{choice<Type>("monitorType"), text("monitorName"),
                             connectionIn(*this, "monitor", !simulated && isShown("monitorAddress"))};
        if (monitor.type == Type::Scpi) {
            monitor = {monitor.type,
                       monitor.name,
                       monitor.connection,
                       text("query"),
                       optionalNumber("min"),
                       optionalNumber("max"),
                       optionalNumber("tolerance"),
                       optionalNumber("tolerancePercent")};
        } else if (monitor.type == Type::Serial) {
            monitor.pattern = text("pattern");
            monitor.heartbeat = text("heartbeat");
            monitor.heartbeatMs = number("heartbeatMs");
        } else if (monitor.type == Type::Program) {
            monitor.command = commandIn(*this);
        }
        return monitor;
    }

private:
    using Type = MonitorSetup::Type;

    void follow() {
        const auto type = choice<Type>("monitorType");
        showConnection(*this, "monitor", type <= Type::Serial);
        setShown({"monitorTimeout"}, type != Type::Key);
        setShown({"query", "min", "max", "tolerance", "tolerancePercent"}, type == Type::Scpi);
        setShown({"pattern", "heartbeat", "heartbeatMs"}, type == Type::Serial);
        setShown({"program", "arguments", "programHint"}, type == Type::Program);
    }
};

class RecoveryForm : public Form {
public:
    explicit RecoveryForm(const RecoveryStep& step) {
        addChoice("recoveryType", Text::tr("After a failure"),
                  {Text::tr("Wait"), Text::tr("Cycle an SCPI power supply"), Text::tr("Run my own program"),
                   Text::tr("Ask the operator")},
                  static_cast<int>(step.type));
        addConnectionFields(*this, "supply", step.connection, {}, Text::tr("not needed on the simulated bench"));
        addText("off", Text::tr("Command for off"), step.off);
        addText("on", Text::tr("Command for on"), step.on);
        addNumber("offMs", Text::tr("Off for"), "ms", {0, 3.6e6}, step.offMs);
        addCommandFields(*this, step.command);
        addNumber("waitMs", Text::tr("Healthy within"), "ms", {0, 3.6e6}, step.waitMs);
        connect(box("recoveryType"), &QComboBox::currentIndexChanged, this, &RecoveryForm::follow);
        follow();
    }

    [[nodiscard]] RecoveryStep step(bool simulated) const {
        const auto type = choice<Type>("recoveryType");
        return {
            type,       number("waitMs"), connectionIn(*this, "supply", !simulated && type == Type::Scpi), text("off"),
            text("on"), number("offMs"),  type == Type::Program ? commandIn(*this) : QStringList()};
    }

private:
    using Type = RecoveryStep::Type;

    void follow() {
        const auto type = choice<Type>("recoveryType");
        showConnection(*this, "supply", type == Type::Scpi);
        setShown({"supplyTimeout"}, type == Type::Scpi || type == Type::Program);
        setShown({"off", "on", "offMs"}, type == Type::Scpi);
        setShown({"program", "arguments"}, type == Type::Program);
    }
};

class MonitorsPage : public Page {
public:
    explicit MonitorsPage(ScanDraft& draft)
        : Page(Text::tr("Failure and recovery"),
               Text::tr("Any one monitor can report a failure. RF then goes off, and the steps of recovery are tried "
                        "in turn until all read healthy.")),
          m_draft(draft),
          m_monitors(
              new TabList("addMonitor", Text::tr("Monitor %1"), Text::tr("Add a monitor"), 1,
                          [this] { return new MonitorForm(nextOf(m_settings.monitors, m_monitors, newMonitor())); })),
          m_recovery(new TabList("addRecovery", Text::tr("Recovery %1"), Text::tr("Add a step"), 1,
                                 [this] { return new RecoveryForm(nextOf(m_settings.recovery, m_recovery, {})); })),
          m_settings(startingSettings(draft)) {
        while (m_monitors->count() < std::max<qsizetype>(std::ssize(m_settings.monitors), 1)) {
            m_monitors->add();
        }
        while (m_recovery->count() < std::max<qsizetype>(std::ssize(m_settings.recovery), 1)) {
            m_recovery->add();
        }
        setContent(inRow({m_monitors, m_recovery}));
    }

protected:
    bool apply() override {
        ImmunitySettings& settings = m_draft.job.immunity;
        const bool simulated = m_draft.job.bench.simulated;
        settings.monitors.clear();
        settings.recovery.clear();
        std::ranges::transform(m_monitors->pages<MonitorForm>(), std::back_inserter(settings.monitors),
                               [&](const MonitorForm* form) { return form->monitor(simulated); });
        std::ranges::transform(m_recovery->pages<RecoveryForm>(), std::back_inserter(settings.recovery),
                               [&](const RecoveryForm* form) { return form->step(simulated); });
        checkJob(m_draft.job, probeOf(m_draft.job));
        QSettings().setValue("immunity/monitors", QJsonDocument(toJson(settings)).toJson());
        return true;
    }

private:
    static ImmunitySettings startingSettings(const ScanDraft& draft) {
        try {
            return draft.given
                       ? draft.job.immunity
                       : readImmunitySettings(
                             {QJsonDocument::fromJson(QSettings().value("immunity/monitors").toByteArray()).object(),
                              {}},
                             true);
        } catch (const InputError&) {
            return {}; // none have been entered yet
        }
    }

    template <typename Value>
    static Value nextOf(const std::vector<Value>& given, const TabList* tabs, const Value& otherwise) {
        return tabs->count() < std::ssize(given) ? given[static_cast<std::size_t>(tabs->count())] : otherwise;
    }

    [[nodiscard]] MonitorSetup newMonitor() const {
        return {.name = Text::tr("Monitor %1").arg(m_monitors->count() + 1),
                .query = "MEAS:VOLT:DC?",
                .tolerancePercent = 5};
    }

    ScanDraft& m_draft;
    TabList* m_monitors;
    TabList* m_recovery;
    ImmunitySettings m_settings;
};

} // namespace

Page* makeMonitorsPage(ScanDraft& draft) {
    return new MonitorsPage(draft);
}

} // namespace nearscan
