#include "surfaces/Gridding.h"
#include "surfaces/GroundLayers.h"
#include "surfaces/PointLattice.h"
#include "surfaces/formats/Parsers.h"

using namespace rigroute;
using namespace rigroute::surfaces;

namespace {

/// A DTM and then its strings, parted by a form feed after a line end.
void parseDtm(std::string_view bytes, SurfaceFile& file, const Job& job)
{
    const std::size_t end = std::min(bytes.find("\n\f"), bytes.size());
    parseSurpacDtm(bytes.substr(0, end), bytes.substr(std::min(end + 2, bytes.size())), "fuzz.str", file,
                   job);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    for (const auto parse : {parseDxf, parseLandXml, parseObj, parsePly, parseStl, parseLas, parsePointText,
                             parseSurpacStrings, parseDtm}) {
        try {
            SurfaceFile file("fuzz");
            parse({data, size}, file, {});
            Shapes ground = takeGround(file, {}).shapes;
            PointLattice::of(ground.points);
            if (const Box box = ground.box(); box.width() > 0 && box.height() > 0) {
                const Grid grid{box.low, std::max(box.width(), box.height()) / 20, 21, 21};
                gridded(std::move(ground), grid, infinity, "fuzz", {.threads = 1});
            }
        } catch (const InputError& error) {
            // A refusal in words is a right answer to any input.
            if (*error.what() == 0) {
                std::abort();
            }
        }
    }
    return 0;
}
