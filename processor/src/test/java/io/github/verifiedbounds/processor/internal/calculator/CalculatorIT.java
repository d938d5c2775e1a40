package io.github.verifiedbounds.processor.internal.calculator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.processor.testing.Project;
import io.github.verifiedbounds.processor.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalculatorIT {
  @Test
  void theJarAloneAnswersAndDraws(@TempDir Path folder) throws IOException {
    Workspace user = new Workspace(folder);
    Workspace.Run run =
        user.java(
                "-jar",
                Project.jar("processor"),
                "-x > -1",
                "--where=x in [0,1]",
                "--json",
                "--plot=x.svg")
            .fails("\"verdict\": \"false\"");
    assertEquals(1, run.status());
    assertTrue(user.read("x.svg").contains("<style>"));
  }
}
