package io.github.verifiedbounds.processor.internal.guard;

import com.google.auto.service.AutoService;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import io.github.verifiedbounds.processor.internal.message.Messages;
import io.github.verifiedbounds.runtime.internal.explain.Explanation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fails a build that has claims and in which the processor never started. As a javac plugin it
 * starts wherever javac can see our jar, even when annotation processing is off.
 */
@AutoService(Plugin.class)
public final class Tripwire implements Plugin {
  @Override
  public String getName() {
    return "VerifiedBounds";
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    task.addTaskListener(new Listener(task, List.of(arguments)));
  }

  private static final class Listener implements TaskListener {
    private final JavacTask task;
    private final List<String> arguments;

    /** javac prepares to process and then starts no round only if the source has errors already. */
    private boolean failedBeforeProcessing;

    Listener(JavacTask task, List<String> arguments) {
      this.task = task;
      this.arguments = arguments;
    }

    @Override
    public void started(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING) {
        failedBeforeProcessing = true;
      } else if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING_ROUND) {
        failedBeforeProcessing = false;
      }
    }

    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() != TaskEvent.Kind.ANALYZE || failedBeforeProcessing) {
        return;
      }
      Trees trees = Trees.instance(task);
      if (!ProcessingMark.isSet(trees)) {
        UnseenClaims.report(trees, event, error());
      }
    }

    private @Nullable Explanation error() {
      if (arguments.isEmpty()) {
        return Messages.neverProcessed();
      }
      return arguments.equals(List.of("separate-step"))
          ? null
          : Messages.badPluginArgument(String.join(" ", arguments));
    }
  }
}
