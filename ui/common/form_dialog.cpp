#include "common/form_dialog.h"

#include "base/errors.h"
#include "common/widgets.h"

#include <QDialogButtonBox>

namespace nearscan {

FormDialog::FormDialog(const QString& title, QWidget* parent)
    : QDialog(parent), m_notice(new Notice),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(520);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &FormDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &FormDialog::reject);
}

void FormDialog::setContent(QWidget* content, std::function<void()> onAccept) {
    m_onAccept = std::move(onAccept);
    setLayout(inColumn({content, m_notice, m_buttons}));
}

void FormDialog::accept() {
    try {
        m_onAccept();
        QDialog::accept();
    } catch (const Error& error) {
        m_notice->tell(error.message());
    }
}

FormDialog* openForm(QWidget* parent, const QString& title, QWidget* content, std::function<void()> onAccept) {
    auto* dialog = new FormDialog(title, parent);
    dialog->setContent(content, std::move(onAccept));
    dialog->open();
    return dialog;
}

} // namespace nearscan
