#pragma once

#include "project/analysis.h"
#include "wizards/source_form.h"
#include "wizards/wizard.h"

namespace nearscan {

/// A page of an analysis, which gives some keys of its job.
class JobPage : public Page {
public:
    JobPage(const OpenProject& project, const QString& title, const QString& explanation);
    /// Throws InputError.
    [[nodiscard]] virtual QJsonObject keys() const = 0;

protected:
    bool apply() override;
    [[nodiscard]] SourceForm& form() const { return *m_form; }
    /// The form, with something to look at beside it.
    void layOut(QWidget* beside = nullptr, int formWidth = 600);
    /// What the pages before this one have given.
    [[nodiscard]] QJsonObject jobSoFar() const;

    void addBoard(const Board& board);
    [[nodiscard]] QJsonObject board() const;
    /// These leave the key out if the field is empty.
    void putNumber(QJsonObject& json, const QString& key, const QString& field) const;
    void putNumbers(QJsonObject& json, const QString& key, const QString& field) const;
    void putPath(QJsonObject& json, const QString& key, const QString& field) const;

private:
    SourceForm* m_form;
};

std::vector<Page*> makeEstimatePages(const OpenProject& project);
std::vector<Page*> makeExtrapolatePages(const OpenProject& project);
std::vector<Page*> makeCompensatePages(const OpenProject& project);
std::vector<Page*> makeDipolesPages(const OpenProject& project);

QString titleOf(Method method);
/// Its last page shows the result, and keeps it in the project, or in a new one if none is open.
/// With a job, that page is the only one.
void openAnalysisWizard(Method method, OpenProject& project, QWidget* parent,
                        const std::optional<JsonReader>& job = {});

} // namespace nearscan
