/* Counter-based random numbers. Those of a pair depend on the pair alone, so every kernel sees the
 * same ones, whatever it skips and in whatever order it goes. */
#ifndef SWING_ENGINE_RANDOM_H
#define SWING_ENGINE_RANDOM_H

#include <stdint.h>

/* Six rounds pass BigCrush (Salmon et al., SC11); a central PbPb event takes 5 million draws. */
enum { PHILOX_ROUNDS = 7 };

struct stream {
    uint64_t seed, name;
};

struct uniforms {
    double first, second; /* in (0, 1) */
};

/* Serials start at 1, which leaves this name free. */
#define COLOUR_INDEX_STREAM 0

static inline struct stream pair_stream(uint64_t seed, uint32_t younger, uint32_t older)
{
    return (struct stream){seed, (uint64_t)younger << 32 | older};
}

struct philox_words {
    uint64_t first, second;
};

/* Philox-2x64 (Salmon et al., section 4.3). It is written out so that pip, which cannot supply
 * Random123, can build the engine; a test compares the two bit for bit. */
static inline struct philox_words philox(struct philox_words counter, uint64_t key)
{
    const uint64_t multiplier = 0xD2B74407B1CE6E93U, golden_ratio = 0x9E3779B97F4A7C15U;
#pragma GCC unroll 7
    for (int round = 0; round < PHILOX_ROUNDS; round++, key += golden_ratio) {
        const __uint128_t product = (__uint128_t)multiplier * counter.first;
        counter = (struct philox_words){(uint64_t)(product >> 64) ^ key ^ counter.second,
                                        (uint64_t)product};
    }
    return counter;
}

static inline struct uniforms stream_draw(struct stream stream, uint64_t number)
{
    const struct philox_words bits =
        philox((struct philox_words){stream.name, number}, stream.seed);
    return (struct uniforms){((double)(int64_t)(bits.first >> 12) + 0.5) * 0x1p-52,
                             ((double)(int64_t)(bits.second >> 12) + 0.5) * 0x1p-52};
}

#endif
