/** From the broker's messages to committed records, and the receipts for them. */
@NullMarked
package sootline.server.intake;

import org.jspecify.annotations.NullMarked;
