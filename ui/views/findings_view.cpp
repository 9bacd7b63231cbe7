#include "views/findings_view.h"

#include "files/text_file.h"
#include "plots/map_plot.h"
#include "plots/polar_plot.h"
#include "project/scan_reader.h"
#include "wizards/wizard.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QListWidget>
#include <QListWidgetItem>
#include <QSizePolicy>
#include <QTableWidget>

namespace nearscan {

namespace {

QWidget* widgetOf(const Exhibit& exhibit, const MapScene& backdrop) {
    if (const auto* chart = std::get_if<Chart>(&exhibit.content)) {
        return plotOf(*chart).release();
    }
    if (const auto* chart = std::get_if<MapChart>(&exhibit.content)) {
        auto* plot = new MapPlot;
        plot->setScene(sceneOf(*chart, backdrop));
        return plot;
    }
    const auto& text = std::get<TextTable>(exhibit.content);
    QTableWidget* table = makeTable("exhibitTable", text.header);
    fillTable(table, text.rows);
    return table;
}

} // namespace

MapScene sceneOf(const MapChart& chart, const MapScene& backdrop) {
    return chart.xLabel.isEmpty() ? MapScene{backdrop.photo, backdrop.opacity, chart} : MapScene{.chart = chart};
}

FindingsView::FindingsView(Analysis analysis, MapScene backdrop, const std::vector<QObject*>& extras)
    : m_analysis(std::move(analysis)), m_backdrop(std::move(backdrop)), m_list(new QListWidget),
      m_stage(asWidget(inRow({}))) {
    const Findings& findings = m_analysis.findings;
    QLabel* answer = headline(findings.answer, 1.2);
    answer->setObjectName("finding");
    auto* warnings = new Notice;
    warnings->tell(caveats(findings).mid(0, 4).join(' '), Notice::Tone::Warning);
    warnings->setToolTip("<p>" + caveats(findings).join('\n').toHtmlEscaped().replace('\n', "<br>") + "</p>");

    m_list->setObjectName("exhibits");
    m_list->setWordWrap(true);
    m_list->setSpacing(2);
    m_list->setAlternatingRowColors(true);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (std::size_t i = 0; i < findings.exhibits.size(); ++i) {
        if (!findings.exhibits[i].besideLast) {
            (new QListWidgetItem(findings.exhibits[i].caption, m_list))
                ->setData(Qt::UserRole, static_cast<qulonglong>(i));
        } else if (QListWidgetItem* last = m_list->item(m_list->count() - 1)) {
            last->setText(last->text() + '\n' + findings.exhibits[i].caption);
        }
    }
    std::vector<QObject*> side{m_list};
    for (const auto& [name, content] : m_analysis.files) {
        side.push_back(button("save " + name, tr("Save %1…").arg(name), this, [this, name = name] {
            if (const QString path = askWhereToSave(this, tr("Save the result"), name, "*." + QFileInfo(name).suffix());
                !path.isEmpty()) {
                writeFile(path, m_analysis.files.at(name));
            }
        }));
    }
    side.push_back(makeSaveJobButton(this, [this] { return m_analysis.job; }));
    side.insert(side.end(), extras.begin(), extras.end());
    QWidget* column = asWidget(inColumn(side));
    column->setFixedWidth(210);
    m_stage->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    QBoxLayout* page = inColumn({answer, paragraph(findings.trust), warnings, inRow({m_stage, column})});
    page->setStretch(3, 1);
    setLayout(page);
    connect(m_list, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr) {
            showFrom(item->data(Qt::UserRole).toULongLong());
        }
    });
    m_list->setCurrentRow(0);
}

void FindingsView::showFrom(std::size_t first) {
    qDeleteAll(m_stage->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    const auto& exhibits = m_analysis.findings.exhibits;
    for (std::size_t i = first; i < exhibits.size() && (i == first || exhibits[i].besideLast); ++i) {
        QWidget* pane = asWidget(inColumn({headline(exhibits[i].caption, 1), widgetOf(exhibits[i], m_backdrop)}));
        pane->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
        m_stage->layout()->addWidget(pane);
    }
}

} // namespace nearscan
