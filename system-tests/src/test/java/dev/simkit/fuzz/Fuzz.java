package dev.simkit.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;

/**
 * Feeds a parser damaged copies of valid inputs. It must accept or refuse each: any other exception
 * is a failure, and so is a hang. The damage is seeded, so a failure shows on every run.
 */
public final class Fuzz {
  /** Multiplies the number of inputs. */
  private static final int EFFORT = Integer.getInteger("simkit.fuzz", 1);

  private static final int PATIENCE_SECONDS = 30;

  /** Reads one input. */
  public interface Parser {
    void parse(byte[] input) throws IOException;
  }

  private final int inputs;
  private final Predicate<Throwable> isRefusal;
  private final Parser parser;

  /** Makes one that tries this many inputs for each sample. */
  public Fuzz(int inputs, Predicate<Throwable> isRefusal, Parser parser) {
    this.inputs = inputs * EFFORT;
    this.isRefusal = isRefusal;
    this.parser = parser;
  }

  /** Makes one for a parser that refuses with an {@link InputException}. */
  public static Fuzz of(int inputs, Parser parser) {
    return new Fuzz(inputs, InputException.class::isInstance, parser);
  }

  /** Makes one that writes each input to a file, and then calls the reader of that file. */
  public static Fuzz ofFile(int inputs, Path file, Runnable reader) {
    return of(
        inputs,
        input -> {
          Files.write(file, input);
          reader.run();
        });
  }

  /** Starts from each of some valid texts. */
  public void from(String... samples) throws IOException, InterruptedException {
    for (String sample : samples) {
      from(sample.getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Starts from a valid input. */
  public void from(byte[] sample) throws IOException, InterruptedException {
    parser.parse(sample);
    String text = new String(sample, StandardCharsets.ISO_8859_1);
    Mutator mutator = new Mutator(text.hashCode());
    ExecutorService thread = Executors.newSingleThreadExecutor(Fuzz::daemon);
    try {
      int refused = 0;
      for (int i = 0; i < inputs; i++) {
        refused +=
            refuses(mutator.mutate(text).getBytes(StandardCharsets.ISO_8859_1), thread) ? 1 : 0;
      }
      assertThat(refused).as("inputs refused").isPositive();
    } finally {
      thread.shutdownNow();
    }
  }

  private boolean refuses(byte[] input, ExecutorService thread)
      throws IOException, InterruptedException {
    Callable<Boolean> attempt =
        () -> {
          parser.parse(input);
          return false;
        };
    try {
      return thread.submit(attempt).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      throw new AssertionError("the parser hangs on " + keep(input), e);
    } catch (ExecutionException e) {
      if (isRefusal.test(e.getCause())) {
        return true;
      }
      throw new AssertionError(e.getCause() + " came of " + keep(input), e.getCause());
    }
  }

  private static Path keep(byte[] input) throws IOException {
    return Files.write(
        Files.createTempFile(Path.of("target").toAbsolutePath(), "fuzz-", ""), input);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "fuzz");
    thread.setDaemon(true);
    return thread;
  }
}
