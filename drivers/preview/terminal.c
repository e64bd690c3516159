#include "drivers/preview/terminal.h"

#include <dotglass/preview.h>
#include <stdio.h>
#include <string.h>

#include "core/arithmetic.h"
#include "core/image/write.h"
#include "core/os/config.h"

typedef enum spot { BARE, UNLIT, LIT } spot;

typedef struct view {
    dg_output *output;
    const dg_canvas *glass;
    dg_ruler across, down; /* A pixel for each dot, and one between cells. */
    uint32_t colors[3];    /* By spot. */
    bool color, braille;
    bool sides;         /* The frame has them. */
    int reduction;      /* Dots on each side of a braille dot. */
    int columns, lines; /* Inside the frame. */
    int pen, ground;    /* The spots whose colours are in force, or -1. */
} view;

static void put(const view *screen, const char *text)
{
    dg_output_write(screen->output, text, strlen(text));
}

static void use_color(const view *screen, int *current, int code, spot wanted)
{
    if (screen->color && *current != (int)wanted) {
        const unsigned rgb = screen->colors[wanted];
        dg_output_print(screen->output, "\033[%d;2;%u;%u;%um", code, rgb >> 16, rgb >> 8 & 0xFF,
                        rgb & 0xFF);
        *current = (int)wanted;
    }
}

static void use_colors(view *screen, spot pen, spot ground)
{
    use_color(screen, &screen->pen, 38, pen);
    use_color(screen, &screen->ground, 48, ground);
}

static spot spot_at(const view *screen, int x, int y)
{
    const int column = dg_ruler_dot(&screen->across, x);
    const int row = dg_ruler_dot(&screen->down, y);
    if (column < 0 || row < 0) {
        return BARE;
    }
    return dg_raster_dot(screen->glass, column, row) ? LIT : UNLIT;
}

static void put_half_block(view *screen, int column, int line)
{
    static const char *const blocks[] = {" ", "\u2580", "\u2584", "\u2588"};
    const spot upper = spot_at(screen, column, line * 2);
    const spot lower = spot_at(screen, column, line * 2 + 1);
    if (!screen->color) {
        put(screen, blocks[(upper == LIT) + 2 * (lower == LIT)]);
    } else if (upper == lower) {
        /* A background fills the cell in every font; a full block may not. */
        use_color(screen, &screen->ground, 48, upper);
        put(screen, blocks[0]);
    } else {
        use_colors(screen, lower, upper);
        put(screen, blocks[2]);
    }
}

/* As many lit dots as a thin line has are enough, so that reducing loses no line. */
static bool braille_dot(const view *screen, int x, int y)
{
    const int side = screen->reduction;
    int lit = 0;
    for (int dot = 0; dot < side * side; dot++) {
        lit += spot_at(screen, x * side + dot % side, y * side + dot / side) == LIT;
    }
    return lit >= side;
}

