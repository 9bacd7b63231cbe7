#include "views/map_controls.h"

#include "base/numbers.h"
#include "common/widgets.h"

#include <QLabel>
#include <QSignalBlocker>
#include <QSlider>

#include <algorithm>

namespace nearscan {

namespace {

enum class Mode { One, Band, All };

} // namespace

QString describe(BandOfScan band, std::span<const double> frequencies) {
    return band.first == band.last
               ? formatFrequency(frequencies[band.first])
               : Text::tr("worst of %1").arg(formatBand({frequencies[band.first], frequencies[band.last]}));
}

MapChart chartOf(const ViewData& data, const ScanInfo& scan) {
    const QString label = data.request.phase ? Text::tr("Phase (°)") : data.scale.label();
    return {data.map, scan.simulated ? Text::tr("%1, simulated").arg(label) : label,
            data.request.phase ? ColourScale::Cyclic : ColourScale::Heat};
}

MapControls::MapControls(const ScanInfo& scan)
    : m_frequencies(scan.frequencies), m_scales(levelScales(scan)),
      m_hasPhase(scan.values == ValueKind::Complex && !scan.realOnly), m_slider(new QSlider(Qt::Horizontal)),
      m_frequency(new QLabel), m_sliderRow(asWidget(inRow({m_slider, m_frequency}))) {
    QStringList units;
    std::ranges::transform(m_scales, std::back_inserter(units), &LevelScale::label);
    QStringList altitudes;
    std::ranges::transform(scan.altitudesMm, std::back_inserter(altitudes),
                           [](double mm) { return formatNumber(mm) + " mm"; });
    addChoice("unit", tr("Show"), units);
    addChoice("mode", tr("At"), {tr("One frequency"), tr("Worst over a band"), tr("Worst over all")},
              static_cast<int>(m_hasPhase ? Mode::One : Mode::All));
    addNumbers("band", tr("Band"), "Hz", kFrequencyRangeHz,
               {std::round(m_frequencies.front()), std::round(m_frequencies.back())});
    addChoice("layer", tr("Altitude"), altitudes);
    addCheck("phase", tr("Phase"));
    addCheck("lock", tr("Lock the colours"));
    addNumbers("limits", tr("From; to"), {}, kAnyNumber, {0, 1});
    setShown({"layer"}, altitudes.size() > 1);
    m_slider->setObjectName("frequency");
    m_slider->setAccessibleName(tr("Frequency"));
    m_slider->setRange(0, static_cast<int>(m_frequencies.size()) - 1);
    m_slider->setValue(m_slider->maximum() / 3);
    m_frequency->setMinimumWidth(fontMetrics().horizontalAdvance("8888.888 MHz"));
    connect(m_slider, &QSlider::valueChanged, this,
            [this](int index) { showFrequency(static_cast<std::size_t>(index)); });
    connect(this, &Form::changed, this, [this](const QString& name) {
        m_chosen = true;
        update(name);
    });
    update({});
}

void MapControls::proposeWorst(const ViewData& data) {
    if (m_chosen || !data.complete || choice<Mode>("mode") != Mode::One) {
        return;
    }
    std::size_t worst = m_request.band.first;
    for (std::size_t f = 0; f < data.envelope.size(); ++f) {
        worst = isWorse(data.envelope[f], data.envelope[worst], data.scale.lowIsWorst) ? f : worst;
    }
    if (worst != m_request.band.first) {
        showFrequency(worst);
        m_chosen = false;
    }
}

void MapControls::showFrequency(std::size_t index) {
    m_chosen = true;
    const QSignalBlocker quiet(m_slider);
    m_slider->setValue(static_cast<int>(index));
    setIndex("mode", static_cast<int>(Mode::One));
    update({});
}

void MapControls::setShownLimits(Interval limits) {
    if (!isChecked("lock")) {
        const auto rounded = [](double value) { return QString::number(value, 'g', 3).toDouble(); };
        setNumbers("limits", {rounded(limits.low), rounded(limits.high)});
    }
}

void MapControls::update(const QString& name) {
    if (name == "unit") {
        setChecked("lock", false);
    }
    const auto mode = choice<Mode>("mode");
    const auto one = static_cast<std::size_t>(m_slider->value());
    setShown({"band"}, mode == Mode::Band);
    setShown({"phase"}, m_hasPhase && mode == Mode::One);
    setShown({"limits"}, isChecked("lock"));
    m_request.scale = m_scales.at(static_cast<std::size_t>(index("unit"))).id;
    m_request.layer = static_cast<std::size_t>(index("layer"));
    m_request.phase = mode == Mode::One && isChecked("phase");
    try {
        if (mode == Mode::Band) {
            m_request.band = {nearestIndex(m_frequencies, interval("band").low),
                              nearestIndex(m_frequencies, interval("band").high)};
        } else {
            m_request.band = mode == Mode::One ? BandOfScan{one, one} : BandOfScan{0, m_frequencies.size() - 1};
        }
        m_limits = isChecked("lock") ? std::optional(interval("limits")) : std::nullopt;
    } catch (const InputError&) {
        return; // it is still being typed
    }
    m_frequency->setText(describe(m_request.band, m_frequencies));
    emit requestChanged();
}

} // namespace nearscan
