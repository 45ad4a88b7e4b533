package dev.simkit.kernels.internal.ticks;

import dev.simkit.api.Lp;
import dev.simkit.api.internal.BuildingMethod;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The methods that a model's builders and LPs can reach, within their own jars or folders. */
final class ReachedCode {
  private static final String MODEL = "dev/simkit/api/Model";
  private static final String TICK = "dev/simkit/api/Tick";
  private static final int MAJOR_VERSION_OFFSET = 6;

  final Set<Code> methods = new LinkedHashSet<>();

  /**
   * What sets the fields that those read. It may also set fields for other models, so its calls are
   * not followed.
   */
  final Set<Code> initializers = new LinkedHashSet<>();

  private final Set<ProtectionDomain> domains = new HashSet<>();
  private final Set<Class<?>> constructed = new LinkedHashSet<>();
  private final Map<AbstractInsnNode, List<Code>> targets = new HashMap<>();
  private final Map<String, Optional<Class<?>>> classes = new HashMap<>();
  private final Map<Class<?>, ClassNode> files = new HashMap<>();

  /** A method of a class. */
  record Code(Class<?> owner, MethodNode body) {}

  ReachedCode(List<BuildingMethod> builders, Set<Class<?>> lps) {
    builders.forEach(builder -> domains.add(builder.type().getProtectionDomain()));
    lps.forEach(lp -> domains.add(lp.getProtectionDomain()));
    constructed.addAll(lps);
    for (BuildingMethod builder : builders) {
      find(builder.type(), builder.name(), builder.descriptor()).ifPresent(methods::add);
    }
    for (Class<?> lp : lps) {
      find(lp, "initialize", "()V").ifPresent(methods::add);
      find(lp, "process", "(Ldev/simkit/api/Event;)V").ifPresent(methods::add);
      find(lp, "report", "(Ldev/simkit/api/Results;)V").ifPresent(methods::add);
    }
    // A class that turns up late may give an earlier call another target.
    for (int known = 0; known != methods.size() + constructed.size(); ) {
      known = methods.size() + constructed.size();
      for (Code method : List.copyOf(methods)) {
        method.body.instructions.forEach(instruction -> follow(method, instruction));
      }
    }
  }

  /** Returns the methods that a call runs, or a lambda stands for; none if it is not followed. */
  List<Code> targetsOf(AbstractInsnNode call) {
    return targets.getOrDefault(call, List.of());
  }

  Set<Class<?>> constructedLps() {
    return constructed.stream().filter(Lp.class::isAssignableFrom).collect(Collectors.toSet());
  }

  /** Returns whether it gets a second model, or may ask whether a tick is the picosecond. */
  boolean mayServeAnotherModel() {
    int models = 0;
    for (Code method : methods) {
      for (AbstractInsnNode instruction : method.body.instructions) {
        if ((instruction instanceof FieldInsnNode field && isOfTick(field.owner, field.name))
            || (instruction instanceof MethodInsnNode call && isOfTick(call.owner, call.name))) {
          return true;
        }
        models += givesAModel(instruction) ? 1 : 0;
      }
    }
    return models > 1;
  }

  /** A switch over ticks names none of them, but asks for the ordinal. */
  private static boolean isOfTick(String owner, String member) {
    return owner.equals(TICK) && (member.equals("PICOSECOND") || member.equals("ordinal"));
  }

  private boolean givesAModel(AbstractInsnNode instruction) {
    return instruction instanceof MethodInsnNode call
        ? call.desc.endsWith(")L" + MODEL + ";")
            && !call.owner.equals(MODEL)
            && targetsOf(call).isEmpty()
        : instruction instanceof TypeInsnNode newOrCast && newOrCast.desc.equals(MODEL);
  }

  /** Returns a call as in "Timer.set". An LP's methods count as those of {@code Lp}. */
  String nameOf(Code user, MethodInsnNode call) {
    boolean ofLp = load(user, call.owner).filter(Lp.class::isAssignableFrom).isPresent();
    String owner = call.owner.replaceFirst("^(dev/simkit/api|java/lang)/(\\w+/)?", "");
    return (ofLp ? "Lp" : owner) + "." + call.name;
  }

  /** Returns the class that declares a field, if it is among those that are read. */
  Optional<Class<?>> ownerOf(Code user, FieldInsnNode access) {
    return load(user, access.owner)
        .map(
            type ->
                declarer(
                    type,
                    file ->
                        file.fields.stream().anyMatch(field -> field.name.equals(access.name))));
  }

