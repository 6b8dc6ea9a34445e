/** Joins the web panel to the running unit: its commands, history, procedures and login. */
@NullMarked
package sootline.panel;

import org.jspecify.annotations.NullMarked;
