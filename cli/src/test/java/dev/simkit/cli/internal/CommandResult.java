package dev.simkit.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** What a command did. */
public record CommandResult(int code, String out, String err) {
  /** Runs a command in this JVM: the words of a line, then arguments that may hold spaces. */
  public static CommandResult of(String line, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args =
        Stream.concat(Stream.of(line.split(" ")), Stream.of(more).map(Object::toString))
            .toArray(String[]::new);
    int code = Main.execute(Main.commandLine(), new PrintWriter(out), new PrintWriter(err), args);
    return new CommandResult(code, out.toString(), err.toString());
  }

  public JsonNode json() throws IOException {
    return new JsonMapper().readTree(out);
  }
}
