/** Work beside the intake: computing results again, reading key files, and letting old data go. */
@NullMarked
package sootline.server.upkeep;

import org.jspecify.annotations.NullMarked;
