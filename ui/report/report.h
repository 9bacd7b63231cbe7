#pragma once

#include "base/task.h"
#include "report/report_content.h"

#include <QPageSize>
#include <QPainter>

namespace nearscan {

/// A report, laid out on pages. It may live on any one thread: its plots are drawn on the window's, one at a time.
/// QTextDocument is not used, because Qt 6.4 can drop the blocks beside a table that follows a page break.
class Report {
public:
    Report(const ReportContent& content, bool letter, const Task& task = {});

    [[nodiscard]] int pageCount() const { return static_cast<int>(m_pages.size()); }
    [[nodiscard]] QImage pageImage(int page, double scale) const;
    /// A failure leaves an earlier file whole. Throws RunError.
    void writePdf(const QString& path, const Task& task = {}) const;

private:
    /// What is never split between pages. It paints from the origin.
    struct Strip {
        double height = 0;
        std::function<void(QPainter&)> paint;
    };

    [[nodiscard]] std::vector<Strip> stripsOf(const ReportBlock& block, const Task& task) const;
    [[nodiscard]] std::vector<Strip> linesOf(const ReportBlock& block) const;
    void flow(const std::vector<ReportBlock>& blocks, const std::vector<std::vector<Strip>>& strips);
    void paintPage(QPainter& painter, int page) const;

    QString m_title;
    bool m_simulated;
    QPageSize m_paper;
    QRectF m_body;
    std::vector<std::vector<Strip>> m_pages;
};

} // namespace nearscan
