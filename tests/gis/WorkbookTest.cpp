#include "gis/export/Workbook.h"

#include "files/Files.h"
#include "gis/tables/TableFile.h"
#include "support/Checks.h"
#include "support/Sandbox.h"
#include "tables/DelimitedText.h"
#include "tables/OptionTable.h"
#include "tables/workbooks/NumberFormat.h"

#include <QStringEncoder>

#include <cpl_vsi.h>

#ifdef Q_OS_UNIX
#include <sys/resource.h>

#include <csignal>
#endif

using namespace rigroute;

namespace {

/// A sheet of an xlsx file. The cells of a row are parted by "|". One that starts with "<" is XML, and one
/// that starts with "'" is text whatever it looks like. A row that starts with "~" is hidden.
struct SheetSpec {
    QStringList rows;
    QString name = "Plan";
    QString state = "visible";
    QStringList merges;
    int hiddenColumn = 0; ///< From 1.
};

QString cellXml(const QString& cell, const QString& address)
{
    bool isNumber = false;
    cell.toDouble(&isNumber);
    if (cell.isEmpty() || cell.startsWith('<')) {
        return QString(cell).replace("<c", fill(R"(<c r="%1")", address));
    }
    return isNumber ? fill(R"(<c r="%1"><v>%2</v></c>)", address, cell)
                    : fill(R"(<c r="%1" t="inlineStr"><is><t>%2</t></is></c>)", address,
                           cell.sliced(cell.startsWith('\'') ? 1 : 0));
}

QString sheetXml(const SheetSpec& sheet)
{
    QString xml =
        fill(R"(<worksheet><cols><col min="%1" max="%1" hidden="1"/></cols><sheetData>)", sheet.hiddenColumn);
    for (int number = 1; QString row : sheet.rows) {
        xml += fill(R"(<row r="%1" hidden="%2">)", number, row.startsWith('~') ? 1 : 0);
        for (char letter = 'A'; const QString& cell : row.remove('~').split('|')) {
            xml += cellXml(cell, QChar(letter++) + QString::number(number));
        }
        xml += "</row>";
        ++number;
    }
    xml += R"(<row r="1048576"><c r="A1048576" s="1"/></row></sheetData><mergeCells>)";
    for (const QString& range : sheet.merges) {
        xml += fill(R"(<mergeCell ref="%1"/>)", range);
    }
    return xml + "</mergeCells></worksheet>";
}

QStringList idsOf(const CollarTable& table)
{
    QStringList ids;
    for (const Collar& collar : table.collars) {
        ids.append(collar.id);
    }
    return ids;
}

const QString header = "Hole|Easting|Northing|Depth";

} // namespace

