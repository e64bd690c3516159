/* Threads that each own a display must get what the same work gives when it runs alone. They start
 * together, before anything else has used the library, so that first uses race too. */
#include <dotglass/dotglass.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define FONTS "/usr/share/fonts/"
#define NEED(call) expect(call, DG_OK, "", __LINE__)
#define REFUSED(call, status, phrase) expect(call, status, phrase, __LINE__)

typedef struct {
    const char *panel, *bus, *rom, *font;
} setup;

static const setup setups[] = {
    {"g1216", "preview,read", NULL, FONTS "truetype/dejavu/DejaVuSans.ttf"},
    {"f1016", "gpio:none", NULL, FONTS "X11/misc/6x10-KOI8-R.pcf.gz"},
    {"g2446", "preview", NULL, FONTS "opentype/cantarell/Cantarell-Regular.otf"},
    {"wh2004g1", "i2c:none", NULL, FONTS "opentype/terminus/terminus-normal.otb"},
    {"hd44780-16x2", "preview,4bit", DG_SOURCE_DIR "/tests/unit/fonts/rom/rom-1.0.0.bdf", "a02"},
};
enum { SETUPS = sizeof setups / sizeof *setups, WORKERS = 2 * SETUPS, FRAMES = 12 };

typedef struct {
    uint64_t digest; /* of all that the worker made */
    dg_driver driver;
    dg_plugin plugin;
    int number;
    char controller[12], trace[24], picture[24], source[24];
} worker;

static pthread_barrier_t start;

static void expect(dg_status got, dg_status want, const char *phrase, int line)
{
    if (got != want || !strstr(dg_error_message(got), phrase)) {
        (void)fprintf(stderr, "line %d gave %d \"%s\"\n", line, got, dg_error_message(got));
        _Exit(EXIT_FAILURE);
    }
}

static void digest(worker *self, const void *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        self->digest = (self->digest ^ ((const uint8_t *)bytes)[i]) * 0x100000001B3U;
    }
}

static void digest_canvas(worker *self, const dg_canvas *canvas)
{
    digest(self, canvas->dots, DG_CANVAS_BYTES(canvas->width, canvas->height));
}

/* Each error names something of this worker's alone. */
static void make_mistakes(const worker *self)
{
    dg_display *display = NULL;
    const dg_font *font = NULL;
    dg_image *image = NULL;
    char name[32];
    (void)snprintf(name, sizeof name, "missing-%d-", self->number);
    REFUSED(dg_display_open(&display, name, NULL), DG_ERR_NOT_FOUND, name);
    REFUSED(dg_font_open(&font, name, NULL), DG_ERR_NOT_FOUND, name);
    REFUSED(dg_image_open(&image, name, NULL), DG_ERR_NOT_FOUND, name);
    REFUSED(dg_plugin_load(name), DG_ERR_NOT_FOUND, name);
}

static void show_frames(worker *self, dg_display *display, const dg_font *font)
{
    dg_canvas *canvas = dg_display_canvas(display);
    dg_rect all = {0, 0, canvas->width, canvas->height};
    for (int frame = 0; frame < FRAMES; frame++) {
        char text[32];
        (void)snprintf(text, sizeof text, "AV %d Жł°", self->number * 100 + frame);
        dg_scroll(canvas, all, 0, 8);
        NEED(dg_draw_text(canvas, 0, 0, frame % 2 ? font : &dg_font_5x7, text, DG_INK_XOR));
        dg_draw_gauge(canvas, (dg_rect){60, 0, 20, 15}, frame, 0, FRAMES, DG_INK_XOR);
        if (dg_display_panel(display)->rows) {
            NEED(dg_hd44780_print(display, 0, 1, text));
        }
        NEED(dg_display_flush(display));
        digest_canvas(self, dg_model_glass(dg_display_model(display), 0));
        make_mistakes(self);
    }
}

static void show_layers(dg_display *display)
{
    NEED(dg_sed1330_set_layout(display, &(dg_sed1330_layout){.mode = DG_SED1330_TEXT_8X8}));
    NEED(dg_sed1330_print(display, 1, 1, "Grüße"));
    NEED(dg_display_flush(display));
}

