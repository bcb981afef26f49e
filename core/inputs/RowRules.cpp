#include "inputs/RowRules.h"

#include "base/Limits.h"

namespace rigroute {

RowRules::RowRules(const MapProject& project, const CollarTable& table, bool asHoles)
    : m_table(table),
      m_asHoles(asHoles),
      m_defaultDepth(project.collars.defaultDepth),
      m_skipsBadRows(project.collars.skipsBadRows)
{
    for (const Start& start : project.starts()) {
        m_namedPlaces.push_back(table.rowNamed(start.place.id));
    }
    if (!project.hasDepot() || project.depot.point) {
        return;
    }
    if (!project.depot.id.isEmpty()) {
        m_namedPlaces.push_back(m_depot = table.rowNamed(project.depot.id));
        return;
    }
    // A first row that stands in may just as well be a hole whose depth was forgotten, so it needs one.
    const auto first = std::ranges::find_if(table.collars, [this](const Collar& row) {
        return m_asHoles ? !row.isLeftOut && row.isPlaced() : isUsable(row);
    });
    m_depot = first == table.collars.end() ? nullptr : &*first;
}

double RowRules::metresToDrill(const Collar& row) const
{
    return m_table.metresOf(row).value_or(isNamedPlace(row) ? 0 : m_defaultDepth.value_or(0));
}

bool RowRules::isWanted(const Collar& row) const
{
    return !row.isLeftOut && (!m_asHoles || row.status == Status::Planned || &row == m_depot);
}

bool RowRules::matters(const Collar& row, const Problem& problem) const
{
    const bool needsDepth =
        m_asHoles && !m_defaultDepth && row.status == Status::Planned && !isNamedPlace(row);
    return isWanted(row) && (problem.kind != Problem::Kind::NoDepth || needsDepth) &&
           (problem.kind != Problem::Kind::BadDepth || m_asHoles);
}

bool RowRules::isUsable(const Collar& row) const
{
    return isWanted(row) &&
           std::ranges::none_of(row.problems, [&](const Problem& each) { return blocks(row, each); });
}

std::vector<const Collar*> RowRules::usableRows(QStringList& warnings) const
{
    const QStringList faults = m_table.describe(std::bind_front(&RowRules::blocks, this));
    const QStringList suspicions =
        m_table.describe([](const Collar&, const Problem& problem) { return !problem.blocks(); });
    if (!faults.isEmpty() && !m_skipsBadRows) {
        const auto lacksDepth = [this](const Collar& row) {
            return row.has(Problem::Kind::NoDepth) && matters(row, {Problem::Kind::NoDepth});
        };
        throw InputError((faults + suspicions).join('\n') + '\n' +
                         (std::ranges::any_of(m_table.collars, lacksDepth)
                              ? tr("Mend these rows, give a default depth (--default-depth), or leave them "
                                   "out (--skip-bad-rows).")
                              : tr("Mend these rows, or leave them out (--skip-bad-rows).")));
    }
    warnings += suspicions;
    for (const QString& fault : faults) {
        warnings.append(fill(tr("Left out: %1"), fault));
    }

    std::vector<const Collar*> rows;
    for (const Collar& row : m_table.collars) {
        if (isUsable(row)) {
            rows.push_back(&row);
        }
    }
    if (rows.empty()) {
        const QString text =
            m_asHoles ? tr("%1 has no holes to plan. Check the table, its holes' status, and any filter on "
                           "its rows.")
                      : tr("%1 has no sites to plan. Check the table, and any filter on its rows.");
        throw InputError((faults + QStringList{fill(text, m_table.table->name())}).join('\n'));
    }
    if (std::ssize(rows) > limits::holes) {
        throw InputError(fill(tr("%1 has %2 %3, and the limit is %4. Plan one area at a time (--filter)."),
                              m_table.table->name(), rows.size(), m_asHoles ? tr("holes") : tr("sites"),
                              limits::holes));
    }
    return rows;
}

} // namespace rigroute
