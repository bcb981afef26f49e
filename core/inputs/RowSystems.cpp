#include "inputs/RowSystems.h"

#include "base/Median.h"
#include "gis/SystemChoice.h"
#include "tables/HeaderWords.h"

namespace rigroute {
namespace {

/// Rows that say the same of their system.
struct RowGroup {
    QString datum;
    QString zone;
    std::vector<std::size_t> rows;
    Point sample;
    SystemName name;
    bool isDatumKnown = false;
    SystemChoice choice;

    QString words() const { return QString(datum + ' ' + zone).trimmed(); }
    bool isPlaced() const { return !choice.crs.isLocal(); }
    Point degrees() const
    {
        const Point at =
            choice.crs.hasXAlongMeridian() && isPrefixed(sample.y) ? Point{sample.y, sample.x} : sample;
        return isPlaced() ? Reprojection(choice.crs, choice.crs.geographic())(at) : noPlace;
    }
    /// Whether a coordinate could be an easting of Gauss-Kruger, which has its zone's number in front.
    bool isPrefixed(double coordinate) const { return std::floor(coordinate / 1e6) == name.zone; }
};

/// In the order of their first rows.
std::vector<RowGroup> groupsOf(const CollarTable& table, bool usesZones)
{
    std::vector<RowGroup> groups;
    QHash<std::pair<QString, QString>, std::size_t> indices;
    for (std::size_t row = 0; row < table.collars.size(); ++row) {
        if (const Collar& collar = table.collars[row]; collar.at) {
            const std::pair words{collar.datum, usesZones ? collar.zone : QString()};
            if (!indices.contains(words)) {
                indices.insert(words, groups.size());
                groups.push_back({words.first, words.second});
            }
            groups[indices[words]].rows.push_back(row);
        }
    }
    for (RowGroup& group : groups) {
        std::vector<double> xs;
        std::vector<double> ys;
        for (const std::size_t row : group.rows) {
            xs.push_back(table.collars[row].at->x);
            ys.push_back(table.collars[row].at->y);
        }
        group.sample = {median(xs), median(ys)};
    }
    return groups;
}

bool disagreeOnDatum(const SystemName& a, const SystemName& b)
{
    return !a.datums.empty() && !b.datums.empty() &&
           std::ranges::find_first_of(a.datums, b.datums, {}, &ListedSystem::code, &ListedSystem::code) ==
               a.datums.end();
}

bool saysLocal(const QString& text)
{
    return says(wordsOf(text), R"(local\w*|min[ea]\w*|site|plant)");
}

class SystemReader {
public:
    SystemReader(CollarTable& table, const RowSystems::Setting& setting)
        : m_table(table),
          m_setting(setting),
          m_header(SystemName::within(headerOf(Role::X), setting.degrees)),
          m_title(SystemName::within(table.title, setting.degrees))
    {
        // In "UTM11E" the letter is the axis, and no band.
        if (m_header.zoneLetter != 'n' && m_header.zoneLetter != 's') {
            m_header.zoneLetter = {};
        }
    }

    RowSystems read() &&
    {
        const bool isDoubtful = m_table.columns.isZoneDoubtful;
        if (!isDoubtful || holdsZones()) {
            resolve(true);
        }
        if (isDoubtful && (m_groups.empty() || !areZonesOfMap())) {
            warnOfIgnoredZones();
            m_table.columns.columns.erase(Role::Zone);
            resolve(false);
        }
        std::vector<Crs> systems;
        for (const RowGroup& group : m_groups) {
            if (group.isPlaced() && std::ranges::count(systems, group.choice.crs.wkt(), &Crs::wkt) == 0) {
                systems.push_back(group.choice.crs);
            }
        }
        m_found.crs = m_setting.given;
        if (m_setting.given.isLocal()) {
            warnOfUnusedWords(systems.empty());
        }
        if (systems.size() == 1 && !m_setting.given.isLocal()) {
            compareWithGiven(*std::ranges::find_if(m_groups, &RowGroup::isPlaced));
        } else if (!systems.empty()) {
            assign(systems);
            describe(systems);
        }
        m_found.warnings.removeDuplicates();
        return std::move(m_found);
    }

private:
    QString headerOf(Role role) const { return m_table.columns.headers.value(m_table.columns[role]); }
    QString fileName() const { return m_table.table->name(); }
    const Crs& usual() const { return m_setting.given.isLocal() ? m_setting.dem : m_setting.given; }

