package dev.simkit.api.internal;

import dev.simkit.api.Model;
import java.lang.StackWalker.StackFrame;
import java.security.ProtectionDomain;
import java.util.List;

/** A method that was running when a model was made. */
public record BuildingMethod(Class<?> type, String name, String descriptor) {
  private static final int MOST_CALLERS = 8;

  /**
   * Returns the caller of a model's constructor, and then its callers in the same jar or folder.
   */
  static List<BuildingMethod> onStack() {
    List<StackFrame> frames =
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
            .walk(
                all ->
                    all.dropWhile(frame -> frame.getDeclaringClass() != Model.class)
                        .skip(1)
                        .limit(MOST_CALLERS)
                        .toList());
    return frames.stream()
        .takeWhile(frame -> domainOf(frame) == domainOf(frames.get(0)))
        .map(
            frame ->
                new BuildingMethod(
                    frame.getDeclaringClass(), frame.getMethodName(), frame.getDescriptor()))
        .toList();
  }

  private static ProtectionDomain domainOf(StackFrame frame) {
    return frame.getDeclaringClass().getProtectionDomain();
  }
}
