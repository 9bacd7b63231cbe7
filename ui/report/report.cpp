#include "report/report.h"

#include "plots/chart_plot.h"
#include "plots/map_plot.h"

#include "common/background.h"
#include "files/text_file.h"
#include <QBuffer>
#include <QFont>
#include <QPageLayout>
#include <QPalette>
#include <QPdfWriter>
#include <QTextBlock>
#include <QTextBlockFormat>
#include <QTextCharFormat>
#include <QTextCursor>
#include <QThread>
#include <QUrl>
#include <future>
#include <memory>

namespace nearscan {

namespace {

constexpr int kDotsPerInch = 96;
constexpr int kFigureObject = QTextFormat::UserObject + 1;

QPicture draw(const Figure& figure, QSize size) {
    if (const auto* chart = std::get_if<Chart>(&figure.plot)) {
        ChartPlot plot;
        plot.setChart(*chart);
        return plot.toPicture(size);
    }
    MapPlot plot;
    plot.setScene(std::get<MapScene>(figure.plot));
    return plot.toPicture(size);
}

/// Plots are widgets. The wait can be cancelled, since the window may be on its way out.
QPicture drawOnWindowThread(const Figure& figure, QSize size, const Task& task) {
    if (QThread::currentThread() == QCoreApplication::instance()->thread()) {
        return draw(figure, size);
    }
    const auto drawn = std::make_shared<std::promise<QPicture>>();
    auto picture = drawn->get_future();
    postToWindow(QCoreApplication::instance(), [=] { drawn->set_value(draw(figure, size)); });
    while (picture.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
        task.checkpoint();
    }
    return picture.get();
}

} // namespace

Report::Report(const ReportContent& content, bool letter, const Task& task)
    : m_title(content.title), m_simulated(content.simulated), m_paper(letter ? QPageSize::Letter : QPageSize::A4),
      m_body(QRectF(m_paper.rectPixels(kDotsPerInch)).adjusted(68, 64, -60, -70)) {
    QFont font("DejaVu Sans");
    font.setPixelSize(11);
    font.setStyleStrategy(QFont::PreferNoShaping); // or "h_eff" is extracted with a ligature
    m_document.setDefaultFont(font);
    m_document.setUseDesignMetrics(true);
    m_document.setDocumentMargin(0);
    m_document.setUndoRedoEnabled(false);
    m_document.documentLayout()->registerHandler(kFigureObject, this);
    m_document.setHtml(content.html());
    m_document.addResource(QTextDocument::ImageResource, QUrl("logo"), content.logo);
    placeFigures(content, task);
    m_document.setPageSize(m_body.size());
    keepHeadingsWithTheirText();
}

void Report::placeFigures(const ReportContent& content, const Task& task) {
    QTextCursor cursor(&m_document);
    for (const Figure& figure : content.figures()) {
        const QSize size(static_cast<int>(m_body.width()) - 2, figure.height);
        QTextCharFormat format;
        format.setObjectType(kFigureObject);
        format.setProperty(QTextFormat::UserProperty, static_cast<int>(m_figures.size()));
        m_figures.emplace_back(drawOnWindowThread(figure, size, task), size);
        cursor = m_document.find(QString(QChar(ReportContent::kFigureMark)), cursor);
        cursor.insertText(QString(QChar::ObjectReplacementCharacter), format);
    }
}

void Report::keepHeadingsWithTheirText() {
    const auto pageOf = [&](const QTextBlock& block) {
        const double top = m_document.documentLayout()->blockBoundingRect(block).top();
        return static_cast<int>((top + block.layout()->boundingRect().height() - 1) / m_body.height());
    };
    for (QTextBlock block = m_document.begin(); block.isValid(); block = block.next()) {
        QTextBlock text = block;
        while (text.blockFormat().headingLevel() > 0) {
            text = text.next();
        }
        if (text != block && text.isValid() && pageOf(text) != pageOf(block)) {
            QTextBlockFormat format;
            format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
            QTextCursor(block).mergeBlockFormat(format);
        }
    }
}

QSizeF Report::intrinsicSize(QTextDocument* /*document*/, int /*position*/, const QTextFormat& format) {
    return m_figures.at(format.property(QTextFormat::UserProperty).toUInt()).second;
}

void Report::drawObject(QPainter* painter, const QRectF& box, QTextDocument* /*document*/, int /*position*/,
                        const QTextFormat& format) {
    const QPicture& picture = m_figures.at(format.property(QTextFormat::UserProperty).toUInt()).first;
    painter->save();
    painter->translate(box.topLeft());
    // Playing a picture scales it from the screen's resolution to the device's, which is not wanted.
    painter->scale(static_cast<double>(picture.logicalDpiX()) / painter->device()->logicalDpiX(),
                   static_cast<double>(picture.logicalDpiY()) / painter->device()->logicalDpiY());
    painter->drawPicture(0, 0, picture);
    painter->restore();
}

void Report::paintPage(QPainter& painter, int page) {
    const QRectF header = m_body.adjusted(0, -38, 0, 0);
    const QRectF footer = m_body.adjusted(0, 0, 0, 40);
    QFont font = m_document.defaultFont();
    painter.save();
    painter.setFont(font);
    painter.setPen(QColor(90, 90, 90));
    painter.drawText(footer, Qt::AlignBottom | Qt::AlignLeft, m_title + " · NearScan " NEARSCAN_VERSION);
    painter.drawText(footer, Qt::AlignBottom | Qt::AlignRight, tr("Page %1 of %2").arg(page + 1).arg(pageCount()));
    if (m_simulated) {
        font.setBold(true);
        painter.setFont(font);
        painter.setPen(QColor(200, 40, 30));
        painter.drawText(header, Qt::AlignTop | Qt::AlignHCenter, tr("SIMULATED DATA, NOT A MEASUREMENT"));
    }
    QAbstractTextDocumentLayout::PaintContext context;
    context.clip = {QPointF(0, page * m_body.height()), m_body.size() - QSizeF(0, 1)};
    context.palette.setColor(QPalette::Text, Qt::black);
    painter.translate(m_body.topLeft() - context.clip.topLeft());
    painter.setClipRect(context.clip);
    m_document.documentLayout()->draw(&painter, context);
    painter.restore();
}

QImage Report::pageImage(int page, double scale) {
    QImage image(m_paper.sizePixels(kDotsPerInch) * scale, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.scale(scale, scale);
    paintPage(painter, page);
    return image;
}

void Report::writePdf(const QString& path, const Task& task) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setResolution(kDotsPerInch);
    pdf.setPageLayout({m_paper, QPageLayout::Portrait, {}});
    pdf.setTitle(m_title);
    pdf.setCreator("NearScan " NEARSCAN_VERSION);
    QPainter painter(&pdf);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    for (int page = 0; page < pageCount(); ++page) {
        task.checkpoint();
        if (page > 0) {
            pdf.newPage();
        }
        paintPage(painter, page);
    }
    painter.end();
    writeFile(path, buffer.data());
}

} // namespace nearscan
