package ccl.bench;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Loads ccl with a switch at the top of each {@link Device}'s method, so that the product needs
 * none.
 */
final class SwitchingLoader extends ClassLoader {
  private static final String ABLATION = "ccl/bench/Ablation";

  private SwitchingLoader() {
    super(SwitchingLoader.class.getClassLoader());
  }

  static void run(String[] arguments) throws ReflectiveOperationException {
    ClassLoader loader = new SwitchingLoader();
    Thread.currentThread().setContextClassLoader(loader);
    loader
        .loadClass(Ablation.class.getName())
        .getMethod("run", String[].class)
        .invoke(null, (Object) arguments);
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith("ccl.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] code = withSwitches(name, new ClassReader(in));
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static byte[] withSwitches(String type, ClassReader reader) {
    ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access,
              String name,
              String descriptor,
              @Nullable String signature,
              String @Nullable [] exceptions) {
            MethodVisitor method =
                super.visitMethod(access, name, descriptor, signature, exceptions);
            int device =
                Device.ALL.stream().map(Device::method).toList().indexOf(type + "#" + name);
            return device < 0 ? method : switched(method, device, Type.getReturnType(descriptor));
          }
        },
        0);
    return writer.toByteArray();
  }

  /**
   * Begins a method with {@code if (Ablation.isOff(device)) return}, and nothing, false or an empty
   * optional.
   */
  private static MethodVisitor switched(MethodVisitor method, int device, Type result) {
    return new MethodVisitor(Opcodes.ASM9, method) {
      @Override
      public void visitCode() {
        super.visitCode();
        Label on = new Label();
        visitLdcInsn(device);
        visitMethodInsn(Opcodes.INVOKESTATIC, ABLATION, "isOff", "(I)Z", false);
        visitJumpInsn(Opcodes.IFEQ, on);
        if (result.getSort() == Type.BOOLEAN) {
          visitInsn(Opcodes.ICONST_0);
        } else if (result.getSort() == Type.OBJECT) {
          visitMethodInsn(
              Opcodes.INVOKESTATIC, "java/util/Optional", "empty", "()Ljava/util/Optional;", false);
        }
        visitInsn(result.getOpcode(Opcodes.IRETURN));
        visitLabel(on);
        visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        // The method may begin with a frame of its own, and two may not share a place.
        visitInsn(Opcodes.NOP);
      }
    };
  }
}
