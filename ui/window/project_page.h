#pragma once

#include "views/open_project.h"
#include "views/scan_view.h"

class QTreeWidget;

namespace nearscan {

/// The project's scans and probes on the left, and the view of what is selected.
class ProjectPage : public QWidget {
    Q_OBJECT

public:
    explicit ProjectPage(OpenProject& project);

    void selectScan(qint64 id);
    void selectComparison(std::size_t index);
    /// Null unless a scan is shown.
    [[nodiscard]] ScanView* scanView() const { return qobject_cast<ScanView*>(m_view); }
    [[nodiscard]] std::vector<ScanInfo> selectedScans() const;

signals:
    void viewChanged();

private:
    enum class Entry { None, Scan, Comparison, Analysis, Probe };

    void list();
    void select(Entry entry, qint64 key);
    [[nodiscard]] qint64 scanViewId() const { return scanView() != nullptr ? scanView()->scan().id : 0; }
    void showCurrent();
    [[nodiscard]] QWidget* makeView(Entry entry, qint64 key);

    OpenProject& m_project;
    QTreeWidget* m_tree;
    QWidget* m_view;
    std::size_t m_scans = 0; ///< these three, as last listed
    std::size_t m_analyses = 0;
    std::size_t m_comparisons = 0;
};

} // namespace nearscan
