#include "planners/drilling/HoleRules.h"

#include "base/Collect.h"
#include "base/Limits.h"
#include "base/Names.h"
#include "collars/ColumnNames.h"
#include "planners/drilling/model/PadBundles.h"
#include "planners/drilling/model/RigMatching.h"
#include "tables/HeaderWords.h"

namespace rigroute::drilling {
namespace {

class RuleMaker {
public:
    RuleMaker(CampaignSites& sites, std::span<const Collar* const> rows, const DrillProject& project,
              const CollarTable& table)
        : m_sites(sites),
          m_rigs(sites.deployment.rigs),
          m_rows(rows),
          m_project(project),
          m_table(table),
          m_listed(project.fleet.empty() ? m_rigs : project.fleet),
          m_heedsTypes(heedsTypes()),
          m_heedsPins(heedsPins())
    {
    }

    void run()
    {
        DrillRules& rules = m_sites.rules;
        rules = {.mayDrill = {m_sites.all.size(), std::vector(m_rigs.size(), true)},
                 .ranks = std::vector(m_sites.all.size(), noPriority),
                 .keepsPadsTogether = m_project.keepsPadsTogether};
        for (int hole = 1; const Collar* row : m_rows) {
            rules.ranks[hole] = row->priority;
            rules.mayDrill[hole] = rigsFor(*row, toMetres(m_sites.all[hole].depth));
            ++hole;
        }
        refuseIfImpossible();
        if (!m_released.isEmpty()) {
            m_sites.warnings.append(
                fill(tr("The rig that %1 was pinned to is taken out, so any other may drill it."),
                     listOf(m_released)));
        }
        if (std::ranges::count(rules.mayDrill, rules.mayDrill.front()) == std::ssize(rules.mayDrill)) {
            rules.mayDrill.clear();
        }
        if (std::ranges::all_of(
                m_rows, [&](const Collar* row) { return row->priority == m_rows.front()->priority; })) {
            rules.ranks.clear();
        }
        checkEveryRigHasWork();
    }

private:
    bool anyRow(const std::function<bool(const Collar&)>& test) const
    {
        return std::ranges::any_of(m_rows, [&](const Collar* row) { return test(*row); });
    }

    QString headerOf(Role role) const
    {
        return m_table.columns.headers.value(m_table.columns[role], nameOf(role));
    }

    /// Whether the user named the column or typed a value, as against a column that was only found.
    bool isMeant(Role role) const
    {
        const CollarSource& source = m_project.collars;
        return source.columns.contains(role) ||
               std::ranges::any_of(source.edits,
                                   [role](const RowEdit& edit) { return edit.values.contains(role); });
    }

    /// Many tables have a column of types that says nothing of rigs, or that no fleet was written for.
    bool heedsTypes() const
    {
        if (!anyRow([](const Collar& row) { return !row.rigType.isEmpty(); })) {
            return false;
        }
        const bool isOfRigs = isMeant(Role::RigType) || folded(headerOf(Role::RigType)).contains("rig");
        if (std::ranges::all_of(m_listed, [](const Rig& rig) { return rig.type.isEmpty(); })) {
            if (isOfRigs) {
                m_sites.warnings.append(
                    tr("The holes ask for types of rig, but no rig has a type, so any rig "
                       "may drill any hole. Give the rigs their types (--fleet)."));
            }
            return false;
        }
        return isOfRigs || anyRow([this](const Collar& row) {
                   return isDrillingMethod(row.rigType) || std::ranges::any_of(m_listed, [&](const Rig& rig) {
                              return rig.isOfType(row.rigType);
                          });
               });
    }

    bool heedsPins() const
    {
        if (isMeant(Role::Rig) || !m_project.fleet.empty() ||
            anyRow([this](const Collar& row) { return pinOf(row) != nullptr; })) {
            return true;
        }
        if (anyRow([](const Collar& row) { return !row.rig.isEmpty(); })) {
            m_sites.warnings.append(fill(
                tr(R"(The column "%1" of %2 names rigs that are not in the plan, so it was ignored. Give a fleet with those names (--fleet).)"),
                headerOf(Role::Rig), m_table.table->name()));
        }
        return false;
    }

    const Rig* pinOf(const Collar& row) const
    {
        const Rig* rig = findRig(m_listed, row.rig);
        return rig || row.rig.toInt() < 1 ? rig : findRig(m_listed, defaultRigName(row.rig.toInt() - 1));
    }

