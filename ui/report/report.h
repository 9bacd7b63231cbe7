#pragma once

#include "base/task.h"
#include "report/report_content.h"
#include <QAbstractTextDocumentLayout>
#include <QPageSize>
#include <QPicture>
#include <QTextDocument>

#include <QPainter>
#include <QSizeF>
#include <QTextFormat>
#include <QTextObjectInterface>

namespace nearscan {

/// A report, laid out on pages. It may live on any one thread: its plots are drawn on the window's, one at a time.
class Report : public QObject, public QTextObjectInterface {
    Q_OBJECT
    Q_INTERFACES(QTextObjectInterface)

public:
    Report(const ReportContent& content, bool letter, const Task& task = {});

    [[nodiscard]] int pageCount() const { return m_document.pageCount(); }
    [[nodiscard]] QImage pageImage(int page, double scale);
    /// A failure leaves an earlier file whole. Throws RunError.
    void writePdf(const QString& path, const Task& task = {});

    QSizeF intrinsicSize(QTextDocument* document, int position, const QTextFormat& format) override;
    void drawObject(QPainter* painter, const QRectF& box, QTextDocument* document, int position,
                    const QTextFormat& format) override;

private:
    void placeFigures(const ReportContent& content, const Task& task);
    void keepHeadingsWithTheirText();
    void paintPage(QPainter& painter, int page);

    QString m_title;
    bool m_simulated;
    QPageSize m_paper;
    QRectF m_body;
    std::vector<std::pair<QPicture, QSize>> m_figures;
    QTextDocument m_document;
};

} // namespace nearscan
