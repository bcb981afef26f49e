#include "gis/SystemChoice.h"

#include "tables/HeaderWords.h"

namespace rigroute {
namespace {

constexpr int utmZones = 60;

/// The longitude and latitude of the sample with its axes either way round, without regard to the datum.
std::array<Point, 2> placesOf(Point sample, const Crs& crs)
{
    std::array places{sample, Point{sample.y, sample.x}};
    Reprojection(crs, crs.geographic()).apply(places);
    return places;
}

double degreesOutside(const AreaOfUse& area, Point sample, const Crs& crs)
{
    const auto [asRead, turned] = placesOf(sample, crs);
    return std::min(area.degreesTo(asRead), crs.hasXAlongMeridian() ? area.degreesTo(turned) : infinity);
}

/// Some places use a zone a few degrees past its edge, to keep a project in one piece.
constexpr double zoneOverlap = 3;

class Chooser {
public:
    Chooser(const SystemName& name, const SystemClues& clues) : m_name(name), m_clues(clues) {}

    SystemChoice choose() &&
    {
        chooseDatum();
        if (m_clues.isGeographic) {
            m_choice.crs = m_datum;
        } else if (m_name.zone == 0 && m_clues.usual.isProjected() && m_clues.usual.hasDatumOf(m_datum) &&
                   (!m_clues.degrees.isFinite() || gapToDem(m_clues.usual) < 1)) {
            m_choice.crs = m_clues.usual;
        } else if (m_clues.degrees.isFinite()) {
            m_choice.crs = nearestToDem();
        } else {
            m_choice.crs = withoutDem();
        }
        return std::move(m_choice);
    }

private:
    void chooseDatum()
    {
        if (m_name.datums.empty()) {
            // A zone alone belongs to the datum of the other files.
            m_datum = m_clues.usual.isProjected() ? m_clues.usual.geographic() : Crs::longitudeLatitude();
            if (!m_clues.usual.isProjected()) {
                m_choice.assumptions.append(tr("the datum WGS 84"));
            }
            return;
        }
        for (const ListedSystem& listed : m_name.datums) {
            if (m_datum = Crs::parse(listed.code); m_datum.hasDatumOf(m_clues.usual)) {
                return;
            }
        }
        const ListedSystem nearest = std::ranges::min(m_name.datums, {}, [this](const ListedSystem& listed) {
            return listed.area.degreesTo(m_clues.degrees);
        });
        m_datum = Crs::parse(nearest.code);
        if (m_name.datums.size() > 1) {
            m_choice.assumptions.append(fill(tr("the datum %1"), nearest.name));
        }
    }

    /// The listed grids that have the name's zone and projection, near the DEM if there is one.
    std::vector<ListedSystem> listedGrids() const
    {
        std::vector<ListedSystem> grids = listedGridsOn(m_datum.datumName());
        const QRegularExpression zone(fill(R"((zone |Lo|Argentina )0?%1[NS]?$)", m_name.zone));
        std::erase_if(grids, [&](const ListedSystem& grid) {
            const QString own = grid.name.section(" / ", 1);
            return (m_name.zone > 0 && !own.contains(zone)) ||
                   !own.contains(m_name.projection, Qt::CaseInsensitive) ||
                   (m_clues.degrees.isFinite() && grid.area.degreesTo(m_clues.degrees) > zoneOverlap);
        });
        return grids;
    }

    /// EPSG does not list every zone for every datum.
    Crs utm(int zone, bool isSouth) const
    {
        const QString name = fill("%1 / UTM zone %2%3", m_datum.datumName(), zone, isSouth ? "S" : "N");
        for (const ListedSystem& grid : listedGridsOn(m_datum.datumName())) {
            if (grid.name == name) {
                return Crs::parse(grid.code);
            }
        }
        return onDatumOf(m_datum, Crs::parse(QString::number((isSouth ? 32700 : 32600) + zone)));
    }

    double gapToDem(const Crs& crs) const
    {
        const Point dem = m_clues.degrees;
        return degreesOutside({dem.x, dem.y, dem.x, dem.y}, m_clues.sample, crs);
    }

