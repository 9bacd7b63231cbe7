#pragma once

#include "bench/scan_driver.h"
#include "common/form.h"
#include "common/widgets.h"
#include "plots/chart_plot.h"
#include "plots/map_plot.h"
#include "scan/spot.h"

#include <QDialog>

namespace nearscan {

/// Click the map and the probe goes there; then watch a live spectrum, or raise the power by hand.
class SpotDialog : public QDialog {
    Q_OBJECT

public:
    SpotDialog(BenchControl& bench, ScanDriver& driver, ScanJob job, std::optional<Probe> probe, MapScene scene,
               QWidget* parent);

    void start(const ResumeOptions& zero);
    void done(int result) override;

private:
    struct Shared {
        std::mutex mutex;
        SpotWish wish;
    };

    void wish(const std::function<void(SpotWish&)>& change) const;
    void showReading(const SpotReading& reading);
    void changePower(double byDb);

    BenchControl& m_bench;
    ScanDriver& m_driver;
    ScanJob m_job;
    std::optional<Probe> m_probe;
    std::shared_ptr<Shared> m_shared = std::make_shared<Shared>();
    double m_powerDbm;
    MapPlot* m_map;
    ChartPlot* m_spectrum;
    Form* m_form;
    QLabel* m_state;
    Notice* m_notice;
};

} // namespace nearscan
