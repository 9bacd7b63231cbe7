#include "window/start_page.h"

#include "common/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QCommandLinkButton>
#include <QFileInfo>
#include <QListWidget>
#include <QListWidgetItem>
#include <QSettings>
#include <QSizePolicy>
#include <QVBoxLayout>

namespace nearscan {

StartPage::StartPage(const QList<QAction*>& actions, const QList<QAction*>& examples) : m_recent(new QListWidget) {
    auto* tasks = new QVBoxLayout;
    for (const QAction* action : actions) {
        auto* link = new QCommandLinkButton(action->iconText(), action->toolTip());
        link->setObjectName(action->objectName() + "Link");
        link->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        link->setFixedSize(500, 80);
        connect(link, &QCommandLinkButton::clicked, action, &QAction::trigger);
        tasks->addWidget(link);
    }
    m_recent->setObjectName("recent");
    m_recent->setFixedWidth(340);
    m_recent->setFixedHeight(170);
    QBoxLayout* side = inColumn({headline(tr("Examples"), 1)});
    for (QAction* example : examples) {
        side->addWidget(
            button(example->objectName() + "Link", example->text(), this, [example] { example->trigger(); }));
    }
    side->addSpacing(10);
    side->addWidget(headline(tr("Recent projects"), 1));
    side->addWidget(m_recent);
    connect(m_recent, &QListWidget::itemActivated, this,
            [this](const QListWidgetItem* item) { emit chosen(item->toolTip()); });
    QBoxLayout* middle = inRow({tasks, side});
    middle->insertSpacing(1, 40);
    QBoxLayout* page =
        inColumn({nullptr, headline("NearScan", 2.6),
                  paragraph(tr("Find where a circuit board is susceptible, and where it emits.")), middle, nullptr});
    page->insertSpacing(3, 24);
    setLayout(inRow({nullptr, page, nullptr}));
}

void StartPage::addRecent(const QString& project) {
    QSettings settings;
    QStringList recent = settings.value("recent").toStringList();
    recent.removeAll(project);
    recent.prepend(project);
    settings.setValue("recent", recent.mid(0, 12));
}

void StartPage::showEvent(QShowEvent* event) {
    m_recent->clear();
    for (const QString& path : QSettings().value("recent").toStringList()) {
        (new QListWidgetItem(QFileInfo(path).completeBaseName(), m_recent))->setToolTip(path);
    }
    QWidget::showEvent(event);
}

} // namespace nearscan
