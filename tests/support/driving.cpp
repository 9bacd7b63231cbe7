#include "support/driving.h"

#include "common/theme.h"
#include "common/widgets.h"
#include "examples/board_picture.h"
#include "support/files.h"

#include <QAbstractButton>
#include <QAction>
#include <QColor>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDragEnterEvent>
#include <QDropEvent>
#include <QEvent>
#include <QImage>
#include <QLineEdit>
#include <QMainWindow>
#include <QMimeData>
#include <QMouseEvent>
#include <QSettings>
#include <QUrl>

#include <algorithm>

namespace nearscan {

namespace {

void sendMouse(QWidget* plot, QEvent::Type type, QPoint pixel) {
    const Qt::MouseButtons held = type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton;
    QMouseEvent event(type, pixel, pixel, type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton, held, {});
    QApplication::sendEvent(plot->childAt(pixel), &event);
}

void clickWhenEnabled(QAbstractButton* button) {
    waitUntil(button->text(), [&] { return button->isEnabled(); });
    button->click();
    QTest::qWait(1);
}

} // namespace

void waitUntil(const QString& what, const std::function<bool()>& condition) {
    if (!QTest::qWaitFor(condition, 120'000)) {
        QStringList notices;
        for (const QWidget* widget : QApplication::allWidgets()) {
            if (const auto* notice = qobject_cast<const Notice*>(widget); notice != nullptr && notice->isVisible()) {
                notices << notice->text();
            }
        }
        throw RunError("Waited in vain for " + what + ". On show: " + notices.join(" | "));
    }
}

std::unique_ptr<MainWindow> freshWindow() {
    QSettings().clear();
    auto window = std::make_unique<MainWindow>(0);
    window->show();
    return window;
}

void press(const QString& button) {
    clickWhenEnabled(visible<QAbstractButton>(button));
}

void enter(const QString& field, const QString& text) {
    auto* edit = visible<QLineEdit>(field);
    edit->selectAll();
    edit->insert(text);
}

void pick(const QString& box, int index) {
    visible<QComboBox>(box)->setCurrentIndex(index);
}

void pick(const QString& box, const QString& text) {
    auto* combo = visible<QComboBox>(box);
    combo->isEditable() ? combo->setCurrentText(text)
                        : combo->setCurrentIndex(combo->findText(text, Qt::MatchContains));
}

void trigger(const QWidget& window, const QString& action) {
    window.findChild<QAction*>(action)->trigger();
}

QString waitForText(const QString& label, const QString& part) {
    QString text;
    waitUntil('"' + part + "\" in " + label, [&] {
        for (const QWidget* widget : QApplication::allWidgets()) {
            const auto* shown = qobject_cast<const QLabel*>(widget);
            if (shown != nullptr && shown->isVisible() && (label.isEmpty() || shown->objectName() == label) &&
                shown->text().contains(part)) {
                text = shown->text();
            }
        }
        return !text.isEmpty();
    });
    return text;
}

void goOn() {
    const auto* wizard = visible<QWizard>();
    clickWhenEnabled(
        wizard->button(wizard->button(QWizard::NextButton)->isVisible() ? QWizard::NextButton : QWizard::FinishButton));
}

void goBack() {
    clickWhenEnabled(visible<QWizard>()->button(QWizard::BackButton));
}

void pressOk() {
    clickWhenEnabled(visible<QDialogButtonBox>()->button(QDialogButtonBox::Ok));
}

void dropFiles(QWidget* target, const QStringList& paths) {
    QMimeData data;
    QList<QUrl> urls;
    std::ranges::transform(paths, std::back_inserter(urls), &QUrl::fromLocalFile);
    data.setUrls(urls);
    QDragEnterEvent arrival({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(target, &arrival);
    QApplication::sendEvent(target, &drop);
}

void clickAt(QWidget* plot, QPoint pixel) {
    sendMouse(plot, QEvent::MouseButtonPress, pixel);
    sendMouse(plot, QEvent::MouseButtonRelease, pixel);
}

void dragOver(QWidget* plot, QPoint from, QPoint to) {
    sendMouse(plot, QEvent::MouseButtonPress, from);
    sendMouse(plot, QEvent::MouseMove, (from + to) / 2);
    sendMouse(plot, QEvent::MouseMove, to);
    sendMouse(plot, QEvent::MouseButtonRelease, to);
}

void screenshot(const QString& name) {
    QTest::qWait(60);
    QWidget* window =
        QApplication::activeModalWidget() != nullptr ? QApplication::activeModalWidget() : QApplication::activeWindow();
    window = window != nullptr ? window : visible<QMainWindow>();
    if (const QString folder = qEnvironmentVariable("NEARSCAN_SCREENSHOTS"); !folder.isEmpty()) {
        for (const Theme theme : {Theme::Dark, Theme::Light}) {
            applyTheme(theme);
            QTest::qWait(60);
            window->grab().save(folder + '/' + name + (theme == Theme::Dark ? "-dark.png" : ".png"));
        }
    }
    QVERIFY2(window->width() <= 1366 && window->height() <= 730, qPrintable(name));
}

QString demoBoardPicture() {
    QString path = scratchPath("board.png");
    drawDemoBoard().save(path);
    return path;
}

} // namespace nearscan
