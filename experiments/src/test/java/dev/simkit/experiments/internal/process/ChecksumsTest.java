package dev.simkit.experiments.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChecksumsTest {
  @TempDir private Path folder;

  private String ofJar(String name, String code) throws IOException {
    Path path = folder.resolve(name);
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(path))) {
      jar.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      jar.write(name.getBytes(UTF_8));
      jar.putNextEntry(new ZipEntry("model/Port.class"));
      jar.write(code.getBytes(UTF_8));
    }
    return Checksums.ofCode(List.of(path));
  }

  @Test
  void codeCountsByItsContentsAndNotByWhereOrHowItIsKept() throws IOException {
    Path classes = Files.createDirectories(folder.resolve("classes/model"));
    Files.writeString(classes.resolve("Port.class"), "old");
    Files.writeString(classes.resolve("report.json"), "{}");

    assertThat(ofJar("a.jar", "old"))
        .isEqualTo(ofJar("b.jar", "old"))
        .isEqualTo(Checksums.ofCode(List.of(classes.getParent())))
        .isNotEqualTo(ofJar("c.jar", "new"));
  }
}
