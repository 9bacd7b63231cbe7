#include "wizards/wizard.h"

#include "base/limits.h"
#include "bench/bench_bar.h"
#include "transport/links.h"

#include <QBoxLayout>
#include <QComboBox>

#include <utility>

namespace nearscan {

Page::Page(const QString& title, const QString& explanation) : m_notice(new Notice(this)) {
    setTitle(title);
    setSubTitle(explanation);
    m_notice->setObjectName("pageNotice");
}

void Page::setContent(QLayout* content) {
    QBoxLayout* column = inColumn({content, m_notice});
    column->setStretch(0, 1);
    setLayout(column);
    for (const Form* form : findChildren<Form*>()) {
        connect(form, &Form::changed, this, [this] {
            if (std::exchange(m_refused, false)) {
                m_notice->tell({});
            }
        });
    }
}

FailureHandler Page::teller() const {
    return [notice = QPointer<Notice>(m_notice)](const QString& message) {
        if (notice) {
            notice->tell(message);
        }
    };
}

bool Page::telling(const std::function<void()>& work) const {
    try {
        m_notice->tell({});
        work();
        return true;
    } catch (const Error& error) {
        m_notice->tell(error.message());
        return false;
    }
}

bool Page::validatePage() {
    bool goOn = false;
    m_refused = !telling([&] { goOn = apply(); });
    return goOn;
}

Wizard::Wizard(const QString& title, BenchControl* bench, QWidget* parent) : QWizard(parent), m_bench(bench) {
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    setWizardStyle(ModernStyle);
    setOption(NoBackButtonOnStartPage);
    setSubTitleFormat(Qt::PlainText);
    QList<WizardButton> buttons{Stretch, BackButton, NextButton, CommitButton, FinishButton, CancelButton};
    if (bench != nullptr) {
        setButton(CustomButton1, makeStopButton(*bench));
        buttons.prepend(CustomButton1);
    }
    setButtonLayout(buttons);
    resize(1060, 680);
}

void Wizard::reject() {
    if (m_bench != nullptr) {
        m_bench->stop();
    }
    QWizard::reject();
}

QPushButton* makeSaveJobButton(QWidget* parent, const std::function<QJsonObject()>& job) {
    return button("saveJob", Text::tr("Save the job…"), parent, [=] {
        const QJsonObject json = job();
        if (const QString path = askWhereToSave(parent, Text::tr("Save the job"), "job.json", "*.json");
            !path.isEmpty()) {
            writeJson(path, json);
        }
    });
}

void addSweepFields(Form& form, const SweepSettings& sweep) {
    form.addNumber("start", Text::tr("From"), "Hz", kFrequencyRangeHz, sweep.startHz);
    form.addNumber("stop", Text::tr("To"), "Hz", kFrequencyRangeHz, sweep.stopHz);
    form.addNumber("points", Text::tr("Frequencies"), {}, {1, kMaxFrequencies}, sweep.points);
    form.addNumber("power", Text::tr("Power"), "dBm", kPowerRangeDbm, sweep.powerDbm);
    form.addNumber("ifbw", Text::tr("IF bandwidth"), "bandwidth", kBandwidthRangeHz, sweep.ifbwHz);
    form.addCheck("log", Text::tr("Logarithmic spacing"), sweep.logarithmic);
}

SweepSettings sweepIn(const Form& form) {
    const SweepSettings sweep{form.number("start"), form.number("stop"), form.integer("points"),
                              form.number("power"), form.number("ifbw"), form.isChecked("log")};
    if (sweep.stopHz < sweep.startHz || (sweep.stopHz == sweep.startHz && sweep.points > 1)) {
        form.fail("stop", Text::tr("It must be above the first frequency."));
    }
    return sweep;
}

void addProbeFields(Form& form) {
    form.addText("name", Text::tr("Name"), Text::tr("H 4 mm"));
    form.addChoice("field", Text::tr("Field"), kComponentNames, static_cast<int>(Component::Hy));
    form.addNumber("loop", Text::tr("Loop's diameter"), "mm", {0.01, 100}, 4, Text::tr("unknown"));
    form.addNumber("rating", Text::tr("Rated for"), "dBm", {-100, 100}, std::nullopt, Text::tr("no limit"));
    QObject::connect(&form, &Form::changed, &form,
                     [&form] { form.setShown({"loop"}, isMagnetic(form.choice<Component>("field"))); });
}

ProbeKind probeKindIn(const Form& form) {
    const auto field = form.choice<Component>("field");
    if (form.text("name").isEmpty()) {
        form.fail("name", Text::tr("Enter a value."));
    }
    return {.name = form.text("name"),
            .field = field,
            .loopDiameter = isMagnetic(field) ? form.number("loop") * kMillimetre : 0,
            .maxPowerDbm = form.optionalNumber("rating")};
}

QStringList connectionFields(const QString& prefix) {
    return {prefix + "Address", prefix + "Profile", prefix + "Adapter", prefix + "Baud", prefix + "Timeout"};
}

void addConnectionFields(Form& form, const QString& prefix, const Connection& connection, const QStringList& profiles,
                         const QString& whenEmpty) {
    QComboBox* address = form.addChoice(prefix + "Address", Text::tr("Address"), {});
    for (const SerialPortEntry& port : listSerialPorts()) {
        address->addItem(port.address);
        address->setItemData(address->count() - 1, port.description, Qt::ToolTipRole);
    }
    address->addItems({"TCPIP0::192.0.2.1::5025::SOCKET", "TCPIP0::192.0.2.1::INSTR", "GPIB0::20::INSTR"});
    address->setEditable(true);
    address->setCurrentText(connection.address);
    address->lineEdit()->setPlaceholderText(whenEmpty);
    form.addChoice(prefix + "Profile", Text::tr("Dialect"), QStringList{Text::tr("As it identifies itself")} + profiles,
                   static_cast<int>(profiles.indexOf(connection.profile)) + 1);
    form.addText(prefix + "Adapter", Text::tr("GPIB adapter"), connection.adapter,
                 Text::tr("its serial port or socket"));
    form.addNumber(prefix + "Baud", Text::tr("Baud rate"), {}, {300, 4e6}, connection.baud);
    form.addNumber(prefix + "Timeout", Text::tr("Time-out"), "ms", {50, 6e5}, connection.timeoutMs);
    const auto follow = [&form, prefix, address, hasProfiles = !profiles.isEmpty()] {
        const QString name = address->currentText().toUpper();
        form.setShown({prefix + "Profile"}, hasProfiles);
        form.setShown({prefix + "Adapter"}, name.startsWith("GPIB"));
        form.setShown({prefix + "Baud"}, name.startsWith("ASRL"));
    };
    QObject::connect(address, &QComboBox::currentTextChanged, &form, follow);
    follow();
}

Connection connectionIn(const Form& form, const QString& prefix, bool needed) {
    const Connection connection{
        form.text(prefix + "Address"), form.index(prefix + "Profile") > 0 ? form.text(prefix + "Profile") : QString(),
        form.text(prefix + "Adapter"), form.integer(prefix + "Baud"), form.integer(prefix + "Timeout")};
    if (needed && connection.address.isEmpty()) {
        form.fail(prefix + "Address", Text::tr("Enter a value."));
    }
    if (!connection.address.isEmpty()) {
        makeLink(connection);
    }
    return connection;
}

} // namespace nearscan
