package io.github.verifiedbounds.runtime.internal.program;

import io.github.verifiedbounds.runtime.internal.claim.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method. Its body is supplied once, after construction, so that it can call itself. */
public final class Method {
  private final String name;
  private final List<Parameter> parameters;
  private final JavaType result;
  private volatile @Nullable Code body;

  /** A parameter, with the range that every call must keep to, if it has one. */
  public record Parameter(Local local, @Nullable Range given) {}

  /** Declares a method; {@link #define} completes it. */
  public Method(String name, List<Parameter> parameters, JavaType result) {
    this.name = name;
    this.parameters = List.copyOf(parameters);
    this.result = result;
  }

  /** Returns a method without parameters that evaluates the code. */
  public static Method of(String name, Code body) {
    return new Method(name, List.of(), body.type()).define(body);
  }

  /** Sets the body, whose value is returned unless a {@link Code.Return} comes first. */
  public Method define(Code code) {
    if (body != null) {
      throw new IllegalStateException(name + " already has a body");
    }
    body = code;
    return this;
  }

  /** Returns the name, for messages. */
  public String name() {
    return name;
  }

  /** Returns the parameters in order. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** Returns the return type. */
  public JavaType result() {
    return result;
  }

  /** Returns the body. */
  public Code body() {
    Code code = body;
    if (code == null) {
      throw new IllegalStateException(name + " has no body");
    }
    return code;
  }
}
