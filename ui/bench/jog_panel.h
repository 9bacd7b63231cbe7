#pragma once

#include "bench/bench_control.h"
#include "common/form.h"
#include "common/widgets.h"

#include <QKeyEvent>

namespace nearscan {

/// Moves the table by buttons and keys, homes it, and lowers the tip onto a touch probe.
class JogPanel : public QWidget {
    Q_OBJECT

public:
    explicit JogPanel(BenchControl& control);

    void setBench(const Bench& bench) { m_bench = bench; }
    /// Asks the table where it is now.
    void withPosition(const std::function<void(Vec3)>& then);

signals:
    void touched(nearscan::Vec3 machineMm);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void act(const QString& activity, const std::function<Vec3(BenchSession&)>& work,
             const std::function<void(Vec3)>& then = {});
    void jog(Vec3 direction);

    BenchControl& m_control;
    Bench m_bench;
    Form* m_form;
    QLabel* m_position;
    Notice* m_notice;
};

/// A jog panel, and the machine position of the zero: typed, taken from the table, or found by the touch probe.
class ZeroPanel : public QWidget {
    Q_OBJECT

public:
    explicit ZeroPanel(BenchControl& control);

    void setBench(const Bench& bench) { m_jog->setBench(bench); }
    /// Adds a field with a button that takes the table's position. The touch probe fills the first that is empty.
    void addPlace(const QString& name, const QString& label, bool optional);
    [[nodiscard]] Form& form() const { return *m_form; }
    /// Throws InputError.
    [[nodiscard]] Vec3 place(const QString& name) const;

private:
    JogPanel* m_jog;
    Form* m_form;
    QStringList m_names;
};

} // namespace nearscan
