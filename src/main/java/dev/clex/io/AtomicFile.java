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
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that is replaced whole or not at all: the bytes go to a temporary file beside it, which
 * {@link #commit} moves into its place. A device or pipe cannot be replaced, and is written to.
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
    } else if (exists && !Files.isRegularFile(path)) {
      target = path;
      temporary = null;
      channel = FileChannel.open(path, StandardOpenOption.WRITE);
      return;
    }
    target = followLinks(path);
    long unique = ThreadLocalRandom.current().nextLong();
    temporary = target.resolveSibling(".clex-" + Long.toHexString(unique) + ".tmp");
    channel = FileChannel.open(temporary, StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW);
    temporary.toFile().deleteOnExit();
    if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      try {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      } catch (FileSystemException unsupported) {
        // A memory stick or network share has no permissions to keep.
      }
    }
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

  private static Path followLinks(Path path) throws IOException {
    Path at = path;
    for (int links = 0; Files.isSymbolicLink(at); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(path.toString(), null, "too many levels of links");
      }
      at = at.resolveSibling(Files.readSymbolicLink(at));
    }
    return at;
  }
}
