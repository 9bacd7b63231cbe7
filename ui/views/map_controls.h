#pragma once

#include "common/form.h"
#include "maps/chart.h"
#include "views/scan_loader.h"

class QLabel;
class QSlider;

namespace nearscan {

/// What to show of a scan: a form for the side of a view, and a frequency slider for under its map.
class MapControls : public Form {
    Q_OBJECT

public:
    explicit MapControls(const ScanInfo& scan);

    [[nodiscard]] QWidget* sliderRow() const { return m_sliderRow; }
    /// The last one that made sense, without places and limit.
    [[nodiscard]] const ViewRequest& request() const { return m_request; }
    /// Locked by the user.
    [[nodiscard]] std::optional<Interval> colourLimits() const { return m_limits; }
    /// What locking would lock.
    void setShownLimits(Interval limits);
    void showFrequency(std::size_t index);
    /// Goes to the worst frequency, unless the user has chosen what to see.
    void proposeWorst(const ViewData& data);

signals:
    void requestChanged();

private:
    void update(const QString& name);

    std::vector<double> m_frequencies;
    std::vector<LevelScale> m_scales;
    bool m_hasPhase;
    bool m_chosen = false;
    QSlider* m_slider;
    QLabel* m_frequency;
    QWidget* m_sliderRow;
    ViewRequest m_request;
    std::optional<Interval> m_limits;
};

/// "445.48 MHz", or "worst of 30 MHz to 1 GHz".
QString describe(BandOfScan band, std::span<const double> frequencies);
/// The map of a view, with its label and colours.
MapChart chartOf(const ViewData& data, const ScanInfo& scan);

} // namespace nearscan
