#pragma once

#include <QString>

class QWidget;

namespace nearscan {

/// The name of the manual's page about what this widget is part of.
QString manualPageFor(const QWidget* widget);
void openManual(QWidget* parent, const QString& page);
/// Makes F1 open the page for whatever has the keyboard, in any window, for as long as `window` exists.
void helpOnF1(QWidget& window);

} // namespace nearscan
