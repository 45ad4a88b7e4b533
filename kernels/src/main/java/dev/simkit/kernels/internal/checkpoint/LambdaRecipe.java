package dev.simkit.kernels.internal.checkpoint;

import dev.simkit.api.internal.object.Introspection;
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How to make a lambda again, if its interface is {@link Serializable}. The compiler then gives the
 * class in which it is written a method that makes any of its own lambdas, and no other, from their
 * names and what they capture. No object stream is involved.
 *
 * @param names of its interface and of the method that is its body
 */
record LambdaRecipe(Class<?> host, List<String> names, int kind, List<@Nullable Object> captured) {
  static final int NAMES = 7;

  static boolean exists(Object value) {
    Class<?> type = value.getClass();
    return type.isHidden() && value instanceof Serializable && StoredClass.isModels(type);
  }

  static LambdaRecipe of(Object lambda) {
    try {
      SerializedLambda form = Introspection.formOf(lambda);
      return new LambdaRecipe(
          Class.forName(
              form.getCapturingClass().replace('/', '.'),
              false,
              lambda.getClass().getClassLoader()),
          List.of(
              form.getFunctionalInterfaceClass(),
              form.getFunctionalInterfaceMethodName(),
              form.getFunctionalInterfaceMethodSignature(),
              form.getImplClass(),
              form.getImplMethodName(),
              form.getImplMethodSignature(),
              form.getInstantiatedMethodType()),
          form.getImplMethodKind(),
          IntStream.range(0, form.getCapturedArgCount())
              .<@Nullable Object>mapToObj(form::getCapturedArg)
              .toList());
    } catch (ReflectiveOperationException e) {
      throw new Misfit("a lambda does not say what it is made of");
    }
  }

  /** Makes the lambda, or throws a {@link Misfit}. */
  Object make() {
    SerializedLambda form =
        new SerializedLambda(
            host,
            names.get(0),
            names.get(1),
            names.get(2),
            kind,
            names.get(3),
            names.get(4),
            names.get(5),
            names.get(6),
            captured.toArray());
    try {
      Method maker =
          Introspection.accessible(
              host.getDeclaredMethod("$deserializeLambda$", SerializedLambda.class));
      return maker.invoke(null, form);
    } catch (ReflectiveOperationException e) {
      throw new Misfit(host.getName() + " cannot make its lambda " + names.get(4) + " again");
    }
  }
}
