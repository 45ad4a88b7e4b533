package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.internal.object.Introspection;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Clauses that each name a place in the model's code, in order of file and line. */
final class Findings {
  private final ValueFlow flow;
  private final Map<Class<?>, ClassNode> withLines = new HashMap<>();
  private final Set<String> subjects = new HashSet<>();

  /** By file, line and order of finding, with numbers of equal width. */
  private final Map<String, String> clauses = new TreeMap<>();

  Findings(ValueFlow flow) {
    this.flow = flow;
  }

  /** Adds what an operation does, unless its line already has a clause on the same subject. */
  void add(Operation operation, String subject, String deed) {
    Operation own = blamed(operation);
    String line = own.method.owner.getNestHost().getName() + " " + (1_000_000 + lineOf(own));
    if (subjects.add(line + own.method + subject)) {
      clauses.put(line + (1_000_000 + clauses.size()), clause(operation, deed));
    }
  }

  List<String> list() {
    return List.copyOf(clauses.values());
  }

  /** Returns a clause that starts at the author's own line, if the operation is in a library. */
  String clause(Operation operation, String deed) {
    Operation own = blamed(operation);
    return own == operation || operation.isGenerated()
        ? where(own) + " " + deed
        : where(own) + " leads to " + where(operation) + ", which " + deed;
  }

  private Operation blamed(Operation operation) {
    for (Operation at = operation; at != null; at = at.parent) {
      boolean isEntry = at.opcode() == Opcodes.NOP;
      if (!isEntry && !at.isGenerated() && !flow.isLibrary(at.method.owner)) {
        return at;
      }
    }
    return operation;
  }

  private String where(Operation operation) {
    int line = lineOf(operation);
    String file = classOf(operation).sourceFile;
    return operation.method
        + (file == null ? "" : " (" + file + (line > 0 ? ":" + line : "") + ")");
  }

  private int lineOf(Operation operation) {
    return operation.method.lineOf(operation.place, classOf(operation));
  }

  /** Line numbers slow all reading down, so they are read only for what is found. */
  private ClassNode classOf(Operation operation) {
    Class<?> owner = operation.method.owner;
    if (!withLines.containsKey(owner)) {
      withLines.put(owner, flow.files.read(owner, 0));
    }
    return withLines.get(owner);
  }

  static String nameOf(Class<?> type) {
    return type.isArray() ? type.getSimpleName() : Introspection.nameOf(type);
  }

  /** Returns classes or fields in order of name, as the order in which they were met may vary. */
  static <T> List<T> sorted(Collection<T> named) {
    Map<String, T> byName = new TreeMap<>();
    for (T each : named) {
      String name =
          each instanceof Field field
              ? field.getDeclaringClass().getName() + "." + field.getName()
              : ((Class<?>) each).getName();
      byName.put(name + " " + byName.size(), each);
    }
    return List.copyOf(byName.values());
  }
}
