/** The propagators, one class each. */
@NullMarked
package arcwise.engine.constraints;

import org.jspecify.annotations.NullMarked;
