#pragma once

#include "tables/workbooks/Worksheet.h"

#include <QXmlStreamReader>

namespace rigroute {

/// Walks over one XML part of a workbook. Names are compared without their prefixes, which differ from one
/// program to the next. Every step throws InputError, naming the workbook, where the part is damaged.
class WorkbookXml {
public:
    WorkbookXml(const QByteArray& bytes, QString path);

    /// Moves to the next element, at any depth. Returns false at the end of the part.
    bool nextElement();
    /// Moves to the next child of the element that is open. Returns false at the end of that element.
    bool nextChild();
    /// The same, but it adds the text that it passes to `text`.
    bool nextChild(QString& text);
    /// Each reads to the end of the element.
    QString text();
    void skip();

    bool is(QStringView name) const { return m_reader.name() == name; }
    /// Empty if the element does not have it. Valid until the next step.
    QStringView attribute(QStringView name) const;
    /// The same for a name that two prefixes have.
    QStringView qualifiedAttribute(QStringView name) const;
    bool isSet(QStringView name) const { return attribute(name) == u"1" || attribute(name) == u"true"; }

    InputError damaged() const;

private:
    QXmlStreamReader::TokenType step();

    QXmlStreamReader m_reader;
    QXmlStreamAttributes m_attributes;
    QString m_path;
};

/// Counts what a workbook holds as it is read, since a few bytes can ask for a cell to be repeated without
/// end.
class CellBudget {
public:
    explicit CellBudget(QString path) : m_path(std::move(path)) {}

    /// Throws InputError past the limit.
    void spend(qint64 cells);
    /// A long text counts as several cells.
    void spend(qint64 copies, const QString& text) { spend(copies * (1 + text.size() / 100)); }

private:
    QString m_path;
    qint64 m_spent = 0;
};

} // namespace rigroute
