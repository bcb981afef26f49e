#include "earthworks/CrossSection.h"

#include <algorithm>

namespace rigroute {

void CrossSection::turnRound()
{
    right = right * -1;
    for (Span* span : {&bed, &works}) {
        *span = {-span->to, -span->from};
    }
    std::ranges::reverse(samples);
    for (Sample& sample : samples) {
        sample.offset = -sample.offset;
    }
    for (std::optional<Sample>* sample : {&deepestCut, &deepestFill, &marked}) {
        if (*sample) {
            (*sample)->offset = -(*sample)->offset;
        }
    }
}

} // namespace rigroute
