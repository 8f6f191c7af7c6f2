package dev.clex.io;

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
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that is replaced whole or not at all: the bytes go to a temporary file beside it, which
 * {@link #commit} moves into its place. A device, a pipe or an open descriptor such as {@code
 * /dev/stdout} cannot be replaced, and is added to.
 */
public final class AtomicFile implements Closeable {
  private static final int MOST_LINKS = 40;

  private final Path target;
  private final @Nullable Path temporary;
  private final FileChannel channel;

  /** Begins to replace a file, or the file that a link leads to. */
  public AtomicFile(Path path) throws IOException {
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
    channel = FileChannel.open(temporary, StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW);
    temporary.toFile().deleteOnExit();
    PosixFileAttributeView view =
        Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
    if (exists && view != null) {
      copyAccess(Files.readAttributes(target, PosixFileAttributes.class), view);
    }
  }

  private static void copyAccess(PosixFileAttributes old, PosixFileAttributeView to)
      throws IOException {
    try {
      to.setPermissions(old.permissions());
      to.setGroup(old.group());
      to.setOwner(old.owner());
    } catch (FileSystemException notAllowed) {
      // A memory stick has no permissions to keep, and only root may give a file away.
    }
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

  /** Returns the stream for the new content. It is not buffered. */
  public OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  /** Puts the new content in place. */
  public void commit() throws IOException {
    if (temporary != null) {
      channel.force(false);
      channel.close();
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Drops the new content, unless it was committed. */
  @Override
  public void close() throws IOException {
    channel.close();
    if (temporary != null) {
      Files.deleteIfExists(temporary);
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
