/**
 * Turns lambdas into plain classes when the checkout's jar is built, since linking them at run time
 * takes a fifth of a short run. R8 does this too, but it also takes records away from {@link
 * Record}, which the SPI names.
 */
@NullMarked
package org.wallfuse.launcher;

import org.jspecify.annotations.NullMarked;
