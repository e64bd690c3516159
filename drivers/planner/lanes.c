#include "drivers/planner/lanes.h"

#include "drivers/planner/lines.h"

/* Lists `columns` from left to right. */
static dg_paged_write *list_columns(const dg_paged_kind *kind, dg_paged_cursor *cursor, int page,
                                    const dg_paged_bytes *bytes, uint64_t columns,
                                    dg_paged_write *out)
{
    uint64_t run_starts = columns & ~(columns >> 1);
    dg_paged_cursor at = *cursor;
    for (int tile = 0; columns; tile++, columns <<= 8, run_starts <<= 8) {
        unsigned wanted = (unsigned)(columns >> 56), jumps = (unsigned)(run_starts >> 56);
        if (wanted == 0xFF && !jumps) {
            DG_PAGED_UNROLL
            for (int i = 0; i < 8; i++) {
                *out++ = (dg_paged_write)(DG_PAGED_DATA | bytes->at[i][tile]);
            }
            at.column = (uint8_t)(8 * tile + 8);
        } else if (wanted) {
            DG_PAGED_UNROLL
            for (int i = 0; i < 8; i++) {
                if (!(wanted & 0x80U >> i)) {
                    continue;
                }
                if (jumps & 0x80U >> i) {
                    out = dg_paged_address(kind, &at, page, 8 * tile + i, out);
                }
                *out++ = (dg_paged_write)(DG_PAGED_DATA | bytes->at[i][tile]);
                at.column = (uint8_t)(8 * tile + i + 1);
            }
        }
    }
    *cursor = (dg_paged_cursor){at.page, at.column == kind->columns ? 0 : at.column};
    return out;
}

static bool has_column(uint64_t columns, int column)
{
    return columns << column >> 63;
}

/* Going round from the cursor saves an address if a run begins there or the page is full, and
 * going round from the last run saves one if it wraps into the first. */
static int first_column(const dg_paged_kind *kind, int cursor, uint64_t columns)
{
    int last = kind->columns - 1;
    if (columns == ~dg_paged_columns_from(kind->columns)) {
        return cursor <= last ? cursor : 0;
    }
    if (cursor <= last && has_column(columns, cursor) &&
        !has_column(columns, cursor ? cursor - 1 : last)) {
        return cursor;
    }
    if (!has_column(columns, 0) || !has_column(columns, last)) {
        return 0;
    }
    while (has_column(columns, last - 1)) {
        last--;
    }
    return last;
}

void dg_paged_plan_lane(dg_paged_lane *lane, dg_paged_state *state, int chip, int page,
                        const uint64_t lines[8], uint64_t columns, bool may_bridge)
{
    const dg_paged_kind *kind = &state->kind;
    dg_paged_cursor *cursor = &state->cursor[chip];
    int at = cursor->page == page || kind->set_page ? cursor->column : DG_PAGED_UNKNOWN;
    if (may_bridge) {
        /* A gap of one costs as much to write as to jump, but a byte is likelier to be shared. */
        uint64_t gaps = columns << 1 & columns >> 1;
        columns |= at < kind->columns ? gaps & ~(UINT64_C(1) << (63 - at) << 1) : gaps;
    }
    dg_paged_bytes bytes;
    dg_paged_transpose(lines, &bytes);
    uint64_t first_part = dg_paged_columns_from(first_column(kind, at, columns));
    dg_paged_write *end =
        list_columns(kind, cursor, page, &bytes, columns & first_part, lane->writes);
    end = list_columns(kind, cursor, page, &bytes, columns & ~first_part, end);
    for (int i = 0; i < DG_PAGED_LOOKAHEAD; i++) {
        end[i] = DG_PAGED_END;
    }
    lane->length = (int)(end - lane->writes);
    lane->next = lane->writes;
    lane->chip_mask = 1U << chip;
}
