/* The one lock round the hosted tier's shared tables, and round Fontconfig. It is safe across
 * fork(), and not recursive: never hold it round a user's callback. */
#ifndef DG_CORE_LOCK_H
#define DG_CORE_LOCK_H

void dg_lock(void);
void dg_unlock(void);

#endif
