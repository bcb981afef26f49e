#pragma once

#include "gis/export/ExportSet.h"
#include "planners/haulage/HaulProject.h"

namespace rigroute::haulage {

/// A project's mine, read and checked, and ready to search.
class HaulPlanner {
public:
    /// Throws InputError.
    explicit HaulPlanner(const HaulProject& project);

    const QStringList& warnings() const { return m_warnings; }
    /// That of the front which it would find.
    const QByteArray& key() const { return m_key; }

    using Listener = std::function<void(std::shared_ptr<const HaulFront>)>;
    /// A stopped search returns what it has. Throws InputError if no plan keeps the limits.
    HaulFront search(const Job& job, const Listener& listener = {}) const;

    /// A row for each algorithm, all given the same time. Each objective is scaled to the span of all their
    /// fronts.
    Sheet compareAlgorithms(const Job& job) const;

private:
    QStringList m_warnings;
    NamedMine m_named;
    QByteArray m_key;
    Algorithm m_algorithm;
    std::uint64_t m_seed;
    std::optional<double> m_seconds;
};

/// Throws InputError, which names the limits, if they leave no plan.
int requireChosen(const HaulFront& found, const Choice& choice);

/// A plan as it is handed to the shift: the faces, the blend and the trucks.
std::vector<Sheet> dispatchSheets(const HaulFront& found, int plan);
/// How many of each one's first columns hold text.
inline constexpr std::array dispatchTextColumns{3, 1, 2};

/// Those sheets and the front, as a workbook.
ExportSet exportOf(const HaulFront& found, int plan);

} // namespace rigroute::haulage
