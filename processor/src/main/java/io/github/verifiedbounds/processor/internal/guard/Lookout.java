package io.github.verifiedbounds.processor.internal.guard;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import io.github.verifiedbounds.processor.internal.message.Messages;
import io.github.verifiedbounds.processor.internal.scope.Javac;
import java.util.Set;

/** Watches a compilation in which the processor runs, for claims that it was not shown. */
public final class Lookout implements TaskListener {
  private final Trees trees;
  private final Set<String> processed;

  private Lookout(Trees trees, Set<String> processed) {
    this.trees = trees;
    this.processed = processed;
  }

  /**
   * Starts to watch, and relieves the tripwire.
   *
   * @param processed a live view of the top-level classes that the processor has seen
   */
  public static void post(Javac javac, Set<String> processed) {
    ProcessingMark.set(javac.trees());
    javac.task().addTaskListener(new Lookout(javac.trees(), processed));
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null) {
      String name = event.getTypeElement().getQualifiedName().toString();
      UnseenClaims.report(
          trees, event, processed.contains(name) ? null : Messages.sourceNotProcessed());
    } else if (event.getKind() == TaskEvent.Kind.COMPILATION) {
      ProcessingMark.clear(trees);
    }
  }
}
