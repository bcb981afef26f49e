#include "collars/HoleTerms.h"

#include "base/Limits.h"
#include "tables/HeaderWords.h"
#include "tables/Records.h"

#include <QHash>
#include <QSet>

namespace rigroute {
namespace {

constexpr std::array datedRoles{Role::NotBefore, Role::NotAfter, Role::Started, Role::Finished};

/// For a whole header without its spaces. A shapefile cuts a name to ten letters.
QString headersOf(Role role)
{
    switch (role) {
    case Role::NotBefore:
        return "(start|drill)?(notbefore|noearlierthan|notearlierthan)|earliest(s|start|drill|drilling|d)?|"
               "availablefrom|accessfrom|(start|drill)onorafter|noantesde|naoantesde|pasavant|неранее";
    case Role::NotAfter:
        return "(finish|end|drill)?(notafter|nolaterthan|notlaterthan)|deadline|due(by)?|"
               "latest(f|finish|e|end|completion|d)?|(finish|complete|drill|done|required|needed)by|"
               "nodespuesde|(fecha|data)?limite|plazo|prazo|pasapres|echeance|непозднее";
    case Role::After:
        return "((drill|start|only)?after|depends(on)?|dependency|dependencies|predecesso(rs?)?|(must)?"
               "follows?|"
               "prerequisites?|despuesde|depoisde|predecesora?|apres|после)(holes?)?(ids?)?";
    case Role::Started:
        return "(actual)?(drill|drilling|hole)?(start|started|commenced|spud|spudded)(on|dat|dt)?|"
               "(fecha|data)(de)?inicio|(de)?debut|датаначала";
    default:
        return "(actual)?(drill|drilling|hole)?(end|ended|finish|finished|compl|complete|completed|"
               "completion|"
               "finis)(on|dat|dt)?|(fecha|data)(de)?(fin|fim|termino)|(de)?fin|датаокончания";
    }
}

/// Without a remark in brackets, such as the form of its dates.
QString squeezed(QString header)
{
    return wordsOf(header.remove(compiled(R"([(\[].*)"))).remove(' ');
}

bool isDate(const QString& text)
{
    return parseDate(text, true).isValid();
}

class TermReader {
public:
    TermReader(CollarTable& result, const CollarSource& source)
        : m_result(result), m_table(*result.table), m_columns(result.columns)
    {
        for (const RowEdit& edit : source.edits) {
            m_edits[edit.isAdded ? 1 : 0].insert({edit.id, edit.occurrence}, &edit);
        }
    }

    void readAll()
    {
        if (m_columns.headerRow != CollarColumns::none) {
            for (const Role role : datedRoles) {
                findColumn(role);
            }
            findColumn(Role::After);
        }
        settleDateOrders();
        settleValueMark();
        for (Collar& collar : m_result.collars) {
            collar.notBefore = limitOf(collar, Role::NotBefore, tr("its earliest start"));
            collar.notAfter = limitOf(collar, Role::NotAfter, tr("its latest finish"));
            collar.started = dateOf(collar, Role::Started);
            collar.finished = dateOf(collar, Role::Finished);
            readAfter(collar);
            readValue(collar);
        }
    }

private:
    /// The cells of the rows that are read, but for the blank ones.
    QStringList cellsIn(int column) const
    {
        QStringList cells;
        for (const Collar& collar : m_result.collars) {
            if (collar.row != CollarColumns::none && !isBlank(m_table.cell(collar.row, column))) {
                cells.append(m_table.cell(collar.row, column).toString());
            }
        }
        return cells;
    }

    /// Whether a text is the id of a row, even one that the filter turns away, or has one among its parts.
    bool namesHole(const QString& text)
    {
        if (m_ids.isEmpty()) {
            for (int row = m_columns.firstDataRow; row < m_table.rowCount(); ++row) {
                m_ids.insert(m_table.cell(row, m_columns[Role::Id]).toString().simplified().toLower());
            }
            for (const Collar& collar : m_result.collars) {
                m_ids.insert(collar.id.toLower());
            }
        }
        const QString whole = text.toLower();
        const auto isId = [this](const QString& part) {
            return !part.trimmed().isEmpty() && m_ids.contains(part.simplified());
        };
        return isId(whole) || std::ranges::any_of(whole.split(compiled(R"([,;|+&/\n]| and )")), isId) ||
               std::ranges::any_of(whole.split(compiled(R"([,;|+&\s])")), isId);
    }