  private void follow(Code user, AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof TypeInsnNode creation && opcode == Opcodes.NEW) {
      load(user, creation.desc).ifPresent(constructed::add);
    } else if (instruction instanceof MethodInsnNode call) {
      boolean virtual = opcode == Opcodes.INVOKEVIRTUAL || opcode == Opcodes.INVOKEINTERFACE;
      load(user, call.owner).ifPresent(type -> link(call, type, call.name, call.desc, virtual));
    } else if (instruction instanceof InvokeDynamicInsnNode lambda
        && lambda.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && lambda.bsmArgs[1] instanceof Handle body) {
      int kind = body.getTag();
      boolean virtual = kind == Opcodes.H_INVOKEVIRTUAL || kind == Opcodes.H_INVOKEINTERFACE;
      Optional<Class<?>> owner = load(user, body.getOwner());
      owner.filter(type -> kind == Opcodes.H_NEWINVOKESPECIAL).ifPresent(constructed::add);
      owner.ifPresent(type -> link(lambda, type, body.getName(), body.getDesc(), virtual));
    } else if (instruction instanceof FieldInsnNode access) {
      String name = opcode == Opcodes.GETSTATIC ? "<clinit>" : "<init>";
      ownerOf(user, access).ifPresent(type -> addInitializer(type, name));
    }
  }

  /** Of several constructors, only those that are called count. */
  private void addInitializer(Class<?> type, String name) {
    List<MethodNode> all = read(type).methods.stream().filter(m -> m.name.equals(name)).toList();
    if (all.size() == 1) {
      initializers.add(new Code(type, all.get(0)));
    }
  }

  private void link(
      AbstractInsnNode call, Class<?> owner, String name, String descriptor, boolean virtual) {
    List<Code> found = new ArrayList<>();
    for (Class<?> type : constructed) {
      if (virtual && owner.isAssignableFrom(type)) {
        find(type, name, descriptor).ifPresent(found::add);
      }
    }
    if (found.isEmpty()) {
      find(owner, name, descriptor).ifPresent(found::add);
    }
    targets.put(call, found);
    methods.addAll(found);
  }

  private Optional<Code> find(Class<?> type, String name, String descriptor) {
    Predicate<MethodNode> matches =
        method ->
            method.name.equals(name)
                && method.desc.equals(descriptor)
                && method.instructions.size() > 0;
    Class<?> owner = declarer(type, file -> file.methods.stream().anyMatch(matches));
    return owner == null
        ? Optional.empty()
        : read(owner).methods.stream().filter(matches).findFirst().map(m -> new Code(owner, m));
  }

  private @Nullable Class<?> declarer(@Nullable Class<?> type, Predicate<ClassNode> declares) {
    if (type == null || declares.test(read(type))) {
      return type;
    }
    Class<?> found = declarer(type.getSuperclass(), declares);
    for (Class<?> face : type.getInterfaces()) {
      found = found != null ? found : declarer(face, declares);
    }
    return found;
  }

  /** A class that cannot be loaded cannot run either. */
  private Optional<Class<?>> load(Code user, String internalName) {
    return classes.computeIfAbsent(
        internalName,
        name -> {
          try {
            return Optional.of(
                Class.forName(name.replace('/', '.'), false, user.owner.getClassLoader()));
          } catch (ClassNotFoundException | LinkageError absent) {
            return Optional.empty();
          }
        });
  }

  /** Returns a class's file; an empty one for a class from elsewhere, or one that is unreadable. */
  private ClassNode read(Class<?> type) {
    return files.computeIfAbsent(type, this::parse);
  }

  private ClassNode parse(Class<?> type) {
    ClassNode node = new ClassNode();
    String name = type.getName();
    if (domains.contains(type.getProtectionDomain()) && !name.startsWith("dev.simkit.api.")) {
      try (InputStream file = type.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
        if (file != null) {
          // ASM refuses versions newer than it knows, though instructions keep their form.
          ByteBuffer bytes = ByteBuffer.wrap(file.readAllBytes());
          bytes.putShort(MAJOR_VERSION_OFFSET, (short) Opcodes.V17);
          new ClassReader(bytes.array()).accept(node, ClassReader.SKIP_FRAMES);
        }
      } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException unreadable) {
        return new ClassNode();
      }
    }
    return node;
  }
}
