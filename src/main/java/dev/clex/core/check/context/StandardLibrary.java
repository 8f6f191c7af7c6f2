package dev.clex.core.check.context;

import java.util.Locale;
import java.util.Set;

/** The headers of ISO C and POSIX, and the functions of ISO C. None of them quotes an argument. */
public final class StandardLibrary {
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

  private static final Set<String> HEADERS = Set.of((ISO + " " + POSIX).split(" ", -1));

  /** What beginners include from Windows, Turbo C, EasyX and Keil. */
  private static final Set<String> PLATFORM_HEADERS =
      Set.of("windows", "conio", "malloc", "graphics", "easyx", "reg51", "reg52", "intrins");

  private static final String FUNCTIONS =
      // ctype.h, wctype.h
      "isalnum isalpha isblank iscntrl isdigit isgraph islower isprint ispunct isspace"
          + " isupper isxdigit tolower toupper"
          + " iswalnum iswalpha iswblank iswcntrl iswctype iswdigit iswgraph iswlower iswprint"
          + " iswpunct iswspace iswupper iswxdigit towctrans towlower towupper wctrans wctype"
          // stdio.h
          + " clearerr fclose feof ferror fflush fgetc fgetpos fgets fopen fprintf fputc fputs"
          + " fread freopen fscanf fseek fsetpos ftell fwrite getc getchar gets perror printf putc"
          + " putchar puts remove rename rewind scanf setbuf setvbuf snprintf sprintf sscanf"
          + " tmpfile tmpnam ungetc vfprintf vfscanf vprintf vscanf vsnprintf vsprintf vsscanf"
          // stdlib.h, inttypes.h
          + " _Exit abort abs aligned_alloc at_quick_exit atexit atof atoi atol atoll bsearch"
          + " calloc div exit free free_aligned_sized free_sized getenv labs ldiv llabs lldiv"
          + " malloc mblen mbstowcs mbtowc qsort quick_exit rand realloc srand strfromd strfromf"
          + " strfroml strtod strtof strtol strtold strtoll strtoul strtoull system wcstombs"
          + " wctomb imaxabs imaxdiv strtoimax strtoumax wcstoimax wcstoumax"
          // string.h
          + " memccpy memchr memcmp memcpy memmove memset memset_explicit strcat strchr strcmp"
          + " strcoll strcpy strcspn strdup strerror strlen strncat strncmp strncpy strndup"
          + " strpbrk strrchr strspn strstr strtok strxfrm"
          // time.h, locale.h, setjmp.h, signal.h, fenv.h
          + " asctime clock ctime difftime gmtime gmtime_r localtime localtime_r mktime strftime"
          + " time timegm timespec_get timespec_getres localeconv setlocale longjmp raise signal"
          + " feclearexcept fegetenv fegetexceptflag fegetround feholdexcept feraiseexcept"
          + " fesetenv fesetexceptflag fesetround fetestexcept feupdateenv"
          // threads.h
          + " call_once cnd_broadcast cnd_destroy cnd_init cnd_signal cnd_timedwait cnd_wait"
          + " mtx_destroy mtx_init mtx_lock mtx_timedlock mtx_trylock mtx_unlock thrd_create"
          + " thrd_current thrd_detach thrd_equal thrd_exit thrd_join thrd_sleep thrd_yield"
          + " tss_create tss_delete tss_get tss_set"
          // wchar.h, uchar.h
          + " btowc fgetwc fgetws fputwc fputws fwide fwprintf fwscanf getwc getwchar mbrlen"
          + " mbrtowc mbsinit mbsrtowcs putwc putwchar swprintf swscanf ungetwc vfwprintf vfwscanf"
          + " vswprintf vswscanf vwprintf vwscanf wcrtomb wcscat wcschr wcscmp wcscoll wcscpy"
          + " wcscspn wcsftime wcslen wcsncat wcsncmp wcsncpy wcspbrk wcsrchr wcsrtombs wcsspn"
          + " wcsstr wcstod wcstof wcstok wcstol wcstold wcstoll wcstoul wcstoull wcsxfrm wctob"
          + " wmemchr wmemcmp wmemcpy wmemmove wmemset wprintf wscanf c8rtomb c16rtomb c32rtomb"
          + " mbrtoc8 mbrtoc16 mbrtoc32";

  /** The functions of math.h and complex.h, which also come with f or l at their end. */
  private static final String MATHEMATICS =
      "acos acosh asin asinh atan atan2 atanh cbrt ceil copysign cos cosh erf erfc exp exp2"
          + " expm1 fabs fdim floor fma fmax fmin fmod frexp hypot ilogb ldexp lgamma llrint"
          + " llround log log10 log1p log2 logb lrint lround modf nan nearbyint nextafter"
          + " nexttoward pow remainder remquo rint round scalbln scalbn sin sinh sqrt tan tanh"
          + " tgamma trunc cabs cacos cacosh carg casin casinh catan catanh ccos ccosh cexp cimag"
          + " clog conj cpow cproj creal csin csinh csqrt ctan ctanh";

  private static final Set<String> PLAIN = Set.of(FUNCTIONS.split(" ", -1));
  private static final Set<String> TYPED = Set.of(MATHEMATICS.split(" ", -1));

  private StandardLibrary() {}

  /** Takes a header name with its brackets or quotes. */
  static boolean hasHeader(String header) {
    return HEADERS.contains(stemOf(header));
  }

  /** Tells whether a header is a platform's, in which only macros in capitals paste or quote. */
  static boolean isPlatformHeader(String header) {
    return PLATFORM_HEADERS.contains(stemOf(header).toLowerCase(Locale.ROOT));
  }

  private static String stemOf(String header) {
    int suffix = header.length() - ".h>".length();
    return suffix > 0 && header.startsWith(".h", suffix) ? header.substring(1, suffix) : "";
  }

  /** Tells whether a name is that of a function of ISO C. */
  public static boolean hasFunction(String name) {
    boolean typed = name.endsWith("f") || name.endsWith("l");
    return PLAIN.contains(name)
        || TYPED.contains(name)
        || (typed && TYPED.contains(name.substring(0, name.length() - 1)));
  }
}
