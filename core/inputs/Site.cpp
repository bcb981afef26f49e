#include "inputs/Site.h"

#include "base/Messages.h"

namespace rigroute {

QStringList siteIds(std::span<const Site> sites, std::span<const int> indices)
{
    QStringList ids;
    for (const int index : indices) {
        ids.append(sites[index].id);
    }
    return ids;
}

DepotChoice DepotChoice::parse(const QString& text)
{
    const QStringList parts = text.split(',');
    bool hasX = false;
    bool hasY = false;
    const Point at{parts.first().toDouble(&hasX), parts.last().toDouble(&hasY)};
    return parts.size() == 2 && hasX && hasY ? DepotChoice{.point = at}
                                             : DepotChoice{.id = text.simplified()};
}

QString DepotChoice::text() const
{
    return point ? plainNumber(point->x, 7) + ", " + plainNumber(point->y, 7) : id;
}

} // namespace rigroute
