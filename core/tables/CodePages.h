#pragma once

#include <QString>

namespace rigroute {

/// The legacy encoding in which bytes that are not Unicode read most like words: Windows-1252, Windows-1251,
/// IBM866, GBK, Big5, CP932 or CP949.
QString guessCodePage(QByteArrayView bytes);

/// The name by which Qt knows an encoding. Windows writes more characters than the standards that Qt would
/// take some of their names for.
QByteArray decoderName(const QString& encoding);

} // namespace rigroute
