#pragma once

#include "views/map_controls.h"
#include "views/open_project.h"
#include "views/plan_editor.h"

#include <QBoxLayout>
#include <QDeadlineTimer>
#include <QTimer>

class QTabWidget;
class QTableWidget;

namespace nearscan {

class ChartPlot;
class Notice;

/// One scan, the same while it runs and after: the map, the spectrum under it, and its settings on the right.
class ScanView : public QWidget {
    Q_OBJECT

public:
    ScanView(OpenProject& project, const ScanInfo& scan, QWidget* parent = nullptr);

    [[nodiscard]] const ScanInfo& scan() const { return m_scan; }
    [[nodiscard]] const MapScene& scene() const { return m_map->scene(); }
    /// While it runs: there are new points, and the probe is here.
    void follow(std::optional<Vec3> probeMm);
    /// After the project has been read again. What the user has chosen to see stays.
    void reload();
    /// For the window's own buttons. It replaces the last.
    void setSideButtons(QWidget* widget);

signals:
    void shown(const nearscan::ViewData& data);

private:
    QWidget* makeSide();
    void connectMap();
    void request();
    void take(const ViewData& data);
    void showScene();
    void showSpectrum();
    void showHotSpots();
    void hover(Vec3 place);
    void pin(Vec3 place);
    void goToPeak(Interval frequencies);
    void annotate(int row);
    void takeNotes();
    void editLimit();

    OpenProject& m_project;
    ScanInfo m_scan;
    std::unique_ptr<ScanLoader> m_loader;
    ViewData m_data;
    std::vector<Vec3> m_pins;
    std::optional<Vec3> m_hovered;
    std::optional<Vec3> m_probe;
    std::optional<std::pair<Vec3, Vec3>> m_cutLine;
    std::vector<Vec3> m_path;
    QDeadlineTimer m_nextDetails; ///< rich text is too slow to lay out for each frame
    QLabel* m_answer;
    QLabel* m_readOut;
    QLabel* m_details;
    Notice* m_caveats;
    MapPlot* m_map;
    ChartPlot* m_spectrum;
    ChartPlot* m_cut;
    QTableWidget* m_spots;
    QTabWidget* m_tabs;
    MapControls* m_controls;
    PlanEditor* m_editor;
    Form* m_overlays;
    ChartPlot* m_drift;
    QBoxLayout* m_side = nullptr;
    QWidget* m_sideButtons = nullptr;
};

} // namespace nearscan
