package org.wallfuse.launcher;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The class that stands for one lambda: it holds what was captured, and calls a {@link Bridge}. */
final class LambdaClass {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String FACTORY = "of";
  private static final String INSTANCE = "INSTANCE";

  private final ClassNode host;
  private final InvokeDynamicInsnNode site;
  private final MethodNode bridge;
  private final Type self;
  private final Type implemented;
  private final Type[] captured;

  LambdaClass(ClassNode host, InvokeDynamicInsnNode site, MethodNode bridge) {
    this.host = host;
    this.site = site;
    this.bridge = bridge;
    self = Type.getObjectType(host.name + "$$" + bridge.name);
    implemented = Type.getReturnType(site.desc);
    captured = Type.getArgumentTypes(site.desc);
  }

  String fileName() {
    return self.getInternalName() + ".class";
  }

  /** As in Java's own linking, a lambda that captures nothing is made only once. */
  AbstractInsnNode creation() {
    return captured.length == 0
        ? new FieldInsnNode(
            GETSTATIC, self.getInternalName(), INSTANCE, implemented.getDescriptor())
        : new MethodInsnNode(INVOKESTATIC, self.getInternalName(), FACTORY, site.desc, false);
  }

  byte[] toBytes() {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        host.version,
        ACC_FINAL | ACC_SYNTHETIC,
        self.getInternalName(),
        null,
        OBJECT.getInternalName(),
        new String[] {implemented.getInternalName()});
    Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
    writeConstructor(writer, constructor);
    writeCreation(writer, constructor);
    writeCall(writer);
    return writer.toByteArray();
  }

  private void writeConstructor(ClassWriter writer, Method constructor) {
    GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor, null, null, writer);
    code.loadThis();
    code.invokeConstructor(OBJECT, new Method("<init>", "()V"));
    for (int place = 0; place < captured.length; place++) {
      writer.visitField(
          ACC_PRIVATE | ACC_FINAL, field(place), captured[place].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(place);
      code.putField(self, field(place), captured[place]);
    }
    code.returnValue();
    code.endMethod();
  }

  private void writeCreation(ClassWriter writer, Method constructor) {
    boolean once = captured.length == 0;
    Method maker = once ? new Method("<clinit>", "()V") : new Method(FACTORY, site.desc);
    GeneratorAdapter code = new GeneratorAdapter(ACC_STATIC, maker, null, null, writer);
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
    if (once) {
      writer.visitField(ACC_STATIC | ACC_FINAL, INSTANCE, implemented.getDescriptor(), null, null);
      code.putStatic(self, INSTANCE, implemented);
    }
    code.returnValue();
    code.endMethod();
  }

  private void writeCall(ClassWriter writer) {
    Method call = new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor());
    GeneratorAdapter code = new GeneratorAdapter(ACC_PUBLIC, call, null, null, writer);
    for (int place = 0; place < captured.length; place++) {
      code.loadThis();
      code.getField(self, field(place), captured[place]);
    }
    code.loadArgs();
    boolean inInterface = (host.access & ACC_INTERFACE) != 0;
    code.visitMethodInsn(INVOKESTATIC, host.name, bridge.name, bridge.desc, inInterface);
    code.returnValue();
    code.endMethod();
  }

  private static String field(int place) {
    return "captured" + place;
  }
}
