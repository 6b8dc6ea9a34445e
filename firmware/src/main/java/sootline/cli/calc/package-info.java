/** The subcommands of {@code sootline calc}, and the small tables that they read. */
@NullMarked
package sootline.cli.calc;

import org.jspecify.annotations.NullMarked;
