package dev.simkit.kernels.contract;

import dev.simkit.api.Model;
import dev.simkit.kernels.contract.modular.Modular;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Loads the package of {@link Modular} again, as the named module {@code app}. */
final class NamedModule extends ModuleReference implements ModuleFinder {
  static final String PACKAGE = Modular.class.getPackageName();

  private NamedModule(ModuleDescriptor descriptor) {
    super(descriptor, null);
  }

  @SuppressWarnings("unchecked") // It is Modular, in another loader.
  static Function<Boolean, Model> load(boolean opens) throws ReflectiveOperationException {
    ModuleDescriptor.Builder descriptor = ModuleDescriptor.newModule("app").exports(PACKAGE);
    NamedModule module = new NamedModule((opens ? descriptor.opens(PACKAGE) : descriptor).build());
    ClassLoader parent = NamedModule.class.getClassLoader();
    ModuleLayer.Controller layer =
        ModuleLayer.defineModulesWithOneLoader(
            ModuleLayer.boot().configuration().resolve(module, ModuleFinder.of(), Set.of("app")),
            List.of(ModuleLayer.boot()),
            parent);
    Module app = layer.layer().findModule("app").orElseThrow();
    layer.addReads(app, parent.getUnnamedModule());
    return (Function<Boolean, Model>)
        Class.forName(app, Modular.class.getName())
            .asSubclass(Function.class)
            .getConstructor()
            .newInstance();
  }

  @Override
  public Optional<ModuleReference> find(String name) {
    return name.equals("app") ? Optional.of(this) : Optional.empty();
  }

  @Override
  public Set<ModuleReference> findAll() {
    return Set.of(this);
  }

  @Override
  public ModuleReader open() {
    return new Reader();
  }

  private static final class Reader implements ModuleReader {
    @Override
    public Optional<URI> find(String name) {
      return Optional.ofNullable(NamedModule.class.getClassLoader().getResource(name))
          .map(url -> URI.create(url.toString()));
    }

    @Override
    public Stream<String> list() {
      return Stream.empty();
    }

    @Override
    public void close() {}
  }
}
