#include "tables/TextDecoding.h"

#include <QStringDecoder>

namespace rigroute {
namespace {

std::optional<QString> decodeAs(QByteArrayView bytes, const QString& encoding)
{
    // Stateless, so that a character cut off by the end of the file counts as an error.
    QStringDecoder decoder(encoding.toLatin1().constData(), QStringDecoder::Flag::Stateless);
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

/// Western words have an accent here and there, while Cyrillic ones are high bytes throughout.
QString codePageOf(QByteArrayView bytes)
{
    qsizetype letters = 0;
    qsizetype besideLatin = 0;
    qsizetype lowRange = 0;
    const auto isLatin = [&](qsizetype i) {
        return i >= 0 && i < bytes.size() && (bytes[i] | 0x20) >= 'a' && (bytes[i] | 0x20) <= 'z';
    };
    const auto isHigh = [&](qsizetype i) {
        return i >= 0 && i < bytes.size() && static_cast<uchar>(bytes[i]) >= 0x80;
    };
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        const auto byte = static_cast<uchar>(bytes[i]);
        if (isHigh(i) && (byte < 0xb0 || byte >= 0xc0) && byte != 0xa0) {
            ++letters;
            besideLatin += isLatin(i - 1) || isLatin(i + 1) || !(isHigh(i - 1) || isHigh(i + 1)) ? 1 : 0;
            lowRange += byte < 0xb0 ? 1 : 0;
        }
    }
    if (besideLatin * 2 >= letters) {
        return "Windows-1252";
    }
    return lowRange * 3 > letters ? "IBM866" : "Windows-1251";
}

} // namespace

DecodedText decodeText(const QByteArray& bytes, const QString& encoding, const QString& path)
{
    DecodedText decoded{.encoding = encoding};
    if (encoding.isEmpty()) {
        const auto marked = QStringDecoder::encodingForData(bytes);
        decoded.encoding =
            marked ? QStringDecoder::nameForEncoding(*marked) : unmarkedUtf16(bytes.left(4096));
    } else if (!QStringDecoder(encoding.toLatin1().constData()).isValid()) {
        throw InputError(
            fill(tr("\"%1\" is not a known encoding. Try UTF-8, Windows-1252 or Windows-1251."), encoding));
    }
    const bool isOpen = decoded.encoding.isEmpty();
    if (isOpen) {
        decoded.encoding = "UTF-8";
    }
    std::optional<QString> text = decodeAs(bytes, decoded.encoding);
    if (!text && isOpen) {
        // Legacy text hardly ever spells a UTF-8 character by chance.
        text = QString::fromUtf8(bytes);
        const qsizetype strays = text->count(QChar::ReplacementCharacter);
        decoded.isGuess = true;
        if (std::ranges::count_if(*text, [](QChar character) { return character.unicode() >= 0x80; }) <
            3 * strays) {
            decoded.encoding = codePageOf(bytes.left(1 << 20));
            text = decodeAs(bytes, decoded.encoding);
        }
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

} // namespace rigroute
