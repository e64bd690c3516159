/** Hosted. A model is a strict imitation of a module, and just another bus to a driver. */
#ifndef DOTGLASS_MODEL_H
#define DOTGLASS_MODEL_H

#include <dotglass/bus.h>
#include <dotglass/canvas.h>

DG_BEGIN_DECLS

typedef struct dg_model dg_model;

/** For dg_model_new(). Zeros give a write-only 8-bit bus and strict timing. */
typedef struct dg_model_config {
    uint16_t struct_size; /**< 0 or sizeof(dg_model_config). */
    bool ignore_timing;   /**< Every access finds the controller ready. */
    bool instant_bus;     /**< Only waits move the clock. Otherwise an access takes `cycle_ns`. */
    unsigned bus_flags;   /**< dg_bus_flag. A lone nibble switches DG_BUS_4BIT on. */
    uint32_t seed;        /**< Picks the junk that RAM and undefined registers start with. */
} dg_model_config;

/** Powers up a model of `panel`, which is copied. `config` may be NULL. Free it with
 *  dg_model_free(); `*model` is NULL after a failure.
 *  @retval DG_ERR_NOT_FOUND  No model is registered for the panel's controller.
 *  @retval DG_ERR_ARG        The row describes no possible module.
 *  @retval DG_ERR_MEMORY     The allocation failed. */
DG_API dg_status dg_model_new(dg_model **model, const dg_panel *panel,
                              const dg_model_config *config);

/** Frees a model. NULL is harmless. */
DG_API void dg_model_free(dg_model *model);

/** The model as a bus, which lives as long as it. What the controller would not accept fails with
 *  DG_ERR_PROTOCOL: an undefined instruction, an access while busy, a read from two chips. */
DG_API dg_bus *dg_model_bus(dg_model *model);

/** The model's copy of its panel row, which lives as long as it. */
DG_API const dg_panel *dg_model_panel(const dg_model *model);

/** The virtual clock: nanoseconds of accesses and waits since power-on. */
DG_API uint64_t dg_model_clock_ns(const dg_model *model);

/** What the glass shows `at_ms` milliseconds into its blinking; at 0, all that blinks is lit.
 *  The canvas belongs to the model and is drawn anew by the next call. */
DG_API const dg_canvas *dg_model_glass(dg_model *model, uint32_t at_ms);

/** One strobe, as a controller sees it. */
typedef struct dg_strobe {
    uint64_t now_ns; /**< When the controller latches it. */
    unsigned chips;  /**< Never 0, within the panel's chips, and a single chip for a read. */
    dg_register reg;
    uint8_t byte;    /**< DB7-DB0. On a 4-bit bus each nibble is a strobe, with DB3-DB0 low. */
    bool four_lines; /**< It came by a 4-bit bus, and so by no serial link. */
    struct dg_explainer *explainer; /**< Private. */
} dg_strobe;

/** For those who write a model. `state` is `state_size` zeroed bytes. Slots are only appended. */
typedef struct dg_model_ops {
    uint16_t struct_size; /**< sizeof(dg_model_ops). */
    uint32_t state_size;  /**< sizeof the model's own struct. */
    /** Sets the power-on state, with junk from `seed` in all that is undefined. `panel` has passed
     *  the driver's check and outlives `state`. */
    void (*power_on)(void *state, const dg_panel *panel, uint32_t seed);
    /** Takes a write, or refuses it through dg_fail() with DG_ERR_PROTOCOL. */
    dg_status (*write)(void *state, const dg_strobe *strobe);
    /** Optional. Answers a read in `strobe->byte`, or refuses it likewise. */
    dg_status (*read)(void *state, dg_strobe *strobe);
    /** Optional. A reset pulse ended at `now_ns`. */
    void (*reset)(void *state, uint64_t now_ns);
    /** Sets the driven dots in `glass`, a blank canvas of the panel's size. */
    void (*render)(const void *state, uint32_t at_ms, dg_canvas *glass);
    /** Optional. With DG_INTERFACE_SPI_PLAIN, the select fell. May refuse like write(). */
    dg_status (*end_transfer)(void *state, const dg_strobe *strobe);
    /** Optional. A replay has ended: calls dg_warn() for each setting that looks like a mistake. */
    void (*review)(const void *state);
    /** Optional. How much dimmer than usual previews show the driven dots, from 0 to 256. */
    int (*dimming)(const void *state);
} dg_model_ops;

/** Says what the instruction that `strobe` completes does, such as "display on", for a replay that
 *  explains itself; otherwise it does nothing. The bytes since the last call are shown in front,
 *  so call it for every instruction or for none. */
DG_API void dg_model_explain(const dg_strobe *strobe, const char *format, ...) DG_PRINTF(2, 3);

/** Likewise says where a byte of RAM goes, such as "page 2, column 0". A run of them is told once,
 *  by its length and the place of its first. */
DG_API void dg_model_explain_ram(const dg_strobe *strobe, const char *format, ...) DG_PRINTF(2, 3);

/** Fills `bytes` with repeatable junk and advances `*seed`. */
DG_API void dg_model_junk(void *bytes, size_t count, uint32_t *seed);

DG_END_DECLS
#endif
