#pragma once

#include <QShowEvent>
#include <QWidget>

class QAction;
class QListWidget;

namespace nearscan {

/// The first screen: the main things to do, and the recent projects.
class StartPage : public QWidget {
    Q_OBJECT

public:
    /// Each action's tool tip explains it.
    StartPage(const QList<QAction*>& actions, const QList<QAction*>& examples);

    static void addRecent(const QString& project);

signals:
    void chosen(const QString& project);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QListWidget* m_recent;
};

} // namespace nearscan
