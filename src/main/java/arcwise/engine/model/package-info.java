/** Chooses the propagators for each constraint of a network. */
@NullMarked
package arcwise.engine.model;

import org.jspecify.annotations.NullMarked;
