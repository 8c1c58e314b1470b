/** Questions about what a run does next, and the answers that a room gives. */
@NullMarked
package arcwise.room.poll;

import org.jspecify.annotations.NullMarked;
