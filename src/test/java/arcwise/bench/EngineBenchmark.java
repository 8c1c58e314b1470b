package arcwise.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times each solver on each case, in a JVM of its own. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xms512m", "-Xmx512m"})
@Warmup(iterations = 1, time = 5)
@Measurement(iterations = 3, time = 1)
public class EngineBenchmark {
  @Param public Case problem;

  /** Choco's option. {@link EngineReport} sets it. */
  @Param("none")
  public String option;

  private Contest contest;

  @Setup
  public void prepare() {
    contest = problem.prepare();
  }

  @Benchmark
  public Object arcwise() {
    return contest.arcwise();
  }

  @Benchmark
  public Object choco() {
    return contest.choco(option);
  }
}
