package io.github.verifiedbounds.processor;

import io.github.verifiedbounds.processor.testing.Project;
import io.github.verifiedbounds.processor.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In a JVM of its own, because an interrupt closes the jar files that javac has open. */
@Tag("slow")
class InterruptionIT {
  @Test
  void interruptingJavacStopsOurThreadsAndFailsTheBuild(@TempDir Path folder) throws IOException {
    new Workspace(folder)
        .write(
            "A.java",
            """
            @io.github.verifiedbounds.Bound(
                expr = "sin(x*y) + cos(y*z) + x*z < 2.5",
                where = {"x in [0, 1]", "y in [0, 1]", "z in [0, 1]"},
                strategy = @io.github.verifiedbounds.Strategy(splitting = 100000, effort = 100000))
            class A {}
            """)
        .write(
            "Daemon.java",
            """
            public class Daemon {
              static boolean proving() {
                return Thread.getAllStackTraces().keySet().stream()
                    .anyMatch(thread -> thread.getName().startsWith("verified-bounds"));
              }

              public static void main(String[] arguments) throws Exception {
                Thread build = new Thread(() -> System.out.println("status "
                    + javax.tools.ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)));
                build.start();
                while (build.isAlive() && !proving()) {
                  Thread.sleep(10);
                }
                Thread.sleep(1000);
                build.interrupt();
                build.join();
                System.out.println("proving " + proving());
              }
            }
            """)
        .java(
            "Daemon.java",
            "-cp",
            Workspace.classPath(),
            "-processorpath",
            Project.jar("processor"),
            "-d",
            "out",
            "A.java")
        .passes("[Bound.Unchecked] the compiler was interrupted", "status 1", "proving false");
  }
}
