#include "base/limits.h"
#include "bench/bench_bar.h"
#include "bench/jog_panel.h"
#include "scan/scan_path.h"
#include "views/plan_editor.h"
#include "wizards/scan_pages.h"

#include <QDialog>

#include <algorithm>

namespace nearscan {

namespace {

class AreaPage : public Page {
public:
    explicit AreaPage(ScanDraft& draft)
        : Page(Text::tr("Where to measure"),
               Text::tr("Type the area, draw it, or teach its corners by jogging. Mark tall parts as raised zones, and "
                        "what the probe must avoid as forbidden.")),
          m_draft(draft), m_map(new MapPlot), m_editor(new PlanEditor(*m_map, false)), m_form(new Form),
          m_cost(headline({}, 1)) {
        const ScanJob& job = draft.job;
        m_cost->setObjectName("cost");
        m_form->addNumbers("x", Text::tr("x from; to"), "mm", kPositionRangeMm, {job.area.xMm.low, job.area.xMm.high});
        m_form->addNumbers("y", Text::tr("y from; to"), "mm", kPositionRangeMm, {job.area.yMm.low, job.area.yMm.high});
        m_form->addNumber("step", Text::tr("Step"), "mm", kSizeRangeMm, job.stepMm);
        m_form->addNumbers("altitudes", Text::tr("Altitudes"), "mm", kSizeRangeMm, job.altitudesMm);
        m_form->addCheck("fiveFaces", Text::tr("Five faces of a box round the device"), job.fiveFaces);
        m_form->addWidget(
            "facesHint", {},
            paragraph(Text::tr(
                "Give the lowest and the highest altitude, and mark the device as a raised zone. For a source model, "
                "add the probe's turn by 90° and a z probe on the first page; NearScan asks for each in turn.")));
        m_form->addCheck("adaptive", Text::tr("Adaptive: measure where it matters"), job.budget.has_value());
        m_form->addNumber("budget", Text::tr("Share of the grid"), "%", {0.1, 100}, 100 * job.budget.value_or(0.2));
        const auto& reference = job.reference;
        m_form->addNumbers("reference", Text::tr("Drift point x; y"), "mm", kPositionRangeMm,
                           reference ? std::vector{reference->placeMm.x, reference->placeMm.y} : std::vector<double>(),
                           Text::tr("none"));
        m_form->addNumber("every", Text::tr("Again after"), Text::tr("points"), {1, kMaxScanPoints},
                          reference.value_or(ReferencePoint()).everyPoints);
        if (!draft.given) {
            m_form->persistAs("area");
        }
        m_editor->setPlan({job.area, job.placement.zones});
        if (draft.backdrop.area) {
            m_editor->setPlan({draft.backdrop.area, job.placement.zones});
            showArea();
        } else if (job.area.shape == Area::Shape::Rectangle) {
            takeTypedArea();
        }
        m_editor->setTool(PlanEditor::Tool::Adjust);
        QWidget* side = scrolling(asWidget(
            inColumn({m_form, m_editor,
                      button("teach", Text::tr("Teach corners by jogging…"), this, [this] { teach(); }), nullptr})));
        side->setFixedWidth(340);
        setContent(inRow({side, inColumn({m_map, m_cost})}));
        connect(m_editor, &PlanEditor::planChanged, this, [this] {
            showArea();
            preview();
        });
        connect(m_form, &Form::changed, this, [this](const QString& name) {
            if (name == "x" || name == "y") {
                takeTypedArea();
                m_map->setView({});
            }
            preview();
        });
    }

    void initializePage() override { preview(); }

protected:
    bool apply() override {
        m_draft.job = entered();
        checkSampling(m_draft.job);
        return true;
    }

private:
    [[nodiscard]] Area area() const { return m_editor->plan().area.value_or(m_draft.job.area); }

    void showArea() {
        m_form->setNumbers("x", {area().xMm.low, area().xMm.high});
        m_form->setNumbers("y", {area().yMm.low, area().yMm.high});
    }

