#include "tables/TextDecoding.h"

#include "tables/CodePages.h"

#include <QStringDecoder>

namespace rigroute {
namespace {

std::optional<QString> decodeAs(QByteArrayView bytes, const QString& encoding)
{
    // Stateless, so that a character cut off by the end of the file counts as an error.
    QStringDecoder decoder(decoderName(encoding).constData(), QStringDecoder::Flag::Stateless);
    if (!decoder.isValid() || (encoding.startsWith("UTF-16", Qt::CaseInsensitive) && bytes.size() % 2 != 0)) {
        return std::nullopt;
    }
    QString text = decoder.decode(bytes);
    return decoder.hasError() ? std::nullopt : std::optional(std::move(text));
}

/// Digits and Latin letters leave every other byte of UTF-16 zero.
QString unmarkedUtf16(QByteArrayView start)
{
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < start.size(); ++i) {
        zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (std::ranges::max(zeros) * 5 < start.size() ||
        std::ranges::min(zeros) * 4 >= std::ranges::max(zeros)) {
        return {};
    }
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

} // namespace

QString encodingOf(const QByteArray& bytes)
{
    // Legacy text hardly ever spells a UTF-8 character by chance.
    const QString text = QString::fromUtf8(bytes);
    const auto others =
        std::ranges::count_if(text, [](QChar character) { return character.unicode() >= 0x80; });
    if (others >= 3 * text.count(QChar::ReplacementCharacter)) {
        return "UTF-8";
    }
    // A long table may have its first accent far down.
    constexpr qsizetype sampleBytes = 1 << 20;
    const auto* const firstHigh = std::ranges::find_if(bytes, [](char byte) { return (byte & 0x80) != 0; });
    return guessCodePage(bytes.mid(bytes.lastIndexOf('\n', firstHigh - bytes.begin()) + 1, sampleBytes));
}

void requireEncoding(const QString& encoding)
{
    if (!QStringDecoder(decoderName(encoding).constData()).isValid()) {
        throw InputError(
            fill(tr("\"%1\" is not a known encoding. Try UTF-8, Windows-1252 or Windows-1251."), encoding));
    }
}

DecodedText decodeText(const QByteArray& bytes, const QString& encoding, const QString& path)
{
    DecodedText decoded{.encoding = encoding};
    if (encoding.isEmpty()) {
        const auto marked = QStringDecoder::encodingForData(bytes);
        decoded.encoding =
            marked ? QStringDecoder::nameForEncoding(*marked) : unmarkedUtf16(bytes.left(4096));
    } else {
        requireEncoding(encoding);
    }
    const bool isOpen = decoded.encoding.isEmpty();
    if (isOpen) {
        decoded.encoding = "UTF-8";
    }
    std::optional<QString> text = decodeAs(bytes, decoded.encoding);
    if (!text && isOpen) {
        decoded.isGuess = true;
        decoded.encoding = encodingOf(bytes);
        text = decoded.encoding == "UTF-8" ? QString::fromUtf8(bytes) : decodeAs(bytes, decoded.encoding);
    }
    if (!text) {
        throw InputError(fill(
            tr("%1 is not whole %2 text. Name its encoding (--encoding), or save it again as CSV UTF-8."),
            fileName(path), decoded.encoding));
    }
    if (text->contains(QChar(0))) {
        throw InputError(
            fill(tr("%1 is not a table that RigRoute can read, or it is damaged. Save it as CSV or xlsx."),
                 fileName(path)));
    }
    decoded.text = std::move(*text);
    return decoded;
}

QString guessedEncodingWarning(const QString& path, const QString& encoding)
{
    return fill(tr("%1 was read as %2 text. If names look wrong, choose another encoding (--encoding)."),
                fileName(path), encoding);
}

} // namespace rigroute
