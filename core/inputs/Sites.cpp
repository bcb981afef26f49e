#include "inputs/Sites.h"

#include "base/Collect.h"
#include "inputs/RowRules.h"

namespace rigroute {

Line Sites::places() const
{
    return collect(all, &Site::at);
}

QStringList Sites::ids() const
{
    return collect<QStringList>(all, &Site::id);
}

const CollarTable& requireCollars(const Inputs& inputs)
{
    if (!inputs.obstacles.isEmpty()) {
        throw InputError(inputs.obstacles.join('\n'));
    }
    if (!inputs.collars) {
        throw InputError(tr("There are no holes yet. Give a collar table (--holes)."));
    }
    return *inputs.collars;
}

Sites rowSites(const MapProject& project, const Inputs& inputs, std::vector<const Collar*>* rows)
{
    Sites sites{.warnings = inputs.warnings};
    for (const Collar* row : RowRules(project, requireCollars(inputs), false).usableRows(sites.warnings)) {
        sites.all.push_back({row->id, inputs.placeOf(*row).value_or(Point{})});
        if (rows) {
            rows->push_back(row);
        }
    }
    return sites;
}

} // namespace rigroute
