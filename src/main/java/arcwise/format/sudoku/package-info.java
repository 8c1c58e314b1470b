/** Sudoku puzzles, as a string or a grid of digits. */
@NullMarked
package arcwise.format.sudoku;

import org.jspecify.annotations.NullMarked;
