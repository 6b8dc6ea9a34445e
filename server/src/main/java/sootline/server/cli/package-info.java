/** The server's commands. */
@NullMarked
package sootline.server.cli;

import org.jspecify.annotations.NullMarked;
