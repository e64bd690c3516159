/* Puts a replay into words. A model says what each instruction does as it carries it out, so the
 * words cannot disagree with the picture. This adds the bytes that led there, and tells a run of
 * RAM by its length. */
#ifndef DG_PREVIEW_EXPLAINER_H
#define DG_PREVIEW_EXPLAINER_H

#include <dotglass/model.h>

typedef struct dg_explainer {
    dg_status (*on_words)(uint64_t line, const char *words, void *context);
    void *context;
    uint64_t line; /* of the trace, which the replay keeps up to date */
    bool names_chips;
    dg_status status; /* of on_words, which is not called again after a failure */

    /* What is still to be told: a run of RAM, then the bytes of an instruction. */
    unsigned chips;
    uint64_t run_line, run_length;
    char run_place[64];
    uint64_t bytes_line;
    uint8_t bytes[8];
    size_t byte_count;
} dg_explainer;

/* Notes a byte, before the model gets it. */
void dg_explainer_take(dg_explainer *explainer, unsigned chips, uint8_t byte);

/* Tells whatever is still untold, and then `words` unless they are NULL. */
void dg_explainer_tell(dg_explainer *explainer, const char *words);

#endif
