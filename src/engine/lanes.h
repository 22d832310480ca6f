/* `real` is one double, or a vector of them in a file compiled with SWING_VECTOR_BYTES. Every
 * operation here rounds alike in both, so code written in `real` gives the same bits in all. */
#ifndef SWING_ENGINE_LANES_H
#define SWING_ENGINE_LANES_H

#include <math.h>
#include <stdint.h>

#define ALWAYS_INLINE static inline __attribute__((always_inline))

#ifndef SWING_VECTOR_BYTES

typedef double real;
ALWAYS_INLINE real real_all(double x)
{
    return x;
}
#define real_sqrt sqrt
/* As the vector instructions: the second argument if either is NaN. */
ALWAYS_INLINE real real_max(real a, real b)
{
    return a > b ? a : b;
}
ALWAYS_INLINE real real_min(real a, real b)
{
    return a < b ? a : b;
}
ALWAYS_INLINE real real_if_less(real a, real b, real then, real otherwise)
{
    return a < b ? then : otherwise;
}

#else

#include <immintrin.h>

typedef double real __attribute__((vector_size(SWING_VECTOR_BYTES)));
typedef float single __attribute__((vector_size(SWING_VECTOR_BYTES)));
enum {
    REAL_LANES = SWING_VECTOR_BYTES / sizeof(double),
    SINGLE_LANES = SWING_VECTOR_BYTES / sizeof(float)
};

/* single_less gives one bit a lane, clear if either side is NaN. single_rsqrt and single_inverse are
 * estimates, good to ESTIMATE_ERROR (Intel's and AMD's guarantee). */
#if SWING_VECTOR_BYTES == 32
#define KERNEL(name) name##_avx2
#define INTRINSIC(name) _mm256_##name
#define ESTIMATE_ERROR (1.5F / 4096)
#define single_rsqrt _mm256_rsqrt_ps
#define single_inverse _mm256_rcp_ps
#define single_less(a, b) ((unsigned)_mm256_movemask_ps(_mm256_cmp_ps(a, b, _CMP_LT_OQ)))
#define real_if_less(a, b, then, otherwise)                                                        \
    _mm256_blendv_pd(otherwise, then, _mm256_cmp_pd(a, b, _CMP_LT_OQ))
#define real_gather_member(p, m) ((real){(p)[0]->m, (p)[1]->m, (p)[2]->m, (p)[3]->m})
#else
#define KERNEL(name) name##_avx512
#define INTRINSIC(name) _mm512_##name
#define ESTIMATE_ERROR (1.0F / 16384)
#define single_rsqrt _mm512_rsqrt14_ps
#define single_inverse _mm512_rcp14_ps
#define single_less(a, b) ((unsigned)_mm512_cmp_ps_mask(a, b, _CMP_LT_OQ))
#define real_if_less(a, b, then, otherwise)                                                        \
    _mm512_mask_blend_pd(_mm512_cmp_pd_mask(a, b, _CMP_LT_OQ), otherwise, then)
#define real_gather_member(p, m) \
    ((real){(p)[0]->m, (p)[1]->m, (p)[2]->m, (p)[3]->m, (p)[4]->m, (p)[5]->m, (p)[6]->m, (p)[7]->m})
#endif

#define real_all INTRINSIC(set1_pd)
#define real_store INTRINSIC(storeu_pd)
#define real_sqrt INTRINSIC(sqrt_pd)
#define real_max INTRINSIC(max_pd)
#define real_min INTRINSIC(min_pd)
#define single_all INTRINSIC(set1_ps)
#define single_load INTRINSIC(loadu_ps)
#define single_max INTRINSIC(max_ps)

#endif
#endif
