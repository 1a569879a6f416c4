package org.wallfuse.launcher;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Copies a jar, and prelinks wallfuse's own classes on the way. */
final class PrelinkedJar {
  private PrelinkedJar() {}

  /** Takes the jar to read, and the jar to write. */
  public static void main(String[] arguments) throws IOException {
    try (ZipFile from = new ZipFile(arguments[0]);
        ZipOutputStream to =
            new ZipOutputStream(
                new BufferedOutputStream(Files.newOutputStream(Path.of(arguments[1]))))) {
      for (ZipEntry entry : Collections.list(from.entries())) {
        String name = entry.getName();
        try (InputStream content = from.getInputStream(entry)) {
          Map<String, byte[]> files =
              name.startsWith("org/wallfuse/") && name.endsWith(".class")
                  ? Prelinker.prelink(content.readAllBytes())
                  : Map.of(name, content.readAllBytes());
          for (Map.Entry<String, byte[]> file : files.entrySet()) {
            storeUncompressed(file.getKey(), file.getValue(), to);
          }
        }
      }
    }
  }

  private static void storeUncompressed(String name, byte[] content, ZipOutputStream jar)
      throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    ZipEntry entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(content.length);
    entry.setCrc(checksum.getValue());
    jar.putNextEntry(entry);
    jar.write(content);
  }
}
