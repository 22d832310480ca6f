/* `real` is one double; or, in a file compiled with SWING_VECTOR_BYTES, a vector of doubles; or,
 * if that file also defines SWING_SINGLE, a vector of floats. Code in `real` is written once. The
 * operations round alike for one double and for a vector of them, so those give the same bits. */
#ifndef SWING_ENGINE_LANES_H
#define SWING_ENGINE_LANES_H

#include <math.h>
#include <stdint.h>

#define ALWAYS_INLINE static inline __attribute__((always_inline))

#ifndef SWING_VECTOR_BYTES

typedef double real;
#define real_all(x) (x)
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
#define real_if_less(a, b, then, otherwise) ((a) < (b) ? (then) : (otherwise))

#else

#include <immintrin.h>

#ifdef SWING_SINGLE
typedef float lane;
#define TYPED(name) name##_ps
#define TYPED_MASK(name) name##_ps_mask
#else
typedef double lane;
#define TYPED(name) name##_pd
#define TYPED_MASK(name) name##_pd_mask
#endif

typedef lane real __attribute__((vector_size(SWING_VECTOR_BYTES)));
enum { LANES = SWING_VECTOR_BYTES / sizeof(lane) };

/* real_less gives one bit a lane, clear if either side is NaN. The two estimates are for floats,
 * and good to ESTIMATE_ERROR by Intel's and AMD's guarantee. */
#if SWING_VECTOR_BYTES == 32
#define KERNEL(name) name##_avx2
#define INTRINSIC(name) TYPED(_mm256_##name)
#define ESTIMATE_ERROR (1.5F / 4096)
#define estimate_rsqrt _mm256_rsqrt_ps
#define estimate_inverse _mm256_rcp_ps
#define real_less(a, b) ((unsigned)INTRINSIC(movemask)(INTRINSIC(cmp)(a, b, _CMP_LT_OQ)))
#define real_if_less(a, b, then, otherwise)                                                        \
    INTRINSIC(blendv)(otherwise, then, INTRINSIC(cmp)(a, b, _CMP_LT_OQ))
#define real_gather(p, m) ((real){(p)[0]->m, (p)[1]->m, (p)[2]->m, (p)[3]->m})
#else
#define KERNEL(name) name##_avx512
#define INTRINSIC(name) TYPED(_mm512_##name)
#define ESTIMATE_ERROR (1.0F / 16384)
#define estimate_rsqrt _mm512_rsqrt14_ps
#define estimate_inverse _mm512_rcp14_ps
#define real_less(a, b) TYPED_MASK(_mm512_cmp)(a, b, _CMP_LT_OQ)
#define real_if_less(a, b, then, otherwise) INTRINSIC(mask_blend)(real_less(a, b), otherwise, then)
#define real_gather(p, m)                                                                          \
    ((real){(p)[0]->m, (p)[1]->m, (p)[2]->m, (p)[3]->m, (p)[4]->m, (p)[5]->m, (p)[6]->m, (p)[7]->m})
#endif

#define real_all(x) INTRINSIC(set1)((lane)(x))
#define real_load INTRINSIC(loadu)
#define real_sqrt INTRINSIC(sqrt)
#define real_max INTRINSIC(max)
#define real_min INTRINSIC(min)

#endif
#endif