    bool holdsZones() const
    {
        return !m_table.isGeographic &&
               std::ranges::all_of(groupsOf(m_table, true), [](const RowGroup& group) {
                   const SystemName name = SystemName::ofZone(group.zone);
                   return group.zone.isEmpty() || name.zone > 0 || !name.whole.isLocal();
               });
    }

    /// Zones of the ore are numbered too. Taken for the map's, they would throw the rows far from the DEM, or
    /// far from each other.
    bool areZonesOfMap() const
    {
        constexpr double nearDegrees = 2;    // A third of a zone.
        constexpr double leastEasting = 1e5; // No zone has less, and rows in two zones differ by more.
        Box places;
        Box samples;
        for (const RowGroup& group : m_groups) {
            if (!group.zone.isEmpty()) {
                places.add(group.degrees());
                samples.add(group.sample);
            }
        }
        if (places.isEmpty()) {
            return false;
        }
        if (m_setting.degrees.isFinite()) {
            places.add(m_setting.degrees);
            return places.width() < nearDegrees;
        }
        if (places.width() > 0) {
            return places.width() < nearDegrees || samples.width() + samples.height() > leastEasting;
        }
        const SystemName& name = m_groups.front().name;
        return m_setting.given.isLocal() && std::abs(samples.low.x) > leastEasting &&
               (name.namesDatum() || !name.zoneLetter.isNull());
    }

    void resolve(bool usesZones)
    {
        // Each text is looked up in PROJ's database. A column with more of them holds something else, like
        // dates.
        constexpr qsizetype mostDatums = 30;
        m_groups = groupsOf(m_table, usesZones);
        QHash<QString, SystemName> datums;
        for (const RowGroup& group : m_groups) {
            datums.insert(group.datum, {});
        }
        for (auto entry = datums.begin(); entry != datums.end() && datums.size() <= mostDatums; ++entry) {
            *entry = SystemName::ofCell(entry.key());
        }
        for (RowGroup& group : m_groups) {
            group.isDatumKnown = !datums[group.datum].isEmpty();
            group.name = datums[group.datum].orElse(SystemName::ofZone(group.zone));
            if (disagreeOnDatum(m_header, group.name)) {
                m_found.warnings.append(fill(
                    tr(R"(%1: the header "%2" names another datum than the rows' "%3". The header was followed; give the system if that is wrong (--crs).)"),
                    fileName(), headerOf(Role::X), group.words()));
                group.name.datums.clear();
                group.name.projection.clear();
            }
            group.name = group.name.orElse(m_header).orElse(m_title);
            if (m_setting.mineGrid && saysLocal(group.datum) && !m_header.namesDatum()) {
                group.choice = {m_setting.mineGrid->crs};
                group.isDatumKnown = true;
            } else {
                group.choice = SystemChoice::of(
                    group.name, {group.sample, m_table.isGeographic, usual(), m_setting.degrees});
            }
        }
        settleByNeighbours();
    }

    /// Rows that name no zone or no hemisphere are taken to be near those that leave no doubt.
    void settleByNeighbours()
    {
        const auto isSure = [](const RowGroup& group) {
            return group.isPlaced() && group.choice.assumptions.isEmpty();
        };
        const auto sure = std::ranges::find_if(m_groups, isSure);
        if (m_setting.degrees.isFinite() || sure == m_groups.end() || sure->choice.crs.isMineGrid()) {
            return;
        }
        for (RowGroup& group : m_groups) {
            if (!isSure(group) && group.name.zoneLetter.isNull()) {
                group.choice = SystemChoice::of(
                    group.name, {group.sample, m_table.isGeographic, sure->choice.crs, sure->degrees()});
            }
        }
    }

    /// Beside a datum, a zone is very likely meant as the map's.
    void warnOfIgnoredZones()
    {
        if (m_setting.degrees.isFinite() && std::ranges::any_of(m_groups, &RowGroup::isDatumKnown)) {
            m_found.warnings.append(fill(
                tr(R"(%1: the zones in its column "%2" would put rows far from the rest of the project, and were ignored. Choose that column if they should count (--zone-column).)"),
                fileName(), headerOf(Role::Zone)));
        }
    }

