package dev.clex.token;

/** From which year on a keyword is reserved, in ISO C and in gcc's dialects. */
enum Since {
  C89(1989, 1989),
  C99(1999, 1999),
  C99_OR_GNU(1999, 1989),
  C11_OR_GNU(2011, 1989),
  C23(2023, 2023),
  C23_OR_GNU(2023, 1989),
  GNU(Integer.MAX_VALUE, 1989);

  final int iso;
  final int gnu;

  Since(int iso, int gnu) {
    this.iso = iso;
    this.gnu = gnu;
  }
}
