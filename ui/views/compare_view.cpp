#include "views/compare_view.h"

#include "common/widgets.h"
#include "plots/scan_charts.h"

#include <QGridLayout>

#include <algorithm>

namespace nearscan {

CompareView::CompareView(OpenProject& project, const ScanInfo& first, const ScanInfo& second, QWidget* parent)
    : QWidget(parent), m_project(project), m_scans{first, second},
      m_loaders{ScanLoader(project.path(), first), ScanLoader(project.path(), second)},
      m_maps{new MapPlot, new MapPlot, new MapPlot}, m_controls(new MapControls(first)), m_notice(new Notice),
      m_answer(headline({}, 1.15)) {
    m_answer->setObjectName("answer");
    auto* grid = new QGridLayout;
    grid->addLayout(inColumn({paragraph(tr("First: %1").arg(first.name)), m_maps[0]}), 0, 0);
    grid->addLayout(inColumn({paragraph(tr("Second: %1").arg(second.name)), m_maps[1]}), 0, 1);
    grid->addLayout(inColumn({paragraph(tr("Difference")), m_maps[2]}), 1, 0);
    grid->addLayout(inColumn({m_answer, m_notice, m_controls, m_controls->sliderRow(), nullptr}), 1, 1);
    for (const int line : {0, 1}) {
        grid->setRowStretch(line, 1);
        grid->setColumnStretch(line, 1);
    }
    grid->setContentsMargins({});
    setLayout(grid);
    for (const MapPlot* leader : m_maps) {
        for (const MapPlot* follower : m_maps) {
            connect(leader, &MapPlot::viewChanged, follower, &MapPlot::setView);
        }
    }
    for (std::size_t i = 0; i < m_loaders.size(); ++i) {
        connect(&m_loaders[i], &ScanLoader::failed, this, [this](const QString& message) { m_notice->tell(message); });
        connect(&m_loaders[i], &ScanLoader::loaded, this, [this, i](const ViewData& data) {
            m_data[i] = data;
            showMaps();
            m_controls->proposeWorst(m_data[0]);
        });
    }
    connect(m_controls, &MapControls::requestChanged, this, &CompareView::request);
    connect(&project, &OpenProject::notesChanged, this, &CompareView::showMaps);
    request();
}

void CompareView::request() {
    ViewRequest request = m_controls->request();
    request.phase = request.phase && m_scans[1].values == ValueKind::Complex;
    try {
        requireComparable(levelScale(m_scans[0], request.scale), levelScale(m_scans[1], request.scale));
        m_loaders[1].request({request.scale, sameBandIn(m_scans[1], m_scans[0], request.band),
                              sameLayerIn(m_scans[1], m_scans[0], request.layer), request.phase});
        m_loaders[0].request(request);
        m_notice->tell({});
    } catch (const InputError& error) {
        m_notice->tell(error.message());
        m_data = {};
        showMaps();
    }
}

void CompareView::showMaps() {
    std::array charts{chartOf(m_data[0], m_scans[0]), chartOf(m_data[1], m_scans[1]),
                      differenceChart(m_data[0].map, m_data[1].map, m_data[0].scale)};
    if (m_data[0].request.phase) {
        charts[2] = {difference(m_data[0].map, m_data[1].map), tr("First less second (°)"), ColourScale::Cyclic};
        std::ranges::transform(charts[2].map.levels, charts[2].map.levels.begin(),
                               [](double degrees) { return std::remainder(degrees, 360); });
    }
    const Interval both{std::min(charts[0].colourLimits().low, charts[1].colourLimits().low),
                        std::max(charts[0].colourLimits().high, charts[1].colourLimits().high)};
    m_controls->setShownLimits(both);
    charts[0].limits = charts[1].limits = m_controls->colourLimits().value_or(both);
    for (std::size_t i = 0; i < charts.size(); ++i) {
        m_maps[i]->setScene({m_project.photo(), m_project.notes().photo.mapOpacity, charts[i]});
    }
    const bool found = !m_data[0].spots.empty() && !m_data[1].spots.empty();
    m_answer->setText(found ? tr("Worst level: %1 in the first, %2 in the second")
                                  .arg(m_data[0].scale.format(m_data[0].spots[0].level),
                                       m_data[1].scale.format(m_data[1].spots[0].level))
                            : QString());
}

} // namespace nearscan
