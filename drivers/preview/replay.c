/* Reads a bus trace word by word into a model, so lines and traces may be of any length. */
#include "drivers/preview/replay.h"

#include "core/os/config.h"
#include "core/os/names.h"
#include "core/os/spec.h"
#include "drivers/preview/playback.h"
#include "drivers/preview/trace_writer.h"

#include <stddef.h>

typedef struct {
    dg_input *input;
    const dg_replay_config *config;
    dg_playback playback;
    int next; /* the first character that is not yet taken */
    unsigned long long line;
    bool too_long;
    char word[DG_SPEC_MAX_BYTES];
} reader;

static bool at_line_end(const reader *trace)
{
    return trace->next == '\n' || trace->next == '\r' || trace->next == DG_INPUT_END;
}

static bool at_blank(const reader *trace)
{
    return trace->next == ' ' || trace->next == '\t';
}

/* Takes the line's next word. False at the end of the line. */
static bool next_word(reader *trace)
{
    while (at_blank(trace)) {
        trace->next = dg_input_byte(trace->input);
    }
    for (bool comment = trace->next == '#'; comment && !at_line_end(trace);) {
        trace->next = dg_input_byte(trace->input);
    }
    size_t length = 0;
    for (; !at_line_end(trace) && !at_blank(trace) && trace->next != '#'; length++) {
        if (length == sizeof trace->word - 1) {
            trace->too_long = true;
            break;
        }
        /* A NUL would hide the rest of the word. */
        trace->word[length] = (char)(trace->next ? trace->next : '?');
        trace->next = dg_input_byte(trace->input);
    }
    trace->word[length] = '\0';
    return length != 0;
}

/* From the end of a line, takes the first word of the next line that has one. */
static bool next_event(reader *trace)
{
    while (trace->next != DG_INPUT_END) {
        int ending = trace->next;
        trace->next = dg_input_byte(trace->input);
        trace->line += !(ending == '\r' && trace->next == '\n');
        if (next_word(trace)) {
            return true;
        }
    }
    return false;
}

static dg_status parse_word(const reader *trace, const char *what, unsigned base, uint64_t most,
                            uint64_t *number)
{
    const char *text = trace->word;
    text += base == 16 && text[0] == '0' && dg_lower(text[1]) == 'x' ? 2 : 0;
    bool valid = *text != '\0' && !trace->too_long;
    for (*number = 0; valid && *text; text++) {
        unsigned digit = (unsigned)dg_hex_digit(*text);
        *number = *number * base + digit;
        valid = digit < base && *number <= most;
    }
    if (!valid) {
        return trace->word[0] ? DG_FAIL(DG_ERR_FORMAT, "'%.40s' is not %s", trace->word, what)
                              : DG_FAIL(DG_ERR_FORMAT, "the line ends before %s", what);
    }
    return DG_OK;
}

static dg_status take_number(reader *trace, const char *what, unsigned base, uint64_t most,
                             uint64_t *number)
{
    (void)next_word(trace);
    return parse_word(trace, what, base, most, number);
}

static const char *event_name(size_t index, const void *context)
{
    static const char *const names[] = {"cmd",    "data", "status", "read",
                                        "nibble", "wait", "reset",  "frame"};
    (void)context;
    return index < DG_TRACE_LINE_END ? names[index] : NULL;
}

static dg_status play(reader *trace, dg_trace_event event, uint64_t chips, uint64_t value)
{
    return dg_playback_event(&trace->playback, trace->line, event, (unsigned)chips,
                             (uint32_t)value);
}

static dg_status replay_bytes(reader *trace, dg_trace_event event)
{
    uint64_t chips = 0;
    dg_status status = take_number(trace, "a hex chip mask", 16, UINT8_MAX, &chips);
    for (bool first = true; status == DG_OK && (next_word(trace) || first); first = false) {
        uint64_t byte = 0;
        status = event == DG_TRACE_NIBBLE ? parse_word(trace, "a hex digit", 16, 15, &byte)
                                          : parse_word(trace, "a hex byte", 16, UINT8_MAX, &byte);
        status = status == DG_OK ? play(trace, event, chips, byte) : status;
    }
    return status == DG_OK ? play(trace, DG_TRACE_LINE_END, chips, 0) : status;
}

