#include "tables/CsvText.h"

namespace rigroute {

CsvText& CsvText::operator<<(const QString& text)
{
    QByteArray cell = text.toUtf8();
    if (!cell.isEmpty() && QLatin1String("=+-@'\t\r").contains(QChar(cell.front()))) {
        cell.prepend('\'');
    }
    if (std::ranges::any_of(cell, [](char c) { return QLatin1String(",;\"\t\r\n").contains(QChar(c)); })) {
        cell = '"' + cell.replace('"', "\"\"") + '"';
    }
    addCell(cell);
    return *this;
}

CsvText& CsvText::operator<<(double number)
{
    addCell(plainNumber(number, 6).toLatin1());
    return *this;
}

void CsvText::addCell(const QByteArray& cell)
{
    m_bytes.append(m_startsRow ? "" : ",").append(cell);
    m_startsRow = false;
}

void CsvText::endRow()
{
    m_bytes.append('\n');
    m_startsRow = true;
}

QByteArray CsvText::bytes() const
{
    const bool isAscii = std::ranges::all_of(m_bytes, [](char c) { return static_cast<uchar>(c) < 0x80; });
    return isAscii ? m_bytes : "\xef\xbb\xbf" + m_bytes;
}

} // namespace rigroute
