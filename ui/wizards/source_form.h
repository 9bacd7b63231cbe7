#pragma once

#include "common/form.h"
#include "views/open_project.h"

namespace nearscan {

/// A form whose fields may also choose a scan of the project, or a file.
class SourceForm : public Form {
    Q_OBJECT
public:
    explicit SourceForm(const OpenProject& project) : m_project(project) {}

    /// `suits` picks the scan to start with: the last for which it holds. With `nothing`, none need be chosen.
    void addSource(const QString& name, const QString& label, const std::function<bool(const ScanInfo&)>& suits = {},
                   const QString& nothing = {});
    /// With fields for the dipole's moment and height, shown unless the scan's injector gives them.
    void addInjection(const QString& name, const QString& label, Component dipole, bool needsPhase,
                      const QString& nothing = {});

    [[nodiscard]] bool isChosen(const QString& name) const;
    /// As a job names it. Throws InputError if nothing is chosen.
    [[nodiscard]] QJsonObject source(const QString& name) const;
    [[nodiscard]] QJsonObject injection(const QString& name) const;
    /// Null for a file, or nothing.
    [[nodiscard]] const ScanInfo* scan(const QString& name) const;
    void chooseFile(const QString& name, const QString& path);

private:
    [[nodiscard]] bool needsDipole(const QString& name) const;

    const OpenProject& m_project;
    std::map<QString, Component> m_dipoles;
};

} // namespace nearscan
