/** What makes one unit this unit: its configuration, identity, keys and password. */
@NullMarked
package sootline.provisioning;

import org.jspecify.annotations.NullMarked;
