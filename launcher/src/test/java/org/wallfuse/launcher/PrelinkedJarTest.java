package org.wallfuse.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

class PrelinkedJarTest {
  private static final String SAMPLE = "org/wallfuse/launcher/Lambdas";
  private static final String FOREIGN = "other/Library.class";

  private Path prelinked;

  @BeforeEach
  void prelinkTheSample(@TempDir Path folder) throws IOException {
    Path plain = folder.resolve("plain.jar");
    prelinked = folder.resolve("prelinked.jar");
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(plain))) {
      for (String name : List.of(SAMPLE + ".class", SAMPLE + "$Scale.class")) {
        try (InputStream content = Lambdas.class.getResourceAsStream("/" + name)) {
          jar.putNextEntry(new ZipEntry(name));
          content.transferTo(jar);
        }
      }
      jar.putNextEntry(new ZipEntry(FOREIGN));
      jar.write("untouched".getBytes(UTF_8));
    }
    PrelinkedJar.main(new String[] {plain.toString(), prelinked.toString()});
  }

  @Test
  void everyKindOfLambdaGivesWhatItGivesWhenJavaLinksIt() throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {prelinked.toUri().toURL()}, null)) {
      Supplier<?> sample =
          (Supplier<?>) loader.loadClass(Lambdas.class.getName()).getConstructor().newInstance();

      assertThat(sample).isNotInstanceOf(Lambdas.class);
      assertThat(sample.get()).isEqualTo(new Lambdas().get());
    }
  }

  @Test
  void onlyTheSerializableLambdaIsLeftToLink() throws IOException {
    ClassNode sample = new ClassNode();
    new ClassReader(read(SAMPLE + ".class")).accept(sample, 0);

    assertThat(
            sample.methods.stream()
                .flatMap(method -> Arrays.stream(method.instructions.toArray()))
                .filter(InvokeDynamicInsnNode.class::isInstance)
                .map(site -> ((InvokeDynamicInsnNode) site).bsm.getName()))
        .containsOnly("altMetafactory");
  }

  @Test
  void librariesAreCopiedAsTheyAre() throws IOException {
    assertThat(read(FOREIGN)).asString(UTF_8).isEqualTo("untouched");
  }

  private byte[] read(String name) throws IOException {
    try (ZipFile jar = new ZipFile(prelinked.toFile())) {
      return jar.getInputStream(jar.getEntry(name)).readAllBytes();
    }
  }
}
