#pragma once

#include "wizards/wizard.h"

#include <QString>
#include <QTabWidget>
#include <QWidget>

#include <functional>
#include <vector>

namespace nearscan {

/// Any number of like things, each on a tab, which the user can add and close.
class TabList : public QTabWidget {
    Q_OBJECT

public:
    /// `title` takes the tab's number as %1. One that may be empty is then hidden, and needs a button elsewhere.
    TabList(const QString& name, QString title, const QString& addText, int least, std::function<QWidget*()> make);

    QWidget* add();

    template <typename Page>
    [[nodiscard]] std::vector<Page*> pages() const {
        std::vector<Page*> all;
        all.reserve(static_cast<std::size_t>(count()));
        for (int i = 0; i < count(); ++i) {
            all.push_back(dynamic_cast<Page*>(widget(i)));
        }
        return all;
    }

private:
    void renumber();

    QString m_title;
    int m_least;
    std::function<QWidget*()> m_make;
};

} // namespace nearscan
