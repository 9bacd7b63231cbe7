#include "common/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

namespace nearscan {

QString chosenLanguage() {
    return qEnvironmentVariable("NEARSCAN_LANGUAGE", QSettings().value("language").toString());
}

void rememberLanguage(const QString& language) {
    QSettings().setValue("language", language);
}

void applyLanguage(const QString& language) {
    QCoreApplication* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>());
    application->setProperty("language", kLanguages.contains(language) ? language : kLanguages.front());
    const QString program = QCoreApplication::applicationDirPath();
    for (const auto& [catalogue, folder] : {std::pair("qtbase_", QLibraryInfo::path(QLibraryInfo::TranslationsPath)),
                                            {"nearscan_", program + "/" NEARSCAN_INSTALLED_TRANSLATIONS},
                                            {"nearscan_", program + "/translations"}}) {
        if (auto* translator = new QTranslator(application); translator->load(catalogue + languageInUse(), folder)) {
            QCoreApplication::installTranslator(translator);
        }
    }
}

QString languageInUse() {
    return QCoreApplication::instance()->property("language").toString();
}

} // namespace nearscan
