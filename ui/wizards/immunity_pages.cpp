#include "base/numbers.h"
#include "plots/map_plot.h"
#include "project/map_transfer.h"
#include "wizards/analysis_wizard.h"
#include "wizards/sketch.h"

#include <QComboBox>

#include <algorithm>

namespace nearscan {

namespace {

class EstimateScansPage : public JobPage {
public:
    explicit EstimateScansPage(const OpenProject& project)
        : JobPage(project, Text::tr("The scans"),
                  Text::tr("Take an Ez scan, and an H scan with its dipole across the trace. Magnitudes or thresholds "
                           "will do.")) {
        form().addInjection("Ez", Text::tr("Ez scan"), Component::Ez, false);
        form().addInjection("Hy", Text::tr("Hy scan, for a trace along x"), Component::Hy, false, Text::tr("None"));
        form().addInjection("Hx", Text::tr("Hx scan, for a trace along y"), Component::Hx, false, Text::tr("None"));
        layOut(makeSketch(Sketch::Injection));
    }

    [[nodiscard]] QJsonObject keys() const override {
        QJsonArray scans{form().injection("Ez")};
        if (form().isChosen("Hx")) {
            scans.append(form().injection("Hx"));
        }
        if (form().isChosen("Hy") || scans.size() == 1) {
            scans.append(form().injection("Hy"));
        }
        return {{"scans", scans}};
    }

    [[nodiscard]] const ScanInfo* electricScan() const { return form().scan("Ez"); }
};

/// The strongest response at each place, whatever the frequency.
MapChart overviewOf(const QJsonObject& source) {
    const MapData map = readMapSource({source, {}});
    const ScanInfo layout = layOut(map);
    const MapChannel& channel = map.channels.front();
    const bool thresholds = channel.kind == MapChannel::Kind::Threshold;
    MapChart chart{{layout.x, layout.y, std::vector(layout.x.count * layout.y.count, kNaN), {}, thresholds},
                   thresholds ? "dBm" : "dB"};
    for (std::size_t i = 0; i < channel.values.size(); ++i) {
        double& cell = chart.map.levels[layout.cellOf(map.placesMm[i / map.frequencies.size()]).value_or(0)];
        const double level = thresholds ? channel.values[i].real() : toDb(channel.values[i]);
        cell = isWorse(level, cell, thresholds) ? level : cell;
    }
    return chart;
}

class TracePage : public JobPage {
public:
    TracePage(const OpenProject& project, const EstimateScansPage& scans)
        : JobPage(project, Text::tr("The trace"),
                  Text::tr("Drag along it on the map, from one end to the other, or type its ends.")),
          m_scans(scans), m_map(new MapPlot), m_scene{project.photo(), project.notes().photo.mapOpacity} {
        form().addNumbers("from", Text::tr("From x; y"), "mm", kPositionRangeMm, {});
        form().addNumbers("to", Text::tr("To x; y"), "mm", kPositionRangeMm, {});
        form().addNumber("width", Text::tr("Its width"), "mm", kSizeRangeMm, 0.3);
        addBoard(project.scans().empty() ? ScanInfo().board : project.scans().back().board);
        m_map->setObjectName("traceMap");
        m_map->setDragsTold(true);
        layOut(m_map, 400);
        connect(m_map, &MapPlot::dragged, this, [this](Vec3 from, Vec3 to) {
            const auto rounded = [](Vec3 mm) {
                return std::vector{std::round(mm.x * 10) / 10, std::round(mm.y * 10) / 10};
            };
            form().setNumbers("from", rounded(from));
            form().setNumbers("to", rounded(to));
            emit form().changed("to");
        });
        connect(&form(), &Form::changed, this, [this] { draw(); });
    }

    void initializePage() override {
        m_loading.run(
            [source = m_scans.keys()["scans"].toArray().first().toObject()](const Task&) { return overviewOf(source); },
            [this](const MapChart& chart) {
                m_scene.chart = chart;
                draw();
            },
            teller());
    }

