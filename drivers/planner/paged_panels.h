/* Figures that the page controllers' panel rows have in common. */
#ifndef DG_PLANNER_PAGED_PANELS_H
#define DG_PLANNER_PAGED_PANELS_H

/* Every listed module has the same strobe timing. The sheets ask for a reset of only 1 us, but
 * drivers that are used on real modules allow this long for the supply to settle. */
#define DG_PAGED_TIMING(busy)                                                                      \
    {                                                                                              \
        .cycle_ns = 1000, .pulse_ns = 450, .setup_ns = 140, .hold_ns = 20, .busy_ns = (busy),      \
        .reset_ns = 2000000, .reset_wait_ns = 50000000                                             \
    }

/* Seiko gives only a typical clock, so the blind wait allows for one that is a fifth slower. */
#define DG_PAGED_SEIKO_HZ 215000
#define DG_PAGED_SEIKO_BUSY_NS 17500

/* The sheets name colours but do not measure them. */
#define DG_PAGED_BLUE_ON_GREY .ink_rgb = 0x1C2A5E, .paper_rgb = 0xBCC4BA
#define DG_PAGED_DARK_ON_YELLOW_GREEN .ink_rgb = 0x1E2C28, .paper_rgb = 0xA9BC5A

#endif
