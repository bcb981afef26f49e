#include "collars/CollarChecks.h"

#include "base/Geometry.h"
#include "base/Limits.h"
#include "base/Median.h"
#include "base/Messages.h"

#include <QHash>
#include <QSet>

namespace rigroute {
namespace {

using Kind = Problem::Kind;

/// Where most holes are.
struct Cluster {
    Point centre;
    double radius;

    bool holds(Point at) const { return distance(at, centre) < 30 * radius; }
};

std::optional<Cluster> clusterOf(const std::vector<Collar>& collars)
{
    std::vector<double> xs;
    std::vector<double> ys;
    for (const Collar& collar : collars) {
        if (collar.at && !collar.isLeftOut) {
            xs.push_back(collar.at->x);
            ys.push_back(collar.at->y);
        }
    }
    if (xs.size() < 3) {
        return std::nullopt;
    }
    const Point centre{median(xs), median(ys)};
    std::vector<double> gaps;
    for (std::size_t i = 0; i < xs.size(); ++i) {
        if (const double gap = distance(centre, {xs[i], ys[i]}); gap > 0) {
            gaps.push_back(gap);
        }
    }
    return gaps.empty() ? std::nullopt : std::optional(Cluster{centre, median(gaps)});
}

QString slipAt(Point at, const Cluster& cluster, bool isGeographic)
{
    const double gap = distance(at, cluster.centre);
    const auto mends = [&](Point mended) {
        return distance(mended, cluster.centre) < std::min(20 * cluster.radius, gap / 20);
    };
    if (cluster.holds(at)) {
        return {};
    }
    if (mends({at.y, at.x})) {
        return tr("seems to have x and y swapped");
    }
    if (mends({-at.x, at.y}) || mends({at.x, -at.y})) {
        return tr("seems to have a coordinate with the wrong sign");
    }
    for (int power = -3; power <= 8; ++power) {
        const double factor = std::pow(10.0, -power);
        if (mends({at.x * factor, at.y}) || mends({at.x, at.y * factor}) || mends(at * factor)) {
            return tr("seems to have lost a decimal point or a digit in a coordinate");
        }
    }
    const bool isFar = gap > 200 * cluster.radius && gap > (isGeographic ? 1 : 100'000);
    return isFar ? tr("lies very far from the others") : QString();
}

void noteSlips(CollarTable& table, const Cluster& cluster)
{
    // Neighbours in two zones have coordinates that are far apart, so only the cluster's own zones are
    // judged.
    QSet<QString> zones{QString()};
    for (const Collar& collar : table.collars) {
        if (collar.at && cluster.holds(*collar.at)) {
            zones.insert(collar.zone);
        }
    }
    for (Collar& collar : table.collars) {
        if (collar.at && !collar.isLeftOut && zones.contains(collar.zone)) {
            if (const QString slip = slipAt(*collar.at, cluster, table.isGeographic); !slip.isEmpty()) {
                collar.problems.push_back({Kind::Suspect, slip});
            }
        }
    }
}

bool isOnEarth(Point at)
{
    return at.x >= -180 && at.x <= 360 && std::abs(at.y) <= 90;
}

} // namespace

void checkCollars(CollarTable& table)
{
    const std::optional<Cluster> cluster = clusterOf(table.collars);
    // Columns called longitude and latitude often hold grid coordinates.
    const auto placed =
        std::ranges::find_if(table.collars, [](const Collar& collar) { return collar.at.has_value(); });
    if (placed != table.collars.end() && (cluster ? cluster->centre : *placed->at).length() > 400) {
        table.isGeographic = false;
    }
    if (cluster) {
        noteSlips(table, *cluster);
    }
    const double metresPerDepth = metresIn(table.depthUnit.value_or(LengthUnit::Metre));
    QHash<QString, const Collar*> firstWithId;
    for (Collar& collar : table.collars) {
        if (collar.isLeftOut) {
            continue;
        }
        if (const Collar* first = firstWithId.value(collar.id)) {
            collar.problems.push_back({Kind::Id, fill(tr("repeats the id of %1"), table.label(*first))});
        } else if (collar.id.toUtf8().size() > limits::idBytes) {
            collar.problems.push_back(
                {Kind::Id, fill(tr("has an id longer than %1 bytes"), limits::idBytes)});
        } else {
            firstWithId.insert(collar.id, &collar);
        }
        if (collar.depth.value_or(0) < 0) {
            collar.problems.push_back({Kind::BadDepth, tr("has a negative depth")});
        } else if (collar.depth.value_or(0) * metresPerDepth > limits::depthMetres) {
            collar.problems.push_back(
                {Kind::BadDepth, fill(tr("has a depth of over %1 m"), limits::depthMetres)});
        }
        if (collar.at && table.isGeographic && !isOnEarth(*collar.at)) {
            collar.problems.push_back(
                {Kind::Position, tr("has a longitude or latitude out of range (are they swapped?)")});
        }
    }
}

} // namespace rigroute
