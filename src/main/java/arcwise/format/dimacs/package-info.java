/** DIMACS formulas and graphs. */
@NullMarked
package arcwise.format.dimacs;

import org.jspecify.annotations.NullMarked;
