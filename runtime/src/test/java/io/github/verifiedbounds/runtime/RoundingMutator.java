package io.github.verifiedbounds.runtime;

import java.util.Set;
import org.pitest.mutationtest.engine.gregor.MethodInfo;
import org.pitest.mutationtest.engine.gregor.MethodMutatorFactory;
import org.pitest.mutationtest.engine.gregor.MutationContext;
import org.pitest.reloc.asm.MethodVisitor;
import org.pitest.reloc.asm.Opcodes;
import org.pitest.reloc.asm.Type;

/**
 * Makes PIT commit the slips that turn a bound into a near miss: a rounding in the wrong direction,
 * and a term or a margin left out. Its stock mutators cannot swap {@code mulDown} for {@code
 * mulUp}.
 */
public final class RoundingMutator implements MethodMutatorFactory {
  /** Methods whose last parameter, if it is a boolean, is a direction. */
  private static final Set<String> DIRECTED =
      Set.of(
          ("of round rounded roundToInteger toFixed toDouble add subtract multiply divide end"
                  + " power powerOfFive corner bound beside")
              .split(" "));

  /** The error for which {@code Approximations.widen} leaves no margin. */
  private static final int NO_MARGIN = -2;

  @Override
  public String getGloballyUniqueId() {
    return RoundingMutator.class.getName();
  }

  @Override
  public String getName() {
    return "ROUNDING";
  }

  @Override
  public MethodVisitor create(MutationContext context, MethodInfo method, MethodVisitor next) {
    return new MethodVisitor(Opcodes.ASM9, next) {
      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean onInterface) {
        if (name.matches("add|subtract") && returns(owner, descriptor) && mutates("drop", name)) {
          // Only the receiver stays. No argument is a long or a double.
          for (int i = 0; i < Type.getArgumentTypes(descriptor).length; i++) {
            next.visitInsn(Opcodes.POP);
          }
          return;
        }
        String called = name;
        if (name.matches("[a-z]+(Down|Up)") && mutates("flip", name)) {
          called = name.endsWith("Up") ? name.replace("Up", "Down") : name.replace("Down", "Up");
        } else if (DIRECTED.contains(name) && descriptor.contains("Z)") && mutates("flip", name)) {
          next.visitInsn(Opcodes.ICONST_1);
          next.visitInsn(Opcodes.IXOR);
        } else if (name.equals("widen") && mutates("drop the margin of", name)) {
          next.visitInsn(Opcodes.POP);
          next.visitLdcInsn(NO_MARGIN);
        }
        next.visitMethodInsn(opcode, owner, called, descriptor, onInterface);
      }

      private boolean mutates(String slip, String name) {
        return context.shouldMutate(
            context.registerMutation(RoundingMutator.this, slip + " " + name));
      }
    };
  }

  private static boolean returns(String type, String descriptor) {
    return descriptor.endsWith(")L" + type + ";");
  }
}
