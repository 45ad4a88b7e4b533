package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.internal.object.Introspection;
import dev.simkit.kernels.internal.inspection.AbstractObject.Trait;
import dev.simkit.kernels.internal.inspection.Context.Phase;
import dev.simkit.kernels.internal.inspection.Context.Trust;
import dev.simkit.kernels.internal.inspection.JdkMethods.Effect;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Finds the operations that cannot be repeated. */
final class Hazards {
  private static final String USE_AN_ORDER = "; use a linked or sorted set or map";
  private static final String USE_CONTENTS =
      "; use the object's contents, a number of your own or an enum's ordinal()";

  private final Findings findings;
  private final Set<Field> readInEvents = new HashSet<>();
  private boolean readsClock;

  Hazards(ValueFlow flow) {
    findings = new Findings(flow);
    for (Operation operation : flow.operations) {
      int opcode = operation.opcode();
      if (operation.context.phase() == Phase.EVENT
          && operation.field != null
          && (opcode == Opcodes.GETSTATIC || opcode == Opcodes.GETFIELD)) {
        if (FieldFlow.isGlobal(operation.field)) {
          readInEvents.add(operation.field);
        }
        for (AbstractObject object : operation.result.objects) {
          readInEvents.add(object.root);
        }
      }
    }
    for (Operation operation : flow.operations) {
      if (!operation.isVouchedFor()) {
        check(operation);
      }
    }
  }

  List<String> list() {
    return findings.list();
  }

  boolean readsClock() {
    return readsClock;
  }

  private void check(Operation operation) {
    if (operation.unreadable != null) {
      cannotInspect(operation, operation.unreadable);
    }
    if (operation.shown != null) {
      shows(operation, "uses ", operation.shown);
    }
    Field field = operation.field;
    if (field != null && ClassFiles.isVouchedFor(field)) {
      return;
    }
    boolean stores = operation.storesInObject() || operation.opcode() == Opcodes.PUTSTATIC;
    if (stores && field != null && FieldFlow.isGlobal(field)) {
      changes(operation, field, "changes ");
    } else if (stores && operation.storesInObject()) {
      for (AbstractObject object : operation.operands.get(0).objects) {
        changes(operation, object.is(Trait.FIXED) ? null : object.root, "changes what is in ");
      }
    } else if (field != null
        && field.getDeclaringClass() == System.class
        && field.getName().equals("in")) {
      has(operation, Effect.OUTSIDE, "System.in");
    }
    if (stores && field != null) {
      usesText(operation, operation.operands.get(operation.operands.size() - 1));
    }
    if (operation.jdkCall != null) {
      check(operation.jdkCall);
    }
  }

  private void check(JdkCall call) {
    Operation operation = call.operation;
    boolean runs = call.isStatic;
    for (AbstractObject receiver : call.receivers.objects) {
      runs |= !receiver.isVouchedFor;
    }
    if (runs) {
      has(operation, call.effect, call.toString());
    }
    for (int i = 0; i < call.operands.size(); i++) {
      boolean isMessage =
          call.effect == Effect.TEXT
              || call.effect == Effect.MESSAGE
              || (i > 0 && call.name.equals("requireNonNull"));
      if (!isMessage) {
        usesText(operation, call.operands.get(i));
      }
      for (AbstractObject object : call.operands.get(i).objects) {
        if (object.root != null && call.mayChange(i, object)) {

          changes(
              operation,
              object.root,
              object.isGenerator() ? "draws from the random generator in " : "changes what is in ");
        }
        if (!object.isVouchedFor && !call.takesAnyObject(i)) {
          checkFoundObject(call, object, call.operands.get(i));
        }
      }
    }
    for (AbstractObject collection : call.filled.objects) {
      changes(operation, collection.root, "changes what is in ");
    }
    String use = operation.context.trust() == Trust.NONE ? HashOrder.useIn(call) : null;
    if (use != null) {
      findings.add(operation, "order", use + USE_AN_ORDER);
    }
  }

  /** What builds the model may have made a clock, a generator or a stream, and passed it in. */
  private void checkFoundObject(JdkCall call, AbstractObject object, Variable operand) {
    if (object.is(Trait.EXTERNAL)) {
      has(call.operation, Effect.OUTSIDE, call.toString());
    } else if (object.is(Trait.OPAQUE) && !isComposedInSight(operand)) {
      cannotInspect(call.operation, "the JDK has composed the function outside the LP");
    } else if (object.isGenerator() || object.type.getName().startsWith("java.time.Clock$")) {
      Effect effect = JdkMethods.effectOf(ClassFiles.baseOf(object.type), "", "");
      if (effect == Effect.CLOCK || effect == Effect.GENERATOR) {
        has(call.operation, effect, "a " + object.type.getSimpleName());
      }
    }
  }

  private static boolean isComposedInSight(Variable function) {
    for (AbstractObject object : function.objects) {
      if (object.is(Trait.INEXACT)) {
        return true;
      }
    }
    return false;
  }

  private void has(Operation operation, Effect effect, String call) {
    boolean isEvent = operation.context.phase() == Phase.EVENT;
    readsClock |= effect == Effect.CLOCK;
    String deed =
        switch (effect) {
          case NONE, TEXT, MESSAGE -> null;
          case CLOCK -> "reads the wall clock (%s); use now()";
          case GENERATOR -> "uses an unseeded random generator (%s); use random()";
          case IDENTITY ->
              operation.context.trust() == Trust.NONE
                  ? "uses an identity hash code (%s)" + USE_CONTENTS
                  : null;
          case THREADS ->
              isEvent
                  ? "uses threads (%s); do the work in the handler, with state in the LP"
                  : null;
          case REFLECTION ->
              isEvent ? "uses reflection (%s); use the field or method directly" : null;
          case OUTSIDE ->
              isEvent
                  ? "may depend on or change what is outside the model (%s); read input in initialize(), and write with trace()"
                  : null;
        };
    if (deed != null) {
      findings.add(operation, effect.name(), deed.replace("%s", call));
    }
  }

  /** The other phases run once, in the same order on every kernel; a report runs at each pause. */
  private void changes(Operation operation, @Nullable Field field, String verb) {
    Phase phase = operation.context.phase();
    if (field != null
        && !field.isSynthetic()
        && (phase == Phase.EVENT || (phase == Phase.REPORT && readInEvents.contains(field)))) {
      String kind =
          Modifier.isStatic(field.getModifiers()) ? "the static field " : "the enum field ";
      String name = Introspection.nameOf(field);
      findings.add(operation, name, verb + kind + name + "; keep it in the LP");
    }
  }

  private void usesText(Operation operation, Variable text) {
    for (AbstractObject object : text.objects) {
      Variable built = object.type == StringBuilder.class ? object.slots.get(0) : null;
      if (built != null) {
        usesText(operation, built);
      } else if (object.type == String.class
          && object.disorder != null
          && operation.context.trust() == Trust.NONE) {
        shows(operation, "uses text that shows ", object.disorder);
      }
    }
  }

  private void shows(Operation operation, String verb, String shown) {
    boolean isOrder = shown.startsWith("the hash order");
    findings.add(
        operation,
        isOrder ? "order" : Effect.IDENTITY.name(),
        verb + shown + (isOrder ? USE_AN_ORDER : USE_CONTENTS));
  }

  private void cannotInspect(Operation operation, String reason) {
    findings.add(
        operation,
        "unread",
        "cannot be inspected, as " + reason + "; use plain code from a class file");
  }
}
