/** The fleet's server, wired by hand. */
@NullMarked
package sootline.server;

import org.jspecify.annotations.NullMarked;
