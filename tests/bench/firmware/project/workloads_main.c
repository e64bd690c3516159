/* Plays each drawing workload on a 128x64 canvas, in a drawing phase of its own. */
#include "board.h"
#include "tests/bench/draw/bench.h"

int main(void)
{
    static uint8_t dots[DG_CANVAS_BYTES(128, 64)];
    static script plan;
    for (const workload *load = workloads; load->name; load++) {
        dg_canvas canvas;
        if (dg_canvas_init(&canvas, 128, 64, dots, sizeof dots) != DG_OK) {
            return 1;
        }
        prepare(&plan, load, &canvas);
        board_phase(PHASE_DRAW);
        load->play(&plan, plan.operations, plan.operations + OPERATIONS);
        board_phase(PHASE_DONE);
    }
    return 0;
}