    Crs nearestToDem() const
    {
        std::vector<Crs> candidates;
        for (const ListedSystem& grid : listedGrids()) {
            candidates.push_back(Crs::parse(grid.code));
        }
        if (m_name.zone == 0) {
            if (m_clues.usual.isProjected() && !m_clues.usual.isMineGrid()) {
                candidates.push_back(onDatumOf(m_datum, m_clues.usual));
            }
            candidates.push_back(onDatumOf(m_datum, Crs::utmAt(m_clues.degrees)));
        } else if (m_name.zone <= utmZones) {
            candidates.push_back(utm(m_name.zone, m_clues.degrees.y < 0));
            candidates.push_back(utm(m_name.zone, m_clues.degrees.y >= 0));
        }
        // Grids such as UTM and Gauss-Kruger put a point within a few kilometres of each other, which the
        // middle of a DEM cannot tell apart. So a later one wins only if it is much nearer, and the DEM's own
        // goes first.
        constexpr double muchNearer = 0.1;
        if (m_name.zone == 0 && m_name.projection.isEmpty() && m_clues.usual.isProjected()) {
            const QString own = m_clues.usual.name().section(" / ", -1);
            std::ranges::stable_partition(candidates,
                                          [&](const Crs& crs) { return crs.name().endsWith(own); });
        }
        Crs best;
        double least = infinity;
        for (const Crs& crs : candidates) {
            if (const double gap = crs.isLocal() ? infinity : gapToDem(crs); gap < least - muchNearer) {
                least = gap;
                best = crs;
            }
        }
        return best;
    }

    Crs withoutDem()
    {
        // Without a zone, only a datum with a few grids can have just one that fits.
        constexpr std::size_t mostTried = 40;
        std::vector<ListedSystem> grids = listedGrids();
        if (grids.size() > mostTried) {
            return {};
        }
        std::erase_if(grids, [this](const ListedSystem& grid) {
            return degreesOutside(grid.area, m_clues.sample, Crs::parse(grid.code)) > zoneOverlap;
        });
        const auto isUtm = [](const ListedSystem& grid) { return grid.name.contains("UTM"); };
        if (grids.size() == 1 && (m_name.zoneLetter.isNull() || !isUtm(grids.front()) || isBandS())) {
            return Crs::parse(grids.front().code);
        }
        if (m_name.zone == 0 || m_name.zone > utmZones) {
            return {};
        }
        if (m_name.zoneLetter.isNull() && std::ranges::count_if(grids, isUtm) == 1) {
            return Crs::parse(std::ranges::find_if(grids, isUtm)->code);
        }
        if (!grids.empty() && std::ranges::none_of(grids, isUtm)) {
            m_choice.assumptions.append(grids.front().name);
            return Crs::parse(grids.front().code);
        }
        return utm(m_name.zone, isSouth());
    }

    /// Whether the letter S could be the band from 32 to 40 degrees north, as a GPS writes it.
    bool isBandS() const
    {
        return m_name.zoneLetter == 's' && m_clues.sample.y > 3'540'000 && m_clues.sample.y < 4'440'000;
    }

    bool isSouth()
    {
        if (m_name.zoneLetter.isNull()) {
            // North of the equator this is the Arctic Circle, and south of it 24 degrees.
            constexpr double mostlySouthern = 7'380'000;
            const bool isLikelySouth = m_clues.sample.y > mostlySouthern;
            m_choice.assumptions.append(isLikelySouth ? tr("the southern hemisphere")
                                                      : tr("the northern hemisphere"));
            return isLikelySouth;
        }
        if (isBandS()) {
            // South of the equator those northings are 50 to 58 degrees, where only Patagonia has land.
            const bool isPatagonia = m_name.zone >= 18 && m_name.zone <= 21;
            m_choice.assumptions.append(isPatagonia ? tr("that S means south")
                                                    : tr("that S is the band north of the equator"));
            return isPatagonia;
        }
        return m_name.zoneLetter == 's' || m_name.zoneLetter < 'n';
    }

    const SystemName& m_name;
    const SystemClues& m_clues;
    Crs m_datum;
    SystemChoice m_choice;
};

} // namespace

SystemChoice SystemChoice::of(const SystemName& name, const SystemClues& clues)
{
    if (!name.whole.isLocal()) {
        return {clues.isGeographic ? name.whole.geographic() : name.whole};
    }
    if (name.isEmpty() || (clues.isGeographic && !name.namesDatum())) {
        return {};
    }
    // Some datums have names like Lake and Cape, and so have prospects on other continents.
    const auto isElsewhere = [&](const ListedSystem& datum) {
        return clues.degrees.isFinite() && !datum.name.contains(compiled(R"(\d)")) &&
               datum.area.degreesTo(clues.degrees) > zoneOverlap;
    };
    if (!name.datums.empty() && std::ranges::all_of(name.datums, isElsewhere)) {
        return {};
    }
    return Chooser(name, clues).choose();
}

} // namespace rigroute