    [[nodiscard]] QJsonObject keys() const override {
        return {{"board", board()},
                {"trace", QJsonObject{{"from_mm", toJson(form().numbers("from", 2))},
                                      {"to_mm", toJson(form().numbers("to", 2))},
                                      {"width_mm", form().number("width")}}}};
    }

private:
    void draw() {
        m_scene.cut.reset();
        if (!form().text("from").isEmpty() && !form().text("to").isEmpty()) {
            telling([this] {
                const auto from = form().numbers("from", 2);
                const auto to = form().numbers("to", 2);
                m_scene.cut = {{from[0], from[1]}, {to[0], to[1]}};
            });
        }
        m_map->setScene(m_scene);
    }

    const EstimateScansPage& m_scans;
    MapPlot* m_map;
    MapScene m_scene;
    Background m_loading;
};

class TestLevelPage : public JobPage {
public:
    TestLevelPage(const OpenProject& project, const EstimateScansPage& scans)
        : JobPage(
              project, Text::tr("The field"),
              Text::tr("From thresholds it is the test level; otherwise the field for which the voltage is given.")),
          m_scans(scans) {
        QStringList levels;
        std::ranges::transform(kLevels, std::back_inserter(levels),
                               [](double level) { return formatNumber(level) + " V/m"; });
        form().addChoice("level", Text::tr("Field"), levels << Text::tr("Another"), 1);
        form().addNumber("field", {}, "V/m", {1e-6, 1e6}, 1);
        form().addPath("levels", Text::tr("Or a table of test levels"), {}, Text::tr("frequency and V/m; optional"));
        form().addPath("cell", Text::tr("S21 in a GTEM or TEM cell"), {},
                       Text::tr("to lay over the estimate; optional"));
        form().addNumber("septum", Text::tr("Height of its septum"), "mm", kSizeRangeMm, 45);
        form().addCheck("whatIf", Text::tr("What if: add Taylor's model of this trace with these loads"));
        form().addNumbers("loads", Text::tr("At the terminal; far end"), "Ω", {0, 1e15}, {50, 50});
        form().addNumbers("capacitances", Text::tr("In parallel with them"), "pF", {0, 1e9}, {0, 0});
        layOut();
        connect(&form(), &Form::changed, this, [this] { initializePage(); });
    }

    void initializePage() override {
        const ScanInfo* scan = m_scans.electricScan();
        const bool thresholds = scan != nullptr && scan->values == ValueKind::Threshold;
        form().setShown({"field"}, form().index("level") == std::ssize(kLevels));
        form().setShown({"levels"}, thresholds || scan == nullptr);
        form().setShown({"cell", "whatIf"}, !thresholds);
        form().setShown({"septum"}, !thresholds && !form().text("cell").isEmpty());
        form().setShown({"loads", "capacitances"}, !thresholds && form().isChecked("whatIf"));
    }

