#include "files/archive.h"

#include "base/errors.h"
#include "base/limits.h"
#include "files/text_file.h"

#include <QTemporaryDir>

#include <zip.h>

#include <algorithm>
#include <array>
#include <memory>
#include <vector>

namespace nearscan {

namespace {

using Zip = std::unique_ptr<zip_t, decltype(&zip_discard)>;

} // namespace

Archive unzip(const QString& name, const QByteArray& bytes) {
    const auto refuseIf = [&](bool wrong, const QString& cause) {
        if (wrong) {
            throw InputError(Text::tr("%1: %2").arg(name, cause));
        }
    };
    const QString damaged = Text::tr("this is not a ZIP archive, or it is damaged.");
    zip_source_t* source =
        zip_source_buffer_create(bytes.constData(), static_cast<zip_uint64_t>(bytes.size()), 0, nullptr);
    const Zip zip(zip_open_from_source(source, ZIP_RDONLY, nullptr), zip_discard);
    if (!zip) {
        zip_source_free(source);
    }
    refuseIf(!zip, damaged);
    std::vector<zip_stat_t> entries(static_cast<std::size_t>(zip_get_num_entries(zip.get(), 0)));
    double total = 0;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        refuseIf(zip_stat_index(zip.get(), i, 0, &entries[i]) != 0, damaged);
        total += static_cast<double>(entries[i].size);
    }
    refuseIf(total > static_cast<double>(kMaxFileBytes), Text::tr("it unpacks to more than the limit of 2 GB."));
    Archive files;
    for (const zip_stat_t& entry : entries) {
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(zip.get(), entry.index, 0),
                                                                      zip_fclose);
        QByteArray& content = files[QString::fromUtf8(entry.name)];
        // The stated size may lie, so memory is taken only as data really comes.
        std::array<char, 65536> chunk{};
        zip_int64_t got = file ? 1 : -1;
        while (got > 0 && std::cmp_less_equal(content.size(), entry.size)) {
            got = zip_fread(file.get(), chunk.data(), chunk.size());
            content.append(chunk.data(), std::max<qsizetype>(got, 0));
        }
        refuseIf(got != 0, damaged);
    }
    return files;
}

QByteArray zipped(const Archive& files) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("archive.zip");
    Zip zip(zip_open(path.toUtf8().constData(), ZIP_CREATE, nullptr), zip_discard);
    const auto add = [&](const auto& file) {
        zip_source_t* source =
            zip_source_buffer(zip.get(), file.second.constData(), static_cast<zip_uint64_t>(file.second.size()), 0);
        return zip_file_add(zip.get(), file.first.toUtf8().constData(), source, ZIP_FL_ENC_UTF_8) >= 0;
    };
    if (!zip || !std::ranges::all_of(files, add) || zip_close(zip.get()) != 0) {
        throw RunError(Text::tr("%1 cannot be written: %2.").arg(path, Text::tr("the disk seems to be full")));
    }
    std::ignore = zip.release();
    return readBytes(path);
}

} // namespace nearscan
