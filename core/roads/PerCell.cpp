#include "roads/PerCell.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace rigroute {

TableMemory::TableMemory(std::size_t bytes)
{
    constexpr std::size_t largePage = 2U << 20U;
    const std::size_t unit = bytes >= largePage ? largePage : 64;
    const std::size_t used = (bytes + unit - 1) / unit * unit;
    std::size_t space = used + unit;
    m_bytes = std::make_unique_for_overwrite<std::byte[]>(space); // NOLINT(modernize-avoid-c-arrays)
    m_start = m_bytes.get();
    std::align(unit, used, m_start, space);
#ifdef __linux__
    if (unit == largePage) {
        madvise(m_start, used, MADV_HUGEPAGE);
    }
#endif
}

} // namespace rigroute