/// Tables as spreadsheets save them, and the workbooks that RigRoute writes.
class WorkbookTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aFormatLabelsANumberButNeverRoundsIt_data()
    {
        QTest::addColumn<QString>("code");
        QTest::addColumn<double>("number");
        QTest::addColumn<QString>("text");
        const auto add = [](const char* code, double number, const char* text) {
            QTest::addRow("%s of %g", code, number) << code << number << text;
        };
        add(R"("RC-"0000)", 17, "RC-0017");
        add(R"(\D\H00)", 7, "DH07");
        add("DDH000", 7, "DDH007");
        add(R"("BH27."000)", 4, "BH27.004");
        add(R"("Hole "General)", 250, "Hole 250");
        add(R"("N"0)", 12, "N12");
        add("000", 7, "007");
        add("00-000", 27'004, "27-004");
        add(R"(0"-A")", 3, "3-A");
        add("0", 512'345.678, "512345.678");
        add("000", 90.5, "90.5");
        add("# ##0", 512'345, "512345");
        add(R"(#,##0.0_);[Red]\(#,##0.0\))", -1234.56, "-1234.56");
        add("0.00E+00", 4'100'250, "4100250");
        add(R"("N "0)", 4'100'250, "4100250");
        add(R"("Depth "0.0)", 120, "120");
        add(R"(0" m")", 120.25, "120.25");
        add(R"(0" ft")", 400.5, "400.5 ft");
        add(R"([$R$-416] 0)", 90, "90");
        add(R"(000"°")", 45, "45");
        add(R"(0.00"°S")", 28.905, "-28.905");
        add(R"([h]"°"mm"'"ss"S")", 28.5125 / 24, "28°30'45\"S");
        add("0%", 0.625, "62.5%");
        add("General", 0.1 + 0.2, "0.3");
        add("[$-409]d-mmm-yy;@", 46'447, "2027-03-01");
        add("dd/mm/yyyy hh:mm", 46'447.25, "2027-03-01 6:00");
        add("mm:ss.0", 7.5 / 1440, "0:07:30");
    }

    void aFormatLabelsANumberButNeverRoundsIt()
    {
        QFETCH(QString, code);
        QFETCH(double, number);
        QTEST(NumberFormat(code).apply(number, false).text, "text");
    }

    void cellsAreReadAsTheyAreShown()
    {
        const SheetSpec sheet{{R"(<c s="1"><v>8</v></c>|<c s="2"><v>45000</v></c>|<c t="s"><v>0</v></c>|)"
                               R"(<c><f>B1*2</f><v>12.5</v></c>||<c t="str"><f>A1</f><v>x</v></c>)"}};
        QCOMPARE(readTable(xlsx({sheet})).cells(0).join('|'), "P-008|2023-03-15|北 1|12.5||x");
        // 1,462 days later.
        QCOMPARE(readTable(xlsx({sheet}, R"(date1904="true")")).cell(0, 1), u"2027-03-16");
    }

    void errorsAndFormulasWithoutValuesAreNamed()
    {
        const CollarTable table = collarsIn(
            xlsx({{{header, R"(A1|<c t="e"><v>#REF!</v></c>|2000|<c><f>D1</f></c>)", "A2|1000|2000|50"}}}));
        VERIFY_SAYS(table.warnings.join('\n'), "error in place of a value in cell B2", "formula in cell D2");
        QVERIFY(!table.collars[0].at && !table.collars[0].depth);
    }

    void aHiddenSheetIsReadOnlyIfAskedForOrNeeded()
    {
        const SheetSpec old{{header, "OLD|1|2|3"}, "Collars", "veryHidden"};
        const QString path = xlsx({old, {{header, "NEW|1|2|3"}}});
        QCOMPARE(idsOf(collarsIn(path)), QStringList{"NEW"});
        VERIFY_SAYS(collarsIn(path).warnings.join(' '), R"(hidden sheet "Collars" was not)");
        QCOMPARE(idsOf(collarsIn(path, {.sheet = "collars"})), QStringList{"OLD"});
        const CollarTable behindCover = collarsIn(xlsx({old, {{"Prepared by|Ana", "Checked by|Li"}}}));
        QCOMPARE(idsOf(behindCover), QStringList{"OLD"});
        VERIFY_SAYS(behindCover.warnings.join(' '), R"(hidden sheet "Collars" was read)");
    }

    void hiddenRowsAndColumnsAreLeftOutAndNamed()
    {
        SheetSpec sheet{.rows = {header + "|Length", "A1|1|2|30|35", "~A2|1|2|40|45"}, .hiddenColumn = 4};
        const CollarTable table = collarsIn(xlsx({sheet}));
        QCOMPARE(idsOf(table), QStringList{"A1"});
        QCOMPARE(table.collars[0].depth, 35);
        VERIFY_SAYS(table.warnings.join('\n'), "not read, which is row 3", "not read, which is column D");
        sheet.hiddenColumn = 2;
        QCOMPARE(collarsIn(xlsx({sheet})).collars[0].at, Point(1, 2));
    }

    void numbersAndNumbersAsTextEachKeepTheirMeaning()
    {
        const CollarTable commas = collarsIn(
            xlsx({{{header, "A1|'1000,5|2000.25|7.125", "A2|'1100,5|2100.25|'8,375", "A3|1.5|2.5|9.5"}}}));
        QCOMPARE(commas.collars[0].at, Point(1000.5, 2000.25));
        QCOMPARE(commas.collars[0].depth, 7.125);
        QCOMPARE(commas.collars[1].depth, 8.375);
        const QString plain = xlsx({{{header, "1.001|1000.5|2000.5|7.125"}}});
        QCOMPARE(idsOf(collarsIn(plain)), QStringList{"1.001"});
        QCOMPARE(collarsIn(plain, {.decimalMark = DecimalMark::Comma}).collars[0].depth, 7.125);
        VERIFY_SAYS(collarsIn(xlsx({{{header, "A1|1000.5|2000.5|'7,125"}}})).warnings.join(' '), "cell D2",
                    "--decimal");
    }

    void mergedHeadersAreJoined()
    {
        const CollarTable table =
            collarsIn(xlsx({{.rows = {"Target 4 programme", "Hole|Mine grid||UTM||Orientation||Depth",
                                      "|X|Y|X|Y|Dip|Azimuth|(ft)", "A1|10|20|500010|4000020|-60|90|300"},
                             .merges = {"A1:H1", "A2:A3", "B2:C2", "D2:E2", "F2:G2"}}}));
        QCOMPARE(table.columns.headers.join('|'),
                 "Hole|Mine grid X|Mine grid Y|UTM X|UTM Y|Dip|Azimuth|Depth (ft)");
        QCOMPARE(table.collars[0].at, Point(500'010, 4'000'020));
        QCOMPARE(table.label(table.collars[0]), "row 4 (A1)");
    }

    void aMergedTitleIsNoPartOfTheHeader()
    {
        const QString path =
            xlsx({{.rows = {"Winter programme|||Rev B", header, "A1|1|2|3"}, .merges = {"A1:C1"}}});
        QCOMPARE(collarsIn(path).columns.headers.join('|'), header);
    }

    void aCellMergedDownServesEachHoleBesideIt()
    {
        const CollarTable table = collarsIn(
            xlsx({{.rows = {header + "|Aim", "A1|10|20|100", "A2|||150", "A3|30|40|200|Vein", "||||Footwall"},
                   .merges = {"B2:B3", "C2:C3", "A4:A5", "B4:B5", "C4:C5", "D4:D5"}}}));
        QCOMPARE(idsOf(table).join(' '), "A1 A2 A3");
        QCOMPARE(table.collars[1].at, Point(10, 20));
    }

    void anOpenDocumentSheetIsReadInTheSameWay()
    {
        const auto text = [](const char* shown, const char* more = "") {
            return fill("<table-cell %1><annotation><p>note</p></annotation><p>%2</p></table-cell>", more,
                        shown);
        };
        const auto number = [&](const char* value, const char* shown, const char* more = "") {
            return text(shown, fill(R"(value-type="float" value="%1" %2)", value, more).toUtf8());
        };
        const QString hole = number("3", "RC-<span>003</span>") +
                             number("1500.625", "1.501", R"(number-columns-repeated="2")") +
                             number("80.5", "81 ft");
        const QString rows =
            "<table-row>" + text("Hole", R"(number-rows-spanned="2")") +
            text("UTM", R"(number-columns-spanned="2")") +
            "<covered-table-cell><p>old</p></covered-table-cell>" + text("Depth") +
            "</table-row><table-row><covered-table-cell/>" + text("X") + text("Y") +
            R"(</table-row><table-row number-rows-repeated="3"><table-cell number-columns-repeated="16384"/></table-row>)"
            "<table-row>" +
            hole + R"(</table-row><table-row visibility="filter">)" + hole + "</table-row>";
        const CollarTable table = collarsIn(zip(
            "book.ods",
            {{"content.xml",
              fill(R"(<content><style name="s"><table-properties display="false"/></style>)"
                   R"(<table name="Holes" style-name="s">%1</table><table name="Plan">%1</table></content>)",
                   rows)}}));
        QCOMPARE(table.table->format.sheet, "Plan");
        QCOMPARE(table.columns.headers.join('|'), "Hole|UTM X|UTM Y|Depth");
        QCOMPARE(table.collars.size(), 1);
        QCOMPARE(table.label(table.collars[0]), "row 6 (RC-003)");
        QCOMPARE(table.collars[0].at, Point(1500.625, 1500.625));
        VERIFY_NEAR(*table.metresOf(table.collars[0]), 80.5 * 0.3048, 1e-9);
    }

    void aCellThatRepeatsWithoutEndIsRefused()
    {
        const QString path =
            zip("bomb.ods", {{"content.xml", R"(<table><table-row number-rows-repeated="999999">)"
                                             R"(<table-cell number-columns-repeated="9999"><p>x</p>)"
                                             "</table-cell></table-row></table>"}});
        VERIFY_SAYS(thrownBy<InputError>([&] { readTable(path); }), "bomb.ods has more than 5 million cells");
    }

    void aPercentageIsACostLikeAnyOther()
    {
        const Table table = parseDelimitedText("Option,Risk,Cost\nA,15%,3\nB,5%,4\n", {}, "rank.csv");
        QCOMPARE(OptionTable::read(table, 2).costs[0][0], 0.15);
    }

    void aTotalIsNoOptionAndNamesMayComeLast()
    {
        const Table table = parseDelimitedText("Risk,Cost,Option\n1,3,A\n2,4,B\nTotal,7\n", {}, "rank.csv");
        const OptionTable options = OptionTable::read(table, 2);
        QCOMPARE(options.names.join(' '), "A B");
        QCOMPARE(options.costs[1][0], 2);
        VERIFY_SAYS(options.warnings.join(' '), "row 4 was taken for a total");
    }

    void aCodePageIsKnownByAFewWords_data()
    {
        QTest::addColumn<QByteArray>("encoding");
        QTest::addColumn<QString>("words");
        const auto add = [](const char* encoding, const QStringList& samples) {
            for (const QString& words : samples) {
                QTest::addRow("%s %s", encoding, qUtf8Printable(words)) << QByteArray(encoding) << words;
            }
        };
        add("GBK", {"北坡孔", "ZK1 勘探线", "云南铜业 待定"});
        add("Big5", {"鑽孔", "花蓮 邊坡監測"});
        add("CP932", {"ボーリング", "調査孔", "菱刈 未着手"});
        add("windows-949", {"시추공", "태백 광산 예정"});
        add("Windows-1251", {"СК", "ДХ", "скв", "ЮГ СЕВЕРНЫЙ", "Рудный лог", "Свердловина їзд"});
        add("IBM866", {"Скважина", "СКВ карьер"});
        add("Windows-1252", {"Peña", "Situação", "Forêt d’été", "45°N", "ÅSEN Größe"});
    }

    void aCodePageIsKnownByAFewWords()
    {
        QFETCH(QByteArray, encoding);
        QFETCH(QString, words);
        const QByteArray bytes = QStringEncoder(encoding)(fill("id,x,y\n%1-1,10,20\n%1-2,30,40\n", words));
        const Table table = parseDelimitedText(bytes, {}, "holes.csv");
        QCOMPARE(table.cell(2, 0), words + "-2");
        VERIFY_SAYS(table.warnings.join(' '), "--encoding");
    }

    void aLongTextGoesOnInTheNextCell()
    {
        QStringList ids;
        for (int hole = 0; hole < 5000; ++hole) {
            ids.append(fill("PROSPECT-27-%1", hole));
        }
        writeWorkbook(m_files.path("long.xlsx"),
                      std::array{Sheet{"front", {"route", "rig"}, {{ids.join(' '), 1}, {"A B", 2}}}});
        const Table table = readTable(m_files.path("long.xlsx"));
        QCOMPARE(table.cells(0).join(' '), "route route_continued_1 route_continued_2 rig");
        QCOMPARE(table.cells(1).join(' '), ids.join(' ') + " 1");
        QVERIFY(
            std::ranges::all_of(table.cells(1), [](const QString& cell) { return cell.size() <= 32'767; }));
        QCOMPARE(table.cells(2).join('|'), "A B|||2");
    }

    void aSavePastTheLimitOnFileSizeGivesItsCause()
    {
#ifdef Q_OS_UNIX
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit small{4096, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &small);
        const QString message =
            thrownBy<Failure>([&] { writeFile(m_files.path("big"), QByteArray(100'000, 'x')); });
        setrlimit(RLIMIT_FSIZE, &usual);
        VERIFY_SAYS(message, "File too large");
        QVERIFY(!QFile::exists(m_files.path("big")));
#else
        QSKIP("Only Unix has such a limit.");
#endif
    }

private:
    static CollarTable collarsIn(const QString& path, const TableFormat& format = {})
    {
        return CollarTable::read(std::make_shared<Table>(readTable(path, format, collarLikeness)), {});
    }

    /// Each has a name of its own, since GDAL remembers what an archive holds.
    QString zip(const QString& name, const std::map<QString, QString>& members)
    {
        const QString path = m_files.path(QString::number(++m_count) + name);
        for (const auto& [member, text] : members) {
            const QByteArray bytes = text.toUtf8();
            VSILFILE* const file = VSIFOpenL(QString("/vsizip/" + path + '/' + member).toUtf8(), "wb");
            VSIFWriteL(bytes.data(), 1, bytes.size(), file);
            VSIFCloseL(file);
        }
        return path;
    }

    /// Style 1 is "P-"000, and style 2 a date. The only shared string has two runs and a phonetic guide.
    QString xlsx(const std::vector<SheetSpec>& sheets, const QString& properties = {})
    {
        const QString link = R"(<Relationship Id="%1" Type="kinds/%2" Target="%1.xml"/>)";
        std::map<QString, QString> members{
            {"_rels/.rels", fill(link, "/xl/book", "officeDocument")},
            {"xl/styles.xml",
             R"(<styleSheet><numFmts><numFmt numFmtId="170" formatCode='"P-"000'/></numFmts>)"
             R"(<cellXfs><xf/><xf numFmtId="170"/><xf numFmtId="14"/></cellXfs></styleSheet>)"},
            {"xl/strings.xml", "<sst><si><r><t>北</t></r><r><t> 1</t></r><rPh><t>キタ</t></rPh></si></sst>"}};
        QString links = fill(link, "styles", "styles") + fill(link, "strings", "sharedStrings");
        QString list;
        for (const SheetSpec& sheet : sheets) {
            members["xl/" + sheet.name + ".xml"] = sheetXml(sheet);
            links += fill(link, sheet.name, "worksheet");
            list += fill(R"(<sheet name="%1" id="%1" state="%2"/>)", sheet.name, sheet.state);
        }
        members["xl/_rels/book.xml.rels"] = "<Relationships>" + links + "</Relationships>";
        members["xl/book.xml"] =
            fill("<workbook><workbookPr %1/><sheets>%2</sheets></workbook>", properties, list);
        return zip("book.xlsx", members);
    }

    Sandbox m_files;
    int m_count = 0;
};

QTEST_GUILESS_MAIN(WorkbookTest)
#include "WorkbookTest.moc"
