#include "report/report_content.h"

#include <algorithm>

namespace nearscan {

namespace {

QString escaped(QString text) {
    return "<span style='white-space:pre-wrap'>" +
           text.remove(QChar(ReportContent::kFigureMark)).toHtmlEscaped().replace('\n', "<br>") + "</span>";
}

const QString kTableStart =
    "<table width='100%' cellspacing='0' cellpadding='3' style='margin-top:4px; margin-bottom:8px'>";

} // namespace

void ReportContent::addTitle(const QString& lab, const std::vector<QStringList>& facts) {
    if (!logo.isNull()) {
        const QSize size = logo.size().scaled(220, 70, Qt::KeepAspectRatio);
        m_html += QString("<p><img src='logo' width='%1' height='%2'></p>").arg(size.width()).arg(size.height());
    }
    if (!lab.isEmpty()) {
        m_html += "<p style='color:#555'>" + escaped(lab) + "</p>";
    }
    m_html += "<p style='font-size:26px; font-weight:600; color:#17456e; margin-top:18px; margin-bottom:12px'>" +
              escaped(title) + "</p>";
    addFacts(facts);
}

void ReportContent::addHeading(const QString& text, bool onNewPage) {
    m_html += QString("<h2 style='color:#17456e; margin-top:16px; margin-bottom:6px;") +
              (onNewPage ? " page-break-before:always'>" : "'>") + escaped(text) + "</h2>";
}

void ReportContent::addSubheading(const QString& text) {
    m_html += "<h3 style='color:#17456e; margin-top:12px; margin-bottom:4px'>" + escaped(text) + "</h3>";
}

void ReportContent::addParagraph(const QString& text, bool strong) {
    if (!text.isEmpty()) {
        m_html += QString("<p style='margin-top:4px; margin-bottom:4px;") + (strong ? " font-weight:600'>" : "'>") +
                  escaped(text) + "</p>";
    }
}

void ReportContent::addWarnings(const QStringList& warnings) {
    if (!warnings.isEmpty()) {
        m_html += kTableStart + "<tr><td bgcolor='#fdf1d6' style='padding:6px'>" + escaped(warnings.join('\n')) +
                  "</td></tr></table>";
    }
}

void ReportContent::addTable(const TextTable& table) {
    if (table.rows.empty()) {
        return;
    }
    const auto addRow = [&](const QStringList& cells, const QString& style) {
        m_html += "<tr>";
        for (qsizetype column = 0; column < table.header.size(); ++column) {
            if (std::ranges::any_of(table.rows, [&](const QStringList& row) { return !row.value(column).isEmpty(); })) {
                m_html += "<td " + style + '>' + escaped(cells.value(column)) + "</td>";
            }
        }
        m_html += "</tr>";
    };
    m_html += kTableStart + "<thead>";
    addRow(table.header, "bgcolor='#dde7f0' style='font-weight:600'");
    m_html += "</thead>";
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        addRow(table.rows[row], row % 2 == 1 ? "bgcolor='#f3f5f8'" : "");
    }
    m_html += "</table>";
}

void ReportContent::addFacts(const std::vector<QStringList>& facts) {
    m_html += kTableStart;
    for (const QStringList& fact : facts) {
        if (!fact.back().isEmpty()) {
            m_html += "<tr><td width='22%' style='color:#555'>" + escaped(fact.front()) + "</td><td>" +
                      escaped(fact.back()) + "</td></tr>";
        }
    }
    m_html += "</table>";
}

void ReportContent::addFigure(Figure figure, const QString& caption) {
    m_figures.push_back(std::move(figure));
    m_html += "<h4 style='margin-top:10px; margin-bottom:2px'>" + escaped(caption) + "</h4><p style='margin:0'>" +
              QChar(kFigureMark) + "</p>";
}

} // namespace nearscan
