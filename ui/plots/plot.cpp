#include "plots/plot.h"

#include "common/background.h"
#include "common/widgets.h"
#include "files/text_file.h"

#include <QBuffer>
#include <QFileInfo>
#include <QFont>
#include <QFontInfo>
#include <QGuiApplication>
#include <QIODevice>
#include <QLocale>
#include <QMenu>
#include <QPageLayout>
#include <QPageSize>
#include <QPainter>
#include <QPalette>
#include <QPdfWriter>
#include <QPicture>
#include <QSizeF>
#include <QSizePolicy>
#include <QSvgGenerator>
#include <QVBoxLayout>

#include <qcustomplot.h>

namespace nearscan {

Plot::Plot(QWidget* parent) : QWidget(parent), m_canvas(new QCustomPlot(this)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_canvas);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(160, 110);
    m_canvas->setLocale(QLocale::c());
    m_canvas->setPlottingHint(QCP::phFastPolylines);
    connect(m_canvas, &QCustomPlot::beforeReplot, this, [this] {
        if (!m_onPaper) {
            useColours(palette().color(QPalette::Text), palette().color(QPalette::Base));
        }
    });
}

void Plot::redraw() const {
    m_canvas->replot(QCustomPlot::rpQueuedReplot);
}

void Plot::useColours(const QColor& ink, const QColor& paper) {
    QFont text = font();
    text.setPixelSize(m_onPaper ? 11 : QFontInfo(font()).pixelSize());
    text.setStyleStrategy(QFont::PreferNoShaping);
    const auto faint = [&](int alpha) { return QColor(ink.red(), ink.green(), ink.blue(), alpha); };
    QList<QCPAxis*> axes = m_canvas->axisRect()->axes();
    for (QCPLayoutElement* element : m_canvas->plotLayout()->elements(false)) {
        if (const auto* scale = qobject_cast<QCPColorScale*>(element)) {
            axes << scale->axis();
        }
    }
    for (QCPAxis* axis : axes) {
        axis->setBasePen(faint(150));
        axis->setTickPen(faint(150));
        axis->setSubTickPen(faint(90));
        axis->setTickLabelColor(ink);
        axis->setLabelColor(ink);
        axis->setTickLabelFont(text);
        axis->setLabelFont(text);
        axis->grid()->setPen(faint(28));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    m_canvas->setBackground(paper);
    m_canvas->setFont(text);
    m_canvas->legend->setFont(text);
    m_canvas->legend->setTextColor(ink);
    m_canvas->legend->setBrush(QColor(paper.red(), paper.green(), paper.blue(), 200));
    m_canvas->legend->setBorderPen(Qt::NoPen);
}

void Plot::paintOn(QPaintDevice& device, QSize size) {
    m_onPaper = true;
    useColours(Qt::black, Qt::white);
    QCPPainter painter(&device);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
    m_canvas->setPlottingHint(QCP::phFastPolylines, false);
    m_canvas->toPainter(&painter, size.width(), size.height());
    m_canvas->setPlottingHint(QCP::phFastPolylines);
    m_onPaper = false;
    if (isVisible()) {
        redraw();
    }
}

QPicture Plot::toPicture(QSize size) {
    QPicture picture;
    paintOn(picture, size);
    return picture;
}

void Plot::saveAs(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (suffix == "csv") {
        writeData(buffer);
    } else if (suffix == "svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setSize(size());
        svg.setViewBox(rect());
        paintOn(svg, size());
    } else if (suffix == "pdf") {
        QPdfWriter pdf(&buffer);
        pdf.setResolution(96);
        pdf.setPageLayout(
            {QPageSize(QSizeF(size()) * 0.75, QPageSize::Point, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
        paintOn(pdf, size());
    } else {
        m_canvas->toPixmap(width(), height(), 2).save(&buffer, "PNG");
    }
    writeFile(path, buffer.data());
}

void Plot::copyToClipboard() {
    QGuiApplication::clipboard()->setPixmap(m_canvas->toPixmap(width(), height(), 2));
}

void Plot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        redraw();
    }
    QWidget::changeEvent(event);
}

void Plot::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Copy"), this, &Plot::copyToClipboard);
    for (const QString& suffix : QStringList{"png", "svg", "pdf", "csv"}) {
        const QString title = suffix == "csv" ? tr("Save its data…") : tr("Save as %1…").arg(suffix.toUpper());
        menu->addAction(title, this, [=, this] {
            try {
                if (const QString path = askWhereToSave(this, title, tr("Plot") + '.' + suffix, "*." + suffix);
                    !path.isEmpty()) {
                    saveAs(path);
                }
            } catch (const Error& error) {
                showFailure(this, error.message());
            }
        });
    }
    menu->popup(event->globalPos());
}

} // namespace nearscan
