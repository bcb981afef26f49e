#pragma once

#include "base/Messages.h"
#include "tables/Numbers.h"

namespace rigroute {

/// A small table with a header and a thing in each row, such as a fleet. Its columns are found by their
/// names, in any order, and a row of units may follow them. Every getter throws InputError, naming the row
/// and the column, for a cell that it cannot read, and gives nothing for a blank cell or a column that is not
/// there.
class Records {
public:
    struct Column {
        QString name; ///< As the docs call it.
        /// Sought in a header's words: lower case, without accents, parted by single spaces.
        QString pattern;

        /// For a header that is this name, and perhaps words that match `extras`.
        static Column called(const QString& name, const QString& extras);
    };

    /// A header goes to the first column that it matches. Throws InputError if no row is a header.
    Records(const Table& table, std::vector<Column> columns);
    /// For further columns of a table whose header and rows are known already. It lists no rows.
    Records(const Table& table, std::vector<Column> columns, int header);

    /// Those with a thing in them: not remarks, totals or repeated headers.
    const std::vector<int>& rows() const { return m_rows; }
    /// Of the columns that were not understood.
    const QStringList& warnings() const { return m_warnings; }
    bool has(const QString& name) const { return m_found.contains(name); }
    /// With its unit, if that has a row of its own.
    QString header(const QString& name) const { return m_headers.value(m_found.value(name, -1)); }
    /// Whether a pattern is found in the header's words, such as that of a unit.
    bool headerSays(const QString& name, const QString& pattern) const;

    QString text(int row, const QString& name) const;
    /// The cell may add a currency, or a unit that matches `unitPattern`.
    std::optional<double> number(int row, const QString& name, const QString& unitPattern = {}) const;
    /// The same, but it also throws for a number outside a range.
    std::optional<double> within(int row, const QString& name, double least, double most,
                                 const QString& unitPattern = {}) const;
    /// Likewise for a blank cell, or a column that is not there.
    double required(int row, const QString& name, double least, double most,
                    const QString& unitPattern = {}) const;
    std::optional<int> whole(int row, const QString& name, int least, int most,
                             const QString& unitPattern = {}) const;
    /// From the unit of the cell or of the header.
    std::optional<double> metres(int row, const QString& name) const;
    std::optional<bool> yesOrNo(int row, const QString& name) const;
    QDate date(int row, const QString& name) const;

    InputError refusal(int row, const QString& name, const QString& remedy) const;

private:
    void takeHeader(int row);
    QHash<QString, int> match(int row, QStringList* warnings) const;
    DecimalMark mark(const QString& name) const;

    const Table& m_table;
    std::vector<Column> m_columns;
    int m_header = 0;
    QStringList m_headers;
    QHash<QString, int> m_found;
    std::vector<int> m_rows;
    QStringList m_warnings;
};

/// Reads a date whose meaning is plain, such as 2027-03-01, 1 Mar 2027 or 25/12/2027. `dayFirst` settles
/// 01/03/2027, which is otherwise not read.
QDate parseDate(const QString& text, std::optional<bool> dayFirst = {});
std::optional<bool> parseYesOrNo(const QString& text);
/// "1,200" for "$1,200" or "1,200 USD".
QString withoutCurrency(QString text);

/// What some dates show of the order of day and month.
class DateOrder {
public:
    /// A date such as 25/12/2027. Any other text shows nothing.
    void note(const QString& text);
    /// The two numbers of a date, as they are written.
    void note(int first, int second);
    /// A header such as "Due (dd/mm/yyyy)".
    void noteHeader(const QString& header);

    bool isShown() const { return m_hasDayFirst || m_hasMonthFirst; }
    /// Nothing if they show neither order, or both.
    std::optional<bool> isDayFirst() const
    {
        return m_hasDayFirst != m_hasMonthFirst ? std::optional(m_hasDayFirst) : std::nullopt;
    }

private:
    bool m_hasDayFirst = false;
    bool m_hasMonthFirst = false;
};

} // namespace rigroute
