package dev.clex.core.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Says in a few words, without the file's name, why it could not be read or written. */
public final class IoErrors {
  private IoErrors() {}

  /** Words a failed read or write. */
  public static String of(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      // Windows gives the same error for a file that it cannot replace because it is open.
      return File.separatorChar == '/'
          ? "permission denied"
          : "permission denied; if another program has the file open, close it there";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return reason == null ? "input or output failed" : reason;
  }

  /** Says how to get a larger heap. */
  public static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    String example = "java -Xmx" + (megabytes / 512 + 2) + "g -jar clex.jar";
    String heap = "a heap of " + megabytes + " MiB";
    return "out of memory with " + heap + "; raise it with -Xmx, as in " + example;
  }
}
