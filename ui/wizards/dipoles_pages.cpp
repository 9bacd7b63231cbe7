#include "emission/dipole_fit.h"
#include "emission/measured_field.h"
#include "plots/map_plot.h"
#include "project/map_transfer.h"
#include "wizards/analysis_wizard.h"
#include "wizards/sketch.h"

namespace nearscan {

namespace {

class FieldsPage : public JobPage {
public:
    explicit FieldsPage(const OpenProject& project)
        : JobPage(project, Text::tr("The measured field"),
                  Text::tr("Take a scan for each component, or one file with all of them: on five faces or a plane, "
                           "with phase; E and H, or H alone.")) {
        for (const QString& name : kComponentNames) {
            form().addSource(
                name, name,
                [&](const ScanInfo& scan) {
                    const bool received = scan.probe && scan.probe->kind.role == Role::Receiver &&
                                          scan.component() == static_cast<Component>(kComponentNames.indexOf(name));
                    return scan.values == ValueKind::Complex && (received || scan.quantity == name);
                },
                Text::tr("None"));
        }
        form().addNumber("ground", Text::tr("Ground plane at z"), "mm", kPositionRangeMm, 0,
                         Text::tr("none: free space"));
        form().addNumbers("frequencies", Text::tr("Frequencies"), "Hz", kFrequencyRangeHz, {}, Text::tr("all"));
        layOut(makeSketch(Sketch::Box));
    }

    [[nodiscard]] QJsonObject keys() const override {
        QJsonArray fields;
        for (const QString& name : kComponentNames) {
            if (form().isChosen(name)) {
                fields.append(form().source(name));
            }
        }
        if (fields.isEmpty()) {
            throw InputError(Text::tr("Choose a scan or a file."));
        }
        QJsonObject json{{"fields", fields}};
        putNumber(json, "ground_z_mm", "ground");
        putNumbers(json, "f_hz", "frequencies");
        return json;
    }
};

class BoxPage : public JobPage {
public:
    explicit BoxPage(const OpenProject& project)
        : JobPage(project, Text::tr("The box of dipoles"),
                  Text::tr("It must enclose every source, and lie inside the measured faces. With equal ends in z it "
                           "is one plane.")),
          m_map(new MapPlot), m_scene{project.photo()} {
        form().addNumbers("x", Text::tr("x from; to"), "mm", kPositionRangeMm, {});
        form().addNumbers("y", Text::tr("y from; to"), "mm", kPositionRangeMm, {});
        form().addNumbers("z", Text::tr("z from; to"), "mm", kPositionRangeMm, {});
        form().addNumbers("counts", Text::tr("Dipoles along x; y; z"), {}, {1, 1e4}, {});
        layOut(m_map);
        connect(&form(), &Form::changed, this, [this] { draw(); });
    }

    void initializePage() override {
        if (const QJsonObject job = jobSoFar(); job != m_proposedFor) {
            const auto read = [job](const Task&) { return readFieldAt({job, titleOf(Method::Dipoles)}, "fields"); };
            m_loading.run(read, [this, job](const MapData& fields) { propose(job, fields); }, teller());
        }
    }

    [[nodiscard]] QJsonObject keys() const override {
        return {{"box", QJsonObject{{"x_mm", toJson(form().interval("x"))},
                                    {"y_mm", toJson(form().interval("y"))},
                                    {"z_mm", toJson(form().interval("z"))}}},
                {"counts", toJson(form().numbers("counts", 3))}};
    }

private:
    void propose(const QJsonObject& job, const MapData& fields) {
        m_proposedFor = job;
        const auto [box, counts] = proposeDipoleBox(
            fields,
            job.contains("ground_z_mm") ? std::optional(job["ground_z_mm"].toDouble() * kMillimetre) : std::nullopt);
        for (const auto& [name, range] : {std::pair("x", box.x), {"y", box.y}, {"z", box.z}}) {
            form().setNumbers(name, {range.low / kMillimetre, range.high / kMillimetre});
        }
        form().setNumbers("counts", {counts.begin(), counts.end()});
        m_scene.area = Area::through(Area::Shape::Rectangle, fields.placesMm);
        draw();
    }

    void draw() {
        telling([this] { m_scene.zones = {{form().interval("x"), form().interval("y"), form().interval("z").high}}; });
        m_map->setScene(m_scene);
    }

    MapPlot* m_map;
    MapScene m_scene;
    QJsonObject m_proposedFor;
    Background m_loading;
};

class PredictionsPage : public JobPage {
public:
    explicit PredictionsPage(const OpenProject& project)
        : JobPage(project, Text::tr("What to predict"),
                  Text::tr("The far field is always given. All of this is optional.")) {
        form().addNumber("limit", Text::tr("Limit"), "dBµV/m", kAnyNumber, std::nullopt, Text::tr("none"));
        form().addPath("limits", Text::tr("Or a table of limits"), {}, Text::tr("frequency and dBµV/m"));
        form().addChoice("distance", Text::tr("Valid at"), {"3 m", "10 m"});
        form().addNumber("plane", Text::tr("Field on the plane z"), "mm", kPositionRangeMm, std::nullopt,
                         Text::tr("none"));
        form().addPath("points", Text::tr("Field at points"), {}, Text::tr("a file with x_mm, y_mm and z_mm"));
        form().addCheck("victim", Text::tr("Coupling to a wire over the ground"));
        form().addNumbers("from", Text::tr("From x; y"), "mm", kPositionRangeMm, {});
        form().addNumbers("to", Text::tr("To x; y"), "mm", kPositionRangeMm, {});
        form().addNumber("height", Text::tr("Its height"), "mm", kSizeRangeMm, 2);
        form().addNumber("diameter", Text::tr("Its diameter"), "mm", kSizeRangeMm, 0.2);
        form().addNumber("load1", Text::tr("Load at end %1").arg(1), "Ω", {0, 1e15}, 50, Text::tr("open"));
        form().addNumber("load2", Text::tr("Load at end %1").arg(2), "Ω", {0, 1e15}, 50, Text::tr("open"));
        form().addNumber("sweep", Text::tr("Move it away by up to"), "mm", kSizeRangeMm, 40);
        const auto follow = [this] {
            form().setShown({"from", "to", "height", "diameter", "load1", "load2", "sweep"},
                            form().isChecked("victim"));
        };
        connect(&form(), &Form::changed, this, follow);
        follow();
        layOut(makeSketch(Sketch::Box));
    }

    [[nodiscard]] QJsonObject keys() const override {
        QJsonObject json{{"limit_distance_m", form().index("distance") == 0 ? 3 : 10}};
        putNumber(json, "limit_dbuv_per_m", "limit");
        putPath(json, "limit_dbuv_per_m", "limits");
        putNumber(json, "plane_z_mm", "plane");
        putPath(json, "points", "points");
        if (form().isChecked("victim")) {
            const auto load = [this](const QString& name) {
                return form().text(name).isEmpty() ? QJsonValue("open") : form().number(name);
            };
            json["victim"] = QJsonObject{{"from_mm", toJson(form().numbers("from", 2))},
                                         {"to_mm", toJson(form().numbers("to", 2))},
                                         {"height_mm", form().number("height")},
                                         {"diameter_mm", form().number("diameter")},
                                         {"loads_ohm", QJsonArray{load("load1"), load("load2")}}};
            json["victim_sweep_mm"] = form().number("sweep");
        }
        return json;
    }
};

} // namespace

std::vector<Page*> makeDipolesPages(const OpenProject& project) {
    return {new FieldsPage(project), new BoxPage(project), new PredictionsPage(project)};
}

} // namespace nearscan
