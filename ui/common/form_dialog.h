#pragma once

#include <QDialog>

#include <functional>

class QDialogButtonBox;

namespace nearscan {

class Notice;

/// A dialog that stays open, with all that was entered, if what OK does throws an Error. It deletes itself.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    FormDialog(const QString& title, QWidget* parent);

    void setContent(QWidget* content, std::function<void()> onAccept);
    void accept() override;

protected:
    [[nodiscard]] Notice& notice() const { return *m_notice; }
    [[nodiscard]] QDialogButtonBox& buttons() const { return *m_buttons; }

private:
    Notice* m_notice;
    QDialogButtonBox* m_buttons;
    std::function<void()> m_onAccept;
};

FormDialog* openForm(QWidget* parent, const QString& title, QWidget* content, std::function<void()> onAccept);

} // namespace nearscan
