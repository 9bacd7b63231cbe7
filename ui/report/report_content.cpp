#include "report/report_content.h"

#include <algorithm>
#include <numeric>

namespace nearscan {

namespace {

constexpr QRgb kHeadingInk = 0x17456E;

/// In proportion to the longest text of each column, where a very long one is expected to wrap.
std::vector<double> sharesOf(const TextTable& table) {
    std::vector<double> shares;
    for (qsizetype column = 0; column < table.header.size(); ++column) {
        qsizetype longest = table.header[column].size() * 6 / 5;
        for (const QStringList& row : table.rows) {
            longest = std::max(longest, row.value(column).size());
        }
        shares.push_back(static_cast<double>(std::min<qsizetype>(longest, 34) + 3));
    }
    const double sum = std::accumulate(shares.begin(), shares.end(), 0.0);
    std::ranges::transform(shares, shares.begin(), [&](double share) { return share / sum; });
    return shares;
}

} // namespace

void ReportContent::addTitle(const QImage& logo, const QString& lab, const std::vector<QStringList>& facts) {
    if (!logo.isNull()) {
        m_blocks.push_back({.picture = logo});
    }
    addParagraph(lab);
    m_blocks.push_back({{title}, {.fontSize = 26, .bold = true, .ink = kHeadingInk, .spaceBefore = 18}});
    addFacts(facts);
}

void ReportContent::addHeading(const QString& text, bool onNewPage) {
    m_blocks.push_back(
        {.cells = {text},
         .style = {.fontSize = 17, .bold = true, .ink = kHeadingInk, .spaceBefore = 18, .keepsWithNext = true},
         .startsPage = onNewPage});
}

void ReportContent::addSubheading(const QString& text) {
    m_blocks.push_back(
        {{text}, {.fontSize = 13, .bold = true, .ink = kHeadingInk, .spaceBefore = 10, .keepsWithNext = true}});
}

void ReportContent::addParagraph(const QString& text, bool strong) {
    if (!text.isEmpty()) {
        m_blocks.push_back({{text}, {.bold = strong}});
    }
}

void ReportContent::addWarnings(const QStringList& warnings) {
    if (!warnings.isEmpty()) {
        m_blocks.push_back({{warnings.join('\n')}, {.ground = 0xFDF1D6, .spaceBefore = 6}});
    }
}

void ReportContent::addTable(TextTable table) {
    for (qsizetype column = table.header.size(); column-- > 0;) {
        if (std::ranges::all_of(table.rows, [&](const QStringList& row) { return row.value(column).isEmpty(); })) {
            table.header.removeAt(column);
            std::ranges::for_each(table.rows,
                                  [&](QStringList& row) { row = row.mid(0, column) + row.mid(column + 1); });
        }
    }
    if (table.rows.empty()) {
        return;
    }
    const auto shares = sharesOf(table);
    const std::size_t header = m_blocks.size();
    m_blocks.push_back(
        {table.header, {.bold = true, .ground = 0xDDE7F0, .spaceBefore = 4, .keepsWithNext = true}, shares});
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        m_blocks.push_back({table.rows[row],
                            {.ground = row % 2 == 1 ? 0xF3F5F8U : 0xFFFFFFU, .keepsWithNext = row == 0},
                            shares,
                            header});
    }
    m_blocks.back().style.keepsWithNext = false;
}

void ReportContent::addFacts(const std::vector<QStringList>& facts) {
    for (const QStringList& fact : facts) {
        if (!fact.back().isEmpty()) {
            m_blocks.push_back({fact, {}, {0.22, 0.78}});
        }
    }
}

void ReportContent::addFigure(Figure figure, const QString& caption, bool besideLast) {
    if (besideLast && m_blocks.back().figures.size() == 1) {
        ReportBlock& captions = m_blocks[m_blocks.size() - 2];
        captions.cells << caption;
        captions.shares = {0.5, 0.5};
        m_blocks.back().figures.push_back(std::move(figure));
        return;
    }
    m_blocks.push_back({{caption}, {.bold = true, .spaceBefore = 8, .keepsWithNext = true}});
    m_blocks.push_back({.figures = {std::move(figure)}});
}

} // namespace nearscan
