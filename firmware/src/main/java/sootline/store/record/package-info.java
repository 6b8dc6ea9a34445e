/** A record's form: its envelope, its place in the chain, and the packing of samples. */
@NullMarked
package sootline.store.record;

import org.jspecify.annotations.NullMarked;
