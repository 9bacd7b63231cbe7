#include "bench/jog_panel.h"

#include "base/numbers.h"

#include <QGridLayout>
#include <QPushButton>

#include <algorithm>

namespace nearscan {

namespace {

constexpr std::array kStepsMm{0.02, 0.1, 1.0, 10.0, 50.0};
constexpr double kTouchReachMm = 10;

} // namespace

JogPanel::JogPanel(BenchControl& control)
    : m_control(control), m_form(new Form), m_position(paragraph(tr("Position: not yet read"))), m_notice(new Notice) {
    m_position->setObjectName("position");
    auto* pad = new QGridLayout;
    const auto add = [&](const QString& name, int row, int column, Vec3 direction) {
        QPushButton* key = button(name, name, this, [this, direction] { jog(direction); });
        key->setMinimumHeight(36);
        key->setFocusPolicy(Qt::NoFocus);
        pad->addWidget(key, row, column);
    };
    add("X−", 1, 0, {-1, 0, 0});
    add("X+", 1, 2, {1, 0, 0});
    add("Y+", 0, 1, {0, 1, 0});
    add("Y−", 2, 1, {0, -1, 0});
    add("Z+", 0, 3, {0, 0, 1});
    add("Z−", 2, 3, {0, 0, -1});
    QStringList steps;
    std::ranges::transform(kStepsMm, std::back_inserter(steps), [](double mm) { return formatNumber(mm) + " mm"; });
    m_form->addChoice("jogStep", tr("Step"), steps, 2);
    const auto home = [this] {
        act(tr("Homing"), [](BenchSession& session) {
            session.home();
            return session.mover().position();
        });
    };
    const auto touch = [this] {
        act(
            tr("Probing"), [](BenchSession& session) { return session.mover().touchOff(kTouchReachMm); },
            [this](Vec3 place) { emit touched(place); });
    };
    QLabel* keys = hint(tr("Keys: the arrows, Page Up and Page Down. Z goes down by 1 mm at most. Jogging knows "
                           "nothing of the board: watch the probe."));

    setLayout(
        inColumn({m_position, pad, m_form,
                  inRow({button("home", tr("Home"), this, home), button("touch", tr("Touch probe"), this, touch)}),
                  keys, m_notice, nullptr}));
    setFocusPolicy(Qt::StrongFocus);
}

void JogPanel::act(const QString& activity, const std::function<Vec3(BenchSession&)>& work,
                   const std::function<void(Vec3)>& then) {
    setFocus();
    const auto onBench = [=, this, bench = m_bench](BenchControl::Access& access) -> std::function<void()> {
        BenchSession& session = access.session(bench);
        const Vec3 result = work(session);
        return [=, this, now = session.mover().position()] {
            m_position->setText(tr("Position: %1 mm").arg(formatPosition(now)));
            m_notice->tell({});
            if (then) {
                then(result);
            }
        };
    };
    m_control.run(activity, this, onBench, [this](const QString& message) { m_notice->tell(message); });
}

void JogPanel::withPosition(const std::function<void(Vec3)>& then) {
    act(tr("Reading the position"), [](BenchSession& session) { return session.table().position(); }, then);
}

void JogPanel::jog(Vec3 direction) {
    if (m_control.isBusy()) {
        return; // a key that is held must not queue up moves
    }
    act(tr("Jogging"),
        [step = kStepsMm.at(static_cast<std::size_t>(m_form->index("jogStep"))) * direction](BenchSession& session) {
            session.mover().jog(step);
            return Vec3();
        });
}

void JogPanel::keyPressEvent(QKeyEvent* event) {
    const std::map<int, Vec3> directions{{Qt::Key_Left, {-1, 0, 0}},  {Qt::Key_Right, {1, 0, 0}},
                                         {Qt::Key_Up, {0, 1, 0}},     {Qt::Key_Down, {0, -1, 0}},
                                         {Qt::Key_PageUp, {0, 0, 1}}, {Qt::Key_PageDown, {0, 0, -1}}};
    if (hasFocus() && directions.contains(event->key())) {
        jog(directions.at(event->key()));
    } else {
        QWidget::keyPressEvent(event);
    }
}

ZeroPanel::ZeroPanel(BenchControl& control) : m_jog(new JogPanel(control)), m_form(new Form) {
    m_jog->setFixedWidth(390);
    setLayout(inRow({m_jog, inColumn({m_form, nullptr})}));
    layout()->setContentsMargins({});
    connect(m_jog, &JogPanel::touched, this, [this](Vec3 machine) {
        const auto empty =
            std::ranges::find_if(m_names, [&](const QString& name) { return m_form->text(name).isEmpty(); });
        m_form->setNumbers(empty != m_names.end() ? *empty : m_names.front(), {machine.x, machine.y, machine.z});
    });
}

void ZeroPanel::addPlace(const QString& name, const QString& label, bool optional) {
    m_names << name;
    m_form->addNumbers(name, label, "mm", kPositionRangeMm, {}, optional ? tr("optional") : QString());
    const auto take = [this, name] {
        m_jog->withPosition([this, name](Vec3 machine) {
            m_form->setNumbers(name, {machine.x, machine.y, machine.z});
            emit m_form->changed(name);
        });
    };
    m_form->addBeside(name, button(name + "Take", tr("The tip is here"), this, take));
}

Vec3 ZeroPanel::place(const QString& name) const {
    const auto numbers = m_form->numbers(name, 3);
    return {numbers[0], numbers[1], numbers[2]};
}

} // namespace nearscan
