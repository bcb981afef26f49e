#include "tables/TableChoice.h"

#include "base/Geometry.h"

namespace rigroute {

double worthOf(const Table& table, const TableMerit& merit)
{
    if (table.rowCount() < 2) {
        return -1;
    }
    return merit ? merit(table) : 0;
}

TableChoice::TableChoice(QString path, QString named, TableMerit merit)
    : m_path(std::move(path)), m_named(std::move(named)), m_merit(std::move(merit))
{
}

bool TableChoice::wants(const QString& name)
{
    m_names.append(name);
    return m_named.isEmpty() || name.compare(m_named, Qt::CaseInsensitive) == 0;
}

void TableChoice::offer(Table table, bool isHidden)
{
    const double worth = worthOf(table, m_merit);
    (isHidden && m_named.isEmpty() ? m_hidden : m_visible).emplace(worth, std::move(table));
}

Table TableChoice::best() &&
{
    const auto top = [](const Ranking& ranking) {
        return ranking.empty() ? -infinity : ranking.begin()->first;
    };
    // A cover sheet or a summary has under half the merit of the table itself.
    const bool takesHidden = top(m_hidden) > top(m_visible) && top(m_hidden) > 2 * top(m_visible);
    Ranking& ranking = takesHidden ? m_hidden : m_visible;
    if (ranking.empty()) {
        throw noSuchSheet(m_path, m_named, m_names);
    }
    Table best = std::move(ranking.begin()->second);
    best.sheets = m_names;
    const auto warn = [&](const QString& message, const Table& other) {
        best.warnings.append(fill(message, fileName(m_path), best.format.sheet, other.format.sheet));
    };
    if (const auto second = std::next(ranking.begin());
        second != ranking.end() && second->first == top(ranking)) {
        warn(tr(R"(%1: "%2" was read, but "%3" would do as well; choose it if that is the one (--sheet).)"),
             second->second);
    }
    if (takesHidden) {
        best.warnings.append(
            fill(tr(R"(%1: the hidden sheet "%2" was read, since no other has such a table.)"),
                 fileName(m_path), best.format.sheet));
    } else if (top(m_hidden) >= top(m_visible)) {
        warn(
            tr(R"(%1: "%2" was read, and the hidden sheet "%3" was not; choose it if that is the one (--sheet).)"),
            m_hidden.begin()->second);
    }
    return best;
}

InputError noSuchSheet(const QString& path, const QString& name, const QStringList& names)
{
    return InputError(
        fill(tr("%1 has no sheet or layer \"%2\". It has %3."), fileName(path), name, listOf(names, 30)));
}

} // namespace rigroute
