#include "glass.h"
#include "outputs.h"

enum { GIF_FRAME_MS = 500 };

typedef struct {
    const arguments *given;
    dg_image_config config;
    dg_display *display; /* opened at the first frame, so that a bad file leaves a module alone */
    uint32_t shown_ms;   /* how long the file wants the latest frame to stay */
    bool view_closed;
} player;

/* A tenth out of square goes unnoticed, and is not worth giving up whole ratios for. */
static void allow_for_oblong_dots(dg_image_config *config, const dg_panel *panel, bool sideways)
{
    int across = panel->look.pitch_x_um;
    int down = panel->look.pitch_y_um;
    if (panel->columns == 0 && (across * 10 > down * 11 || down * 10 > across * 11)) {
        config->pitch_x = sideways ? down : across;
        config->pitch_y = sideways ? across : down;
    }
}

static dg_image_config dot_options(const arguments *given)
{
    return (dg_image_config){
        .struct_size = sizeof(dg_image_config),
        .invert = given->number[OPTION_INVERT],
        .dither =
            given->text[OPTION_DITHER] ? (dg_dither)given->number[OPTION_DITHER] : DG_DITHER_AUTO,
        .threshold = given->number[OPTION_THRESHOLD],
        .auto_threshold = given->text[OPTION_THRESHOLD] && !given->number[OPTION_THRESHOLD],
        .over_white = given->number[OPTION_OVER_WHITE],
        .bit_order = (dg_array_order)given->number[OPTION_BIT_ORDER],
    };
}

static dg_status fit_to_panel(dg_image_config *config, const arguments *given)
{
    dg_panel panel;
    dg_status status = dg_panel_find(&panel, panel_string(given));
    if (status != DG_OK) {
        return status;
    }
    bool sideways = given->number[OPTION_ROTATE] % 180 != 0;
    int fit = given->text[OPTION_FIT] ? given->number[OPTION_FIT] : FIT_AUTO;
    config->width = sideways ? panel.height : panel.width;
    config->height = sideways ? panel.width : panel.height;
    config->fit = fit == FIT_NONE ? DG_FIT_NONE : fit == FIT_AUTO ? DG_FIT_AUTO : DG_FIT_CONTAIN;
    if (fit == FIT_GLASS || fit == FIT_AUTO) {
        allow_for_oblong_dots(config, &panel, sideways);
    }
    return DG_OK;
}

static dg_status show_frame(player *self, const dg_canvas *frame, uint32_t duration_ms)
{
    if (self->display) {
        uint32_t ms = is_watched(self->given) ? self->shown_ms : 0;
        self->view_closed = !pause_between_frames(self->display, self->given, ms);
    } else {
        dg_status status = open_display(&self->display, self->given);
        if (status != DG_OK) {
            return status;
        }
    }
    self->shown_ms = duration_ms;
    dg_bitmap dots = dg_canvas_bitmap(frame);
    dg_blit(dg_display_canvas(self->display), 0, 0, &dots, DG_BLIT_COPY);
    return pass_frame(self->display, self->given, duration_ms != 0 ? duration_ms : GIF_FRAME_MS);
}

static dg_status play_file(player *self, const char *path)
{
    dg_image *image = NULL;
    dg_status status = dg_image_open(&image, path, &self->config);
    while (status == DG_OK && !self->view_closed) {
        const dg_canvas *frame = NULL;
        status = dg_image_next(image, &frame);
        if (!frame) {
            break;
        }
        status = show_frame(self, frame, dg_image_duration_ms(image));
    }
    dg_image_close(image);
    return status;
}

static dg_status export_first_frame(const player *self)
{
    const arguments *given = self->given;
    if (given->operand_count > 1) {
        return DG_FAIL(DG_ERR_ARG, "%s can hold only one image", given->text[OPTION_OUTPUT]);
    }
    dg_image *image = NULL;
    const dg_canvas *frame = NULL;
    dg_status status = dg_image_open(&image, given->operands[0], &self->config);
    status = status == DG_OK ? dg_image_next(image, &frame) : status;
    status = status == DG_OK ? export_dots(frame, given) : status;
    if (status == DG_OK && (dg_image_next(image, &frame) != DG_OK || frame)) {
        dg_warn("%s holds only the first frame of %s", given->text[OPTION_OUTPUT],
                given->operands[0]);
    }
    dg_image_close(image);
    return status;
}

dg_status run_image(const arguments *given)
{
    player self = {.given = given, .config = dot_options(given)};
    if (keeps_own_size(given)) {
        return export_first_frame(&self);
    }
    dg_status status = fit_to_panel(&self.config, given);
    for (int i = 0; status == DG_OK && i < given->operand_count; i++) {
        status = play_file(&self, given->operands[i]);
    }
    status = status == DG_OK ? show_glass(dg_display_model(self.display), given) : status;
    return close_display(self.display, hold_live_view(self.display, given, status));
}
