#include "project/import.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "files/number_table.h"
#include "files/touchstone.h"
#include "project/map_transfer.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QIODevice>
#include <QRegularExpression>
#include <QRegularExpressionMatch>

#include <algorithm>
#include <set>

namespace nearscan {
namespace {

struct PointFile {
    QString path;
    Vec3 positionMm;
};

QRegularExpressionMatch matchPointName(const QString& name) {
    static const QString kNumber = R"([_= ]?([-+]?\d+(?:[.,]\d+)?)(?:mm)?)";
    static const QRegularExpression kName("^(?:[^.].*[^a-z])?x" + kNumber + "[_, ]*y" + kNumber + "(?:[_, ]*z" +
                                              kNumber + R"()?\.(?:csv|txt|dat|tsv)$)",
                                          QRegularExpression::CaseInsensitiveOption);
    return kName.match(name);
}

std::vector<PointFile> listPointFiles(const QString& folder, QStringList& skipped) {
    std::vector<PointFile> files;
    for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files, QDir::Name)) {
        const auto match = matchPointName(file.fileName());
        const auto coordinate = [&](int group) {
            return parseNumber(match.captured(group).toStdString()).value_or(kNaN);
        };
        if (match.hasMatch()) {
            files.push_back({file.filePath(), {coordinate(1), coordinate(2), coordinate(3)}});
        } else if (file.suffix().compare("csv", Qt::CaseInsensitive) == 0) {
            skipped << file.fileName();
        }
    }
    if (files.empty() || files.size() > kMaxScanPoints) {
        throw InputError(Text::tr("%1: a scan's folder has one file for each point, named like x25.0_y10.5.csv, and "
                                  "at most %2 of them. This one has %3.")
                             .arg(folder, QString::number(kMaxScanPoints), QString::number(files.size())));
    }
    const auto order = [](const PointFile& file) {
        const auto [x, y, z] = file.positionMm;
        return std::tuple(std::isnan(z) ? -kInfinity : z, y, x);
    };
    std::ranges::sort(files, {}, order);
    if (const auto twin = std::ranges::adjacent_find(files, {}, order); twin != files.end()) {
        throw InputError(Text::tr("%1 and %2 are at the same position.").arg(twin->path, std::next(twin)->path));
    }
    if (std::isnan(files.front().positionMm.z) != std::isnan(files.back().positionMm.z)) {
        throw InputError(Text::tr("%1 names an altitude, but %2 does not.").arg(files.back().path, files.front().path));
    }
    return files;
}

/// So that the odd file is blamed, even if it comes first.
Trace typicalTrace(const std::vector<PointFile>& files) {
    const Trace first = readTrace(files.front().path);
    const Trace middle = readTrace(files[files.size() / 2].path);
    return middle.frequencies == readTrace(files.back().path).frequencies ? middle : first;
}

} // namespace

ScanInfo importPointFolder(const QString& folder, Project& project, const Task& task) {
    QStringList skipped;
    const auto files = listPointFiles(folder, skipped);
    const Trace typical = typicalTrace(files);
    const QString name = QDir(QDir(folder).absolutePath()).dirName();
    MapData places{.source = folder, .frequencies = typical.frequencies};
    std::ranges::transform(files, std::back_inserter(places.placesMm), &PointFile::positionMm);
    ScanInfo scan = layOut(places);
    scan.name = unusedScanName(name, project.scans());
    scan.source = name;
    scan.values = ValueKind::Level;
    scan.unit = typical.unit;
    scan.plannedPoints = files.size();
    if (!skipped.isEmpty()) {
        scan.warnings
            << Text::tr("Files whose names give no position were skipped: %1.").arg(skipped.mid(0, 5).join(", "));
    }
    if (!typical.frequencyUnitStated) {
        scan.warnings << Text::tr("The files state no unit of frequency; hertz was assumed.");
    }
    if (typical.columns.size() > 1) {
        scan.warnings << Text::tr("The files have several columns of levels; the first was taken.");
    }
    project.transaction([&] {
        project.addScan(scan);
        for (std::size_t i = 0; i < files.size(); ++i) {
            task.checkpoint();
            task.report(static_cast<double>(i) / static_cast<double>(files.size()));
            const Trace trace = readTrace(files[i].path);
            if (!std::ranges::equal(trace.frequencies, scan.frequencies,
                                    [](double a, double b) { return std::abs(a - b) <= 1e-6 * a; })) {
                throw InputError(Text::tr("%1: its %2 frequencies are not the %3 of the other files. Is it cut short?")
                                     .arg(files[i].path, QString::number(trace.frequencies.size()),
                                          QString::number(scan.frequencies.size())));
            }
            if (!trace.unit.isEmpty() && !scan.unit.isEmpty() && trace.unit != scan.unit) {
                throw InputError(Text::tr("%1: its levels are in %2, those of the other files in %3.")
                                     .arg(files[i].path, trace.unit, scan.unit));
            }
            const Vec3 position = files[i].positionMm;
            const std::size_t layer = scan.altitudesMm.empty() ? 0 : nearestIndex(scan.altitudesMm, position.z);
            project.addPoint(scan, {position, layer}, trace.columns.front());
        }
    });
    return scan;
}

bool isPointFile(const QString& path) {
    return matchPointName(QFileInfo(path).fileName()).hasMatch();
}

FileKind kindOfFile(const QString& path) {
    const QFileInfo info(path);
    if (!info.exists()) {
        throw InputError(Text::tr("%1: the file does not exist. Check its name and folder.").arg(path));
    }
    if (info.isDir()) {
        return FileKind::PointFolder;
    }
    const QString suffix = info.suffix().toLower();
    QFile file(path);
    if (suffix == "nearscan" ||
        (info.isFile() && file.open(QIODevice::ReadOnly) && file.read(15) == "SQLite format 3")) {
        return FileKind::Project;
    }
    if (suffix == "json") {
        return FileKind::Probe;
    }
    return hasTouchstoneSuffix(path) ? FileKind::Network : FileKind::Table;
}

} // namespace nearscan
