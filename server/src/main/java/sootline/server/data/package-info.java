/** The server's database, on SQLite or PostgreSQL, and the tables that several parts write. */
@NullMarked
package sootline.server.data;

import org.jspecify.annotations.NullMarked;
