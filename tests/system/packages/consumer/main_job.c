/* main_job FONT PHOTO: text and a photo on the three kinds of panel. Valid as C and as C++. */
#include <dotglass/dotglass.h>
#include <stdio.h>

static dg_status draw(dg_canvas *canvas, const dg_font *font, const char *photo)
{
    static dg_image_config fit;
    fit.width = canvas->width / 4;
    fit.height = canvas->height;
    fit.fit = DG_FIT_CONTAIN;
    dg_image *image = NULL;
    const dg_canvas *frame = NULL;
    dg_status status = dg_image_open(&image, photo, &fit);
    status = status ? status : dg_image_next(image, &frame);
    if (status == DG_OK) {
        dg_bitmap dots = dg_canvas_bitmap(frame);
        dg_blit(canvas, canvas->width - fit.width, 0, &dots, DG_BLIT_COPY);
        status = dg_draw_text(canvas, 0, 0, font, "21°C", DG_INK_SET);
    }
    dg_image_close(image);
    return status;
}

int main(int count, char **words)
{
    const char *panels[] = {"g1216", "g324e", "wh2004g1"};
    const dg_font *font = NULL;
    dg_status status = count == 3 ? dg_font_open(&font, words[1], NULL) : DG_ERR_ARG;
    for (int i = 0; status == DG_OK && i < 3; i++) {
        char path[32];
        (void)snprintf(path, sizeof path, "%s.pbm", panels[i]);
        dg_display *lcd = NULL;
        status = dg_display_open(&lcd, panels[i], NULL);
        status = status ? status : draw(dg_display_canvas(lcd), font, words[2]);
        status = status ? status : dg_display_flush(lcd);
        status = status ? status : dg_preview_save(dg_display_model(lcd), path, NULL);
        (void)dg_display_close(lcd);
    }
    puts(status ? dg_error_message(status) : "done");
    dg_font_close(font);
    return status != DG_OK;
}
