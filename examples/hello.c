#include <dotglass/dotglass.h>
#include <stdio.h>

int main(void)
{
    dg_display *lcd;
    dg_status status = dg_display_open(&lcd, "g1216", NULL); /* No bus given: a preview. */
    if (status == DG_OK) {
        dg_draw_text(dg_display_canvas(lcd), 11, 21, &dg_font_sans13, "Hello, glass!", DG_INK_SET);
        dg_fill_circle(dg_display_canvas(lcd), 87, 31, 28, DG_INK_XOR);
        status = dg_display_flush(lcd);
    }
    status = status ? status : dg_preview_save(dg_display_model(lcd), "hello.png", NULL);
    puts(status ? dg_error_message(status) : "Saved hello.png");
    return dg_display_close(lcd) || status;
}
