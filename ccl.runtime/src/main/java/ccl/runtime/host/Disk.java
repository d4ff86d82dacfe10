package ccl.runtime.host;

import ccl.api.BadInputException;
import ccl.api.Limits;
import ccl.api.io.Source;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPInputStream;

/** Reads files within the limit, and replaces them whole or not at all. */
public final class Disk {
  /** Writes a file's content. */
  public interface Content {
    /** Writes it, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Enough of a file's start to tell its format. */
  private static final int HEAD = 256;

  /** How long a signal waits for a file that is being written. */
  private static final long FINISHING_SECONDS = 5;

  private Disk() {}

  /** Reads a file, unpacking it if its name ends in {@code .gz}. */
  public static Source read(Path file) {
    String name = file.toString();
    try {
      if (Files.isDirectory(file)) {
        throw new BadInputException(name + " is a folder. Give a file.");
      }

      boolean packed = name.endsWith(".gz");
      try (InputStream in =
          packed ? new GZIPInputStream(Files.newInputStream(file)) : Files.newInputStream(file)) {
        byte[] head = in.readNBytes(HEAD);
        return Source.of(
            packed ? name.substring(0, name.length() - 3) : name,
            new SequenceInputStream(new ByteArrayInputStream(head), in)
                .readNBytes(Limits.bytes(head) + 1));
      }
    } catch (IOException e) {
      throw new BadInputException(
          name + " cannot be read: " + cause(e) + ". Check the file's name and rights.");
    }
  }

  /** Refuses a place that cannot be written, before any time is spent on its content. */
  public static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    String fault = null;
    if (folder == null || Files.isDirectory(file)) {
      fault = "it is a folder";
    } else if (!Files.isDirectory(folder)) {
      fault = "there is no folder " + folder;
    } else if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      fault = "permission is denied";
    }
    if (fault != null) {
      throw new BadInputException(
          file + " cannot be written: " + fault + ". Choose another place.");
    }
  }

  /**
   * Writes beside the file and then renames, so that a failure leaves any earlier file as it was.
   */
  public static void replace(Path file, Content content) {
    requireWritable(file);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        write(file, content, false); // A pipe or a device must not be renamed over.
        return;
      }
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path draft =
          target.resolveSibling(
              ".ccl-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
      CountDownLatch done = new CountDownLatch(1);
      Thread tidying = new Thread(() -> removeOnceDone(draft, done));
      whileRunning(() -> Runtime.getRuntime().addShutdownHook(tidying));
      try {
        Files.createFile(draft);
        PosixFileAttributeView rights =
            Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (rights != null && Files.exists(target)) {
          Files.setPosixFilePermissions(draft, rights.readAttributes().permissions());
        }
        write(draft, content, true);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
        done.countDown();
        whileRunning(() -> Runtime.getRuntime().removeShutdownHook(tidying));
      }
    } catch (IOException e) {
      throw new BadInputException(
          file
              + " cannot be written: "
              + cause(e)
              + ". Any earlier file is unchanged. Choose another place.");
    }
  }

  private static void removeOnceDone(Path draft, CountDownLatch done) {
    try {
      if (!done.await(FINISHING_SECONDS, TimeUnit.SECONDS)) {
        Files.deleteIfExists(draft);
      }
    } catch (InterruptedException | IOException e) {
      Messages.warn(draft + " could not be removed.");
    }
  }

  private static void whileRunning(Runnable hooking) {
    try {
      hooking.run();
    } catch (IllegalStateException e) {
      // The process is ending already, and has waited for this file.
    }
  }

  private static void write(Path file, Content content, boolean sync) throws IOException {
    try (FileOutputStream raw = new FileOutputStream(file.toFile())) {
      OutputStream out = new BufferedOutputStream(raw);
      content.writeTo(out);
      out.flush();
      if (sync) {
        raw.getFD().sync();
      }
    }
  }

  /** Words the cause of a failure, without the path that the JDK puts in its place. */
  public static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    return e instanceof FileSystemException system && system.getReason() != null
        ? system.getReason()
        : String.valueOf(e.getMessage());
  }
}
