/**
 * The SQLite database: hash-chained records, which are also the outbox, and the unit's saved state.
 * One thread writes; nobody else waits for the disk.
 */
@NullMarked
package sootline.store;

import org.jspecify.annotations.NullMarked;
