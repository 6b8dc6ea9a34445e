/** A CAN interface of the kernel (SocketCAN), which is only ever read, and its twin. */
@NullMarked
package sootline.hal.can;

import org.jspecify.annotations.NullMarked;
