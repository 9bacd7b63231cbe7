#include "views/scan_view.h"

#include "base/numbers.h"
#include "common/widgets.h"
#include "files/number_table.h"
#include "jobs/scan_job.h"
#include "plots/chart_plot.h"
#include "plots/scan_charts.h"
#include "scan/scan_path.h"
#include "views/photo_dialog.h"

#include <QLineEdit>
#include <QSignalBlocker>
#include <QSizePolicy>
#include <QSlider>
#include <QSplitter>
#include <QTabWidget>
#include <QTableWidget>

#include <algorithm>
#include <utility>

namespace nearscan {

namespace {

constexpr int kMarginColumn = 4;
constexpr int kNameColumn = 6;
constexpr std::size_t kMostPins = 4;

std::vector<Vec3> plannedPath(const ScanInfo& scan) {
    constexpr std::size_t kMostDrawn = 50'000;
    return scan.job.isEmpty() || scan.adaptive || scan.plannedPoints > kMostDrawn
               ? std::vector<Vec3>()
               : placesOf(readScanJob({scan.job, scan.name}));
}

} // namespace

ScanView::ScanView(OpenProject& project, const ScanInfo& scan, QWidget* parent)
    : QWidget(parent), m_project(project), m_scan(scan), m_answer(headline({}, 1.15)), m_readOut(new QLabel),
      m_details(paragraph()), m_caveats(new Notice), m_map(new MapPlot), m_spectrum(new ChartPlot),
      m_cut(new ChartPlot), m_spots(makeTable("hotSpots", hotSpotTable({}, scan, {}, {}).header)),
      m_tabs(new QTabWidget), m_controls(new MapControls(scan)), m_editor(new PlanEditor(*m_map, true)),
      m_overlays(new Form), m_drift(new ChartPlot) {
    m_answer->setObjectName("answer");
    m_readOut->setObjectName("readOut");
    m_spectrum->setObjectName("spectrum");
    m_cut->setObjectName("cut");
    m_readOut->setMinimumWidth(fontMetrics().averageCharWidth() * 72);
    m_readOut->setAlignment(Qt::AlignRight);
    m_tabs->setCornerWidget(m_readOut);
    m_spots->setColumnHidden(kMarginColumn + 1, scan.monitors.isEmpty());
    m_tabs->addTab(m_spectrum, tr("Spectrum"));
    m_tabs->addTab(m_spots, tr("Hot spots"));
    m_tabs->addTab(m_cut, tr("Cut"));
    m_tabs->addTab(m_drift, tr("Drift"));
    auto* middle = new QSplitter(Qt::Vertical);
    middle->addWidget(asWidget(inColumn({m_answer, m_caveats, m_map, m_controls->sliderRow()})));
    middle->addWidget(m_tabs);
    middle->setSizes({460, 175});
    setLayout(inRow({middle, makeSide()}));
    layout()->setContentsMargins({});

    connectMap();

    connect(m_controls, &MapControls::requestChanged, this, &ScanView::request);
    connect(m_spectrum, &ChartPlot::clicked, this, &ScanView::goToPeak);
    connect(m_spots, &QTableWidget::cellChanged, this, &ScanView::annotate, Qt::QueuedConnection);
    connect(m_tabs, &QTabWidget::currentChanged, this, &ScanView::showHotSpots);
    connect(&project, &OpenProject::notesChanged, this, &ScanView::takeNotes);
    reload();
}

void ScanView::reload() {
    m_scan = *m_project.scan(m_scan.id);
    m_probe.reset();
    m_details->clear();
    m_drift->setChart(referenceDriftChart(m_scan));
    m_tabs->setTabVisible(m_tabs->indexOf(m_drift), !m_scan.drift.empty());
    m_loader = std::make_unique<ScanLoader>(m_project.path(), m_scan);
    connect(m_loader.get(), &ScanLoader::loaded, this, &ScanView::take);
    connect(m_loader.get(), &ScanLoader::failed, this, [this](const QString& message) { m_caveats->tell(message); });
    takeNotes();
}

QWidget* ScanView::makeSide() {
    auto* opacity = new QSlider(Qt::Horizontal);
    opacity->setObjectName("opacity");
    opacity->setRange(0, 20);
    m_overlays->addCheck("contours", tr("Contours"));
    m_overlays->addCheck("path", tr("Planned path"));
    m_overlays->addWidget("opacity", tr("Opacity"), opacity);
    connect(opacity, &QSlider::valueChanged, this, [this](int value) {
        m_project.edit(tr("opacity"), [=](Notes& notes) { notes.photo.mapOpacity = value / 20.0; }, 1);
    });
    connect(m_overlays, &Form::changed, this, [this] {
        m_path = m_overlays->isChecked("path") ? plannedPath(m_scan) : std::vector<Vec3>();
        showScene();
    });
    m_details->setTextFormat(Qt::RichText);
    m_side =
        inColumn({m_controls, m_overlays, m_editor,
                  inRow({button("photo", tr("Photo…"), this, [this] { (new PhotoDialog(m_project, this))->open(); }),
                         button("limit", tr("Limit line…"), this, [this] { editLimit(); })}),
                  m_details, nullptr});
    QWidget* side = scrolling(asWidget(m_side));
    side->setFixedWidth(fontMetrics().averageCharWidth() * 44);
    return side;
}

void ScanView::setSideButtons(QWidget* widget) {
    delete std::exchange(m_sideButtons, widget);
    m_side->insertWidget(m_side->indexOf(m_details), widget);
}

void ScanView::connectMap() {
    connect(m_map, &MapPlot::hovered, this, &ScanView::hover);
    connect(m_map, &MapPlot::clicked, this, &ScanView::pin);
    connect(m_map, &MapPlot::dragged, this, [this](Vec3 from, Vec3 to) {
        if (m_editor->tool() == PlanEditor::Tool::Cut) {
            m_cutLine = {from, to};
            m_tabs->setCurrentWidget(m_cut);
            showScene();
        }
    });
    connect(m_editor, &PlanEditor::toolChanged, this, &ScanView::showScene);
    connect(m_editor, &PlanEditor::planChanged, this, [this](bool finished) {
        if (finished) {
            m_project.edit(tr("area and zones"), [plan = m_editor->plan()](Notes& notes) {
                std::tie(notes.area, notes.zones) = std::tie(plan.area, plan.zones);
            });
        }
        showScene();
    });
}

void ScanView::takeNotes() {
    const Notes& notes = m_project.notes();
    m_editor->setPlan({notes.area, notes.zones});
    auto* opacity = findChild<QSlider*>("opacity");
    const QSignalBlocker quiet(opacity);
    opacity->setValue(qRound(20 * notes.photo.mapOpacity));
    m_overlays->setShown({"opacity"}, !notes.photo.picture.isEmpty());
    request();
}

void ScanView::follow(std::optional<Vec3> probeMm) {
    m_probe = probeMm;
    request();
}

void ScanView::request() {
    ViewRequest request = m_controls->request();
    request.places = m_pins;
    if (m_hovered) {
        request.places.push_back(*m_hovered);
    }
    if (const LimitLine* limit = limitOf(m_project.notes(), m_scan)) {
        request.limit = *limit;
    }
    m_loader->request(request);
}

void ScanView::take(const ViewData& data) {
    const bool newPoints = data.points != m_data.points || m_details->text().isEmpty();
    m_data = data;
    m_answer->setText(data.spots.empty() && !data.complete ? tr("Looking for the worst case…")
                                                           : weakestText(data.spots, m_scan, data.scale, data.points));
    const QStringList passed =
        listIf(std::ranges::count(data.map.levels, kInfinity) > 0, tr("Grey cells passed at the highest power."));
    m_caveats->tell((data.caveats + passed).join(' '), Notice::Tone::Warning);
    if (newPoints && (!m_probe || m_nextDetails.hasExpired() || m_details->text().isEmpty())) {
        m_nextDetails.setRemainingTime(500);
        QString details;
        for (const QStringList& row : setUpOf(m_scan, data.points, data.effort)) {
            details +=
                "<p style='margin:3px 0'><b>" + row[0].toHtmlEscaped() + "</b> " + row[1].toHtmlEscaped() + "</p>";
        }
        m_details->setText(details);
    }
    showScene();
    showSpectrum();
    showHotSpots();
    emit shown(data);
    if (!m_probe) {
        m_controls->proposeWorst(data);
    }
}

void ScanView::showScene() {
    const bool planning = m_editor->tool() >= PlanEditor::Tool::Adjust;
    MapScene scene{.photo = m_project.photo(),
                   .opacity = m_project.notes().photo.mapOpacity,
                   .chart = chartOf(m_data, m_scan),
                   .contours = m_overlays->isChecked("contours"),
                   .path = m_path,
                   .area = planning ? m_editor->plan().area : std::nullopt,
                   .zones = m_editor->plan().zones,
                   .handles = planning,
                   .cut = m_cutLine,
                   .probe = m_probe};
    m_controls->setShownLimits(scene.chart.colourLimits());
    scene.chart.limits = m_controls->colourLimits();
    scene.chart.marks = hotSpotMarks(m_data.spots, m_scan, m_project.notes());
    for (std::size_t i = 0; i < m_pins.size(); ++i) {
        scene.chart.marks.push_back({m_pins[i], QChar('A' + static_cast<int>(i))});
    }
    if (m_cutLine) {
        const Cut cut = cutThrough(m_data.map, m_cutLine->first, m_cutLine->second);
        m_cut->setChart({.xLabel = tr("Along the cut (mm)"),
                         .yLabel = m_data.request.phase ? "°" : m_data.scale.unit,
                         .curves = {{{}, cut.distancesMm, cut.levels}}});
    }
    m_map->setScene(std::move(scene));
}

void ScanView::showSpectrum() {
    Chart chart = spectrumChart(m_scan, m_data.scale, m_data.envelope, limitOf(m_project.notes(), m_scan));
    for (std::size_t i = 0; i < m_data.spectra.size(); ++i) {
        const QString name = i < m_pins.size() ? QString(QChar('A' + static_cast<int>(i))) : tr("Under the pointer");
        chart.curves.push_back({name, m_scan.frequencies, m_data.spectra[i]});
    }
    if (const BandOfScan band = m_data.request.band; band.last - band.first + 1 < m_scan.frequencies.size()) {
        chart.marked = {m_scan.frequencies[band.first], m_scan.frequencies[band.last]};
    }
    m_spectrum->setChart(std::move(chart));
}

void ScanView::showHotSpots() {
    const bool editing = m_spots->viewport()->findChild<QLineEdit*>() != nullptr;
    if (m_tabs->currentWidget() == m_spots && !editing) {
        fillTable(m_spots, hotSpotTable(m_data.spots, m_scan, m_data.scale, m_project.notes()).rows, kNameColumn);
        m_spots->setColumnWidth(kNameColumn, std::max(m_spots->columnWidth(kNameColumn), 120));
    }
}

void ScanView::annotate(int row) {
    const auto cell = [&](int column) { return m_spots->item(row, column)->text(); };
    const SpotNote note{m_scan.id, {cell(0).toDouble(), cell(1).toDouble()}, cell(kNameColumn), cell(kNameColumn + 1)};
    m_project.edit(tr("note"), [&](Notes& notes) {
        const auto known = notes.spotNear(note.scan, note.placeMm, 1.45 * m_scan.x.step);
        (known ? notes.spots[*known] : notes.spots.emplace_back()) = note;
    });
}

void ScanView::hover(Vec3 place) {
    const auto cell = m_data.map.cellAt(place.x, place.y);
    const auto centre = cell ? std::optional(m_data.map.centreOf(*cell)) : std::nullopt;
    QString text;
    if (cell && centre) {
        const double level = m_data.map.levels[*cell];
        text = tr("x = %1, y = %2 mm: %3")
                   .arg(formatNumber(centre->x), formatNumber(centre->y),
                        m_data.request.phase && !std::isnan(level) ? formatFixed(level, 1) + "°"
                                                                   : m_data.scale.format(level));
        text += m_data.map.isInterpolated(*cell) ? tr(", interpolated") : tr(". Click to pin its spectrum.");
    }
    m_readOut->setText(text);
    if (std::exchange(m_hovered, centre) != centre) {
        request();
    }
}

void ScanView::pin(Vec3 place) {
    const auto cell = m_data.map.cellAt(place.x, place.y);
    if (!cell || m_editor->tool() != PlanEditor::Tool::Look) {
        return;
    }
    if (std::erase(m_pins, m_data.map.centreOf(*cell)) == 0) {
        m_pins.push_back(m_data.map.centreOf(*cell));
        m_pins.erase(m_pins.begin(), m_pins.end() - static_cast<std::ptrdiff_t>(std::min(m_pins.size(), kMostPins)));
    }
    request();
}

void ScanView::goToPeak(Interval frequencies) {
    std::size_t best = nearestIndex(m_scan.frequencies, std::midpoint(frequencies.low, frequencies.high));
    for (std::size_t f = 0; f < m_data.envelope.size(); ++f) {
        best = frequencies.contains(m_scan.frequencies[f]) &&
                       isWorse(m_data.envelope[f], m_data.envelope[best], m_data.scale.lowIsWorst)
                   ? f
                   : best;
    }
    m_controls->showFrequency(best);
}

void ScanView::editLimit() {
    auto* form = new Form;
    form->addNumber("level", tr("One level"), m_data.scale.unit, kAnyNumber, std::nullopt, tr("none"));
    form->addPath("table", tr("Or a table"), tr("Tables (*.csv *.txt *.dat)"),
                  tr("frequency and level in %1").arg(m_data.scale.unit));
    openForm(this, tr("Limit line"), form, [this, form] {
        LimitLine line{m_data.scale.id, {}, form->numbers("level")};
        if (!form->text("table").isEmpty()) {
            const Trace table = readTrace(form->text("table"));
            line = {line.scale, table.frequencies, table.columns.front()};
        }
        m_project.edit(tr("limit line"), [&](Notes& notes) {
            notes.limits[m_scan.id] = line;
            std::erase_if(notes.limits, [](const auto& entry) { return entry.second.levels.empty(); });
        });
    });
}

} // namespace nearscan
