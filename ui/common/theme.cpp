#include "common/theme.h"

#include <QApplication>
#include <QColor>
#include <QPalette>
#include <QSettings>

namespace nearscan {

Theme savedTheme() {
    return static_cast<Theme>(std::clamp(QSettings().value("theme").toInt(), 0, 2));
}

void applyTheme(Theme theme) {
    QSettings().setValue("theme", static_cast<int>(theme));
    if (theme == Theme::System) {
        QApplication::setPalette(QPalette());
        return;
    }
    const bool dark = theme == Theme::Dark;
    const QColor window(dark ? "#2d3035" : "#f0f1f3");
    QPalette palette(dark ? QColor("#3b3f46") : window, window);
    palette.setColor(QPalette::Base, dark ? QColor("#1e2024") : QColor(Qt::white));
    palette.setColor(QPalette::PlaceholderText, QColor("#8a8f98"));
    palette.setColor(QPalette::Highlight, QColor("#2f7fd1"));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(QPalette::Disabled, role, QColor("#8a8f98"));
    }
    QApplication::setStyle("Fusion"); // the one style that follows a palette everywhere
    QApplication::setPalette(palette);
}

} // namespace nearscan
