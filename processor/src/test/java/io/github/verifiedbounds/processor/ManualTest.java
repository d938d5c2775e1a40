package io.github.verifiedbounds.processor;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.verifiedbounds.processor.testing.Build;
import io.github.verifiedbounds.processor.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Compiles every Java block of the manual. A block holds whole types or members of a class; one
 * fenced as {@code java statements} is also run, and one fenced as {@code java continued} can use
 * the types of the page's earlier blocks.
 */
class ManualTest {
  private static final Pattern BLOCK =
      Pattern.compile("^```java([a-z ]*)\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern IMPORT = Pattern.compile("^import .*\n", Pattern.MULTILINE);
  private static final Pattern WHOLE_TYPES =
      Pattern.compile(
          "(?:(?:[@/ )].*)?\n)*+(?:(?:public|final|abstract) )*(?:class|record|enum|interface) ");
  private static final String HEADER =
      """
      package example;
      import io.github.verifiedbounds.*;
      import io.github.verifiedbounds.runtime.*;
      import io.github.verifiedbounds.runtime.number.*;
      import java.util.*;
      """;

  @TestFactory
  List<DynamicTest> javaBlocksCompile() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      String text = Files.readString(page).replace("\r\n", "\n");
      List<String> earlierTypes = new ArrayList<>();
      for (Matcher block = BLOCK.matcher(text); block.find(); ) {
        boolean statements = block.group(1).contains("statements");
        List<String> sources =
            new ArrayList<>(block.group(1).contains("continued") ? earlierTypes : List.of());
        String imports =
            IMPORT
                .matcher(block.group(2))
                .results()
                .map(line -> line.group())
                .collect(Collectors.joining());
        String body = IMPORT.matcher(block.group(2)).replaceAll("");
        if (statements) {
          sources.add(
              HEADER
                  + imports
                  + "public class Example { public static void run() throws Exception {\n"
                  + body
                  + "}}");
        } else if (WHOLE_TYPES.matcher(body).lookingAt()) {
          sources.add(HEADER + imports + body);
          earlierTypes.add(HEADER + imports + body);
        } else {
          sources.add(HEADER + imports + "class Example {\n" + body + "}");
        }
        String name =
            page.getFileName() + ":" + (text.substring(0, block.start()).lines().count() + 1);
        tests.add(DynamicTest.dynamicTest(name, () -> check(name, sources, statements)));
      }
    }
    assertFalse(tests.isEmpty());
    return tests;
  }

  private static void check(String name, List<String> sources, boolean run) {
    try {
      Build.Result result = Build.of(sources.toArray(String[]::new)).check();
      if (run) {
        result.load("example.Example").getMethod("run").invoke(null);
      }
    } catch (AssertionError | ReflectiveOperationException e) {
      throw new AssertionError("the example at " + name + " fails: " + e.getMessage(), e);
    }
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(Project.file("README.md"));
    for (Path page : pages()) {
      assertTrue(
          page.endsWith("README.md") || readme.contains("(docs/" + page.getFileName() + ")"),
          page::toString);
    }
  }

  @Test
  void theReadmeShowsTheErrorThatTheDemoGets() throws IOException {
    String demo = Files.readString(Project.file("sample-app/src/demo/Ails.java"));
    String error = Build.of(demo).run().messages().get(0);
    String readme = Files.readString(Project.file("README.md"));
    assertTrue(readme.replaceAll("\\s", "").contains(error.replaceAll("\\s", "")), error);
  }

  @Test
  void theReadmesPomSnippetIsTheOneThatAConsumerProjectBuilds() throws IOException {
    String readme = Files.readString(Project.file("README.md"));
    int start = readme.indexOf("```xml") + "```xml".length();
    String snippet = readme.substring(start, readme.indexOf("```", start));
    String pom = Files.readString(Project.file("processor/src/it/readme/pom.xml"));
    assertTrue(pom.replaceAll("\\s", "").contains(snippet.replaceAll("\\s", "")));
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Project.file("docs"))) {
      return Stream.concat(
              Stream.of(Project.file("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }
}
