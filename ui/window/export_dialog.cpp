#include "window/export_dialog.h"

#include "common/background.h"
#include "common/form.h"
#include "common/form_dialog.h"
#include "common/widgets.h"
#include "files/map_files.h"
#include "plots/project_pictures.h"
#include "project/project.h"
#include "project/scan_export.h"

#include <QDir>

namespace nearscan {

namespace {

ExportOptions optionsIn(const Form& form) {
    ExportOptions options{.separator = std::array{',', ';', '\t'}.at(form.choice<std::size_t>("separator"))};
    if (form.isShown("at")) {
        auto place = form.numbers("at");
        place = place.size() == 3 ? place : form.numbers("at", 2);
        options.placeMm = {place[0], place[1], place.size() == 3 ? place[2] : kNaN};
    }
    if (form.isShown("frequency")) {
        options.frequency = form.number("frequency");
    }
    return options;
}

QStringList write(const QString& projectPath, const ScanInfo& scan, const QString& target, const ExportOptions& options,
                  const Task& task) {
    const Project project(projectPath, Project::Mode::Read);
    if (!target.endsWith(".csv", Qt::CaseInsensitive)) {
        return exportMap(mapWithPicture(project, scan, task), target, options);
    }
    writeFile(target, [&](QIODevice& device) { writeCsv(project, scan, device, task, options.separator); });
    return {};
}

} // namespace

void exportScan(QWidget* parent, const QString& projectPath, const ScanInfo& scan,
                const std::function<void(const QString&)>& tell) {
    auto* form = new Form;
    // In the order of kMapSuffixes.
    form->addChoice("format", Text::tr("Format"),
                    {"CSV", Text::tr("Touchstone, of one point"), "IEC TR 61967-1-1 XML",
                     Text::tr("IEC .nfs, with the picture"), Text::tr("Ansys .nfd, of one frequency"), "MATLAB .mat"});
    form->addChoice("separator", Text::tr("Separator"), {Text::tr("Comma"), Text::tr("Semicolon"), Text::tr("Tab")});
    form->persistAs("export");
    form->addNumbers("at", Text::tr("Point x; y"), "mm", kPositionRangeMm, {scan.x.start, scan.y.start});
    form->addNumber("frequency", Text::tr("Frequency"), "Hz", {0, 1e12}, scan.frequencies.front());
    const auto suffix = [form] { return kMapSuffixes.at(form->index("format")); };
    const auto follow = [=] {
        form->setShown({"separator"}, suffix() == "csv");
        form->setShown({"at"}, suffix() == "s2p");
        form->setShown({"frequency"}, suffix() == "nfd");
    };
    QObject::connect(form, &Form::changed, form, follow);
    follow();
    openForm(parent, Text::tr("Export the scan"), form, [=] {
        const ExportOptions options = optionsIn(*form);
        const QString target =
            askWhereToSave(form, Text::tr("Export the scan"), scan.name + '.' + suffix(), "*." + suffix());
        if (!target.isEmpty()) {
            runWithProgress(parent, Text::tr("Exporting…"), [=](const Task& task) -> std::function<void()> {
                const QStringList notes = write(projectPath, scan, target, options, task);
                return [=] {
                    tell((QStringList{Text::tr("Saved as %1").arg(QDir::toNativeSeparators(target))} + notes)
                             .join('\n'));
                };
            });
        }
    })->setProperty("manualPage", "formats");
}

} // namespace nearscan
