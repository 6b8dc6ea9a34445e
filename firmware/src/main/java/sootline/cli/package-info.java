/** The command line, and the wiring of each command. */
@NullMarked
package sootline.cli;

import org.jspecify.annotations.NullMarked;
