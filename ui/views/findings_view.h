#pragma once

#include "plots/map_scene.h"
#include "project/analysis.h"

class QListWidget;

namespace nearscan {

/// An analysis: the answer, how far to trust it, and its exhibits, one or two at a time.
class FindingsView : public QWidget {
    Q_OBJECT
public:
    /// `backdrop` holds the photo that maps of the board lie on. `extras` go beside the buttons that save its numbers.
    FindingsView(Analysis analysis, MapScene backdrop, const std::vector<QObject*>& extras = {});

private:
    void showFrom(std::size_t first);

    Analysis m_analysis;
    MapScene m_backdrop;
    QListWidget* m_list;
    QWidget* m_stage;
};

/// On the photo if it is a map of the board.
MapScene sceneOf(const MapChart& chart, const MapScene& backdrop);

} // namespace nearscan
