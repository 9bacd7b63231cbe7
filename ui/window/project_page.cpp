#include "window/project_page.h"

#include "common/form_dialog.h"
#include "common/widgets.h"
#include "views/compare_view.h"
#include "views/findings_view.h"
#include "views/probe_view.h"
#include "wizards/analysis_wizard.h"

#include <QAbstractItemView>
#include <QFont>
#include <QSignalBlocker>
#include <QTreeWidget>
#include <QTreeWidgetItem>
#include <QTreeWidgetItemIterator>

#include <utility>

namespace nearscan {

namespace {

constexpr int kEntryRole = Qt::UserRole;
constexpr int kKeyRole = Qt::UserRole + 1;

} // namespace

ProjectPage::ProjectPage(OpenProject& project) : m_project(project), m_tree(new QTreeWidget), m_view(new QWidget) {
    m_tree->setObjectName("contents");
    m_tree->setHeaderHidden(true);
    m_tree->setRootIsDecorated(false);
    m_tree->setIndentation(10);
    m_tree->setFixedWidth(190);
    m_tree->setSelectionMode(QAbstractItemView::ExtendedSelection);
    setLayout(inRow({m_tree, m_view}));
    layout()->setContentsMargins({});
    connect(m_tree, &QTreeWidget::currentItemChanged, this, &ProjectPage::showCurrent);
    connect(&project, &OpenProject::opened, this, [this] {
        const auto& scans = m_project.scans();
        const bool stays =
            scanView() != nullptr && m_project.scan(scanView()->scan().id) != nullptr && scans.size() == m_scans;
        m_scans = scans.size();
        list();
        if (stays) {
            scanView()->reload();
        }
        if (const std::size_t count = m_project.analyses().size(); count > std::exchange(m_analyses, count)) {
            select(Entry::Analysis, static_cast<qint64>(count) - 1);
            return;
        }
        if (scans.empty() && !m_project.probes().empty()) {
            select(Entry::Probe, 0);
            return;
        }
        selectScan(stays || scans.empty() ? scanViewId() : scans.back().id);
    });
    connect(&project, &OpenProject::notesChanged, this, [this] {
        if (m_project.notes().comparisons.size() != m_comparisons) {
            list();
            selectComparison(m_comparisons - 1);
        } else if (qobject_cast<FindingsView*>(m_view) != nullptr) {
            showCurrent(); // on the photo as it is now
        }
    });
}

void ProjectPage::list() {
    const QSignalBlocker quiet(m_tree);
    m_tree->clear();
    std::map<Entry, QTreeWidgetItem*> groups;
    const auto add = [&](Entry entry, qint64 key, const QString& name) {
        QTreeWidgetItem*& group = groups[entry];
        if (group == nullptr) {
            group = new QTreeWidgetItem(
                m_tree, {nameOf(entry, {QString(), tr("Scans"), tr("Comparisons"), tr("Results"), tr("Probes")})});
            QFont bold = font();
            bold.setBold(true);
            group->setFont(0, bold);
            group->setFlags(Qt::ItemIsEnabled);
        }
        auto* item = new QTreeWidgetItem(group, {name});
        item->setToolTip(0, "<p>" + name.toHtmlEscaped() + "</p>");
        item->setData(0, kEntryRole, static_cast<int>(entry));
        item->setData(0, kKeyRole, key);
    };
    const auto nameOfScan = [&](qint64 id) {
        return m_project.scan(id) != nullptr ? m_project.scan(id)->name : QString();
    };
    for (const ScanInfo& scan : m_project.scans()) {
        add(Entry::Scan, scan.id, scan.name);
    }
    m_comparisons = 0;
    for (const auto& [first, second] : m_project.notes().comparisons) {
        add(Entry::Comparison, static_cast<qint64>(m_comparisons++), nameOfScan(first) + " − " + nameOfScan(second));
    }
    for (qint64 index = 0; const Analysis& analysis : m_project.analyses()) {
        add(Entry::Analysis, index++, analysis.findings.title);
    }
    for (qint64 index = 0; const Probe& probe : m_project.probes()) {
        add(Entry::Probe, index++, probe.kind.name);
    }
    m_tree->expandAll();
}

void ProjectPage::select(Entry entry, qint64 key) {
    for (QTreeWidgetItemIterator item(m_tree); *item != nullptr; ++item) {
        if ((*item)->data(0, kEntryRole) == static_cast<int>(entry) && (*item)->data(0, kKeyRole) == key) {
            const QSignalBlocker quiet(m_tree);
            m_tree->setCurrentItem(*item);
        }
    }
    showCurrent();
}

void ProjectPage::selectScan(qint64 id) {
    select(Entry::Scan, id);
}

void ProjectPage::selectComparison(std::size_t index) {
    select(Entry::Comparison, static_cast<qint64>(index));
}

std::vector<ScanInfo> ProjectPage::selectedScans() const {
    std::vector<ScanInfo> scans;
    for (const QTreeWidgetItem* item : m_tree->selectedItems()) {
        if (const ScanInfo* scan = m_project.scan(item->data(0, kKeyRole).toLongLong());
            scan != nullptr && item->data(0, kEntryRole) == static_cast<int>(Entry::Scan)) {
            scans.push_back(*scan);
        }
    }
    return scans;
}

QWidget* ProjectPage::makeView(Entry entry, qint64 key) {
    if (entry == Entry::Scan) {
        return new ScanView(m_project, *m_project.scan(key));
    }
    if (entry == Entry::Analysis) {
        const Analysis& analysis = m_project.analyses().at(static_cast<std::size_t>(key));
        const auto remove = [this, name = analysis.document] {
            openForm(window(), tr("Remove the result"),
                     paragraph(tr("Remove this result from the project? Its scans stay.")), [this, name] {
                         m_project.write([name](Project& project) { project.putDocument(name, {}); },
                                         [this] { m_project.open(m_project.path()); });
                     });
        };
        const auto again =
            [this, method = analysis.method,
             job = JsonReader(analysis.job, analysis.jobFile.isEmpty() ? titleOf(analysis.method) : analysis.jobFile)] {
                openAnalysisWizard(method, m_project, window(), job);
            };
        return new FindingsView(analysis, {m_project.photo(), m_project.notes().photo.mapOpacity},
                                {button("computeAgain", tr("Compute again…"), this, again),
                                 button("removeResult", tr("Remove…"), this, remove)});
    }
    if (entry == Entry::Probe) {
        auto* view = new ProbeView;
        view->setProbe(m_project.probes().at(static_cast<std::size_t>(key)));
        return view;
    }
    if (entry == Entry::Comparison) {
        const auto [first, second] = m_project.notes().comparisons.at(static_cast<std::size_t>(key));
        if (m_project.scan(first) != nullptr && m_project.scan(second) != nullptr) {
            return new CompareView(m_project, *m_project.scan(first), *m_project.scan(second));
        }
    }
    QLabel* prompt = hint(tr("Select a scan or a probe on the left."));
    prompt->setAlignment(Qt::AlignCenter);
    return prompt;
}

void ProjectPage::showCurrent() {
    const QTreeWidgetItem* item = m_tree->currentItem();
    if (item != nullptr && item->data(0, kEntryRole) == static_cast<int>(Entry::Scan) &&
        item->data(0, kKeyRole) == scanViewId()) {
        emit viewChanged();
        return;
    }
    delete std::exchange(m_view, nullptr);
    m_view = item == nullptr ? makeView(Entry::None, 0)
                             : makeView(static_cast<Entry>(item->data(0, kEntryRole).toInt()),
                                        item->data(0, kKeyRole).toLongLong());
    layout()->addWidget(m_view);
    emit viewChanged();
}

} // namespace nearscan
