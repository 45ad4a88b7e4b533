package dev.simkit.api.internal;

import java.util.Objects;

/** Which release of SimKit this is. */
public final class Release {
  private Release() {}

  /** Returns the version in the manifest of the API's jar. */
  public static String version() {
    return Objects.requireNonNullElse(
        Release.class.getPackage().getImplementationVersion(), "(not packaged)");
  }
}
