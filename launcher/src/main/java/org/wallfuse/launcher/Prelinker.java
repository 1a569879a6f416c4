package org.wallfuse.launcher;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Replaces each lambda and method reference of a class by a class of its own. */
final class Prelinker {
  private Prelinker() {}

  /** Returns the changed class and the new ones, by their names in a jar. */
  static Map<String, byte[]> prelink(byte[] classFile) {
    ClassNode host = new ClassNode();
    new ClassReader(classFile).accept(host, 0);
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (MethodNode method : List.copyOf(host.methods)) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site && isPlainLambda(site)) {
          MethodNode bridge = Bridge.of(site, "prelinked$" + files.size());
          LambdaClass lambda = new LambdaClass(host, site, bridge);
          host.methods.add(bridge);
          method.instructions.set(site, lambda.creation());
          files.put(lambda.fileName(), lambda.toBytes());
        }
      }
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    host.accept(writer);
    files.put(host.name + ".class", writer.toByteArray());
    return files;
  }

  /** One that is serializable, or has several interfaces or signatures, is left to Java. */
  private static boolean isPlainLambda(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && site.bsm.getName().equals("metafactory");
  }
}