    bool holdsSomethingElse(Role role, int column, bool hasOwnName)
    {
        const QStringList cells = cellsIn(column);
        if (hasOwnName) {
            // "After" is also an everyday word.
            const auto isNoId = [this](const QString& cell) {
                return !namesHole(cell) && !isNumber(cell) &&
                       (isDate(cell) || parseYesOrNo(cell).has_value());
            };
            return role == Role::After && !cells.isEmpty() && std::ranges::all_of(cells, isNoId);
        }
        const auto fits = [&](const QString& cell) {
            return role == Role::After ? namesHole(cell) : isDate(cell);
        };
        return 2 * std::ranges::count_if(cells, fits) < cells.size();
    }

    /// The columns whose headers suit a role. Those with the role's own name come first.
    std::vector<int> candidatesFor(Role role) const
    {
        const QRegularExpression pattern = compiled("^(date(of)?)?(" + headersOf(role) + ")(date|day)?$");
        std::vector<int> found;
        for (int column = 0; column < m_columns.headers.size(); ++column) {
            const auto isHere = [column](const auto& entry) { return entry.second == column; };
            if (squeezed(m_columns.headers[column]).contains(pattern) &&
                std::ranges::none_of(m_columns.columns, isHere)) {
                found.push_back(column);
            }
        }
        std::ranges::stable_partition(found, [&](int column) { return hasOwnName(role, column); });
        return found;
    }

    bool hasOwnName(Role role, int column) const
    {
        return role != Role::Started && role != Role::Finished &&
               squeezed(m_columns.headers[column]) == squeezed(nameOf(role));
    }

    void findColumn(Role role)
    {
        if (m_columns.columns.contains(role)) {
            return;
        }
        const auto warn = [&](const QString& pattern, int column) {
            if (role != Role::Started && role != Role::Finished) {
                m_result.warnings.append(
                    fill(pattern, m_table.name(), m_columns.headers[column], nameOf(role)));
            }
        };
        for (const int column : candidatesFor(role)) {
            if (holdsSomethingElse(role, column, hasOwnName(role, column))) {
                warn(
                    role == Role::After
                        ? tr(R"(%1: the column "%2" does not hold the ids of holes, and was ignored. Choose it if it should count (--%3-column).)")
                        : tr(R"(%1: the column "%2" does not hold dates, and was ignored. Write them as 2027-03-01 if it should count as %3.)"),
                    column);
            } else if (cellsIn(m_columns[role]).isEmpty()) {
                m_columns.columns[role] = column;
            } else if (!cellsIn(column).isEmpty()) {
                warn(
                    tr(R"(%1: "%2" could be the %3 column too, but was ignored. Choose it if it is the one (--%3-column).)"),
                    column);
            }
        }
    }

    /// A column that shows no order of day and month has that of the table's other dates.
    void settleDateOrders()
    {
        DateOrder ofTable;
        for (const Role role : datedRoles) {
            const int column = m_columns[role];
            for (DateOrder* order : {&ofTable, &m_orders[role]}) {
                order->noteHeader(m_columns.headers.value(column));
                for (int row = m_columns.firstDataRow;
                     column != CollarColumns::none && row < m_table.rowCount(); ++row) {
                    order->note(m_table.cell(row, column).toString());
                }
            }
        }
        for (auto& [role, order] : m_orders) {
            order = order.isShown() ? order : ofTable;
        }
    }

    void settleValueMark()
    {
        const int column = m_columns[Role::Value];
        if (column == CollarColumns::none) {
            return;
        }
        const ColumnMark found = markOf(m_table, column, m_columns.firstDataRow);
        m_valueMark = found.mark;
        if (found.doubtfulRow) {
            m_result.questions.append(doubtAbout(m_table, *found.doubtfulRow, column));
            m_result.questions.removeDuplicates();
        }
    }

