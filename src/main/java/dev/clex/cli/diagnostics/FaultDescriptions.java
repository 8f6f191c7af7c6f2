package dev.clex.cli.diagnostics;

import dev.clex.fault.FaultCode;

/** What a code-scanning page says about each code, beside the words of the single fault. */
final class FaultDescriptions {
  private FaultDescriptions() {}

  /** Returns why such a fault matters. */
  static String why(FaultCode code) {
    return switch (code) {
      case STRAY_CHARACTER ->
          "Outside literals and comments, C allows only its own characters. Others often come from an input method or a word processor.";
      case UNCLOSED_STRING ->
          "A string ends on the line on which it begins, and a raw string with its delimiter.";
      case UNCLOSED_CHAR -> "A character constant ends on the line on which it begins.";
      case UNCLOSED_COMMENT -> "A block comment with no end takes the rest of the file.";
      case UNCLOSED_HEADER ->
          "A header name ends on its line, with the mark that matches its first.";
      case EMPTY_HEADER -> "An include directive must name a file.";
      case EMPTY_CHAR -> "A character constant needs a character between its quotes.";
      case BAD_DIGIT ->
          "A leading 0 makes a number octal, with the digits 0 to 7; 0b makes it binary.";
      case BAD_SUFFIX ->
          "All letters and digits right after a number belong to it, and must form a suffix.";
      case BAD_EXPONENT ->
          "An exponent needs digits, and a hexadecimal floating constant needs an exponent.";
      case BAD_NUMBER ->
          "A number needs digits, has at most one point, and has separators only between digits.";
      case BAD_ESCAPE ->
          "A numeric escape needs its digits, and must name a character that is allowed there.";
      case UNKNOWN_ESCAPE -> "Compilers reject a backslash that begins no escape, or drop it.";
      case ESCAPE_RANGE -> "The value of an escape must fit one element of the literal.";
      case MULTI_CHAR ->
          "The value of several characters in single quotes depends on the compiler.";
      case INTEGER_TOO_LARGE -> "An integer that fits none of its types loses digits or its sign.";
      case FLOAT_RANGE ->
          "A floating constant beyond the range of its type becomes infinite or zero.";
      case SPLICE_SPACE -> "Only some compilers join two lines if a space follows the backslash.";
      case COMMENT_SPLICE ->
          "A backslash at the end of a line comment makes the next line part of it.";
      case TRAIL_BACKSLASH ->
          "A compiler that reads Shift-JIS, Big5 or GBK as bytes joins the next line to the comment.";
      case LINE_COMMENT -> "C89 reads two slashes as two operators.";
      case NESTED_COMMENT ->
          "Comments do not nest, so the one before may lack its end and hide code.";
      case TRIGRAPH ->
          "ISO C up to C17 replaces two question marks and a third mark, even in a string.";
      case BIDI_CONTROL ->
          "An unpaired direction control makes a line read otherwise than it compiles.";
      case CONFLICT_MARKER -> "A merge left both versions of some lines in the file.";
      case UNCLOSED_CONDITIONAL ->
          "Each #if, #ifdef and #ifndef needs its #endif in the same file.";
      case UNMATCHED_CONDITIONAL ->
          "Each #elif, #else and #endif needs an open #if in the same file, and #else is a group's last branch.";
      case CONFUSABLE_NAME ->
          "The compiler tells names apart by their characters, however alike they look.";
      case UNKNOWN_CODE -> "A 'clex: ignore' comment silences only the codes that it names.";
      case BAD_ENCODING -> "Bytes that do not fit the encoding stand for no character.";
      case GUESSED_ENCODING ->
          "The file is not UTF-8 and names no encoding, so one was chosen by its text.";
      case INVALID_TOKEN ->
          "The language file calls this text invalid, or has no pattern for such a literal.";
      case NOT_C ->
          "The header has lines that only assembler, C++ or Objective-C has, so it is not judged as C.";
    };
  }

  /** Returns what to do about a fault with this code. */
  static String help(FaultCode code) {
    return switch (code) {
      case STRAY_CHARACTER, BIDI_CONTROL ->
          "Write the ASCII character that is meant, or delete it.";
      case UNCLOSED_STRING, UNCLOSED_CHAR, UNCLOSED_COMMENT, UNCLOSED_HEADER, NESTED_COMMENT ->
          "Write the closing mark where the text should end.";
      case EMPTY_HEADER -> "Write the name of the file, or delete the directive.";
      case EMPTY_CHAR, MULTI_CHAR -> "Write one character or escape, or a string in double quotes.";
      case BAD_DIGIT, BAD_SUFFIX, BAD_EXPONENT, BAD_NUMBER ->
          "Correct the number. For one compiler's own forms, pass --vendor.";
      case BAD_ESCAPE, UNKNOWN_ESCAPE, ESCAPE_RANGE ->
          "Correct the escape. For a backslash itself, write two.";
      case INTEGER_TOO_LARGE, FLOAT_RANGE ->
          "Check the digits, or choose a wider type by a suffix.";
      case SPLICE_SPACE -> "Delete the space after the backslash.";
      case COMMENT_SPLICE -> "Delete the backslash, or write something after it.";
      case TRAIL_BACKSLASH -> "Write a full stop after the character, or save the file as UTF-8.";
      case LINE_COMMENT -> "Write a block comment, or pass --std c99.";
      case TRIGRAPH ->
          "Write the character that is meant, or a backslash before the second question mark.";
      case CONFLICT_MARKER -> "Keep the lines that should stay, and delete the markers.";
      case UNCLOSED_CONDITIONAL -> "Write #endif where the group should end.";
      case BAD_ENCODING, GUESSED_ENCODING ->
          "Save the file as UTF-8, or name its encoding with --encoding.";
      case UNMATCHED_CONDITIONAL -> "Delete the directive, or write the #if that is missing.";
      case CONFUSABLE_NAME -> "Type the name again, or choose one that looks different.";
      case UNKNOWN_CODE -> "Write the code as it stands in brackets after the fault's message.";
      case INVALID_TOKEN -> "Write it in a form that the language has.";
      case NOT_C -> "Pass -Wno-not-c, or leave the file out with --exclude.";
    };
  }
}
