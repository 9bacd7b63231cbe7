#include "files/text_file.h"

#include "base/errors.h"
#include "base/limits.h"

#include <QByteArrayView>
#include <QDir>
#include <QFile>
#include <QFileDevice>
#include <QFileInfo>
#include <QSaveFile>
#include <QStringConverter>
#include <QStringDecoder>
#include <QtEndian>

#include <algorithm>
#include <optional>

namespace nearscan {
namespace {

bool isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\r' || c == '\n';
}

std::optional<QStringConverter::Encoding> markedEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return marked;
    }
    // UTF-16 without a byte-order mark: every second byte of plain text is zero.
    if (bytes.size() >= 4 && (bytes[0] == 0) != (bytes[1] == 0) && (bytes[0] == 0) == (bytes[2] == 0) &&
        (bytes[1] == 0) == (bytes[3] == 0)) {
        return bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
    return std::nullopt;
}

QString decoded(const QByteArray& bytes) {
    const auto marked = markedEncoding(bytes);
    QStringDecoder decoder(marked.value_or(QStringConverter::Utf8));
    QString text = decoder(bytes);
    if (marked || !decoder.hasError()) {
        return text;
    }
    QStringDecoder windows("windows-1252");
    return windows.isValid() ? QString(windows(bytes)) : QString::fromLatin1(bytes);
}

/// Some instruments end every field with NULs. Those inside a field stay, since they mean damage.
QByteArray withoutPadding(const QByteArray& bytes) {
    const auto endsField = [](char c) { return isBlank(c) || c == ',' || c == ';'; };
    QByteArray plain;
    bool padded = false;
    for (const char c : bytes) {
        if (c != 0 && padded && !endsField(c) && !plain.isEmpty() && !endsField(plain.back())) {
            return bytes;
        }
        if (c > 0 && c < '\t') {
            return bytes;
        }
        padded = c == 0;
        plain.append(padded ? 0 : 1, c);
    }
    return plain;
}

bool isAscii(QByteArrayView bytes) {
    std::uint64_t bits = 0;
    for (; bytes.size() >= 8; bytes = bytes.sliced(8)) {
        bits |= qFromUnaligned<std::uint64_t>(bytes.data());
    }
    return (bits & 0x8080808080808080U) == 0 &&
           std::ranges::all_of(bytes, [](char c) { return static_cast<signed char>(c) >= 0; });
}

QByteArray toPlainUtf8(QByteArray bytes) {
    if (!isAscii(bytes) || bytes.contains('\0')) {
        constexpr QChar kMinus(0x2212);
        bytes = decoded(bytes).replace(kMinus, '-').replace(QChar::Nbsp, ' ').remove(QChar::ByteOrderMark).toUtf8();
        bytes = bytes.contains('\0') ? withoutPadding(bytes) : bytes;
    }

    constexpr char kDosEndOfFile = 0x1A;
    while (bytes.endsWith('\0') || bytes.endsWith(kDosEndOfFile) || bytes.endsWith('\n') || bytes.endsWith('\r')) {
        bytes.chop(1);
    }
    return bytes.contains('\r') ? bytes.replace("\r\n", "\n").replace('\r', '\n') : bytes;
}

} // namespace

QByteArray readBytes(const QString& path) {
    const auto fail = [&](const QString& cause) {
        throw InputError(Text::tr("%1: %2").arg(QDir::toNativeSeparators(path), cause));
    };
    const QFileInfo info(path);
    if (!info.exists()) {
        fail(Text::tr("the file does not exist. Check its name and folder."));
    }
    if (!info.isFile()) {
        fail(Text::tr("this is not a file."));
    }
    if (info.size() > kMaxFileBytes) {
        fail(Text::tr("the file is larger than the limit of 2 GB."));
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        fail(Text::tr("the file cannot be read: %1.").arg(file.errorString()));
    }
    return file.readAll();
}

TextFile::TextFile(const QString& path) : TextFile(path, readBytes(path)) {}

TextFile::TextFile(QString name, QByteArray bytes) : m_path(std::move(name)), m_content(toPlainUtf8(std::move(bytes))) {
    if (m_content.contains('\0')) {
        fail(Text::tr("this is not a text file."));
    }
    if (std::ranges::all_of(m_content, isBlank)) {
        fail(Text::tr("the file is empty."));
    }
}

std::vector<TextLine> TextFile::lines() const {
    std::vector<TextLine> lines;
    lines.reserve(static_cast<std::size_t>(m_content.size()) / 32);
    std::string_view rest(m_content.constData(), static_cast<std::size_t>(m_content.size()));
    for (std::size_t number = 1; !rest.empty(); ++number) {
        const auto end = std::min(rest.find('\n'), rest.size());
        if (const auto text = trimmed(rest.substr(0, end)); !text.empty()) {
            lines.push_back({number, text});
        }
        rest.remove_prefix(std::min(end + 1, rest.size()));
    }
    return lines;
}

void TextFile::fail(std::size_t line, const QString& cause) const {
    throw InputError(Text::tr("%1, line %2: %3").arg(QDir::toNativeSeparators(m_path), QString::number(line), cause));
}

void TextFile::fail(const QString& cause) const {
    throw InputError(Text::tr("%1: %2").arg(QDir::toNativeSeparators(m_path), cause));
}

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && isBlank(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && isBlank(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

void splitWords(std::string_view text, std::vector<std::string_view>& words) {
    words.clear();
    std::size_t start = 0;
    for (std::size_t i = 0; i <= text.size(); ++i) {
        if (i == text.size() || isBlank(text[i])) {
            if (i > start) {
                words.push_back(text.substr(start, i - start));
            }
            start = i + 1;
        }
    }
}

QString toQString(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

QString excerpt(std::string_view text) {
    constexpr std::size_t kLength = 40;
    QString shown = toQString(text.substr(0, kLength));
    for (QChar& character : shown) {
        character = character.isPrint() ? character : QChar(' ');
    }
    return text.size() > kLength ? shown + "…" : shown;
}

void writeFile(const QString& path, const QByteArray& content) {
    writeFile(path, [&](QIODevice& device) {
        if (device.write(content) != content.size()) {
            throw RunError(Text::tr("%1 cannot be written: %2.")
                               .arg(QDir::toNativeSeparators(path), Text::tr("the disk seems to be full")));
        }
    });
}

void writeFile(const QString& path, const std::function<void(QIODevice&)>& write) {
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly)) {
        write(file);
    }
    // This version of Qt overlooks a failure of the last flush in commit().
    if (!file.isOpen() || !file.flush() || file.error() != QFileDevice::NoError || !file.commit()) {
        throw RunError(Text::tr("%1 cannot be written: %2.").arg(QDir::toNativeSeparators(path), file.errorString()));
    }
}

} // namespace nearscan
