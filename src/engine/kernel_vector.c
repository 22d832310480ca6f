/* The vector kernel, compiled once for each instruction set. Pairs that survive the screen are
 * packed into vectors, where the exact geometry bounds the chance of a swing. Those whose random
 * number beats the bound go on to the same scalar code as in the plain kernel. */
#include "geometry.h"
#include "kernel.h"
#include "random.h"
#include "screen.h"

/* Rounding in the sampler's own overestimates is far below this. */
#define BOUND_MARGIN 1.001
/* A shelf this small is quicker done pair by pair. */
enum { FEWEST_FOR_VECTORS = 3 };

ALWAYS_INLINE struct world_line own_line(const struct line *line)
{
    return (struct world_line){
        real_all(line->nx),
        real_all(line->ny),
        real_all(line->nz),
        {real_all(line->t), real_all(line->x), real_all(line->y), real_all(line->z)}};
}

#define GATHER(member) real_gather_member(lines, member)
ALWAYS_INLINE struct world_line shelved_lines(const struct shelf *shelf, const int *slots, int side)
{
    const struct line *lines[REAL_LANES];
#pragma GCC unroll 8
    for (int lane = 0; lane < REAL_LANES; lane++)
        lines[lane] = &shelf->dipoles[slots[lane]].ends[side];
    return (struct world_line){
        GATHER(nx), GATHER(ny), GATHER(nz), {GATHER(t), GATHER(x), GATHER(y), GATHER(z)}};
}

/* At least the integral that the sampler will use up (see sampler.h), for each lane: 0 where the
 * rules forbid a swing, and NaN or infinity where nothing can be said. */
ALWAYS_INLINE real integral_bound(const struct scan *scan, const int *slots)
{
    const swing_settings *settings = scan->settings;
    const struct world_line lines[4] = {
        own_line(&scan->dipole.ends[0]), own_line(&scan->dipole.ends[1]),
        shelved_lines(scan->shelf, slots, 0), shelved_lines(scan->shelf, slots, 1)};
    struct frame frame;
    struct dipole_clock d[4];
    parallel_frame(lines, &frame);
    secondary_clocks(&frame, d);
    primary_clocks(&frame, d);

    const real zero = real_all(0.0), tau_b = real_all(settings->tau_s);
    const real tau_a = real_max(tau_at(d, time_of_existence(d)), real_all(scan->tau_start));
    const real ta = time_at(d, tau_a), tb = time_at(d, tau_b);
    const real ratio =
        size_ratio_bound(&d[D12], &d[D14], ta, tb) * size_ratio_bound(&d[D34], &d[D32], ta, tb);
    real weight = ratio * ratio;
    if (settings->weight_power != 1.0)
        for (int lane = 0; lane < REAL_LANES; lane++)
            weight[lane] = pow(weight[lane], settings->weight_power);

    /* ln(b/a) <= (b - a) / sqrt(a b) */
    const real log_length = (tau_b - tau_a) / real_sqrt(tau_a * tau_b);
    real bound = BOUND_MARGIN * settings->strength * weight * log_length;
    bound = real_if_less(zero, real_min(d[D14].tau0, d[D32].tau0), bound, real_all(INFINITY));
    bound = real_if_less(tau_b, tau_a, zero, bound);
    return real_if_less(real_all(settings->cut * settings->tau_s),
                        real_max(d[D14].tau0, d[D32].tau0), zero, bound);
}

/* Keeps in `slots` those that may swing, and returns how many. */
static int keep_hopeful(const struct scan *scan, int *slots, int count)
{
    double bounds[SCREEN_BATCH + REAL_LANES];
    for (int i = count; i % REAL_LANES; i++)
        slots[i] = slots[0];
    for (int i = 0; i < count; i += REAL_LANES)
        real_store(bounds + i, integral_bound(scan, slots + i));

    int kept = 0;
    for (int i = 0; i < count; i++) {
        const int slot = slots[i];
        const struct stream stream =
            pair_stream(scan->seed, scan->serial, scan->shelf->tags[slot].serial);
        /* The sampler's depth -ln(1 - u) is at least u. */
        slots[kept] = slot;
        kept += !(stream_draw(stream, 0).first > bounds[i]);
    }
    return kept;
}

void KERNEL(kernel)(const struct scan *scan)
{
    const struct shelf *shelf = scan->shelf;
    if (shelf->count < FEWEST_FOR_VECTORS) {
        kernel_plain(scan);
        return;
    }
    float sketch[SKETCH_FIELDS];
    dipole_sketch(&scan->dipole, sketch);
    for (int first = 0; first < shelf->count; first += SCREEN_BATCH) {
        int slots[SCREEN_BATCH + REAL_LANES];
        const int left = shelf->count - first;
        int count = KERNEL(screen)(shelf, first, left < SCREEN_BATCH ? left : SCREEN_BATCH, sketch,
                                   scan->settings->cut * scan->settings->tau_s, slots);
        count = keep_hopeful(scan, slots, count);
        for (int i = 0; i < count; i++)
            scan_try_slot(scan, slots[i]);
    }
}
