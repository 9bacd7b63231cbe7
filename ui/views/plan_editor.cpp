#include "views/plan_editor.h"

#include "base/errors.h"
#include "base/limits.h"
#include "base/numbers.h"
#include "common/form.h"
#include "common/widgets.h"

#include <QComboBox>
#include <QListView>

#include <algorithm>

namespace nearscan {

namespace {

Vec3 snapped(Vec3 place) {
    return {std::round(place.x * 10) / 10, std::round(place.y * 10) / 10};
}

bool holds(Interval x, Interval y, Vec3 place) {
    return x.contains(place.x) && y.contains(place.y);
}

/// Drags the corner near `from` if there is one. Returns whether there was.
bool dragCorner(Interval& x, Interval& y, Vec3 from, Vec3 to, double reach) {
    for (const auto& [grabbedX, otherX] : {std::pair(x.low, x.high), {x.high, x.low}}) {
        for (const auto& [grabbedY, otherY] : {std::pair(y.low, y.high), {y.high, y.low}}) {
            if ((Vec3{grabbedX, grabbedY} - from).length() < reach) {
                const Area box = Area::through(Area::Shape::Rectangle, {{otherX, otherY}, snapped(to)});
                x = box.xMm;
                y = box.yMm;
                return true;
            }
        }
    }
    return false;
}

void shift(Interval& x, Interval& y, Vec3 by) {
    x = {tidyNumber(x.low + by.x), tidyNumber(x.high + by.x)};
    y = {tidyNumber(y.low + by.y), tidyNumber(y.high + by.y)};
}

} // namespace

PlanEditor::PlanEditor(MapPlot& map, bool withCut) : m_map(map), m_form(new Form), m_hint(hint()) {
    const QComboBox* tools = m_form->addChoice(
        "tool", tr("Mouse"),
        {tr("Look"), tr("Cut along a line"), tr("Move or resize"), tr("Draw the area"), tr("Draw a polygon"),
         tr("Draw a line"), tr("Draw a raised zone"), tr("Draw a forbidden zone"), tr("Remove a zone")});
    qobject_cast<QListView*>(tools->view())->setRowHidden(static_cast<int>(Tool::Cut), !withCut);
    m_form->addNumber("zoneHeight", tr("Its height"), "mm", kSizeRangeMm, 5);

    setLayout(inColumn({m_form, m_hint}));
    layout()->setContentsMargins({});
    connect(m_form, &Form::changed, this, &PlanEditor::startTool);
    connect(&map, &MapPlot::dragged, this, &PlanEditor::drag);
    connect(&map, &MapPlot::clicked, this, [this](Vec3 place) { addCorner(snapped(place)); });
    startTool();
}

PlanEditor::Tool PlanEditor::tool() const {
    return m_form->choice<Tool>("tool");
}

void PlanEditor::setTool(Tool tool) {
    m_form->box("tool")->setCurrentIndex(static_cast<int>(tool));
}

void PlanEditor::startTool() {
    const QString spanning = tr("Drag from corner to corner.");
    const QString clicking = tr("Click each corner in turn.");
    m_hint->setText(nameOf(tool(), {tr("The wheel zooms, dragging pans, and a double click shows all."),
                                    tr("Drag along the line."), tr("Drag a corner, or the whole shape."), spanning,
                                    clicking, clicking, spanning, spanning, tr("Click the zone.")}));
    m_form->setShown({"zoneHeight"}, tool() == Tool::Raised);
    m_map.setDragsTold(tool() != Tool::Look && tool() != Tool::Polygon && tool() != Tool::Line &&
                       tool() != Tool::Remove);
    m_corners.clear();
    emit toolChanged();
}

void PlanEditor::span(Vec3 from, Vec3 to) {
    const Area box = Area::through(Area::Shape::Rectangle, {from, to});
    if (tool() == Tool::Rectangle) {
        m_plan.area = box;
    } else if (m_plan.zones.size() < kMaxZones) {
        Zone& zone = m_plan.zones.emplace_back(Zone{box.xMm, box.yMm});
        try {
            zone.heightMm = tool() == Tool::Raised ? m_form->number("zoneHeight") : kInfinity;
        } catch (const InputError&) {
            zone.heightMm = kInfinity; // a zone of unknown height is not flown over
        }
    }
}

void PlanEditor::adjust(Vec3 from, Vec3 to) {
    const double reach = 10 * m_map.mmPerPixel();
    const Vec3 by = snapped(to - from);
    if (std::ranges::any_of(m_plan.zones,
                            [&](Zone& zone) { return dragCorner(zone.xMm, zone.yMm, from, to, reach); })) {
        return;
    }
    if (auto& area = m_plan.area) {
        const auto vertex =
            std::ranges::find_if(area->verticesMm, [&](Vec3 place) { return (place - from).length() < reach; });
        if (vertex != area->verticesMm.end()) {
            *vertex = snapped(to);
            area = Area::through(area->shape, area->verticesMm);
            return;
        }
        if (area->verticesMm.empty() && dragCorner(area->xMm, area->yMm, from, to, reach)) {
            return;
        }
    }
    if (const auto zone = std::ranges::find_if(m_plan.zones, [&](const Zone& z) { return holds(z.xMm, z.yMm, from); });
        zone != m_plan.zones.end()) {
        shift(zone->xMm, zone->yMm, by);
    } else if (auto& area = m_plan.area; area && holds(area->xMm, area->yMm, from)) {
        shift(area->xMm, area->yMm, by);
        std::ranges::transform(area->verticesMm, area->verticesMm.begin(), [&](Vec3 vertex) { return vertex + by; });
    }
}

void PlanEditor::drag(Vec3 from, Vec3 to, MapPlot::Drag phase) {
    if (tool() == Tool::Cut) {
        return;
    }
    if (phase == MapPlot::Drag::Start) {
        m_beforeDrag = m_plan;
    }
    m_plan = m_beforeDrag;
    if (tool() == Tool::Adjust) {
        adjust(from, to);
    } else {
        span(snapped(from), snapped(to));
    }
    emit planChanged(phase == MapPlot::Drag::End);
}

void PlanEditor::addCorner(Vec3 mm) {
    if (tool() < Tool::Rectangle || m_corners.size() >= kMaxVertices) {
        return;
    }
    m_corners.push_back(mm);
    if (tool() == Tool::Remove) {
        std::erase_if(m_plan.zones, [&](const Zone& zone) { return holds(zone.xMm, zone.yMm, mm); });
    } else if (m_corners.size() < 2) {
        return;
    } else if (tool() == Tool::Polygon || tool() == Tool::Line) {
        m_plan.area = Area::through(
            tool() == Tool::Polygon && m_corners.size() > 2 ? Area::Shape::Polygon : Area::Shape::Line, m_corners);
    } else {
        span(m_corners[0], m_corners[1]);
        m_corners.clear();
    }
    emit planChanged(true);
}

} // namespace nearscan
