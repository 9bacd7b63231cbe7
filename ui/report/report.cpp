#include "report/report.h"

#include "common/background.h"
#include "files/text_file.h"
#include "plots/chart_plot.h"
#include "plots/map_plot.h"
#include "plots/polar_plot.h"

#include <QBuffer>
#include <QFont>
#include <QPageLayout>
#include <QPalette>
#include <QPdfWriter>
#include <QPicture>
#include <QSizeF>
#include <QTextLayout>
#include <QTextLine>
#include <QTextOption>
#include <QThread>

#include <algorithm>
#include <future>
#include <memory>
#include <utility>

namespace nearscan {

namespace {

constexpr int kDotsPerInch = 96;
constexpr double kPadding = 3;

QFont fontOf(const ReportBlock::Style& style) {
    QFont font("DejaVu Sans");
    font.setPixelSize(style.fontSize);
    font.setBold(style.bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::PreferNoShaping); // or "h_eff" is extracted with a ligature
    return font;
}

QStringList wrapped(const QString& text, const QFont& font, double width) {
    QTextLayout layout(QString(text).replace('\n', QChar::LineSeparator), font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    layout.beginLayout();
    QStringList lines;
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines << text.mid(line.textStart(), line.textLength()).remove('\n');
    }
    return lines;
}

QPicture draw(const Figure& figure, QSize size) {
    if (const auto* chart = std::get_if<Chart>(&figure.plot)) {
        return plotOf(*chart)->toPicture(size);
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
    std::vector<std::vector<Strip>> strips;
    std::ranges::transform(content.blocks(), std::back_inserter(strips),
                           [&](const ReportBlock& block) { return stripsOf(block, task); });
    flow(content.blocks(), strips);
}

std::vector<Report::Strip> Report::linesOf(const ReportBlock& block) const {
    const QFont font = fontOf(block.style);
    std::vector<std::pair<double, QStringList>> columns;
    qsizetype count = 1;
    double left = kPadding;
    for (const double share : block.shares) {
        columns.emplace_back(
            left, wrapped(block.cells.value(std::ssize(columns)), font, share * m_body.width() - 2 * kPadding));
        count = std::max(count, columns.back().second.size());
        left += share * m_body.width();
    }
    std::vector<Strip> strips;
    for (qsizetype line = 0; line < count; ++line) {
        const double top = line == 0 ? kPadding : 0;
        const double height = top + std::round(1.25 * block.style.fontSize) + (line == count - 1 ? kPadding : 0);
        strips.push_back({height, [=, style = block.style, width = m_body.width()](QPainter& painter) {
                              painter.fillRect(QRectF(0, 0, width, height + 0.5), QColor(style.ground));
                              painter.setFont(font);
                              painter.setPen(QColor(style.ink));
                              for (const auto& [x, lines] : columns) {
                                  painter.drawText(QPointF(x, top + 0.95 * style.fontSize), lines.value(line));
                              }
                          }});
    }
    return strips;
}

std::vector<Report::Strip> Report::stripsOf(const ReportBlock& block, const Task& task) const {
    if (!block.picture.isNull()) {
        const QSizeF size = block.picture.size().scaled(220, 70, Qt::KeepAspectRatio);
        return {{size.height() + 8, [size, picture = block.picture](QPainter& painter) {
                     painter.drawImage(QRectF({kPadding, 0}, size), picture);
                 }}};
    }
    if (block.figures.empty()) {
        return linesOf(block);
    }
    const QSize size(static_cast<int>(m_body.width()) / static_cast<int>(block.figures.size()),
                     block.figures.front().height);
    std::vector<QPicture> pictures;
    std::ranges::transform(block.figures, std::back_inserter(pictures),
                           [&](const Figure& figure) { return drawOnWindowThread(figure, size, task); });
    return {{static_cast<double>(size.height()), [pictures, size](QPainter& painter) {
                 for (int left = 0; const QPicture& picture : pictures) {
                     painter.save();
                     painter.translate(std::exchange(left, left + size.width()), 0);
                     // Playing a picture scales it from the screen's resolution to the device's, which is not wanted.
                     painter.scale(static_cast<double>(picture.logicalDpiX()) / painter.device()->logicalDpiX(),
                                   static_cast<double>(picture.logicalDpiY()) / painter.device()->logicalDpiY());
                     painter.drawPicture(0, 0, picture);
                     painter.restore();
                 }
             }}};
}

void Report::flow(const std::vector<ReportBlock>& blocks, const std::vector<std::vector<Strip>>& strips) {
    double used = 0;
    const auto turnPage = [&] {
        m_pages.emplace_back();
        used = 0;
    };
    const auto place = [&](const std::vector<Strip>& parts) {
        for (const Strip& strip : parts) {
            if (used + strip.height > m_body.height()) {
                turnPage();
            }
            m_pages.back().push_back(strip);
            used += strip.height;
        }
    };
    turnPage();
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        double together = 0;
        for (std::size_t next = i; next < blocks.size() && (next == i || blocks[next - 1].style.keepsWithNext);
             ++next) {
            together +=
                std::transform_reduce(strips[next].begin(), strips[next].end(), 1.0 * blocks[next].style.spaceBefore,
                                      std::plus(), std::mem_fn(&Strip::height));
        }
        if (used > 0 &&
            (blocks[i].startsPage || (used + together > m_body.height() && together < 0.8 * m_body.height()))) {
            turnPage();
            const auto& header = blocks[i].header;
            place(header ? strips[*header] : std::vector<Strip>());
        }
        place({{used > 0 ? 1.0 * blocks[i].style.spaceBefore : 0, [](QPainter&) {}}});
        place(strips[i]);
    }
}

void Report::paintPage(QPainter& painter, int page) const {
    const QRectF header = m_body.adjusted(0, -38, 0, 0);
    const QRectF footer = m_body.adjusted(0, 0, 0, 40);
    QFont font = fontOf({});
    painter.save();
    painter.setFont(font);
    painter.setPen(QColor(90, 90, 90));
    painter.drawText(footer, Qt::AlignBottom | Qt::AlignLeft, m_title + " · NearScan " NEARSCAN_VERSION);
    painter.drawText(footer, Qt::AlignBottom | Qt::AlignRight,
                     Text::tr("Page %1 of %2").arg(page + 1).arg(pageCount()));
    if (m_simulated) {
        font.setBold(true);
        painter.setFont(font);
        painter.setPen(QColor(200, 40, 30));
        painter.drawText(header, Qt::AlignTop | Qt::AlignHCenter, Text::tr("SIMULATED DATA, NOT A MEASUREMENT"));
    }
    painter.translate(m_body.topLeft());
    for (const Strip& strip : m_pages.at(static_cast<std::size_t>(page))) {
        painter.save();
        strip.paint(painter);
        painter.restore();
        painter.translate(0, strip.height);
    }
    painter.restore();
}

QImage Report::pageImage(int page, double scale) const {
    QImage image(m_paper.sizePixels(kDotsPerInch) * scale, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.scale(scale, scale);
    paintPage(painter, page);
    return image;
}

void Report::writePdf(const QString& path, const Task& task) const {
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
