package dev.simkit.kernels.internal.inspection;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.simkit.api.Lp;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/**
 * The members of an LP class {@code Node}, from a text file. They are compiled as a user's are:
 * with none of this build's options, and with no checks that would refuse their faults.
 *
 * <p>A snippet is a paragraph. Its first line is a title and, after {@code =>}, words of the one
 * thing that must be found. Each event calls its {@code run}; its {@code make} is the factory.
 */
record Snippet(String title, String words, String members, String packageName) {
  private static final String IMPORTS =
      """
      dev.simkit.api dev.simkit.api.process dev.simkit.api.state java.io java.math java.nio \
      java.nio.file java.time java.util java.util.concurrent java.util.concurrent.atomic \
      java.util.function java.util.logging java.util.random java.util.regex java.util.stream""";

  private static final String BASE =
      """
      abstract class Base extends Lp {
        long n;
        @Deterministic Event event;
        void run() throws Exception {}
        protected void process(Event e) {
          event = e;
          try { run(); } catch (Exception x) { throw new IllegalStateException(x); }
        }
      }""";

  static List<Snippet> in(String file) throws IOException {
    List<Snippet> snippets = new ArrayList<>();
    try (InputStream text = Snippet.class.getResourceAsStream(file + ".txt")) {
      for (String paragraph : new String(text.readAllBytes(), UTF_8).split("\\R\\R", -1)) {
        String[] parts = paragraph.split("\\R", 2);
        String[] title = (parts[0].substring(2) + " => ").split(" => ", -1);
        snippets.add(
            new Snippet(title[0], title[1], parts[1], file.replace("-", "") + snippets.size()));
      }
    }
    return snippets;
  }

  static URLClassLoader compile(List<Snippet> snippets, Path folder) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
    for (Snippet snippet : snippets) {
      Path file = Files.createDirectories(folder.resolve(snippet.packageName)).resolve("Node.java");
      String imports = IMPORTS.replaceAll("\\S+", "import $0.*;");
      Files.writeString(
          file,
          "package %s; %s public class Node extends Base { %s\n}\n%s"
              .formatted(snippet.packageName, imports, snippet.members, BASE));
      arguments.add(file.toString());
    }
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new))
        != 0) {
      throw new IllegalArgumentException("a snippet does not compile");
    }
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Snippet.class.getClassLoader());
  }

  Lp make(ClassLoader compiled) throws ReflectiveOperationException {
    Class<?> type = compiled.loadClass(packageName + ".Node");
    if (members.contains("Lp make()")) {
      Method factory = type.getDeclaredMethod("make");
      factory.setAccessible(true);
      return (Lp) factory.invoke(null);
    }
    var constructor = type.getDeclaredConstructor();
    constructor.setAccessible(true);
    return (Lp) constructor.newInstance();
  }

  @Override
  public String toString() {
    return packageName + ": " + title;
  }
}