static void preview_and_read_back(worker *self, dg_model *model)
{
    char *view = NULL;
    NEED(dg_preview_terminal(model, &view, NULL));
    digest(self, view, strlen(view));
    dg_preview_free(view);

    dg_image *image = NULL;
    const dg_canvas *frame = NULL;
    dg_image_config config = {.width = 90, .fit = DG_FIT_CONTAIN, .dither = DG_DITHER_FLOYD};
    NEED(dg_preview_save(model, self->picture, &(dg_preview_config){.scale = 2}));
    NEED(dg_image_open(&image, self->picture, &config));
    NEED(dg_image_next(image, &frame));
    digest_canvas(self, frame);
    dg_image_close(image);
}

static void export_and_read_back(worker *self, const dg_font *font)
{
    char *source = NULL;
    NEED(dg_font_export(font, self->source, "digits", "0-9"));
    NEED(dg_text_load(&source, self->source, NULL));
    digest(self, source, strlen(source));
    dg_text_free(source);
}

static void work(worker *self)
{
    const setup *mine = &setups[self->number % SETUPS];
    dg_open_config config = {
        .preview = true, .bus = mine->bus, .rom = mine->rom, .trace = self->trace};
    dg_display *display = NULL;
    const dg_font *font = NULL;
    self->digest = 0;
    NEED(dg_display_open(&display, mine->panel, &config));
    NEED(dg_plugin_register(&self->plugin));
    NEED(dg_font_open(&font, mine->font, &(dg_font_config){.cache_bytes = 1}));
    show_frames(self, display, font);
    if (dg_display_panel(display)->ram_bytes) {
        show_layers(display);
    }
    NEED(dg_display_close(display));
    export_and_read_back(self, font);
    dg_font_close(font);

    dg_model *model = NULL;
    NEED(dg_trace_replay(&model, self->trace, &(dg_replay_config){.rom = mine->rom}));
    preview_and_read_back(self, model);
    dg_model_free(model);
    unlink(self->trace);
    unlink(self->picture);
    unlink(self->source);
}

static void *work_with_the_others(void *self)
{
    pthread_barrier_wait(&start);
    work(self);
    return NULL;
}

static void prepare(worker *self, int number)
{
    self->number = number;
    (void)snprintf(self->trace, sizeof self->trace, "%d.trace", number);
    (void)snprintf(self->picture, sizeof self->picture, "%d.png", number);
    (void)snprintf(self->source, sizeof self->source, "%d.c", number);
    (void)snprintf(self->controller, sizeof self->controller, "own%u", (uint8_t)number);
    self->driver = dg_driver_hd61202;
    self->driver.controller = self->controller;
    self->plugin = (dg_plugin){
        .struct_size = sizeof(dg_plugin), .abi_version = DG_ABI_VERSION, .driver = &self->driver};
}

int main(void)
{
    static worker workers[WORKERS];
    pthread_t threads[WORKERS];
    char folder[] = "/tmp/dotglass-test-XXXXXX";
    if (!mkdtemp(folder) || chdir(folder) != 0 || pthread_barrier_init(&start, NULL, WORKERS)) {
        perror(folder);
        return EXIT_FAILURE;
    }
    for (int i = 0; i < WORKERS; i++) {
        prepare(&workers[i], i);
        int error = pthread_create(&threads[i], NULL, work_with_the_others, &workers[i]);
        NEED(error ? dg_fail(DG_ERR_LIMIT, "no thread: %s", strerror(error)) : DG_OK);
    }
    for (int i = 0; i < WORKERS; i++) {
        pthread_join(threads[i], NULL);
    }
    for (int i = 0; i < WORKERS; i++) {
        uint64_t together = workers[i].digest;
        work(&workers[i]);
        if (workers[i].digest != together) {
            NEED(dg_fail(DG_ERR_ARG, "worker %d made something else among the others", i));
        }
    }
    /* This fails if a temporary file is left. */
    NEED(rmdir(folder) == 0 ? DG_OK : dg_fail(DG_ERR_IO, "%s is not empty", folder));
    return EXIT_SUCCESS;
}
