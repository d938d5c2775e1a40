package io.github.verifiedbounds.processor.internal.bind;

import io.github.verifiedbounds.processor.internal.reader.Unreadable;
import io.github.verifiedbounds.processor.internal.scope.MissingSymbol;
import io.github.verifiedbounds.runtime.internal.claim.ClaimException;
import io.github.verifiedbounds.runtime.internal.claim.Settings;
import io.github.verifiedbounds.runtime.internal.claim.Tag;
import io.github.verifiedbounds.runtime.internal.program.JavaType;
import java.util.List;

/** The binding of one annotation. It keeps track of which attribute an error would belong to. */
abstract class Task {
  static final Binding NOTHING_TO_PROVE = ready(List.of(), Settings.DEFAULT);

  final Context context;
  private Site site = Site.ANNOTATION;

  Task(Context context) {
    this.context = context;
  }

  /** Does the work, throwing whatever stops it. */
  abstract Binding bind();

  final Binding run() {
    context.forgetNotes();
    try {
      return bind();
    } catch (ClaimException e) {
      return failure(e.tag(), String.valueOf(e.getMessage()));
    } catch (Unreadable e) {
      return failure(Tag.UNREADABLE, String.valueOf(e.getMessage()));
    } catch (MissingSymbol e) {
      return new Binding.Deferred(e.name());
    } catch (AlreadyReported e) {
      return new Binding.Reported();
    }
  }

  /** Says that errors from here on belong to an attribute, or with no name to the annotation. */
  final Site blame(String attribute) {
    site = Site.of(attribute);
    return site;
  }

  /** Returns the error to throw because this task, for an annotation that another uses, failed. */
  final RuntimeException explain(RuntimeException error) {
    String doubt = context.doubt();
    Binding own = run();
    if (own instanceof Binding.Deferred deferred) {
      return new MissingSymbol(deferred.missing());
    }
    if (doubt != null) {
      context.doubt(doubt);
    }
    return own instanceof Binding.Ready ? error : new AlreadyReported();
  }

  static Binding ready(List<Obligation> obligations, Settings settings) {
    return new Binding.Ready(obligations, null, null, JavaType.DOUBLE, settings, List.of());
  }

  private Binding failure(Tag tag, String message) {
    String doubt = context.doubt();
    if (tag == Tag.NAME && doubt != null) {
      return new Binding.Deferred(doubt);
    }
    boolean hinted = tag == Tag.NAME && !context.hint().isEmpty();
    return new Binding.Failed(site, tag, hinted ? message + "\n" + context.hint() : message);
  }
}
