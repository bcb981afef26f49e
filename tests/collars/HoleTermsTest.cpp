#include "collars/CollarTable.h"
#include "support/Checks.h"
#include "tables/DelimitedText.h"

using namespace rigroute;

namespace {

/// Holes H1, H2 and so on, with further columns. Semicolons part the cells.
std::shared_ptr<Table> holesWith(const QString& headers, const QStringList& rows)
{
    QString text = "id;x;y;depth;" + headers + '\n';
    for (int row = 1; row <= rows.size(); ++row) {
        text += fill("H%1;%2;500;80;%3\n", row, 100 * row, rows[row - 1]);
    }
    return std::make_shared<Table>(parseDelimitedText(text.toUtf8(), {}, "collars.csv"));
}

CollarTable termsOf(const QString& headers, const QStringList& rows, const CollarSource& source = {})
{
    return CollarTable::read(holesWith(headers, rows), source);
}

QString faultsOf(const CollarTable& table)
{
    return table.describe([](const Collar&, const Problem& problem) { return problem.blocks(); }).join('\n');
}

QString remarksOn(const CollarTable& table)
{
    return (table.describe([](const Collar&, const Problem&) { return true; }) + table.warnings +
            table.questions)
        .join('\n');
}

} // namespace

class HoleTermsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachUsualHeaderFindsItsDate()
    {
        const std::vector<std::pair<QDate Collar::*, QStringList>> spellings{
            {&Collar::notBefore,
             {"not_before", "Not before", "NOTBEFORE", "Earliest start", "Earliest start date",
              "earliest_s"}},
            {&Collar::notAfter,
             {"not_after", "Not After (date)", "notAfter", "Deadline", "Due date", "Finish by"}},
            {&Collar::started, {"Start date", "Date started", "DATE_START", "Actual start"}},
            {&Collar::finished, {"End date", "Date completed", "date_compl", "Finished"}}};
        for (const auto& [date, headers] : spellings) {
            for (const QString& header : headers) {
                const CollarTable table = termsOf(header, {"2027-03-01", ""});
                QVERIFY2(table.collars[0].*date == QDate(2027, 3, 1), qPrintable(header));
                QVERIFY(!(table.collars[1].*date).isValid() && table.collars[0].after.isEmpty());
                QCOMPARE(table.columns.columns.size(), 5);
                QCOMPARE(remarksOn(table), "");
            }
        }
        QVERIFY(!termsOf("Planned start date", {"2027-03-01"}).collars[0].started.isValid());
    }

    void theHolesToFollowAreKeptAsWritten()
    {
        for (const char* header : {"after", "Depends on", "Predecessor", "after_hole_id"}) {
            const CollarTable table = termsOf(header, {"H3", "\"H1; h3\"", "H2"});
            QCOMPARE(table.collars[1].id, "H2");
            QCOMPARE(table.collars[1].after, "H1; h3");
        }
        QCOMPARE(termsOf("after", {"-", "GHOST"}).collars[0].after, "");
        QCOMPARE(termsOf("after", {"-", "GHOST"}).collars[1].after, "GHOST");
        QCOMPARE(termsOf("after", {"", "", "H1;H2;steep"}).collars[2].after, "H1, H2");
    }

    void datesAreReadInEveryForm()
    {
        for (const char* text : {"2027-03-25 6:00", "2027-03-25T06:00:00Z", "2027/03/25 06:00:00+02",
                                 "25-Mar-27", "3/25/2027", "46471"}) {
            QVERIFY2(termsOf("not_before", {text}).collars[0].notBefore == QDate(2027, 3, 25), text);
        }
    }

    void theOrderOfDayAndMonthIsNeverGuessed()
    {
        QCOMPARE(termsOf("not_before", {"03/04/2027", "25/04/2027"}).collars[0].notBefore, QDate(2027, 4, 3));
        QCOMPARE(termsOf("not_before", {"03/04/2027", "04/25/2027"}).collars[0].notBefore, QDate(2027, 3, 4));
        QCOMPARE(termsOf("not_before", {"03.04.2027", "04.25.2027"}).collars[0].notBefore, QDate(2027, 3, 4));
        QCOMPARE(termsOf("not_before;not_after", {"03/04/2027;25/04/2027"}).collars[0].notBefore,
                 QDate(2027, 4, 3));
        QCOMPARE(termsOf("Deadline (mm/dd/yyyy)", {"03/04/2027"}).collars[0].notAfter, QDate(2027, 3, 4));
        VERIFY_SAYS(faultsOf(termsOf("Deadline", {"03/04/2027"})), "row 2 (H1)", "03/04/2027", "year first");
        VERIFY_SAYS(faultsOf(termsOf("not_after", {"03/04/2027", "25/04/2027", "04/25/2027"})), "row 2",
                    "month");
    }

    void anUnreadableLimitBlocksOnlyAHoleThatIsToBeDrilled()
    {
        const CollarTable table =
            termsOf("status;not_before;not_after", {";soon;2027-02-30", "done;soon;x", "cancelled;soon;x"});
        VERIFY_SAYS(faultsOf(table), "\"soon\" for its earliest start",
                    "\"2027-02-30\" for its latest finish", "2027-03-01");
        QVERIFY(table.collars[1].problems.empty() && table.collars[2].problems.empty());
        QCOMPARE(remarksOn(termsOf("Start date;End date", {"soon;03/04/2027", "2027-01-01;x"})), "");
    }

    void aColumnThatHoldsSomethingElseIsIgnored()
    {
        for (const auto& [header, cell] : {std::pair{"Deadline", "Q3"},
                                           {"Earliest", "Jurassic"},
                                           {"Depends on", "assay results"},
                                           {"After", "yes"}}) {
            const CollarTable table = termsOf(header, {cell, cell});
            QCOMPARE(table.columns.columns.size(), 4);
            QCOMPARE(faultsOf(table), "");
            VERIFY_SAYS(table.warnings.join(' '), header, "ignored");
        }
        VERIFY_SAYS(faultsOf(termsOf("Deadline", {"Q3"}, {.columns = {{Role::NotAfter, "Deadline"}}})), "Q3");

        const CollarTable both = termsOf("Deadline;not_after", {"2027-01-01;2027-02-02"});
        QCOMPARE(both.collars[0].notAfter, QDate(2027, 2, 2));
        VERIFY_SAYS(both.warnings.join(' '), "Deadline", "--not-after-column");
    }

    void aValueComesOnlyFromAColumnThatIsChosen()
    {
        QVERIFY(!termsOf("value", {"5"}).collars[0].value);
        const CollarTable table = termsOf("npv", {"$1,200", "1.200 €", "2,5", "", "0", "high", "-3"},
                                          {.columns = {{Role::Value, "npv"}}});
        const std::vector<std::optional<double>> expected{1200, 1200, 2.5, {}, 0, {}, {}};
        for (std::size_t row = 0; row < expected.size(); ++row) {
            QCOMPARE(table.collars[row].value, expected[row]);
            QCOMPARE(table.collars[row].problems.size(), row < 5 ? 0 : 1);
        }
        VERIFY_SAYS(faultsOf(table), "\"high\" for its value", "\"-3\"");
        VERIFY_SAYS(termsOf("npv", {"1,200"}, {.columns = {{Role::Value, "npv"}}}).questions.join(' '),
                    "--decimal");

        const Collar byDepth = termsOf("note", {""}, {.columns = {{Role::Value, "depth"}}}).collars[0];
        QVERIFY(byDepth.value == 80 && byDepth.depth == 80);
    }

    void editsStandInForCellsAndSitesHaveNoTerms()
    {
        const std::map<Role, QString> values{
            {Role::NotBefore, "2027-05-01"}, {Role::NotAfter, ""},          {Role::After, "H2"},
            {Role::Value, "1.250"},          {Role::Started, "2027-05-02"}, {Role::Finished, "2027-05-03"}};
        const CollarSource source{
            .edits = {{.id = "H1", .values = values}, {.id = "N", .values = values, .isAdded = true}}};
        const auto cells = holesWith("not_before;not_after", {"soon;2027-01-01", "never;"});
        const CollarTable table = CollarTable::read(cells, source);
        for (const Collar& collar : {table.collars[0], table.collars[2]}) {
            QCOMPARE((QList{collar.notBefore, collar.notAfter, collar.started, collar.finished}),
                     (QList<QDate>{{2027, 5, 1}, {}, {2027, 5, 2}, {2027, 5, 3}}));
            QVERIFY(collar.after == "H2" && collar.value == 1.25);
        }
        QVERIFY(table.collars[0].problems.empty());

        const CollarTable sites = CollarTable::readSites(cells, source);
        QVERIFY(!sites.collars[0].notBefore.isValid() && sites.collars[1].problems.empty());
    }
};

QTEST_GUILESS_MAIN(HoleTermsTest)
#include "HoleTermsTest.moc"
