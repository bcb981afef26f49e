#include "CollarTable.h"
#include "DelimitedText.h"
#include "MatrixTable.h"
#include "OptionTable.h"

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

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    mayRefuse([&] {
        const auto table =
            std::make_shared<Table>(parseDelimitedText({data, static_cast<qsizetype>(size)}, {}, "fuzz.csv"));
        mayRefuse([&] { readMatrix(*table, {"A", "B", "C"}); });
        mayRefuse([&] { topsis(OptionTable::read(*table, 2).costs, {.weights = {1, 2}}); });
        CollarTable::read(table, {}).describe([](const Collar&, const Problem&) { return true; });
    });
    return 0;
}
