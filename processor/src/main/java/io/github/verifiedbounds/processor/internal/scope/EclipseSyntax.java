package io.github.verifiedbounds.processor.internal.scope;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Reads imports and initialisers from Eclipse's compiler, by reflection on its public members. The
 * standard API has neither, and without them a name could be taken for the wrong constant.
 */
public final class EclipseSyntax {
  /** The bit {@code ASTNode.OnDemand}. */
  private static final int ON_DEMAND = 1 << 17;

  private EclipseSyntax() {}

  /** Returns the imports of a top-level source type, or null if they cannot be had. */
  static @Nullable List<Import> imports(TypeElement type) {
    try {
      Object scope = get(get(type, "_binding"), "scope");
      Object unit = get(call(scope, "compilationUnitScope"), "referenceContext");
      List<Import> imports = new ArrayList<>();
      if (unit.getClass().getField("imports").get(unit) instanceof Object[] references) {
        for (Object reference : references) {
          imports.add(read(reference));
        }
      }
      return imports;
    } catch (ReflectiveOperationException | ClassCastException e) {
      return null;
    }
  }

  /** Returns the text of a field's initialiser, which is empty if it cannot be had. */
  public static String initialiser(VariableElement field) {
    try {
      Object declaration = call(get(field, "_binding"), "sourceField");
      return declaration == null ? "" : get(declaration, "initialization").toString();
    } catch (ReflectiveOperationException e) {
      return "";
    }
  }

  private static Import read(Object reference) throws ReflectiveOperationException {
    List<String> parts = new ArrayList<>();
    for (char[] token : (char[][]) get(reference, "tokens")) {
      parts.add(new String(token));
    }
    if (((Integer) get(reference, "bits") & ON_DEMAND) != 0) {
      parts.add(Import.ALL);
    }
    return Import.of(String.join(".", parts), (Boolean) call(reference, "isStatic"));
  }

  private static Object get(Object holder, String field) throws ReflectiveOperationException {
    Object value = holder.getClass().getField(field).get(holder);
    if (value == null) {
      throw new NoSuchFieldException(field);
    }
    return value;
  }

  private static Object call(Object holder, String method) throws ReflectiveOperationException {
    return holder.getClass().getMethod(method).invoke(holder);
  }
}
