#include "tables/workbooks/WorkbookXml.h"

#include "base/Limits.h"

namespace rigroute {

WorkbookXml::WorkbookXml(const QByteArray& bytes, QString path) : m_reader(bytes), m_path(std::move(path))
{

    m_reader.setNamespaceProcessing(false);
    // No spreadsheet writes a DTD, and its entities could multiply the text.
    if (bytes.contains("<!DOCTYPE")) {
        throw damaged();
    }
}

QXmlStreamReader::TokenType WorkbookXml::step()
{
    // The reader would copy its attributes if they were still shared.
    m_attributes = {};
    const QXmlStreamReader::TokenType token = m_reader.readNext();
    if (token == QXmlStreamReader::Invalid) {
        throw damaged();
    }
    if (token == QXmlStreamReader::StartElement) {
        m_attributes = m_reader.attributes();
    }
    return token;
}

bool WorkbookXml::nextElement()
{
    while (!m_reader.atEnd()) {
        if (step() == QXmlStreamReader::StartElement) {
            return true;
        }
    }
    return false;
}

bool WorkbookXml::nextChild()
{
    QString passed;
    return nextChild(passed);
}

bool WorkbookXml::nextChild(QString& text)
{
    while (step() != QXmlStreamReader::StartElement && !m_reader.isEndElement()) {
        if (m_reader.isCharacters()) {
            text += m_reader.text();
        }
    }
    return m_reader.isStartElement();
}

QString WorkbookXml::text()
{
    QString all;
    for (int depth = 1; depth > 0;) {
        depth += nextChild(all) ? 1 : -1;
    }
    return all;
}

void WorkbookXml::skip()
{
    text();
}

QStringView WorkbookXml::attribute(QStringView name) const
{
    const auto found = std::ranges::find(m_attributes, name, &QXmlStreamAttribute::name);
    return found == m_attributes.end() ? QStringView() : found->value();
}

QStringView WorkbookXml::qualifiedAttribute(QStringView name) const
{
    const auto found = std::ranges::find(m_attributes, name, &QXmlStreamAttribute::qualifiedName);
    return found == m_attributes.end() ? QStringView() : found->value();
}

InputError WorkbookXml::damaged() const
{
    return InputError(fill(tr("%1 is damaged or cut short, or has a password. Open it in a spreadsheet "
                              "program, and save it again as xlsx or CSV."),
                           fileName(m_path)));
}

void CellBudget::spend(qint64 cells)
{
    // No workbook within the limit on bytes can spell out more: <c><v>1</v></c> is the shortest cell.
    constexpr qint64 mostCells = limits::workbookBytes / 15;
    m_spent += cells;
    if (m_spent > mostCells) {
        throw InputError(fill(tr("%1 has more than %2 million cells. Save only the part that is needed."),
                              fileName(m_path), mostCells / 1'000'000));
    }
}

} // namespace rigroute
