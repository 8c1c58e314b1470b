/** Variables, the trail, and the loop that propagates to a fixpoint. */
@NullMarked
package arcwise.engine.core;

import org.jspecify.annotations.NullMarked;
