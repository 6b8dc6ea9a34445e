/**
 * The running unit: the control loop, the live test, and the handlers of the commands. One thread
 * owns all of its state.
 */
@NullMarked
package sootline.session;

import org.jspecify.annotations.NullMarked;
