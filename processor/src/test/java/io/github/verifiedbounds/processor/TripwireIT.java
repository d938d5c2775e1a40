package io.github.verifiedbounds.processor;

import static org.junit.jupiter.api.Assertions.assertFalse;

import io.github.verifiedbounds.processor.testing.Project;
import io.github.verifiedbounds.processor.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which a build can skip the processor, none of which may be green. */
class TripwireIT {
  private static final String NEVER_RAN =
      "[Bound.Unchecked] this claim is not checked: the Verified Bounds processor did not run";
  private static final String SEPARATE_STEP = "-Xplugin:VerifiedBounds separate-step";

  private Workspace work;

  @BeforeEach
  void writeSource(@TempDir Path folder) throws IOException {
    work =
        new Workspace(folder)
            .write("A.java", "@io.github.verifiedbounds.Bound(expr = \"2 < 1\") class A {}");
  }

  @Test
  void theProcessorOnTheClassPathEitherRunsOrIsMissed() throws IOException {
    work.javac("-cp", Workspace.path(Workspace.classPath(), Project.jar("processor")), "A.java")
        .fails(Runtime.version().feature() < 23 ? "[Bound.False]" : NEVER_RAN);
  }

  @Test
  void processingSwitchedOffIsAnError() throws IOException {
    work.compile("-proc:none", "A.java")
        .fails("A.java:1: error: " + NEVER_RAN, "separate-step", "1 error");
    assertFalse(work.has("out/A.class"));
  }

  @Test
  @Tag("slow")
  void anErrorThatKeepsProcessorsFromStartingIsNotBlamedOnTheSetUp() throws IOException {
    work.write("B.java", "class B { @Override int field; }")
        .compile("A.java", "B.java")
        .fails("B.java:1", "1 error");
  }

  @Test
  @Tag("slow")
  void codeWithoutClaimsIsLeftAlone() throws IOException {
    work.write("A.java", "@Deprecated class A {}").compile("-proc:none", "A.java").silent();
  }

  @Test
  @Tag("slow")
  void anEarlierProcessorThatClaimsEverythingIsAnError() throws IOException {
    work.write(
            "Greedy.java",
            """
            import java.util.Set;
            import javax.annotation.processing.*;
            import javax.lang.model.element.TypeElement;
            @SupportedAnnotationTypes("*")
            public class Greedy extends AbstractProcessor {
              public boolean process(Set<? extends TypeElement> all, RoundEnvironment round) { return true; }
            }
            """)
        .write("out/META-INF/services/javax.annotation.processing.Processor", "Greedy")
        .javac("-proc:none", "Greedy.java")
        .silent();
    work.javac(
            "-cp",
            Project.jar("annotations"),
            "-processorpath",
            Workspace.path("out", Project.jar("processor")),
            "A.java")
        .fails(NEVER_RAN, "claims \"*\"");
  }

  @Test
  @Tag("slow")
  void aSourceThatJavacFindsByItselfIsAnError() throws IOException {
    work.write("Main.java", "class Main { A a; }")
        .compile("-sourcepath", ".", "Main.java")
        .fails("A.java:1: error: [Bound.Unchecked]", "name the file to javac");
  }

  @Test
  @Tag("slow")
  void aBuildMayProcessInASeparateStep() throws IOException {
    work.write("A.java", "@io.github.verifiedbounds.Bound(expr = \"1 < 2\") class A {}")
        .compile("-proc:only", "A.java")
        .silent();
    work.compile("-proc:none", SEPARATE_STEP, "A.java", "gen/VerifiedBounds.java").silent();
    work.write(
            "B.java",
            "class B { Object o = new Object() { @io.github.verifiedbounds.Bound int local; }; }")
        .compile("-proc:none", SEPARATE_STEP, "B.java")
        .fails("[Bound.Unchecked]", "anonymous");
  }

  @Test
  @Tag("slow")
  void namingThePluginGuardsAgainstAPathWithoutUs() throws IOException {
    work.javac(
            "-cp",
            Project.jar("annotations"),
            "-processorpath",
            ".",
            "-Xplugin:VerifiedBounds",
            "A.java")
        .fails("plug-in not found: VerifiedBounds");
    work.compile("-Xplugin:VerifiedBounds", "A.java").fails("[Bound.False]", "1 error");
  }
}
