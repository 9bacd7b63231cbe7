#include "common/tab_list.h"

#include "common/widgets.h"

namespace nearscan {

TabList::TabList(const QString& name, QString title, const QString& addText, int least, std::function<QWidget*()> make)
    : m_title(std::move(title)), m_least(least), m_make(std::move(make)) {
    if (!addText.isEmpty()) {
        setCornerWidget(button(name, addText, this, [this] { add(); }));
    }
    connect(this, &QTabWidget::tabCloseRequested, this, [this](int index) {
        delete widget(index);
        renumber();
    });
}

QWidget* TabList::add() {
    QWidget* page = m_make();
    page->layout()->setContentsMargins(8, 8, 8, 8);
    setCurrentIndex(addTab(page, {}));
    renumber();
    return page;
}

void TabList::renumber() {
    for (int i = 0; i < count(); ++i) {
        setTabText(i, m_title.arg(i + 1));
    }
    setTabsClosable(count() > m_least);
    if (parentWidget() != nullptr) {
        setVisible(count() > 0);
    }
}

} // namespace nearscan
