#include "tables/workbooks/MergedCells.h"

#include "base/Limits.h"
#include "tables/HeaderWords.h"
#include "tables/Numbers.h"

#include <span>

namespace rigroute {
namespace {

using Cell = Worksheet::Cell;
using Row = Worksheet::Row;
using Merge = Worksheet::Merge;

/// The cells of a row from one column to another.
std::span<Cell> cellsIn(Row& row, int left, int right)
{
    const auto first = std::ranges::lower_bound(row, left, {}, &Cell::column);
    return {first, std::ranges::upper_bound(first, row.end(), right, {}, &Cell::column)};
}

void insert(Row& row, Row more)
{
    row.insert(row.end(), std::move_iterator(more.begin()), std::move_iterator(more.end()));
    std::ranges::stable_sort(row, {}, &Cell::column);
}

bool hasNumber(const Row& row)
{
    return std::ranges::any_of(row, [](const Cell& cell) { return isNumber(cell.text); });
}

/// Two rows of a header, one over the other.
class Tiers {
public:
    /// `ends` gives the last column of each cell above that is merged across columns.
    Tiers(Row& upper, Row& lower, std::map<int, int> ends)
        : m_upper(upper), m_lower(lower), m_ends(std::move(ends))
    {
        for (const Cell& cell : lower) {
            ++m_uses[cell.text];
        }
    }

    bool join()
    {
        if (std::ranges::none_of(m_upper, [this](const Cell& cell) { return isGroup(cell); })) {
            return false;
        }
        // The groups stay above as well, where they may name a coordinate system.
        Row kept;
        Row lowered;
        for (const Cell& above : m_upper) {
            const std::span<Cell> names = namesUnder(above);
            const bool isGroupName = isGroup(above);
            (names.empty() ? lowered : kept).push_back(above);
            for (Cell& name : names) {
                if (isUnitText(name.text) || (isGroupName && needsGroup(name))) {
                    name.text = above.text.left(limits::nameLength) + ' ' + name.text;
                }
            }
        }
        m_upper = std::move(kept);
        insert(m_lower, std::move(lowered));
        return true;
    }

private:
    std::span<Cell> namesUnder(const Cell& above) const
    {
        const auto end = m_ends.find(above.column);
        return cellsIn(m_lower, above.column, end == m_ends.end() ? above.column : end->second);
    }

    bool isRepeated(const Cell& name) const { return m_uses.value(name.text) > 1; }

    /// Whether a cell names a group of columns, and is neither the title of the table nor a note like
    /// "Date: May".
    bool isGroup(const Cell& above) const
    {
        // As many as an easting, a northing, a height and a zone.
        constexpr std::size_t usualWidth = 4;
        const std::span<Cell> names = namesUnder(above);
        if (names.size() < 2 || above.text.contains(": ") || above.text.endsWith(':')) {
            return false;
        }
        const bool startsTheTable = above.column <= std::min(m_lower.front().column, m_upper.front().column);
        return m_ends.size() > 1 || (!startsTheTable && names.size() <= usualWidth) ||
               (m_upper.size() > 1 &&
                std::ranges::any_of(names, [this](const Cell& name) { return isRepeated(name); }));
    }

    /// A coordinate or a depth means little without its group, and so does a word like "Planned".
    bool needsGroup(const Cell& name) const
    {
        static const QString dependent =
            "^([xyzenху]|m[en]|rl|east(ing)?|north(ing)?|l?este?|norte|nord|lat|long?|latitude?|longitude?|"
            "depth|length|planned|proposed|design|actual|final|total|min|max|from|to)";
        return isRepeated(name) || says(wordsOf(name.text), dependent);
    }

    Row& m_upper;
    Row& m_lower;
    std::map<int, int> m_ends;
    QHash<QString, int> m_uses;
};

/// Whether a row is a record of its own, and not a further line of the one above: it has its own first cell,
/// or something that looks like an id.
bool isRecord(const Row& own, const Row& inherited)
{
    const auto isId = [](const Cell& cell) {
        return cell.kind == Worksheet::Kind::Text && cell.text.contains(compiled(R"(^\p{L}\S*\s?\d\S*$)"));
    };
    return own.front().column < inherited.front().column || std::ranges::any_of(own, isId) ||
           (std::ranges::none_of(inherited, isId) && !hasNumber(inherited) && hasNumber(own));
}

} // namespace

bool joinHeaderTiers(Worksheet& sheet)
{
    // Records looks no further for a header.
    constexpr int rowsSearched = 30;
    bool isChanged = false;
    auto upper = sheet.rows.begin();
    for (int count = 0; count < rowsSearched && upper != sheet.rows.end(); ++count, ++upper) {
        const auto lower = std::next(upper);
        if (lower == sheet.rows.end() || hasNumber(upper->second) || hasNumber(lower->second)) {
            continue;
        }
        std::map<int, int> ends;
        for (const Merge& merge : sheet.merges) {
            if (merge.top == upper->first && merge.bottom == lower->first - 1 && merge.right > merge.left) {
                ends[merge.left] = merge.right;
            }
        }
        isChanged = Tiers(upper->second, lower->second, std::move(ends)).join() || isChanged;
    }
    return isChanged;
}

void fillMergedRows(Worksheet& sheet)
{
    // Bounds the work on a damaged file. No table has as many columns that are merged at once.
    constexpr std::size_t mostOpen = 30;
    struct OpenMerge {
        int bottom;
        Cell cell;
    };
    std::multimap<int, Merge> byTop;
    for (const Merge& merge : sheet.merges) {
        byTop.emplace(merge.top, merge);
    }
    std::map<int, OpenMerge> open;
    for (auto& [number, row] : sheet.rows) {
        std::erase_if(open, [row = number](const auto& entry) { return entry.second.bottom < row; });
        Row inherited;
        for (const auto& [column, merge] : open) {
            if (cellsIn(row, column, column).empty()) {
                inherited.push_back(merge.cell);
            }
        }
        if (!inherited.empty() && isRecord(row, inherited)) {
            insert(row, std::move(inherited));
        }
        for (auto [entry, end] = byTop.equal_range(number); entry != end && open.size() < mostOpen; ++entry) {
            const Merge& merge = entry->second;
            if (const std::span<Cell> first = cellsIn(row, merge.left, merge.left);
                !first.empty() && merge.bottom > merge.top) {
                open.insert({merge.left, {merge.bottom, first.front()}});
            }
        }
    }
}

} // namespace rigroute
