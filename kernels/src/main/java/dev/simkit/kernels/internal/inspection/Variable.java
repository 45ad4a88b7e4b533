package dev.simkit.kernels.internal.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.Value;

/** A value in a method, a field, or the items of a collection: all the objects that it may be. */
final class Variable implements Value, Watcher {
  final List<AbstractObject> objects = new ArrayList<>(0);
  final Type declared;

  /** What gives the value, if one instruction does. */
  @Nullable Operation source;

  /** It is followed only from arguments to parameters, which may start without it. */
  boolean mayBeNull = true;

  boolean isParameter;

  /** Whether it comes straight from a field that is vouched for, or from a call on such a value. */
  boolean isVouchedFor;

  /** Where paths join, the values that they bring. */
  final List<Variable> joined = new ArrayList<>(0);

  private final Queue<Variable> changed;
  private final List<Watcher> watchers = new ArrayList<>(0);
  private int told;

  Variable(Type declared, Queue<Variable> changed) {
    this.declared = declared;
    this.changed = changed;
  }

  boolean isReference() {
    return declared.getSort() >= Type.ARRAY;
  }

  @Override
  public void see(AbstractObject object) {
    if (isReference() && !objects.contains(object)) {
      if (told == objects.size()) {
        changed.add(this);
      }
      objects.add(object);
    }
  }

  @Override
  public void seeNull() {
    if (isParameter && !mayBeNull) {
      mayBeNull = true;
      for (Watcher watcher : List.copyOf(watchers)) {
        watcher.seeNull();
      }
    }
  }

  /** Adds a watcher, such as a variable to which this one is assigned. */
  void flowTo(Watcher watcher) {
    if (isReference() && !watchers.contains(watcher)) {
      watchers.add(watcher);
      for (int i = 0; i < told; i++) {
        watcher.see(objects.get(i));
      }
      if (mayBeNull) {
        watcher.seeNull();
      }
    }
  }

  void tellWatchers() {
    while (told < objects.size()) {
      AbstractObject object = objects.get(told++);
      for (int i = 0, earlier = watchers.size(); i < earlier; i++) {
        watchers.get(i).see(object);
      }
    }
  }

  /** Returns the one value that all paths bring here, or else this. */
  Variable origin() {
    List<Variable> all = new ArrayList<>(List.of(this));
    List<Variable> origins = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (all.indexOf(all.get(i)) == i && !all.addAll(all.get(i).joined)) {
        origins.add(all.get(i));
      }
    }
    return origins.size() == 1 ? origins.get(0) : this;
  }

  boolean isNull() {
    return source != null && source.opcode() == Opcodes.ACONST_NULL;
  }

  /** Returns the name of the JDK's method that gives this or that it refers to, or else nothing. */
  String sourceMethod() {
    AbstractInsnNode from = source == null ? null : source.instruction;
    if (from instanceof InvokeDynamicInsnNode site
        && site.bsmArgs.length > 1
        && site.bsmArgs[1] instanceof Handle target) {
      return target.getOwner().startsWith("java/") ? target.getName() : "";
    }
    return from instanceof MethodInsnNode call && call.owner.startsWith("java/") ? call.name : "";
  }

  @Override
  public int getSize() {
    return declared.getSize();
  }
}