    /// Null if the cell is as the file has it.
    const QString* editOf(const Collar& collar, Role role) const
    {
        const RowEdit* edit =
            m_edits[collar.row == CollarColumns::none ? 1 : 0].value({collar.fileId, collar.occurrence});
        return edit && edit->values.contains(role) ? &edit->values.at(role) : nullptr;
    }

    /// Empty for a blank.
    QString textOf(const Collar& collar, Role role) const
    {
        QStringView text;
        if (const QString* edited = editOf(collar, role)) {
            text = QStringView(*edited).trimmed();
        } else if (collar.row != CollarColumns::none) {
            text = m_table.cell(collar.row, m_columns[role]);
        }
        return isBlank(text) ? QString() : text.toString();
    }

    static void refuse(Collar& collar, const QString& text)
    {
        // Like a bad depth, it only stands in the way of drilling.
        if (collar.status == Status::Planned) {
            collar.problems.push_back({Problem::Kind::BadDepth, text});
        }
    }

    QDate dateOf(const Collar& collar, Role role) const
    {
        const QString text = textOf(collar, role).simplified();
        return text.isEmpty()
                   ? QDate()
                   : parseDate(text, editOf(collar, role) ? std::nullopt : m_orders.at(role).isDayFirst());
    }

    QDate limitOf(Collar& collar, Role role, const QString& meaning) const
    {
        const QDate date = dateOf(collar, role);
        if (const QString text = textOf(collar, role); !date.isValid() && !text.isEmpty()) {
            refuse(collar,
                   fill(isDate(text)
                            ? tr("has \"%1\" for %2, in which either number could be the month (write "
                                 "the year first, such as 2027-03-01)")
                            : tr("has \"%1\" for %2, which is not a date (write one such as "
                                 "2027-03-01, or leave it blank)"),
                        text.left(40), meaning));
        }
        return date;
    }

    void readAfter(Collar& collar)
    {
        collar.after = textOf(collar, Role::After);
        const int column = m_columns[Role::After];
        if (collar.after.isEmpty() || editOf(collar, Role::After) ||
            m_columns.headerRow == CollarColumns::none || column != m_table.width(m_columns.headerRow) - 1) {
            return;
        }
        // A list without its quotes runs on past the last header.
        for (const QString& cell : m_table.cells(collar.row).mid(column + 1)) {
            collar.after += namesHole(cell) ? ", " + cell : QString();
        }
    }

    void readValue(Collar& collar) const
    {
        const QString text = textOf(collar, Role::Value);
        if (text.isEmpty()) {
            return;
        }
        const QString digits = withoutCurrency(text);
        const auto numberWith = [&](DecimalMark mark) {
            const std::optional<Length> length = parseLength(digits, mark);
            return length ? std::optional(length->value) : std::nullopt;
        };
        // No price has three decimals, so "$1,200" and "1.200 €" are both the larger of their two readings.
        const std::optional<double> value =
            digits != text ? std::max(numberWith(DecimalMark::Point), numberWith(DecimalMark::Comma))
                           : numberWith(editOf(collar, Role::Value) ? DecimalMark::Point : m_valueMark);
        if (value && *value >= 0 && *value <= limits::price) {
            collar.value = value;
        } else {
            refuse(collar,
                   fill(tr("has \"%1\" for its value (write a number from 0 to %2, or leave it blank)"),
                        text.left(40), limits::price));
        }
    }

    CollarTable& m_result;
    const Table& m_table;
    CollarColumns& m_columns;
    /// Those of the file's rows, and those of added ones.
    std::array<QHash<std::pair<QString, int>, const RowEdit*>, 2> m_edits;
    QSet<QString> m_ids;
    std::map<Role, DateOrder> m_orders;
    DecimalMark m_valueMark = DecimalMark::Point;
};

} // namespace

void readHoleTerms(CollarTable& table, const CollarSource& source)
{
    TermReader(table, source).readAll();
}

} // namespace rigroute
