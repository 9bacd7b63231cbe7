#pragma once

#include "plots/map_scene.h"
#include "plots/probe_charts.h"

#include <variant>

namespace nearscan {

struct Figure {
    std::variant<Chart, MapScene> plot;
    int height = 0; ///< in pixels of 1/96 inch
};

/// What a report says, before it is laid out. Every text that is added is escaped, so it prints as it is.
class ReportContent {
public:
    /// Stands in the HTML for the next figure.
    static constexpr char16_t kFigureMark = 0xE000;

    QString title;
    bool simulated = false;
    QImage logo;

    void addTitle(const QString& lab, const std::vector<QStringList>& facts);
    void addHeading(const QString& text, bool onNewPage = false);
    void addSubheading(const QString& text);
    void addParagraph(const QString& text, bool strong = false);
    void addWarnings(const QStringList& warnings);
    /// Columns that are empty throughout are left out.
    void addTable(const TextTable& table);
    /// Names and values.
    void addFacts(const std::vector<QStringList>& facts);
    void addFigure(Figure figure, const QString& caption);

    [[nodiscard]] const QString& html() const { return m_html; }
    [[nodiscard]] const std::vector<Figure>& figures() const { return m_figures; }

private:
    QString m_html;
    std::vector<Figure> m_figures;
};

} // namespace nearscan
