#include "files/user_library.h"

#include "files/probe_file.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>
#include <QStandardPaths>

#include <algorithm>

namespace nearscan {
namespace {

template <typename Value>
Shelf<Value> readShelf(const QString& name, const std::function<Value(const QString&)>& read) {
    Shelf<Value> shelf;
    for (const QFileInfo& file : QDir(userFolder(name)).entryInfoList({"*.json"}, QDir::Files, QDir::Name)) {
        try {
            shelf.entries.push_back({file.filePath(), read(file.filePath())});
        } catch (const InputError& error) {
            shelf.problems << error.message();
        }
    }
    return shelf;
}

QString createdFolder(const QString& name) {
    const QString folder = userFolder(name);
    QDir().mkpath(folder);
    return folder;
}

} // namespace

QString userFolder(const QString& name) {
    const QString usual = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/nearscan";
    return QDir(qEnvironmentVariable("NEARSCAN_DATA", usual)).filePath(name);
}

QString unusedPath(const QString& folder, const QString& name, const QString& suffix) {
    static const QRegularExpression kUnsafe(R"([^\w ,()+.-]|^[ .]+)", QRegularExpression::UseUnicodePropertiesOption);
    const QString stem = name.isEmpty() ? "unnamed" : name.left(60).replace(kUnsafe, "_");
    QString path = QDir(folder).filePath(stem + suffix);
    for (int copy = 2; QFile::exists(path); ++copy) {
        path = QDir(folder).filePath(stem + " (" + QString::number(copy) + ')' + suffix);
    }
    return path;
}

Shelf<Probe> savedProbes() {
    auto shelf = readShelf<Probe>("probes", readProbeFile);
    std::ranges::stable_sort(shelf.entries, [](const auto& a, const auto& b) {
        return std::tie(a.value.kind.name, b.value.date) < std::tie(b.value.kind.name, a.value.date);
    });
    return shelf;
}

QString saveToLibrary(const Probe& probe) {
    const QString name = (probe.kind.name + ' ' + probe.date.toLocalTime().date().toString(Qt::ISODate)).trimmed();
    const QString path = unusedPath(createdFolder("probes"), name, ".json");
    writeJson(path, toJson(probe));
    return path;
}

Shelf<Bench> savedBenches() {
    return readShelf<Bench>("benches", [](const QString& path) { return readBench(JsonReader::open(path)); });
}

QString saveToLibrary(const Bench& bench) {
    const auto saved = savedBenches().entries;
    const auto same = std::ranges::find(saved, bench.name, [](const auto& entry) { return entry.value.name; });
    const QString path = same != saved.end() ? same->path : unusedPath(createdFolder("benches"), bench.name, ".json");
    writeJson(path, toJson(bench).toObject());
    return path;
}

} // namespace nearscan