    [[nodiscard]] QJsonObject keys() const override {
        const auto level = form().choice<std::size_t>("level");
        QJsonObject json{{"field_v_per_m", level < kLevels.size() ? kLevels.at(level) : form().number("field")}};
        putPath(json, "test_level_v_per_m", "levels");
        if (form().isShown("septum")) {
            QJsonObject cell{{"septum_mm", form().number("septum")}};
            putPath(cell, "file", "cell");
            json["cell"] = cell;
        }
        if (form().isShown("loads")) {
            json["what_if"] = QJsonObject{{"loads_ohm", toJson(form().numbers("loads", 2))},
                                          {"capacitances_pf", toJson(form().numbers("capacitances", 2))}};
        }
        return json;
    }

private:
    static constexpr std::array kLevels{3.0, 10.0, 30.0, 100.0, 200.0};
    const EstimateScansPage& m_scans;
};

class ComplexScansPage : public JobPage {
public:
    explicit ComplexScansPage(const OpenProject& project)
        : JobPage(project, Text::tr("The scans"),
                  Text::tr("Take three to six VNA scans with injectors, on one grid. Ez, Hx and Hy will do.")) {
        for (const QString& name : kComponentNames) {
            form().addInjection(name, Text::tr("%1 scan").arg(name),
                                static_cast<Component>(kComponentNames.indexOf(name)), true, Text::tr("None"));
        }
        addBoard(project.scans().empty() ? ScanInfo().board : project.scans().back().board);
        form().addNumbers("frequencies", Text::tr("Frequencies"), "Hz", kFrequencyRangeHz, {}, Text::tr("all"));
        form().addCheck("measured", Text::tr("I have measured maps of the probes' fields"));
        for (const QString& name : kComponentNames) {
            form().addPath(name + "Field", Text::tr("Field of the %1 probe").arg(name), {},
                           Text::tr("that of a dipole"));
        }
        const auto follow = [this] {
            for (const QString& name : kComponentNames) {
                form().setShown({name + "Field"}, form().isChecked("measured") && form().isChosen(name));
            }
        };
        connect(&form(), &Form::changed, this, follow);
        follow();
        layOut(makeSketch(Sketch::Injection));
    }

    [[nodiscard]] QJsonObject keys() const override {
        QJsonArray scans;
        for (const QString& name : kComponentNames) {
            if (form().isChosen(name)) {
                QJsonObject scan = form().injection(name);
                if (form().isChecked("measured")) {
                    putPath(scan, "probe_field", name + "Field");
                }
                scans.append(scan);
            }
        }
        if (scans.size() < 3) {
            throw InputError(Text::tr("Choose at least three scans."));
        }
        QJsonObject json{{"board", board()}, {"scans", scans}};
        putNumbers(json, "f_hz", "frequencies");
        return json;
    }
};

class DisturbancesPage : public JobPage {
public:
    explicit DisturbancesPage(const OpenProject& project)
        : JobPage(project, Text::tr("What disturbs the board"),
                  Text::tr("Plane waves from all directions are always tried. All of this is optional.")) {
        form().addNumbers("wave", Text::tr("One wave: θ; φ; ψ"), "°", {-360, 360}, {}, Text::tr("none"));
        form().addChoice("dipole", Text::tr("A dipole, such as an antenna or a converter"),
                         QStringList{Text::tr("None")} + kComponentNames);
        form().addNumber("height", Text::tr("Its height above the trace"), "mm", kSizeRangeMm, 10);
        form().addNumber("moment", Text::tr("Its moment"), "A·m, A·m²", {1e-30, 1e6}, 1e-6);
        form().addPath("field", Text::tr("A field from a file"), {}, Text::tr("Ez, Hx and Hy at the bare board"));
        const auto follow = [this] { form().setShown({"height", "moment"}, form().index("dipole") > 0); };
        connect(&form(), &Form::changed, this, follow);
        follow();
        layOut(makeSketch(Sketch::Wave));
    }

    [[nodiscard]] QJsonObject keys() const override {
        QJsonObject json;
        if (!form().text("wave").isEmpty()) {
            const auto degrees = form().numbers("wave", 3);
            json["wave"] = QJsonObject{{"theta_deg", degrees[0]}, {"phi_deg", degrees[1]}, {"psi_deg", degrees[2]}};
        }
        if (form().index("dipole") > 0) {
            json["source"] = QJsonObject{{"dipole", form().text("dipole")},
                                         {"height_mm", form().number("height")},
                                         {"moment", form().number("moment")}};
        }
        putPath(json, "field", "field");
        return json;
    }
};

} // namespace

std::vector<Page*> makeEstimatePages(const OpenProject& project) {
    auto* scans = new EstimateScansPage(project);
    return {scans, new TracePage(project, *scans), new TestLevelPage(project, *scans)};
}

std::vector<Page*> makeExtrapolatePages(const OpenProject& project) {
    return {new ComplexScansPage(project), new DisturbancesPage(project)};
}

} // namespace nearscan
