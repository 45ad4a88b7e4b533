package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Commands in JVMs of their own, which are all gone when this is closed. */
final class Jvms implements AutoCloseable {
  private final Path folder;
  private final List<Process> started = new ArrayList<>();

  Jvms(Path folder) {
    this.folder = folder;
  }

  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** Starts a simkit command, after the words of a launcher if there are any. */
  Process start(String launcher, String line) throws IOException {
    List<String> command = new ArrayList<>();
    Stream.of(launcher.split(" ")).filter(word -> !word.isEmpty()).forEach(command::add);
    command.addAll(List.of(tool("java"), "-XX:TieredStopAtLevel=1", "-XX:+UseParallelGC", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(line.split(" ")));
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve(started.size() + ".out").toFile())
            .redirectError(folder.resolve(started.size() + ".err").toFile())
            .start();
    started.add(process);
    return process;
  }

  CommandResult outcome(Process process) throws IOException, InterruptedException {
    assertThat(process.waitFor(60, TimeUnit.SECONDS)).as("it ends").isTrue();
    int index = started.indexOf(process);
    return new CommandResult(
        process.exitValue(),
        Files.readString(folder.resolve(index + ".out")),
        Files.readString(folder.resolve(index + ".err")));
  }

  /** Waits until a run with {@code --trace} has committed some lines. */
  void awaitTrace(Process process) throws InterruptedException {
    while (process.isAlive()
        && Stream.of(folder.toFile().listFiles())
            .noneMatch(file -> file.getName().endsWith(".part") && file.length() > 0)) {
      Thread.sleep(10);
    }
  }

  /** Writes {@code ranks.txt} with free loopback ports, below those that the system hands out. */
  void writeLoopbackFile(int ranks) throws IOException {
    List<String> lines = new ArrayList<>(List.of("simkit-federation 1"));
    for (int port = ThreadLocalRandom.current().nextInt(20_000, 30_000);
        lines.size() <= ranks;
        port++) {
      if (isFree(port)) {
        lines.add("127.0.0.1:" + port);
      }
    }
    Files.write(folder.resolve("ranks.txt"), lines);
  }

  private static boolean isFree(int port) {
    try (DatagramSocket probe = new DatagramSocket(port, InetAddress.getLoopbackAddress())) {
      return probe.isBound();
    } catch (SocketException taken) {
      return false;
    }
  }

  /** Returns the folders in shared memory that a process has left. */
  static List<String> leftBy(long pid) {
    String[] names =
        new File("/dev/shm").list((in, name) -> name.startsWith("simkit-" + pid + "-"));
    return names == null ? List.of() : List.of(names);
  }

  @Override
  public void close() {
    for (Process process : started) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
  }
}