    void takeTypedArea() {
        telling([this] {
            m_editor->setPlan(
                {Area{.xMm = m_form->interval("x"), .yMm = m_form->interval("y")}, m_editor->plan().zones});
        });
    }

    [[nodiscard]] ScanJob entered() const {
        ScanJob job = m_draft.job;
        std::ignore = std::pair(m_form->interval("x"), m_form->interval("y"));
        job.area = area();
        job.placement.zones = m_editor->plan().zones;
        job.stepMm = m_form->number("step");
        job.altitudesMm = m_form->numbers("altitudes");
        job.fiveFaces = m_form->isChecked("fiveFaces");
        if (job.fiveFaces && job.altitudesMm.size() == 2) {
            const auto [low, high] = std::ranges::minmax(job.altitudesMm);
            job.altitudesMm = linearSpace(
                {low, high},
                static_cast<std::size_t>(std::clamp(std::round((high - low) / job.stepMm), 1.0, 1000.0)) + 1);
        }
        job.budget = m_form->isChecked("adaptive") && !job.fiveFaces ? std::optional(m_form->number("budget") / 100)
                                                                     : std::nullopt;
        job.reference.reset();
        if (!m_form->text("reference").isEmpty()) {
            const auto place = m_form->numbers("reference", 2);
            job.reference = {{place[0], place[1]}, m_form->integer("every")};
        }
        return job;
    }

    void preview() {
        constexpr double kMostDrawn = 5000;
        m_form->setShown({"facesHint"}, m_form->isChecked("fiveFaces"));
        m_form->setShown({"adaptive"}, !m_form->isChecked("fiveFaces"));
        m_form->setShown({"budget"}, m_form->isChecked("adaptive") && !m_form->isChecked("fiveFaces"));
        m_form->setShown({"every"}, !m_form->text("reference").isEmpty());
        MapScene scene = m_draft.backdrop;
        scene.area = area();
        scene.zones = m_editor->plan().zones;
        scene.handles = true;
        m_cost->clear();
        telling([&] {
            const ScanJob job = entered();
            m_cost->setText(costOf(job));
            checkSampling(job);
            if (!job.budget && job.roughPoints() <= kMostDrawn && job.placement.zones.size() <= 20) {
                const auto path =
                    serpentine(job, Workspace({.zones = job.placement.zones}, job.bench.table, std::nullopt));
                std::ranges::transform(
                    std::span(path).first(job.fiveFaces ? path.size() : path.size() / job.altitudesMm.size()),
                    std::back_inserter(scene.path), &ScanPoint::positionMm);
            }
        });
        m_map->setScene(scene);
    }

    void teach() {
        if (m_editor->tool() < PlanEditor::Tool::Rectangle) {
            m_editor->setTool(PlanEditor::Tool::Rectangle);
        }
        auto* dialog = new QDialog(this);
        auto* jog = new JogPanel(m_draft.bench);
        jog->setBench(m_draft.job.bench);
        const auto take = [this, jog] {
            jog->withPosition([this](Vec3 machine) {
                const Vec3 place = machine - placedOnBench(m_draft.job).placement.originMm;
                m_editor->addCorner({std::round(place.x * 100) / 100, std::round(place.y * 100) / 100});
            });
        };
        dialog->setWindowTitle(Text::tr("Teach corners"));
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setLayout(inColumn(
            {paragraph(Text::tr("Jog to each corner of what the mouse would draw. Two make a rectangle or a zone.")),
             jog, button("takeCorner", Text::tr("The tip is over a corner"), dialog, take),
             makeStopButton(m_draft.bench)}));
        dialog->show();
    }

    ScanDraft& m_draft;
    MapPlot* m_map;
    PlanEditor* m_editor;
    Form* m_form;
    QLabel* m_cost;
};

} // namespace

Page* makeAreaPage(ScanDraft& draft) {
    return new AreaPage(draft);
}

} // namespace nearscan
