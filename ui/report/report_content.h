#pragma once

#include "plots/map_scene.h"
#include "plots/probe_charts.h"

#include <QRgb>

#include <variant>

namespace nearscan {

// Sizes are in pixels of 1/96 inch.

struct Figure {
    std::variant<Chart, MapScene> plot;
    int height = 0;
};

/// One line of a report's flow: plain text in columns, or a figure, or a picture.
struct ReportBlock {
    struct Style {
        int fontSize = 11;
        bool bold = false;
        QRgb ink = 0;
        QRgb ground = 0xFFFFFF;
        int spaceBefore = 0;
        bool keepsWithNext = false;
    };

    QStringList cells;
    Style style;
    std::vector<double> shares{1};     ///< of the page's width, for each cell
    std::optional<std::size_t> header; ///< the block to repeat above it on a new page
    bool startsPage = false;
    std::vector<Figure> figures; ///< side by side
    QImage picture;
};

/// What a report says, before it is laid out. There is no markup, so every text prints as it is.
class ReportContent {
public:
    QString title;
    bool simulated = false;

    void addTitle(const QImage& logo, const QString& lab, const std::vector<QStringList>& facts);
    void addHeading(const QString& text, bool onNewPage = false);
    void addSubheading(const QString& text);
    void addParagraph(const QString& text, bool strong = false);
    void addWarnings(const QStringList& warnings);
    /// Columns that are empty throughout are left out.
    void addTable(TextTable table);
    /// Names and values.
    void addFacts(const std::vector<QStringList>& facts);
    /// It goes beside the last, if that is asked for and the last is a single figure.
    void addFigure(Figure figure, const QString& caption, bool besideLast = false);

    [[nodiscard]] const std::vector<ReportBlock>& blocks() const { return m_blocks; }

private:
    std::vector<ReportBlock> m_blocks;
};

} // namespace nearscan
