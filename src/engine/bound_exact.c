/* The second stage for vertices anywhere in space and time: the scalar geometry, in vectors. */
#include "geometry.h"
#include "vector_stages.h"

ALWAYS_INLINE struct world_line own_line(const struct line *line)
{
    return (struct world_line){
        real_all(line->nx),
        real_all(line->ny),
        real_all(line->nz),
        {real_all(line->t), real_all(line->x), real_all(line->y), real_all(line->z)}};
}

ALWAYS_INLINE struct world_line shelved_lines(const struct shelf *shelf, const int *slots, int side)
{
    const struct line *lines[LANES];
#pragma GCC unroll 8
    for (int i = 0; i < LANES; i++)
        lines[i] = &shelf->dipoles[slots[i]].ends[side];
    return (struct world_line){real_gather(lines, nx),
                               real_gather(lines, ny),
                               real_gather(lines, nz),
                               {real_gather(lines, t), real_gather(lines, x), real_gather(lines, y),
                                real_gather(lines, z)}};
}

void KERNEL(bound_exact)(const struct scan *scan, const int *slots, int count,
                         struct bounds *bounds)
{
    for (int at = 0; at < count; at += LANES) {
        const struct world_line lines[4] = {
            own_line(&scan->dipole->ends[0]), own_line(&scan->dipole->ends[1]),
            shelved_lines(scan->shelf, slots + at, 0), shelved_lines(scan->shelf, slots + at, 1)};
        struct frame frame;
        struct dipole_clock clocks[4];
        parallel_frame(lines, &frame);
        secondary_clocks(&frame, clocks);
        primary_clocks(&frame, clocks);
        bound_from_clocks(scan, clocks, clocks, 0.0 * frame.t[1], bounds, at);
    }
}
