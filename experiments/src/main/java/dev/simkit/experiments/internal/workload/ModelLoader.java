package dev.simkit.experiments.internal.workload;

import dev.simkit.api.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/**
 * Gives a model fresh static fields, by defining its own copy of each class that is neither the
 * JDK's nor SimKit's. It copies what the calling thread's loader finds, on {@code --classpath} or
 * on the JVM's own class path, and leaves resources to that loader. So it opens no file and need
 * not be closed; closing one loader of a jar would close the streams of the others too.
 */
public final class ModelLoader extends ClassLoader {
  /** Each file is read once, so that compiling the model during a sweep mixes no two versions. */
  private static final ClassValue<byte[]> CLASS_FILES =
      new ClassValue<>() {
        @Override
        protected byte[] computeValue(Class<?> type) {
          String name = type.getName();
          try (InputStream file =
              type.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
            if (file == null) {
              throw cannotReload("the class " + name + " has no file");
            }
            return file.readAllBytes();
          } catch (IOException e) {
            throw new UncheckedIOException("cannot read the class " + name + ": " + e, e);
          }
        }
      };

  /** Any of a kernel's threads may add to it. */
  private final List<Class<?>> copies = new CopyOnWriteArrayList<>();

  private int constantCopies;

  public ModelLoader() {
    this(Thread.currentThread().getContextClassLoader());
  }

  ModelLoader(ClassLoader originals) {
    super(originals);
  }

  /**
   * Returns whether a class is the JDK's or SimKit's, whose static fields hold no model's state.
   */
  public static boolean isShared(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    Module module = type.getModule();
    return loader == null
        || (module.isNamed() && module.getName().matches("(java|jdk)\\..*"))
        || (loader.equals(ModelLoader.class.getClassLoader())
            && type.getName().startsWith("dev.simkit."));
  }

  /** Builds a workload's model from this loader's classes, and does some work with it. */
  public <T> T run(Workload workload, Function<Experiment, T> work) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(this);
    try {
      return work.apply(workload.prepare());
    } catch (UnsatisfiedLinkError e) {
      // The JVM gives a native library to one loader only.
      throw cannotReload(e.toString());
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  /**
   * Names a static field that can change, if the classes loaded so far have one. If they have none,
   * a later run finds them as it would in a new loader. Call it between runs.
   */
  public Optional<String> variableStatic() {
    // Reading a field may initialise its class, and so load more.
    for (; constantCopies < copies.size(); constantCopies++) {
      Optional<String> variable = StaticFields.firstVariable(copies.get(constantCopies));
      if (variable.isPresent()) {
        return variable;
      }
    }
    return Optional.empty();
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    Class<?> original = getParent().loadClass(name);
    if (isShared(original)) {
      return original;
    }
    copyPackage(original.getPackage());
    byte[] bytes = CLASS_FILES.get(original);
    Class<?> copy = defineClass(name, bytes, 0, bytes.length, original.getProtectionDomain());
    copies.add(copy);
    return copy;
  }

  /** Libraries read their version from it. */
  private void copyPackage(Package original) {
    if (getDefinedPackage(original.getName()) == null) {
      definePackage(
          original.getName(),
          original.getSpecificationTitle(),
          original.getSpecificationVersion(),
          original.getSpecificationVendor(),
          original.getImplementationTitle(),
          original.getImplementationVersion(),
          original.getImplementationVendor(),
          null);
    }
  }

  private static InputException cannotReload(String cause) {
    return new InputException(
        "this command loads the model's classes afresh for its runs, but cannot: "
            + cause
            + "; make each run with 'simkit run'");
  }
}
