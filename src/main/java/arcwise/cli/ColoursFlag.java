package arcwise.cli;

import arcwise.network.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --colours}, for every command that reads a file. */
final class ColoursFlag {
  @Option(
      names = {"--colours", "--colors"},
      paramLabel = "K",
      converter = Count.class,
      description = "The number of colours for a DIMACS graph.")
  private @Nullable Integer count;

  @Nullable Integer count() {
    return count;
  }

  static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String typed) {
      int count = typed.matches("[0-9]{1,9}") ? Integer.parseInt(typed) : 0;
      if (count < 1 || count > Limits.DOMAIN_VALUES) {
        throw new TypeConversionException(
            "give a whole number from 1 to the limit of " + Limits.figure(Limits.DOMAIN_VALUES));
      }
      return count;
    }
  }
}
