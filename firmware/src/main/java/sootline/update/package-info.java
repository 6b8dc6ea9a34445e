/** The unit's side of an update: it receives a bundle, and proves a new system. Root installs. */
@NullMarked
package sootline.update;

import org.jspecify.annotations.NullMarked;