    std::vector<bool> rigsFor(const Collar& row, double depth)
    {
        const Rig* pin = m_heedsPins ? pinOf(row) : nullptr;
        if (m_heedsPins && !row.rig.isEmpty() && !pin) {
            m_faults.append(fill(tr("%1 is pinned to \"%2\", and there is no such rig."), row.id, row.rig));
        }
        if (pin && pin->isOut) {
            m_released.append(row.id);
            pin = nullptr;
        }
        const bool needsType = m_heedsTypes && !row.rigType.isEmpty();
        std::optional<double> reach;
        std::vector<bool> may;
        for (const Rig& rig : m_rigs) {
            const bool suits = (!pin || pin->name == rig.name) && (!needsType || rig.isOfType(row.rigType));
            const double capacity = roundToMillimetre(rig.depthCapacity.value_or(limits::depthMetres));
            if (suits) {
                reach = std::max(reach.value_or(0), capacity);
            }
            may.push_back(suits && depth <= capacity);
        }
        if (!reach) {
            m_faults.append(
                pin ? fill(tr("%1 needs a rig of type %2, but is pinned to %3, which is not."), row.id,
                           row.rigType, pin->name)
                    : fill(tr("%1 needs a rig of type %2, and none is in use."), row.id, row.rigType));
        } else if (depth > *reach && pin) {
            m_faults.append(fill(tr("%1 is %2 m, but is pinned to %3, which reaches %4 m."), row.id, depth,
                                 pin->name, *reach));
        } else if (depth > *reach) {
            m_faults.append(fill(tr("%1 is %2 m, and no %3 reaches past %4 m."), row.id, depth,
                                 needsType ? fill(tr("%1 rig"), row.rigType) : tr("rig"), *reach));
        }
        return may;
    }

    void refuseIfImpossible() const
    {
        refuseFaults(m_faults, fill(tr("Change the fleet, or mend or cancel these holes of %1."),
                                    m_table.table->name()));
    }

    /// Every rig drills, unless some cannot, or come late, or the campaign is under way.
    void checkEveryRigHasWork()
    {
        const Deployment& deployment = m_sites.deployment;
        DrillRules& rules = m_sites.rules;
        const auto comesLate = [&](const Rig& rig) { return rig.available > deployment.firstDay; };
        rules.allowsIdleRigs = !deployment.done.empty() || std::ranges::any_of(m_rigs, comesLate);
        if (rules.mayDrill.empty() && !rules.keepsPadsTogether) {
            rules.allowsIdleRigs = rules.allowsIdleRigs || m_rigs.size() > m_rows.size();
            return;
        }

        Campaign campaign = m_sites.campaign(DistanceMatrix(static_cast<int>(m_sites.all.size())), m_project);
        if (rules.keepsPadsTogether) {
            const PadBundles pads(campaign);
            campaign = pads.bundled();
            for (int pad = 1; pad <= campaign.holeCount() && !rules.mayDrill.empty(); ++pad) {
                if (std::ranges::count(campaign.rules.mayDrill[pad], true) == 0) {
                    const auto ids = collect<QStringList>(pads.membersOf(pad),
                                                          [this](int hole) { return m_sites.all[hole].id; });
                    m_faults.append(fill(
                        tr("%1 share a pad and are to be kept together, but no one rig may drill them all."),
                        listOf(ids)));
                }
            }
            refuseIfImpossible();
        }
        QStringList idle;
        for (int rig = 0; const int hole : oneHoleEach(campaign)) {
            if (hole == depot) {
                idle.append(m_rigs[rig].name);
            }
            ++rig;
        }
        if (!idle.isEmpty()) {
            rules.allowsIdleRigs = true;
            m_sites.warnings.append(fill(
                tr("The rules leave no hole for %1, so a rig may stay idle in these plans."), listOf(idle)));
        }
    }

    CampaignSites& m_sites;
    const std::vector<Rig>& m_rigs;
    std::span<const Collar* const> m_rows;
    const DrillProject& m_project;
    const CollarTable& m_table;
    const std::vector<Rig>& m_listed; ///< With those that are taken out.
    bool m_heedsTypes;
    bool m_heedsPins;
    QStringList m_faults;
    QStringList m_released;
};

} // namespace

void refuseFaults(const QStringList& faults, const QString& remedy)
{
    constexpr qsizetype mostLines = 25;
    QStringList lines = faults.mid(0, mostLines);
    if (faults.size() > mostLines) {
        lines.append(fill(tr("There are %1 more like these."), faults.size() - mostLines));
    }
    if (!lines.isEmpty()) {
        throw InputError(lines.join('\n') + '\n' + remedy);
    }
}

void setRules(CampaignSites& sites, std::span<const Collar* const> rows, const DrillProject& project,
              const CollarTable& table)
{
    RuleMaker(sites, rows, project, table).run();
}

} // namespace rigroute::drilling
