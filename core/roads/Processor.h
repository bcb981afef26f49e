#pragma once

// Loops that gain from wide vectors are compiled twice, and the processor decides at run time.

#if defined(__x86_64__) && defined(__GNUC__)
#define RIGROUTE_HAS_AVX2
#define RIGROUTE_AVX2 [[gnu::target("avx2,bmi")]]
#define RIGROUTE_INLINE [[gnu::always_inline]] inline
#else
#define RIGROUTE_AVX2
#define RIGROUTE_INLINE inline
#endif

namespace rigroute {

inline bool processorHasAvx2()
{
#ifdef RIGROUTE_HAS_AVX2
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi");
#else
    return false;
#endif
}

} // namespace rigroute