static dg_status replay_wait(reader *trace)
{
    uint64_t ns = 0;
    dg_status status =
        take_number(trace, "a decimal time in nanoseconds", 10, UINT64_MAX / 16, &ns);
    /* No controller can tell 4 seconds from a longer pause. */
    return status == DG_OK ? play(trace, DG_TRACE_WAIT, 0, ns < UINT32_MAX ? ns : UINT32_MAX)
                           : status;
}

static dg_status replay_event(reader *trace)
{
    dg_trace_event event = DG_TRACE_CMD;
    while (event_name(event, NULL) && !dg_same_name(trace->word, event_name(event, NULL))) {
        event++;
    }
    if (!event_name(event, NULL)) {
        trace->word[40] = '\0';
        return DG_FAIL(DG_ERR_FORMAT, "%s",
                       dg_error_message(dg_fail_unknown("event", trace->word, event_name, NULL)));
    }
    switch (event) {
    case DG_TRACE_WAIT:
        return replay_wait(trace);
    case DG_TRACE_RESET:
    case DG_TRACE_FRAME:
        return play(trace, event, 0, 0);
    default:
        return replay_bytes(trace, event);
    }
}

static dg_status read_header(reader *trace, const char *kind)
{
    if (!next_event(trace) || !dg_same_name(trace->word, DG_TRACE_MAGIC)) {
        return DG_FAIL(DG_ERR_FORMAT, "not a bus trace: %s%s",
                       kind ? "it is " : "it does not begin with '" DG_TRACE_MAGIC " 1 PANEL'",
                       kind ? kind : "");
    }
    uint64_t version = 0;
    dg_status status = take_number(trace, "a format version", 10, UINT32_MAX, &version);
    if (status != DG_OK) {
        return status;
    }
    if (version != DG_TRACE_VERSION) {
        return DG_FAIL(DG_ERR_VERSION,
                       "the trace has format version %s, but this release reads version %d",
                       trace->word, DG_TRACE_VERSION);
    }
    if (!next_word(trace) || trace->too_long) {
        return DG_FAIL(DG_ERR_FORMAT, "the panel's name is missing or too long");
    }
    const char *panel = trace->config->panel ? trace->config->panel : trace->word;
    return dg_playback_begin(&trace->playback, panel, trace->config);
}

dg_status dg_trace_replay_input(dg_model **model, dg_input *input, const dg_replay_config *config)
{
    static const dg_replay_config usual = {0};
    reader trace = {.input = input, .config = config ? config : &usual, .next = '\n'};
    const char *kind = dg_input_kind(input);
    dg_input_decode_text(input);
    dg_status status = read_header(&trace, kind);
    while (status == DG_OK) {
        if (next_word(&trace)) {
            status =
                DG_FAIL(DG_ERR_FORMAT, "unexpected '%.40s' at the end of the line", trace.word);
        } else if (next_event(&trace)) {
            status = replay_event(&trace);
        } else {
            break;
        }
    }
    if (status != DG_OK) {
        (void)dg_fail(status, "%s:%llu: %s", dg_input_name(input), trace.line,
                      dg_error_message(status));
    }
    /* Input that broke off is the cause of whatever it looked like. */
    status = dg_input_status(input) != DG_OK ? dg_input_status(input) : status;
    return dg_playback_end(&trace.playback, status, model);
}

dg_status dg_trace_replay(dg_model **model, const char *path, const dg_replay_config *config)
{
    if (!model) {
        return DG_FAIL(DG_ERR_ARG, "dg_trace_replay needs somewhere to put the model");
    }
    *model = NULL;
    dg_input *input = NULL;
    dg_replay_config whole;
    dg_status status =
        dg_copy_config(&whole, sizeof whole, config, offsetof(dg_replay_config, on_words));
    status = status == DG_OK ? dg_input_open(&input, path) : status;
    status = status == DG_OK ? dg_trace_replay_input(model, input, &whole) : status;
    dg_input_close(input);
    return status;
}
