package arcwise.patterns;

/**
 * A number that a {@link Pattern} asks for.
 *
 * @param name as in a query
 */
public record Size(String name, String label, int least, int usual, int most) {}