static void put_braille(view *screen, int column, int line)
{
    static const uint8_t bits[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    unsigned pattern = 0;
    for (int dot = 0; dot < 8; dot++) {
        if (braille_dot(screen, column * 2 + dot % 2, line * 4 + dot / 2)) {
            pattern |= bits[dot / 2][dot % 2];
        }
    }
    /* U+2800 plus the pattern. */
    const uint8_t utf8[] = {0xE2, (uint8_t)(0xA0 | pattern >> 6), (uint8_t)(0x80 | pattern % 64)};
    use_colors(screen, LIT, BARE);
    dg_output_write(screen->output, utf8, sizeof utf8);
}

static void put_line(view *screen, int line)
{
    put(screen, screen->sides ? "\u2502" : "");
    screen->pen = screen->ground = -1;
    for (int column = 0; column < screen->columns; column++) {
        (screen->braille ? put_braille : put_half_block)(screen, column, line);
    }
    put(screen, screen->color ? "\033[0m" : "");
    put(screen, screen->sides ? "\u2502\n" : "\n");
}

static void put_rule(const view *screen, const char *left, const char *label, const char *right)
{
    const bool labelled = (int)strlen(label) < screen->columns;
    put(screen, screen->sides ? left : "");
    put(screen, "\u2500");
    put(screen, labelled ? label : "");
    for (int column = 1 + (labelled ? (int)strlen(label) : 0); column < screen->columns; column++) {
        put(screen, "\u2500");
    }
    put(screen, screen->sides ? right : "");
    put(screen, "\n");
}

static int divide_up(int dividend, int divisor)
{
    return (dividend - 1) / divisor + 1;
}

/* The most detailed form that fits. The frame gives up its sides before the picture any detail. */
static void choose_form(view *screen, int room, int most_lines)
{
    const int width = screen->across.length;
    const int height = screen->down.length;
    const int columns = room != 0 ? dg_min(room, width) : width;
    const int lines = most_lines != 0 ? dg_clamp(most_lines - 2, 1, height) : height;
    screen->braille = width > columns || height > 2 * lines;
    screen->reduction = dg_max(divide_up(width, 2 * columns), divide_up(height, 4 * lines));
    screen->columns = divide_up(width, screen->braille ? 2 * screen->reduction : 1);
    screen->lines = divide_up(height, screen->braille ? 4 * screen->reduction : 2);
    screen->sides = room == 0 || screen->columns + 2 <= room;
}

static void put_view(view *screen, int room, int most_lines)
{
    char label[64] = "";
    if (screen->reduction > 1) {
        const int columns = divide_up(screen->across.length, 2);
        snprintf(label, sizeof label, " 1:%d; all dots need %d %s ", screen->reduction,
                 room != 0 && columns > room ? columns
                                             : divide_up(screen->down.length, 4) + 2 - most_lines,
                 room != 0 && columns > room ? "columns" : "more lines");
        if ((int)strlen(label) >= screen->columns) {
            snprintf(label, sizeof label, "1:%d", screen->reduction);
        }
    }
    put_rule(screen, "\u256D", "", "\u256E");
    for (int line = 0; line < screen->lines; line++) {
        put_line(screen, line);
    }
    put_rule(screen, "\u2570", label, "\u256F");
}

dg_status dg_snapshot_text(char **text, const dg_snapshot *snapshot, bool color, int columns,
                           int lines)
{
    const dg_appearance *appearance = &snapshot->appearance;
    view screen = {
        .glass = snapshot->glass,
        .across = dg_ruler_of(&appearance->across, 1, 1),
        .down = dg_ruler_of(&appearance->down, 1, 1),
        .colors = {appearance->paper,
                   dg_mix_colors(appearance->paper, appearance->ink, DG_UNLIT_SHARE),
                   dg_mix_colors(appearance->paper, appearance->ink, snapshot->lit_share)},
        .color = color};
    uint8_t *bytes = NULL;
    size_t size;
    dg_status status = dg_output_open_memory(&screen.output);
    if (status == DG_OK) {
        choose_form(&screen, columns, lines);
        put_view(&screen, columns, lines);
        status = dg_output_take(screen.output, &bytes, &size);
    }
    *text = (char *)bytes;
    return status;
}

dg_status dg_preview_terminal(dg_model *model, char **text, const dg_terminal_config *config)
{
    if (!text) {
        return DG_FAIL(DG_ERR_ARG, "cannot draw a preview: text is NULL");
    }
    *text = NULL;
    dg_terminal_config asked;
    dg_status status =
        dg_copy_config(&asked, sizeof asked, config, offsetof(dg_terminal_config, rotate));
    if (status != DG_OK) {
        return status;
    }
    if (asked.columns < 0) {
        return DG_FAIL(DG_ERR_ARG, "columns is %d; use the terminal's width, or 0 for no limit",
                       asked.columns);
    }
    dg_snapshot snapshot;
    status = dg_snapshot_take(&snapshot, model, asked.at_ms, asked.rotate);
    if (status == DG_OK) {
        status = dg_snapshot_text(text, &snapshot, asked.color, asked.columns, 0);
    }
    dg_snapshot_free(&snapshot);
    return status;
}
