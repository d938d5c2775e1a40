package io.github.verifiedbounds.processor.internal.message;

import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.explain.Explanation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The catalogue of messages about the build. Those about a claim's truth are the explainer's. */
public final class Messages {
  /** What a build passes to javac when an earlier step has run the processor. */
  private static final String SEPARATE_STEP = "-Xplugin:\"VerifiedBounds separate-step\"";

  private static final int FRAMES_SHOWN = 6;

  private Messages() {}

  /** Returns a tagged message, whose first line is its summary. */
  public static Explanation of(Tag tag, String message) {
    return Explanation.of(new ClaimException(tag, message));
  }

  public static Explanation badEntryName(String name) {
    return of(
        Tag.USAGE,
        "\""
            + name
            + "\" cannot name an entry\nwrite a Java identifier, as in name = \"MAX_BANK\"");
  }

  public static Explanation unknownMathClass(String name) {
    return of(
        Tag.USAGE,
        "-Abounds.math names "
            + name
            + ", which is no class\n"
            + "give the qualified name of a class that is on the class path");
  }

  public static Explanation usesBrokenAnnotation() {
    return of(Tag.UNCHECKED, "not checked: it uses a @Let or a @Given that has an error");
  }

  public static Explanation badPluginArgument(String argument) {
    return of(
        Tag.USAGE, "\"" + argument + "\" is no argument of our plugin\nwrite " + SEPARATE_STEP);
  }

  /** Adds to a failed drift check why it was made. */
  public static Explanation drifted(Explanation failure) {
    List<String> details = new ArrayList<>(failure.details());
    details.add(
        "the formula itself is in that range, but the member stands for the formula,"
            + " so its Java value must be in the range too");
    details.add("to state a free-standing lemma, put the claim on the type or on a void method");
    return new Explanation(failure.tag(), failure.attribute(), failure.summary(), details);
  }

  public static String memberUncheckedAssumption(String why) {
    return "the member itself was not checked: " + why.lines().findFirst().orElse("");
  }

  public static Explanation memberUnchecked(String why) {
    return of(
        Tag.UNCHECKED,
        "the formula is proved, but the member itself was not checked\n"
            + why
            + "\nif the member does not stand for the formula, put the claim on the type or on a void method");
  }

  public static Explanation tooLateForEntry(String generatedClass) {
    return of(
        Tag.UNCHECKED,
        "proved, but it gets no entry: its class was generated after "
            + generatedClass
            + " was written\nto get one, generate the class into a package of its own");
  }

  public static Explanation staleEntry(String owner, String name, String changed) {
    return dropped(owner, name, changed, "compile " + owner + " again, or make a clean build");
  }

  public static Explanation outdatedCopy(String owner, String name) {
    return dropped(
        owner,
        name,
        owner,
        "an old copy of the generated class hides the new one: empty this compilation's output folder");
  }

  private static Explanation dropped(String owner, String name, String changed, String mend) {
    String summary = "the entry " + owner + "." + name + " is dropped: " + changed;
    return of(Tag.UNCHECKED, summary + " has changed since its proof\n" + mend);
  }

  public static Explanation provedOnOldOutput(String entry, String changed) {
    return of(
        Tag.UNCHECKED,
        entry
            + " was proved with "
            + changed
            + " of an earlier build, which has since been generated anew\n"
            + "make a clean build, or take the output folder off the class path");
  }

  public static Explanation cannotWrite(String name, IOException cause) {
    return of(
        Tag.USAGE,
        "cannot write "
            + name
            + ": "
            + cause.getMessage()
            + "\nif an earlier build's copy is among the sources, delete it or leave it out;"
            + " if a class of yours has this name, choose another with -Abounds.className=NAME");
  }

  public static Explanation cannotWriteFile(String what, IOException cause) {
    return of(Tag.USAGE, "cannot write " + what + ": " + cause.getMessage());
  }

  public static Explanation reportReplaced(String lostOwner) {
    return of(
        Tag.USAGE,
        "the report shows only this compilation's claims, and no longer those of "
            + lostOwner
            + "\ngive main code and tests a -Abounds.report folder each, and compile all their files");
  }

  public static Explanation interrupted() {
    return of(
        Tag.UNCHECKED, "the compiler was interrupted before all claims were proved\ncompile again");
  }

  public static Explanation internalFault(Throwable fault) {
    if (fault instanceof OutOfMemoryError) {
      return of(
          Tag.LIMIT,
          "the compiler ran out of memory\ngive it more (-J-Xmx2g), or prove fewer claims at once (-Abounds.threads=1)");
    }
    String version = Messages.class.getPackage().getImplementationVersion();
    StringBuilder text =
        new StringBuilder("not checked, because of a fault in Verified Bounds\n")
            .append("please report the claim, the code that it uses, and these lines:\n")
            .append("version " + version + " on Java " + Runtime.version() + "\n" + fault);
    StackTraceElement[] frames = fault.getStackTrace();
    for (int i = 0; i < Math.min(FRAMES_SHOWN, frames.length); i++) {
      text.append("\nin ").append(frames[i]);
    }
    return of(Tag.UNCHECKED, text.toString());
  }

  public static Explanation inLocalClass() {
    return of(
        Tag.UNCHECKED,
        "this claim is not checked: no processor sees the inside of a local or anonymous class\n"
            + "move the claim to a top-level or member class");
  }

  public static Explanation neverProcessed() {
    return of(
        Tag.UNCHECKED,
        "this claim is not checked: the Verified Bounds processor did not run\n"
            + "put its jar on the processor path (annotationProcessorPaths in Maven, annotationProcessor"
            + " in Gradle, -processorpath for javac): from JDK 23 on, the class path is not searched\n"
            + "list it before any processor that claims \"*\", name it in -processor if you use that, and remove -proc:none\n"
            + "if an earlier step of this build runs the processor, pass "
            + SEPARATE_STEP);
  }

  public static Explanation sourceNotProcessed() {
    return of(
        Tag.UNCHECKED,
        """
        this claim is not checked: its source file was not shown to the Verified Bounds processor
        name the file to javac, instead of leaving it to be found on the source path or class path
        list our processor before any that claims "*", and do not generate claims in the last round
        """);
  }

  public static String stillRunning(String claim, long seconds) {
    return "Note: [Bound] still proving " + claim + " after " + seconds + " s";
  }
}
