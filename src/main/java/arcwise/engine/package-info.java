/** The bit-parallel engine: answers by the fastest means, with no textbook steps. */
@NullMarked
package arcwise.engine;

import org.jspecify.annotations.NullMarked;
