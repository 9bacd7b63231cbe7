#include "bench/zero_dialog.h"

#include "bench/bench_bar.h"
#include "bench/bench_chooser.h"
#include "bench/jog_panel.h"
#include "common/form_dialog.h"

#include <QComboBox>
#include <QEvent>

namespace nearscan {

namespace {

enum class Zero { Unchanged, Home, Confirmed, SetAgain };

class EscapeFilter : public QObject {
public:
    explicit EscapeFilter(BenchControl& control) : QObject(&control), m_control(control) {}

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        const auto* key = event->type() == QEvent::KeyPress ? dynamic_cast<const QKeyEvent*>(event) : nullptr;
        const bool stops = key != nullptr && key->key() == Qt::Key_Escape && m_control.isBusy();
        if (stops) {
            m_control.stop();
        }
        return stops;
    }

private:
    BenchControl& m_control;
};

} // namespace

void stopOnEscape(BenchControl& control) {
    QCoreApplication::instance()->installEventFilter(new EscapeFilter(control));
}

void askAboutZero(QWidget* parent, BenchControl& control, const ScanJob& job, const QString& request, bool probeChanged,
                  const std::function<void(const ResumeOptions&)>& then) {
    QStringList lines = listIf(!request.isEmpty(), request);
    if (const QStringList programs = job.immunity.programs(); !programs.isEmpty()) {
        lines << Text::tr("This scan runs these programs: %1").arg(programs.join("; "));
    }
    if (job.bench.simulated && lines.isEmpty()) {
        then({});
        return;
    }
    auto* form = new Form;
    auto* panel = new ZeroPanel(control);
    const QComboBox* choice = form->addChoice(
        "zero", Text::tr("The zero"),
        {Text::tr("The table has been connected all along"), Text::tr("Home the table, then use the stored zero"),
         Text::tr("I have checked: the stored zero is still right"), Text::tr("I set it again, below")},
        static_cast<int>(probeChanged ? Zero::SetAgain : Zero::Unchanged));
    panel->setBench(job.bench);
    panel->addPlace("origin", Text::tr("Zero at x; y; z"), false);
    panel->setEnabled(probeChanged);
    QObject::connect(choice, &QComboBox::currentIndexChanged, panel,
                     [=](int index) { panel->setEnabled(static_cast<Zero>(index) == Zero::SetAgain); });
    QWidget* content =
        asWidget(inColumn({headline(lines.join('\n'), 1), form, panel, inRow({nullptr, makeStopButton(control)})}));
    form->setVisible(!job.bench.simulated);
    panel->setVisible(!job.bench.simulated);
    openForm(parent, Text::tr("Before the probe moves"), content, [=, simulated = job.bench.simulated] {
        const Zero zero = simulated ? Zero::Confirmed : form->choice<Zero>("zero");
        if (probeChanged && zero < Zero::Confirmed) {
            throw InputError(Text::tr("Another probe has another length. Set the zero again, or check it."));
        }
        then({zero == Zero::Confirmed, zero == Zero::Home,
              zero == Zero::SetAgain ? std::optional(panel->place("origin")) : std::nullopt});
    })->setMinimumWidth(job.bench.simulated ? 520 : 900);
}

void openJogWindow(QWidget* parent, BenchControl& control) {
    auto* dialog = new QDialog(parent);
    auto* chooser = new BenchChooser(control);
    auto* jog = new JogPanel(control);
    dialog->setWindowTitle(Text::tr("Move the table"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setLayout(inColumn({chooser, jog, makeStopButton(control)}));
    jog->setBench(chooser->bench());
    QObject::connect(chooser, &BenchChooser::chosen, jog, [=] { jog->setBench(chooser->bench()); });
    dialog->show();
}

} // namespace nearscan
