#pragma once

#include "base/Messages.h"

namespace rigroute {

struct DecodedText {
    QString text;
    QString encoding;
    bool isGuess = false; ///< A legacy code page, which a file cannot declare, or UTF-8 with stray bytes.
};

/// Decodes a text file in `encoding`, or if that is empty in the one that its bytes point to. Throws
/// InputError, naming `path`, for a file that is not text.
DecodedText decodeText(const QByteArray& bytes, const QString& encoding, const QString& path);

/// For bytes that are not UTF-16: UTF-8 if few of them speak against it, else the likeliest code page.
QString encodingOf(const QByteArray& bytes);

/// Throws InputError for a name that is not that of an encoding.
void requireEncoding(const QString& encoding);

QString guessedEncodingWarning(const QString& path, const QString& encoding);

} // namespace rigroute
