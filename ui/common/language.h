#pragma once

#include <QString>
#include <QStringList>

namespace nearscan {

inline const QStringList kLanguages{"en", "fr", "de"};

/// NEARSCAN_LANGUAGE, else the one that was chosen last; empty if there is neither.
QString chosenLanguage();
void rememberLanguage(const QString& language);
/// For all text that is made from now on. An unknown language is English.
void applyLanguage(const QString& language);
QString languageInUse();

} // namespace nearscan
