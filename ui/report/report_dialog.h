#pragma once

#include "common/form.h"
#include "common/widgets.h"
#include "report/sections.h"
#include "views/open_project.h"

#include <QDialog>
#include <QTimer>

class QListWidget;

namespace nearscan {

/// The lab's details and the choices of a report, beside its pages as they will be.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    ReportDialog(OpenProject& project, QWidget* parent);
    /// For a certificate.
    ReportDialog(const Probe& probe, QWidget* parent);

private:
    using Writer = std::function<ReportContent(const ReportOptions&, const Task&)>;

    ReportDialog(const QString& name, OpenProject* project, Writer writer, QWidget* parent);
    [[nodiscard]] ReportOptions options() const;
    void preview();
    void save();

    OpenProject* m_project;
    Writer m_writer;
    Form* m_form;
    Notice* m_notice;
    QListWidget* m_pages;
    QTimer m_typing;
    Background m_previewing;
    Background m_saving;
};

} // namespace nearscan
