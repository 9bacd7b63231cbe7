#pragma once

#include "plots/map_plot.h"
#include "views/map_controls.h"
#include "views/open_project.h"

namespace nearscan {

class Notice;

/// Two scans side by side on one colour scale, and their difference, with linked zoom.
class CompareView : public QWidget {
    Q_OBJECT

public:
    CompareView(OpenProject& project, const ScanInfo& first, const ScanInfo& second, QWidget* parent = nullptr);

private:
    void request();
    void showMaps();

    OpenProject& m_project;
    std::array<ScanInfo, 2> m_scans;
    std::array<ScanLoader, 2> m_loaders;
    std::array<ViewData, 2> m_data;
    std::array<MapPlot*, 3> m_maps;
    MapControls* m_controls;
    Notice* m_notice;
    QLabel* m_answer;
};

} // namespace nearscan
