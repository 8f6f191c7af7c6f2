package dev.clex.check;

import java.util.Set;

/** The headers of ISO C and POSIX, whose macros pass their arguments on to the compiler. */
final class StandardHeaders {
  private static final String ISO =
      "assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal"
          + " stdalign stdarg stdatomic stdbit stdbool stdckdint stddef stdint stdio stdlib"
          + " stdnoreturn string tgmath threads time uchar wchar wctype";

  private static final String POSIX =
      "aio arpa/inet cpio devctl dirent dlfcn endian fcntl fmtmsg fnmatch ftw glob grp iconv"
          + " langinfo libgen libintl monetary mqueue ndbm net/if netdb netinet/in netinet/tcp"
          + " nl_types poll pthread pwd regex sched search semaphore spawn strings stropts sys/ipc"
          + " sys/mman sys/msg sys/resource sys/select sys/sem sys/shm sys/socket sys/stat"
          + " sys/statvfs sys/time sys/timeb sys/times sys/types sys/uio sys/un sys/utsname"
          + " sys/wait syslog tar termios trace ucontext ulimit unistd utime utmpx wordexp";

  private static final Set<String> NAMES = Set.of((ISO + " " + POSIX).split(" ", -1));

  private StandardHeaders() {}

  /** Takes a header name with its brackets or quotes. */
  static boolean contains(String header) {
    int suffix = header.length() - ".h>".length();
    return suffix > 0
        && header.startsWith(".h", suffix)
        && NAMES.contains(header.substring(1, suffix));
  }
}
