#include "wizards/source_form.h"

#include "base/numbers.h"
#include "common/widgets.h"

#include <QComboBox>
#include <QFileInfo>

#include <algorithm>

namespace nearscan {

void SourceForm::addSource(const QString& name, const QString& label, const std::function<bool(const ScanInfo&)>& suits,
                           const QString& nothing) {
    QComboBox* choices = addChoice(name, label, {nothing.isEmpty() ? tr("Choose…") : nothing});
    for (const ScanInfo& scan : m_project.scans()) {
        QJsonObject json{{"project", m_project.path()}, {"scan", scan.name}};
        const bool byLayer = scan.layers() > 1 && !scan.job.isEmpty() && scan.job["sampling"] != "five-faces";
        const int first = choices->count();
        for (std::size_t layer = 0; layer < (byLayer ? scan.layers() : 1); ++layer) {
            if (byLayer) {
                json["altitude_mm"] = scan.altitudesMm[layer];
            }
            choices->addItem(scan.name + (byLayer ? ", " + formatNumber(scan.altitudesMm[layer]) + " mm" : ""), json);
        }
        if (suits && suits(scan)) {
            choices->setCurrentIndex(first);
        }
    }
    choices->addItem(tr("A file…"));
    connect(choices, &QComboBox::activated, this, [this, name, label, choices](int index) {
        if (index == choices->count() - 1) {
            chooseFile(name, askForFiles(this, label, {}).value(0));
        }
    });
}

void SourceForm::chooseFile(const QString& name, const QString& path) {
    QComboBox* choices = box(name);
    if (!path.isEmpty()) {
        choices->insertItem(choices->count() - 1, QFileInfo(path).fileName(),
                            QJsonObject{{"file", QFileInfo(path).absoluteFilePath()}});
    }
    choices->setCurrentIndex(path.isEmpty() ? 0 : choices->count() - 2);
    emit changed(name);
}

void SourceForm::addInjection(const QString& name, const QString& label, Component dipole, bool needsPhase,
                              const QString& nothing) {
    addSource(
        name, label,
        [&](const ScanInfo& scan) {
            return scan.component() == dipole && scan.probe && scan.probe->kind.role == Role::Injector &&
                   (scan.values == ValueKind::Complex || !needsPhase);
        },
        nothing);
    m_dipoles[name] = dipole;
    addNumber(name + "Moment", tr("Its moment"), isMagnetic(dipole) ? "A·m²" : "A·m", {1e-30, 1e6}, std::nullopt);
    addNumber(name + "Height", tr("Its height above the trace"), "mm", kSizeRangeMm, std::nullopt);
    const auto follow = [this, name] { setShown({name + "Moment", name + "Height"}, needsDipole(name)); };
    connect(this, &Form::changed, this, follow);
    follow();
}

bool SourceForm::isChosen(const QString& name) const {
    return box(name)->currentData().isValid();
}

const ScanInfo* SourceForm::scan(const QString& name) const {
    const auto& scans = m_project.scans();
    const auto found =
        std::ranges::find(scans, box(name)->currentData().toJsonObject()["scan"].toString(), &ScanInfo::name);
    return found == scans.end() ? nullptr : &*found;
}

bool SourceForm::needsDipole(const QString& name) const {
    const ScanInfo* chosen = scan(name);
    return isChosen(name) && (chosen == nullptr || !chosen->probe || chosen->probe->kind.role != Role::Injector);
}

QJsonObject SourceForm::source(const QString& name) const {
    if (!isChosen(name)) {
        fail(name, tr("Choose a scan or a file."));
    }
    return box(name)->currentData().toJsonObject();
}

QJsonObject SourceForm::injection(const QString& name) const {
    QJsonObject json = source(name);
    if (needsDipole(name)) {
        json["dipole"] = nameOf(m_dipoles.at(name), kComponentNames);
        json["moment"] = number(name + "Moment");
        json["height_mm"] = number(name + "Height");
    }
    return json;
}

} // namespace nearscan
