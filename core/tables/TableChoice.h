#pragma once

#include "tables/Table.h"

namespace rigroute {

/// How much a sheet or a layer looks like the one that is wanted.
using TableMerit = std::function<double(const Table&)>;

/// A table's merit, if there is a way to judge it. One with no row under its header is worth less than any.
double worthOf(const Table& table, const TableMerit& merit);

/// Chooses among the sheets or layers of a file.
class TableChoice {
public:
    /// `named` is the one that the user asked for, if any.
    TableChoice(QString path, QString named, TableMerit merit);

    /// To be asked of each in turn. Those that are wanted are then offered.
    bool wants(const QString& name);
    void offer(Table table, bool isHidden = false);

    /// The first of the highest merit, with a warning if another would do as well. A hidden one is taken only
    /// if none of the others comes near it. Throws InputError if the one that was named is not there.
    Table best() &&;

private:
    using Ranking = std::multimap<double, Table, std::greater<>>;

    QString m_path;
    QString m_named;
    TableMerit m_merit;
    QStringList m_names;
    Ranking m_visible;
    Ranking m_hidden;
};

/// In place of a name, this asks for all the folders of a KML file, or all the layers of a drawing.
inline const QString everySheet = QStringLiteral("all");

inline bool meansEverySheet(const QString& name)
{
    return name.compare(everySheet, Qt::CaseInsensitive) == 0;
}

/// Says that a file has no sheet or layer of that name, and lists those that it has.
InputError noSuchSheet(const QString& path, const QString& name, const QStringList& names);

} // namespace rigroute
