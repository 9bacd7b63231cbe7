#pragma once

#include "support/suite.h"
#include "window/main_window.h"

#include <QApplication>
#include <QPoint>
#include <QWidgetList>
#include <QWizard>

namespace nearscan {

// Works the real widgets as a user would. Each throws RunError if what it looks for does not come into view.

/// With no settings, and a simulated bench that takes no time.
std::unique_ptr<MainWindow> freshWindow();

/// Runs the event loop until the condition holds.
void waitUntil(const QString& what, const std::function<bool()>& condition);

/// The newest one that is visible, in any window. An empty name matches any.
template <typename Widget>
Widget* visible(const QString& name = {}) {
    Widget* found = nullptr;
    waitUntil(Widget::staticMetaObject.className() + (' ' + name), [&] {
        QWidget* modal = QApplication::activeModalWidget();
        for (QWidget* window : modal != nullptr ? QWidgetList{modal} : QApplication::topLevelWidgets()) {
            for (Widget* widget : QList{qobject_cast<Widget*>(window)} + window->findChildren<Widget*>()) {
                found = widget != nullptr && widget->isVisible() && (name.isEmpty() || widget->objectName() == name)
                            ? widget
                            : found;
            }
        }
        return found != nullptr;
    });
    return found;
}

void press(const QString& button);
void enter(const QString& field, const QString& text);
void pick(const QString& box, int index);
void pick(const QString& box, const QString& text);
void trigger(const QWidget& window, const QString& action);
/// Waits until the label shows the text, and returns all that it shows.
QString waitForText(const QString& label, const QString& part);
/// Presses Next or Finish, once it is enabled.
void goOn();
void goBack();
void pressOk();
void dropFiles(QWidget* target, const QStringList& paths);
/// On a plot's canvas.
void clickAt(QWidget* plot, QPoint pixel);
void dragOver(QWidget* plot, QPoint from, QPoint to);

/// With NEARSCAN_SCREENSHOTS set to a folder, saves a picture of the active window there. Fails if that would not fit
/// a screen of 1366 × 768.
void screenshot(const QString& name);
/// The path of a file with drawDemoBoard() in it.
QString demoBoardPicture();

} // namespace nearscan
