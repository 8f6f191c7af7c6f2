package dev.clex.core.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A file that is replaced whole or not at all: the bytes go to a temporary file beside it, which
 * {@link #commit} moves into its place. A device, a pipe or an open descriptor such as {@code
 * /dev/stdout} cannot be replaced, and is added to.
 *
 * <p>A move would part a file from its hard links, or from an owner that the temporary file cannot
 * be given. Such a file is written over once the new content is safe on the disk, and if that
 * fails, the content stays beside it.
 */
public final class AtomicFile implements Closeable {
  private static final int MOST_LINKS = 40;

  private final Path target;
  private final @Nullable Path temporary;
  private final FileChannel channel;

  /** Held while the temporary file is made or moved, which a signal must not cut short. */
  private final Lock lock = new ReentrantLock();

  private final Thread onShutdown = new Thread(this::abandon);

  /** Begins to replace a file, or the file that a link leads to. */
  public AtomicFile(Path path) throws IOException {
    this(path, false);
  }

  /** A copy of the file brings along what else it has, such as an access control list. */
  private AtomicFile(Path path, boolean fromCopy) throws IOException {
    boolean exists = Files.exists(path);
    if (Files.isDirectory(path)) {
      throw new FileSystemException(path.toString(), null, "it is a folder");
    } else if (exists && !Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    }
    target = followLinks(path);
    if (exists && (!Files.isRegularFile(path) || isDescriptor(target))) {
      temporary = null;
      channel = FileChannel.open(path, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
      return;
    }
    long unique = ThreadLocalRandom.current().nextLong();
    temporary = target.resolveSibling(".clex-" + Long.toHexString(unique) + ".tmp");
    lock.lock();
    try {
      addShutdownHook();
      if (fromCopy) {
        Files.copy(target, temporary, StandardCopyOption.COPY_ATTRIBUTES);
      }
      channel =
          FileChannel.open(
              temporary,
              StandardOpenOption.WRITE,
              fromCopy ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.CREATE_NEW);
      if (exists) {
        copyAccess(target, temporary);
      }
    } finally {
      lock.unlock();
    }
  }

  private void addShutdownHook() {
    try {
      Runtime.getRuntime().addShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      new Semaphore(0).acquireUninterruptibly(); // A file begun now would be left behind.
    }
  }

  /** Lets a commit end, and keeps the lock, so that the writer waits for the JVM's end. */
  @SuppressWarnings("LockNotBeforeTry")
  private void abandon() {
    lock.lock();
    if (temporary != null) {
      temporary.toFile().delete();
    }
  }

  /** Returns false if a file put in the other's place would have another owner, or fewer names. */
  private static boolean copyAccess(Path from, Path to) throws IOException {
    if (!from.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return true;
    }
    Map<String, Object> old = Files.readAttributes(from, "unix:mode,gid,uid,nlink");
    // A change of owner clears some bits of the mode.
    for (String name : List.of("gid", "uid", "mode")) {
      try {
        Files.setAttribute(to, "unix:" + name, old.get(name));
      } catch (FileSystemException notAllowed) {
        // A memory stick has no permissions to keep, and only root may give a file away.
      }
    }
    return old.equals(Files.readAttributes(to, "unix:mode,gid,uid,nlink"));
  }

  /** Returns the descriptor of this process that a path leads to, or -1. */
  public static int ownDescriptor(Path path) throws IOException {
    Path end = followLinks(path);
    String name = String.valueOf(end.getFileName());
    return isDescriptor(end)
            && name.matches("[0-9]{1,9}")
            && Files.isSameFile(end.toAbsolutePath().resolveSibling("."), Path.of("/dev/fd"))
        ? Integer.parseInt(name)
        : -1;
  }

  /** Returns the file that is written. */
  public Path target() {
    return target;
  }

  /** Replaces a file's content. */
  public static void write(Path path, byte[] content) throws IOException {
    try (AtomicFile file = new AtomicFile(path)) {
      file.stream().write(content);
      file.commit();
    }
  }

  /** Replaces what a file held when it was read, unless it is read-only or has changed since. */
  public static void replace(Path path, byte[] read, byte[] content) throws IOException {
    requireUnchanged(path, read);
    if (isReadOnly(path)) {
      throw new FileSystemException(path.toString(), null, "the file is read-only");
    }
    try (AtomicFile file = new AtomicFile(path, true)) {
      file.stream().write(content);
      file.channel.force(false);
      requireUnchanged(path, read);
      file.commit();
    }
  }

  /** Root may write any file, but one that nobody else may is still meant to stay. */
  private static boolean isReadOnly(Path path) throws IOException {
    return !Files.isWritable(path)
        || (path.getFileSystem().supportedFileAttributeViews().contains("unix")
            && ((int) Files.getAttribute(path, "unix:mode") & 0222) == 0);
  }

  private static void requireUnchanged(Path path, byte[] read) throws IOException {
    if (!Files.isRegularFile(path)
        || Files.size(path) != read.length
        || !Arrays.equals(Files.readAllBytes(path), read)) {
      throw new FileSystemException(
          path.toString(), null, "the file has changed since it was read");
    }
  }

  /** Returns the stream for the new content. It is not buffered. */
  public OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  /** Puts the new content in place. */
  public void commit() throws IOException {
    if (temporary == null) {
      return;
    }
    lock.lock();
    try {
      channel.force(false);
      channel.close();
      if (!Files.exists(target) || copyAccess(target, temporary)) {
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } else {
        writeOver(temporary);
      }
    } finally {
      lock.unlock();
    }
  }

  private void writeOver(Path content) throws IOException {
    try (FileChannel out = FileChannel.open(target, StandardOpenOption.WRITE)) {
      // What makes the file longer goes first, so that a full disk leaves it as it was.
      long size = Files.size(content);
      long old = out.size();
      try {
        copy(content, out, old, size);
      } catch (IOException full) {
        out.truncate(old);
        throw full;
      }
      // Under this name it outlives the process, should that be stopped halfway.
      Path kept = Files.move(content, content.resolveSibling(content.getFileName() + ".new"));
      try {
        copy(kept, out, 0, Math.min(old, size));
        out.truncate(size).force(false);
      } catch (IOException halfway) {
        throw new IOException(
            IoErrors.of(halfway) + "; the whole new content is in " + kept, halfway);
      }
      Files.delete(kept);
    }
  }

  private static void copy(Path content, FileChannel out, long from, long to) throws IOException {
    try (FileChannel in = FileChannel.open(content)) {
      for (long at = from; at < to; ) {
        long count = in.transferTo(at, to - at, out.position(at));
        if (count == 0) {
          throw new IOException("the temporary file was cut short");
        }
        at += count;
      }
    }
  }

  /** Drops the new content, unless it was committed. */
  @Override
  public void close() throws IOException {
    channel.close();
    if (temporary != null) {
      Files.deleteIfExists(temporary);
      try {
        Runtime.getRuntime().removeShutdownHook(onShutdown);
      } catch (IllegalStateException shuttingDown) {
        // The hook runs, and finds nothing to delete.
      }
    }
  }

  private static boolean isDescriptor(Path path) {
    try {
      Path folder = path.toAbsolutePath().resolveSibling(".").toRealPath();
      return folder.endsWith("fd")
          && (folder.startsWith("/proc") || folder.equals(Path.of("/dev/fd")));
    } catch (IOException noSuchFolder) {
      return false;
    }
  }

  /** A descriptor's link is not followed: it names the file that a shell has opened. */
  private static Path followLinks(Path path) throws IOException {
    Path at = path;
    for (int links = 0; Files.isSymbolicLink(at) && !isDescriptor(at); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(path.toString(), null, "too many levels of links");
      }
      at = at.resolveSibling(Files.readSymbolicLink(at));
    }
    return at;
  }
}
