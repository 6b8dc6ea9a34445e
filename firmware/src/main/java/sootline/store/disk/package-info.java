/** The data folder, the SQLite file in it, and that file's format. */
@NullMarked
package sootline.store.disk;

import org.jspecify.annotations.NullMarked;
