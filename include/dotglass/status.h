/** Status codes, error messages, warnings and the library version. */
#ifndef DOTGLASS_STATUS_H
#define DOTGLASS_STATUS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define DG_VERSION_MAJOR 1
#define DG_VERSION_MINOR 1
#define DG_VERSION_PATCH 0

#if defined(__GNUC__)
#define DG_API __attribute__((visibility("default")))
#define DG_PRINTF(format_at, first_at) __attribute__((format(printf, format_at, first_at)))
#else
#define DG_API
#define DG_PRINTF(format_at, first_at)
#endif

/** Marks constant data that stays in flash on an AVR, which would otherwise copy it to RAM, and
 *  pointers to such data. Empty on other processors. */
#if defined(__AVR__) && defined(__FLASH) && !defined(__cplusplus)
#define DG_FLASH __flash
#else
#define DG_FLASH
#endif

/* Marks an enum that takes one byte on an AVR, where each step on an int takes two. */
#ifdef __AVR__
#define DG_BYTE_ENUM __attribute__((packed))
#else
#define DG_BYTE_ENUM
#endif

/* Marks a union with no name, which a pedantic C99 compiler would otherwise refuse. */
#ifdef __GNUC__
#define DG_NAMELESS __extension__
#else
#define DG_NAMELESS
#endif

#ifdef __cplusplus
#define DG_BEGIN_DECLS extern "C" {
#define DG_END_DECLS }
#else
#define DG_BEGIN_DECLS
#define DG_END_DECLS
#endif

DG_BEGIN_DECLS

/** What a call that can fail returns. Later releases may add errors at the end. */
typedef enum DG_BYTE_ENUM dg_status {
    DG_OK = 0,
    DG_PENDING,         /**< No error: a budgeted flush has more to send. */
    DG_ERR_ARG,         /**< An argument or option is out of range or malformed. */
    DG_ERR_MEMORY,      /**< A caller's buffer is too small, or an allocation failed. */
    DG_ERR_BUS,         /**< The bus failed; the module may have taken part of the bytes. */
    DG_ERR_TIMEOUT,     /**< The controller stayed busy. */
    DG_ERR_PROTOCOL,    /**< A model saw something that its controller does not allow. */
    DG_ERR_UNSUPPORTED, /**< This panel, bus or build cannot do that. */
    DG_ERR_NOT_FOUND,   /**< No such panel, font, ROM, file or device. */
    DG_ERR_IO,          /**< Reading or writing a file failed. */
    DG_ERR_FORMAT,      /**< A file is damaged or of another type. */
    DG_ERR_LIMIT,       /**< The input is past one of the stated limits. */
    DG_ERR_VERSION      /**< A plugin, struct or file needs another release. */
} dg_status;

/** The linked library's version, such as "1.1.0". The string is static. */
DG_API const char *dg_version(void);

/** One line that explains `status`, which a call on this thread has just returned.
 *  The hosted tier names the file, device or option at fault; firmware builds give a fixed phrase.
 *  Never NULL, valid UTF-8 without control characters, and good until this thread's next call. */
DG_API const char *dg_error_message(dg_status status);

/** Hosted. Records the message that dg_error_message() will give, and returns `status`.
 *  For buses, drivers and models. An argument may be the current message, to add context to it.
 *  Control characters are escaped and a very long message loses its middle. */
DG_API dg_status dg_fail(dg_status status, const char *format, ...) DG_PRINTF(2, 3);

/** Hosted. Takes the oldest warning that this thread's calls have left, or gives NULL. A warning
 *  tells of something legal but suspect, such as a missing glyph; the call still succeeded. It is
 *  text like dg_error_message()'s, good until this thread next calls this. Uncollected warnings do
 *  no harm: repeats are kept once, and past about 4 KB a last one says that more were dropped. */
DG_API const char *dg_next_warning(void);

/** Hosted. Leaves a warning for dg_next_warning(). For buses, drivers and models. */
DG_API void dg_warn(const char *format, ...) DG_PRINTF(1, 2);

/** dg_fail() and dg_warn() where the hosted tier is built. Elsewhere they cost no flash, and
 *  DG_FAIL() is just `status`. */
#ifdef DG_FREESTANDING
#define DG_FAIL(status, ...) ((dg_status)(status))
#define DG_WARN(...) ((void)0)
#else
#define DG_WARN(...) dg_warn(__VA_ARGS__)
#define DG_FAIL(status, ...) (dg_fail(status, __VA_ARGS__), (dg_status)(status))
#endif

DG_END_DECLS
#endif
