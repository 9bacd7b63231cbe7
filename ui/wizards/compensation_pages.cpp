#include "bench/bench_chooser.h"
#include "common/form_dialog.h"
#include "jobs/structure_json.h"
#include "project/map_transfer.h"
#include "wizards/analysis_wizard.h"
#include "wizards/sketch.h"
#include "wizards/structure_form.h"

namespace nearscan {

namespace {

enum class Way { References, Probe, Move };

QJsonObject scanPair(const SourceForm& form, const QString& prefix) {
    return {{"probe_x", form.source(prefix + 'X')}, {"probe_y", form.source(prefix + 'Y')}};
}

class DevicePage : public JobPage {
public:
    explicit DevicePage(const OpenProject& project)
        : JobPage(project, Text::tr("The device's scans"),
                  Text::tr("They need phase, and an even grid that reaches well beyond the device.")),
          m_probe(new ProbeChooser(Text::tr("Probe"), {})) {
        form().addChoice("way", Text::tr("Task"),
                         {Text::tr("Characterise the probe over two known sources, and compensate"),
                          Text::tr("Compensate with a probe that has been characterised"),
                          Text::tr("Only move a field, or derive its normal component")});
        form().addWidget("probe", {}, m_probe);
        form().addSource("deviceX", Text::tr("Probe at 0°, or the x component"));
        form().addSource("deviceY", Text::tr("Probe at 90°, or the y component"));
        form().addNumber("move", Text::tr("Move the result up by"), "mm", {-1e3, 1e3}, 0);
        form().addNumber("damping", Text::tr("Damping"), {}, {1e-6, 1}, std::nullopt, Text::tr("from the noise"));
        const auto follow = [this] { form().setShown({"probe"}, form().choice<Way>("way") == Way::Probe); };
        connect(&form(), &Form::changed, this, follow);
        follow();
        layOut(makeSketch(Sketch::Turns));
    }

    [[nodiscard]] bool needsReferences() const { return form().choice<Way>("way") == Way::References; }
    [[nodiscard]] int nextId() const override { return needsReferences() ? 1 : 2; }

    [[nodiscard]] QJsonObject keys() const override {
        QJsonObject json{{"move_mm", form().number("move")}};
        putNumber(json, "damping", "damping");
        if (form().choice<Way>("way") == Way::Move) {
            json["field"] = form().isChosen("deviceY")
                                ? QJsonValue(QJsonArray{form().source("deviceX"), form().source("deviceY")})
                                : form().source("deviceX");
            return json;
        }
        json["scan"] = scanPair(form(), "device");
        if (!needsReferences()) {
            json["probe"] = m_probe->path();
        }
        return json;
    }

private:
    ProbeChooser* m_probe;
};

class ReferencesPage : public JobPage {
public:
    ReferencesPage(const OpenProject& project, const DevicePage& device)
        : JobPage(project, Text::tr("The two known sources"),
                  Text::tr("Scan each at the device's step and altitude. The same line, turned by 90°, makes a good "
                           "second source.")),
          m_device(device) {
        for (const QString& name : names()) {
            form().addHeading(Text::tr("Source %1").arg(name.back()));
            form().addSource(name + 'X', Text::tr("Probe at 0°"));
            form().addSource(name + 'Y', Text::tr("Probe at 90°"));
            form().addSource(name + "Field", Text::tr("Its true field"), {}, Text::tr("Computed from a structure"));
            form().addNumber(name + "Angle", Text::tr("Turned about the zero by"), "°", {-360, 360},
                             name == names().front() ? 0 : 90);
        }

        form().addChoice("senses", Text::tr("The probe senses"), {"H", "E"});
        form().addNumber("height", Text::tr("At a height of"), "mm", kSizeRangeMm, 3);
        form().addWidget("structure", Text::tr("Structure"),
                         button("editStructure", Text::tr("Dimensions…"), this, [this] { editStructure(); }));
        const auto follow = [this] {
            for (const QString& name : names()) {
                form().setShown({name + "Angle"}, !form().isChosen(name + "Field"));
            }
            form().setShown({"senses", "height", "structure"},
                            !form().isChosen("reference1Field") || !form().isChosen("reference2Field"));
        };
        connect(&form(), &Form::changed, this, follow);
        follow();
        layOut();
    }

    [[nodiscard]] QJsonObject keys() const override {
        if (!m_device.needsReferences()) {
            return {};
        }
        QJsonArray references;
        for (const QString& name : names()) {
            QJsonObject json = scanPair(form(), name);
            if (form().isChosen(name + "Field")) {
                json["field"] = form().source(name + "Field");
            } else if (m_structure) {
                json["structure"] = toJson(*m_structure);
                json["angle_deg"] = form().number(name + "Angle");
                json["height_mm"] = form().number("height");
                json["probe_field"] = form().text("senses");
            } else {
                throw InputError(Text::tr("Give the structure's dimensions, or choose its true field."));
            }
            references.append(json);
        }
        return {{"references", references}};
    }

private:
    static QStringList names() { return {"reference1", "reference2"}; }

    void editStructure() {
        m_probe.field = form().index("senses") == 0 ? Component::Hy : Component::Ez;
        auto* editor = new StructureForm(m_probe, true);
        editor->refresh();
        openForm(this, Text::tr("Structure"), editor, [this, editor] {
            m_structure = editor->measurement().structure;
        })->resize(960, 600);
    }

    const DevicePage& m_device;
    ProbeKind m_probe;
    std::optional<Structure> m_structure;
};

} // namespace

std::vector<Page*> makeCompensatePages(const OpenProject& project) {
    auto* device = new DevicePage(project);
    return {device, new ReferencesPage(project, *device)};
}

} // namespace nearscan
