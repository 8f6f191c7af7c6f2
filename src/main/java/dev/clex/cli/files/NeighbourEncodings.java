package dev.clex.cli.files;

import dev.clex.cli.files.InputFile.Nature;
import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.InputBytes;
import dev.clex.core.encoding.DecodedText;
import dev.clex.core.encoding.Decoder;
import dev.clex.core.encoding.guess.EncodingChooser;
import dev.clex.core.encoding.guess.FolderVotes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Asks the C files beside one whose encoding is in doubt. They are read from the disk in the order
 * of their names, whether or not the run takes them, so the answer is the same for any operands and
 * any number of workers.
 */
public final class NeighbourEncodings {
  /** A folder is read until so many files have voted, or so many have been opened. */
  private static final int ENOUGH_VOTERS = 16;

  private static final int MOST_FILES = 512;
  private static final int MOST_ENTRIES = 100_000;

  /** The bytes that are read of each. */
  private static final int HEAD = 64 << 10;

  private static final int MOST_REMEMBERED = 1024;

  private final byte[] head = new byte[HEAD];

  /** The least recently used comes first. */
  private final Map<Path, FolderVotes> folders = new LinkedHashMap<>(16, 0.75f, true);

  /** Decodes a file whose encoding is not evident. Runs on any thread. */
  public DecodedText decode(InputFile file, InputBytes content) throws IOException {
    EncodingChooser guess = new EncodingChooser(content);
    boolean asks = !guess.isSettled() && file.nature() == Nature.FILE;
    Path folder = asks ? file.path().toAbsolutePath().getParent() : null;
    return Decoder.decode(content, guess, folder == null ? new FolderVotes() : votesIn(folder));
  }

  private synchronized FolderVotes votesIn(Path folder) {
    FolderVotes votes = folders.get(folder);
    if (votes == null) {
      votes = new FolderVotes();
      for (Path neighbour : firstFiles(folder)) {
        if (votes.voters() < ENOUGH_VOTERS && Files.isRegularFile(neighbour)) {
          addVote(neighbour, votes);
        }
      }
      folders.put(folder, votes);
      if (folders.size() > MOST_REMEMBERED) {
        folders.remove(folders.keySet().iterator().next());
      }
    }
    return votes;
  }

  /** Returns none if the folder is too large, since a part of it would depend on the system. */
  private static Set<Path> firstFiles(Path folder) {
    TreeSet<Path> first = new TreeSet<>();
    int seen = 0;
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        if (++seen > MOST_ENTRIES) {
          return Set.of();
        } else if (FolderListing.takes(String.valueOf(child.getFileName()))) {
          first.add(child);
        }
        if (first.size() > MOST_FILES) {
          first.pollLast();
        }
      }
    } catch (IOException | DirectoryIteratorException unlisted) {
      return Set.of();
    }
    return first;
  }

  private void addVote(Path neighbour, FolderVotes votes) {
    try (InputStream in = Files.newInputStream(neighbour)) {
      InputBytes start = InputBytes.readInto(head, in);
      int length = start.length();
      // Half a character at the end would make UTF-8 look like something else.
      while (start.isFull() && length > 0 && !Bytes.isBlank(head[length - 1])) {
        length--;
      }
      InputBytes whole = new InputBytes(head, length);
      if (Decoder.decodeIfEvident(whole, null) == null) {
        votes.add(new EncodingChooser(whole));
      }
    } catch (IOException unreadable) {
      // The neighbour has no vote. If it is an input too, its own turn reports the failure.
    }
  }
}
