/* Jobs whose cost is measured at several sizes. A failure ends the program with its message. */
#ifndef DG_BENCH_SOAK_H
#define DG_BENCH_SOAK_H

#include <dotglass/dotglass.h>

#define DEJAVU "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"

void need(dg_status status);

/* A job calls these around the part that counts; making its input does not. */
void start_measuring(void);
void stop_measuring(void);

/* `subject` is what the job's comment says, and `size` is in the job's own unit. */
typedef void job_fn(const char *subject, long size);

/* `size` repeats of `subject`: measured and drawn as they are; the same in a box; from a file. */
job_fn job_text, job_box, job_text_file;
/* `size` glyphs through a cache of `subject` bytes. */
job_fn job_glyphs;
/* `size` points. `subject` is "fill" or "stroke". */
job_fn job_polygon;
/* Fits each frame of the file `subject` to 320 by 240 dots. */
job_fn job_image;
/* `size` frames on the panel `subject`: with a trace; the replay of that trace; with checks. */
job_fn job_frames, job_replay, job_soak;

#endif
