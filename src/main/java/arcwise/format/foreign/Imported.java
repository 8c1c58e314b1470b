package arcwise.format.foreign;

import arcwise.network.Problem;
import java.util.List;

/**
 * A file in the network language.
 *
 * @param format what it was: csp, aispace, xcsp3, cnf, col or sudoku
 * @param warnings what was read leniently, with places in the original file
 */
public record Imported(String text, String format, List<Problem> warnings) {}
