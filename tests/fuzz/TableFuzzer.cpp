#include "AmplData.h"
#include "DelimitedText.h"
#include "FleetTable.h"
#include "MatrixTable.h"
#include "MineTables.h"
#include "OptionTable.h"
#include "RoundsTables.h"
#include "Tsplib.h"

using namespace rigroute;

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

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    const QByteArray bytes(data, static_cast<qsizetype>(size));
    mayRefuse([&] { parseAmplMine(bytes, "fuzz.dat"); });
    mayRefuse([&] { readAsMine(bytes); });
    mayRefuse([&] {
        const Tsplib instance = Tsplib::parse(bytes, "fuzz.tsp");
        instance.distance(0, static_cast<int>(instance.sites().collars.size()) - 1);
    });
    mayRefuse([&] {
        const auto table = std::make_shared<Table>(parseDelimitedText(bytes, {}, "fuzz.csv"));
        mayRefuse([&] { FleetTable::read(*table, {}); });
        mayRefuse([&] { CrewTable::read(*table); });
        mayRefuse([&] { readMatrix(*table, {"A", "B", "C"}); });
        mayRefuse([&] { topsis(OptionTable::read(*table, 2).costs, {.weights = {1, 2}}); });
        CollarTable::read(table, {}).describe([](const Collar&, const Problem&) { return true; });
    });
    return 0;
}
