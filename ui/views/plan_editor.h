#pragma once

#include "plots/map_plot.h"

#include <QLabel>

namespace nearscan {

/// The area of a scan and the zones on its board.
struct Plan {
    std::optional<Area> area;
    std::vector<Zone> zones;
};

class Form;

/// Lets the user draw and drag a plan on a map. Its owner shows plan() there whenever it changes.
class PlanEditor : public QWidget {
    Q_OBJECT

public:
    enum class Tool { Look, Cut, Adjust, Rectangle, Polygon, Line, Raised, Forbidden, Remove };

    /// Without `withCut`, that tool is not offered.
    PlanEditor(MapPlot& map, bool withCut);

    [[nodiscard]] const Plan& plan() const { return m_plan; }
    void setPlan(Plan plan) { m_plan = std::move(plan); }
    [[nodiscard]] Tool tool() const;
    void setTool(Tool tool);
    /// As a click does; two of them make a rectangle or a zone. For corners that are taught by jogging.
    void addCorner(Vec3 mm);

signals:
    /// `finished` is false while a drag goes on.
    void planChanged(bool finished);
    void toolChanged();

private:
    void startTool();
    void drag(Vec3 from, Vec3 to, MapPlot::Drag phase);
    void span(Vec3 from, Vec3 to);
    void adjust(Vec3 from, Vec3 to);

    MapPlot& m_map;
    Form* m_form;
    QLabel* m_hint;
    Plan m_plan;
    Plan m_beforeDrag;
    std::vector<Vec3> m_corners;
};

} // namespace nearscan
