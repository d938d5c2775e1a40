package io.github.verifiedbounds.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.processor.testing.Project;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class PackagingIT {
  private static List<String> contents(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }

  @Test
  void nothingInTheProcessorsJarCanClash() throws IOException {
    assertEquals(
        List.of(
            "META-INF/MANIFEST.MF",
            "META-INF/NOTICE.txt",
            "META-INF/licenses/Apache-2.0.txt",
            "META-INF/services/com.sun.source.util.Plugin",
            "META-INF/services/javax.annotation.processing.Processor"),
        contents(Project.jar("processor")).stream()
            .filter(name -> !name.startsWith("io/github/verifiedbounds/processor/"))
            .sorted()
            .toList());
  }

  @Test
  void theAnnotationsAreJava8ClassesWithAModuleDescriptor() throws IOException {
    assertTrue(contents(Project.jar("annotations")).contains("module-info.class"));
    try (ZipFile zip = new ZipFile(Project.jar("annotations"))) {
      byte[] bound =
          zip.getInputStream(zip.getEntry("io/github/verifiedbounds/Bound.class")).readAllBytes();
      assertEquals(52, bound[7]);
    }
  }
}