    void warnOfUnusedWords(bool isNothingPlaced)
    {
        const auto known = std::ranges::count(m_groups, true, &RowGroup::isDatumKnown);
        if (isNothingPlaced && known > 1 && std::ranges::any_of(m_groups, [&](const RowGroup& group) {
                return disagreeOnDatum(group.name, m_groups.front().name);
            })) {
            m_found.warnings.append(fill(
                tr(R"(%1 mixes datums in its column "%2", but names no zone, so no row was shifted. Add a column of zones, or give the main system (--crs).)"),
                fileName(), headerOf(Role::Datum)));
        }
        // Sampling grids have names of their own, and "Datum" also heads dates and the datums of heights.
        if (known > 0 || says(wordsOf(headerOf(Role::Datum)), "grid|proj|^system$|^sistema$")) {
            return;
        }
        const auto unknown = std::ranges::find_if(m_groups, [](const RowGroup& group) {
            return group.datum.contains(compiled(R"(^\p{L}{2})")) && !saysLocal(group.datum) &&
                   !says(wordsOf(group.datum), R"(utm|ahd\w*|navd\w*|ngvd\w*|cgvd\w*|egm\w*|a?msl|odn|rl)");
        });
        if (unknown != m_groups.end()) {
            m_found.warnings.append(fill(
                tr(R"(%1: "%2" in the column "%3" is no datum or grid that RigRoute knows, and was ignored. Give the table's system as an EPSG code (--crs).)"),
                fileName(), unknown->datum, headerOf(Role::Datum)));
        }
    }

    void compareWithGiven(const RowGroup& group)
    {
        constexpr double sameWithin = 5; // Metres. The datums of recent decades differ by less.
        const Crs& given = m_setting.given;
        const double gap = distance(Reprojection(group.choice.crs, given)(group.sample), group.sample);
        const double metresPerUnit = given.isGeographic() ? 111'000 : given.metresPerUnit();
        if (group.choice.assumptions.isEmpty() && gap * metresPerUnit > sameWithin) {
            m_found.warnings.append(
                fill(tr("%1 names the system %2, but was read as %3, which was given for it. "
                        "Give none to follow the table (--crs)."),
                     fileName(), group.choice.crs.name(), given.name()));
        }
    }

    void assign(const std::vector<Crs>& systems)
    {
        if (m_found.crs.isLocal()) {
            const auto ofDem = std::ranges::find(systems, m_setting.dem.name(), &Crs::name);
            m_found.crs = ofDem == systems.end() ? systems.front() : *ofDem;
        }
        const bool namesDatums =
            std::ranges::any_of(m_groups, &RowGroup::isDatumKnown) && !m_header.namesDatum();
        for (const RowGroup& group : m_groups) {
            const bool isUnknown = (namesDatums && !group.datum.isEmpty() && !group.isDatumKnown) ||
                                   (!group.isPlaced() && !group.words().isEmpty());
            for (const std::size_t index : group.rows) {
                Collar& collar = m_table.collars[index];
                if (isUnknown) {
                    collar.problems.push_back(
                        {Problem::Kind::Position, fill(tr("is on \"%1\", which is neither a known system nor "
                                                          "a mine grid that is tied (--tie)"),
                                                       group.words())});
                } else if (group.isPlaced() && group.choice.crs.wkt() != m_found.crs.wkt()) {
                    m_found.others.emplace(index, group.choice.crs);
                } else if (!group.isPlaced() && systems.size() > 1 && collar.row != CollarColumns::none) {
                    collar.problems.push_back(
                        {Problem::Kind::Suspect,
                         fill(tr("names no system, and was read as %1"), m_found.crs.name())});
                }
            }
        }
    }

    void describe(const std::vector<Crs>& systems)
    {
        QStringList names;
        for (const Crs& crs : systems) {
            names.append(crs.name());
        }
        QStringList assumptions;
        for (const RowGroup& group : m_groups) {
            assumptions += group.choice.assumptions;
        }
        assumptions.removeDuplicates();
        if (!assumptions.isEmpty()) {
            m_found.warnings.append(
                fill(tr("%1 was read as %2, which assumes %3. Give the system if that is wrong (--crs)."),
                     fileName(), listOf(names), listOf(assumptions)));
        } else if (names != QStringList{m_setting.dem.name()}) {
            m_found.notes.append(fill(names.size() > 1 ? tr("%1 names the system of each row: %2.")
                                                       : tr("%1 names its system: %2."),
                                      fileName(), listOf(names)));
        }
    }

    CollarTable& m_table;
    const RowSystems::Setting& m_setting;
    SystemName m_header;
    SystemName m_title;
    std::vector<RowGroup> m_groups;
    RowSystems m_found;
};

} // namespace

RowSystems RowSystems::of(CollarTable& table, const Setting& setting)
{
    return SystemReader(table, setting).read();
}

} // namespace rigroute
