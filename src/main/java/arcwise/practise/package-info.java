/** Exercises: fresh ones from a seed, their questions, and the marking of answers. */
@NullMarked
package arcwise.practise;

import org.jspecify.annotations.NullMarked;
