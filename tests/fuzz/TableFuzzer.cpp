#include "inputs/MatrixTable.h"
#include "planners/drilling/fleet/FleetTable.h"
#include "planners/haulage/AmplData.h"
#include "planners/haulage/MineTables.h"
#include "planners/rounds/CrewTable.h"
#include "planners/tour/Tsplib.h"
#include "tables/DelimitedText.h"
#include "tables/OptionTable.h"
#include "tables/workbooks/NumberFormat.h"
#include "tables/workbooks/Ods.h"
#include "tables/workbooks/ShownTable.h"
#include "tables/workbooks/Xlsx.h"

using namespace rigroute;
using namespace rigroute::haulage;

namespace {

/// A refusal in words is a right answer to any input.
void mayRefuse(const std::function<void()>& read)
{
    try {
        read();
    } catch (const InputError& error) {
        if (*error.what() == 0) {
            std::abort();
        }
    }
}

/// Five tables, parted by form feeds.
void readAsMine(const QByteArray& bytes)
{
    const QByteArrayList parts = bytes.split('\f');
    std::map<MineTable, Table> tables;
    for (const MineTable which : everyMineTable) {
        tables.emplace(which, parseDelimitedText(parts.value(static_cast<int>(which)), {}, "fuzz.csv"));
    }
    QStringList warnings;
    readMine(tables, warnings);
}

/// A sheet, the styles and the shared strings, parted by form feeds. The other parts only lead to them.
void readAsXlsx(const QByteArray& bytes)
{
    const QByteArrayList given = bytes.split('\f');
    const QMap<QString, QByteArray> parts{
        {"_rels/.rels", R"(<Relationship Type="officeDocument" Target="book"/>)"},
        {"_rels/book.rels", R"(<all><Relationship Id="1" Type="worksheet" Target="sheet"/>)"
                            R"(<Relationship Id="2" Type="styles" Target="styles"/>)"
                            R"(<Relationship Id="3" Type="sharedStrings" Target="strings"/></all>)"},
        {"book", R"(<sheet name="Fuzz" id="1"/>)"},
        {"sheet", given.value(0)},
        {"styles", given.value(1, "<none/>")},
        {"strings", given.value(2, "<none/>")}};
    shownTable(parseXlsx([&](const QString& name) { return parts.value(name); }, "fuzz.xlsx"), "fuzz.xlsx",
               {}, collarLikeness);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    const QByteArray bytes(data, static_cast<qsizetype>(size));
    mayRefuse([&] { parseAmplMine(bytes, "fuzz.dat"); });
    mayRefuse([&] { readAsMine(bytes); });
    mayRefuse([&] { readAsXlsx(bytes); });
    mayRefuse([&] { shownTable(parseOds(bytes, "fuzz.ods"), "fuzz.ods", {}, collarLikeness); });
    for (const double number : {0.0, 7.0, -0.25, 46'447.5, 1e300}) {
        NumberFormat(QString::fromUtf8(bytes)).apply(number, false);
    }
    mayRefuse([&] {
        const tour::Tsplib instance = tour::Tsplib::parse(bytes, "fuzz.tsp");
        instance.distance(0, static_cast<int>(instance.sites().collars.size()) - 1);
    });
    mayRefuse([&] {
        const auto table = std::make_shared<Table>(parseDelimitedText(bytes, {}, "fuzz.csv"));
        mayRefuse([&] { drilling::FleetTable::read(*table, {}); });
        mayRefuse([&] { rounds::CrewTable::read(*table); });
        mayRefuse([&] { readMatrix(*table, {"A", "B", "C"}); });
        mayRefuse([&] { topsis(OptionTable::read(*table, 2).costs, {.weights = {1, 2}}); });
        CollarTable::read(table, {}).describe([](const Collar&, const Problem&) { return true; });
    });
    return 0;
}
