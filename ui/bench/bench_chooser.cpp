#include "bench/bench_chooser.h"

#include "files/user_library.h"
#include "wizards/bench_wizard.h"

#include <QSettings>

#include <algorithm>

namespace nearscan {

BenchChooser::BenchChooser(BenchControl& control) : m_control(control) {
    addChoice("bench", tr("Bench"), {});
    addWidget("problems", {}, new Notice);
    QPushButton* change = button("editBench", tr("Edit this bench…"), this, [this] { edit(bench()); });
    addWidget(
        "buttons", " ",
        asWidget(inRow({button("newBench", tr("Set up a bench…"), this, [this] { edit({}); }), change, nullptr})));
    list();
    persistAs("bench");
    const auto follow = [this, change] {
        change->setEnabled(!bench().simulated);
        emit chosen();
    };
    connect(this, &Form::changed, this, follow);
    follow();
}

void BenchChooser::list() {
    const auto saved = savedBenches();
    m_benches.clear();
    QStringList names;
    for (const auto& entry : saved.entries) {
        m_benches.push_back(entry.value);
        names << entry.value.name;
    }
    m_benches.push_back({.simulated = true});
    setChoices("bench", names << tr("Simulated bench"));
    findChild<Notice*>()->tell(saved.problems.join('\n'), Notice::Tone::Warning);
}

void BenchChooser::choose(const Bench& bench) {
    if (std::ranges::count(m_benches, bench) == 0) {
        m_benches.push_back(bench);
        box("bench")->addItem(
            tr("%1 (as in the job)").arg(bench.name.isEmpty() ? bench.table.connection.address : bench.name));
    }
    setIndex("bench", static_cast<int>(std::ranges::find(m_benches, bench) - m_benches.begin()));
    emit changed("bench");
}

void BenchChooser::edit(const Bench& bench) {
    auto* wizard = new BenchWizard(m_control, bench, this);
    connect(wizard, &BenchWizard::saved, this, [this](const QString& name) {
        list();
        setText("bench", name);
        emit changed("bench");
    });
    wizard->open();
}

ProbeChooser::ProbeChooser(const QString& label, const QString& nothing) {
    QStringList names = listIf(!nothing.isEmpty(), nothing);
    m_paths.resize(names.size());
    for (const auto& [path, probe] : savedProbes().entries) {
        m_paths << path;
        names << labelOf(probe);
    }
    addChoice("probe", label, names << tr("From a file"));
    addPath("probeFile", tr("Its file"), tr("Probes (*.json)"));
    const auto follow = [this] { setShown({"probeFile"}, index("probe") == m_paths.size()); };
    connect(this, &Form::changed, this, follow);
    follow();
}

QString ProbeChooser::labelOf(const Probe& probe) {
    return tr("%1 (%2, %3)")
        .arg(probe.kind.name, nameOf(probe.kind.field, kComponentNames),
             probe.date.toLocalTime().date().toString(Qt::ISODate));
}

void ProbeChooser::remember(const QString& group, const Probe& probe) {
    QSettings().setValue(group + "/probe", labelOf(probe));
}

QString ProbeChooser::path() const {
    if (index("probe") == m_paths.size() && text("probeFile").isEmpty()) {
        fail("probeFile", tr("Choose a probe file."));
    }
    return m_paths.value(index("probe"), text("probeFile"));
}

void ProbeChooser::choose(const QString& path) {
    setText("probeFile", m_paths.contains(path) ? QString() : path);
    box("probe")->setCurrentIndex(static_cast<int>(m_paths.contains(path) ? m_paths.indexOf(path) : m_paths.size()));
}

} // namespace nearscan
