package org.wallfuse.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what kind of thing a cell holds. */
public final class Cells {
  private static final Set<String> MISSING =
      Set.of("", "-", "--", "–", "—", "nan", "-nan", "+nan", "na", "n/a", "#n/a", "null", "none");
  private static final int LONGEST_MISSING = 4;
  private static final char DOS_END_OF_FILE = 0x1A;

  /** How Microsoft's C library prints NaN. */
  private static final Pattern WINDOWS_NAN =
      Pattern.compile("(?i)[-+]?(nan\\(ind\\)|1[.,]#(ind|qnan)0*(e\\+0+)?)");

  private static final Pattern INFINITE =
      Pattern.compile("(?i)[-+]?(inf(inity)?|1[.,]#inf0*|[\\d.,]+e\\+?[3-9]\\d\\d)");
  private static final Pattern FAILED_READING =
      Pattern.compile(
          "(?i)[-+]?((over|under) ?(load|flow|range)?|ovld|ovf|ovr|o\\.?l\\.?|err|timeout|inf(inity)?|#[a-z/0]{3,6}[!?])");
  private static final Pattern QUOTED_CELL =
      Pattern.compile("(?<=^|[,;\\t])\"((?:[^\"]++|\"\")*+)\"(?=$|[,;\\t])");

  private static final Pattern MISTYPED = Pattern.compile("\\p{L}\\d*[.,]\\d+");

  private Cells() {}

  /** Removes spaces of every kind, and stray byte-order marks, from both ends. */
  public static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  public static boolean isSpace(char letter) {
    return letter < 0x80
        ? Character.isWhitespace(letter) || letter == DOS_END_OF_FILE
        : Character.isSpaceChar(letter) || letter == 0xFEFF || letter == 0x200B;
  }

  public static boolean isMissing(String cell) {
    return cell.length() <= LONGEST_MISSING
        ? MISSING.contains(cell.toLowerCase(Locale.ROOT))
        : (cell.indexOf('#') > 0 || cell.endsWith(")")) && WINDOWS_NAN.matcher(cell).matches();
  }

  /** Tells whether a cell that gave no number holds an infinite one. */
  public static boolean isInfinite(String cell) {
    return INFINITE.matcher(cell).matches();
  }

  /** Tells whether this is what a meter or a spreadsheet writes in place of a number. */
  static boolean isFailedReading(String cell) {
    return FAILED_READING.matcher(cell).matches();
  }

  /** Tells whether a line starts as a row of numbers does. */
  public static boolean startsWithNumber(String line) {
    int at = 0;
    while (at < line.length()
        && (isSpace(line.charAt(at)) || "\"-+−.".indexOf(line.charAt(at)) >= 0)) {
      at++;
    }
    return at < line.length() && Character.isDigit(line.charAt(at));
  }

  /**
   * Undoes a spreadsheet's saving of a header, which quotes each cell with quotes and doubles
   * those.
   */
  public static String unquote(String line) {
    if (!line.contains("\"\"")) {
      return line;
    }
    return QUOTED_CELL
        .matcher(line)
        .replaceAll(
            cell ->
                Matcher.quoteReplacement(
                    cell.group(1).contains("\"\"")
                        ? cell.group(1).replace("\"\"", "\"")
                        : cell.group()));
  }

  /** Tells a label from a number, even a mistyped one such as 4.O06. */
  public static boolean isWord(String cell) {
    int digits = 0;
    int letters = 0;
    for (int i = 0; i < cell.length(); i++) {
      digits += Character.isDigit(cell.charAt(i)) ? 1 : 0;
      letters += Character.isLetter(cell.charAt(i)) ? 1 : 0;
    }
    boolean labelLike =
        letters > digits
            || (letters > 0
                && Character.isLetter(cell.charAt(0))
                && !MISTYPED.matcher(cell).matches());
    return labelLike && !isMissing(cell);
  }

  /** Makes a file's text fit to quote on one line of a terminal. */
  public static String shorten(String text, int length) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), length); i++) {
      char letter = text.charAt(i);
      shown.append(isSpace(letter) ? ' ' : Character.isISOControl(letter) ? '?' : letter);
    }
    return text.length() > length ? shown + "..." : shown.toString();
  }

  /** Splits at spaces, but not within quotes, nor between a name and its bracketed unit. */
  public static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      char first = line.charAt(at);
      if (isSpace(first)) {
        at++;
        continue;
      }
      int kind = "\"[(".indexOf(first);
      int close = kind < 0 ? -1 : line.indexOf("\"])".charAt(kind), at + 1);
      int end = Math.max(at, close);
      while (end < line.length() && !isSpace(line.charAt(end))) {
        end++;
      }
      String word = line.substring(at, end);
      int last = words.size() - 1;
      if (kind > 0 && last >= 0 && takesUnit(words.get(last))) {
        words.set(last, words.get(last) + " " + word);
      } else {
        words.add(kind == 0 ? trim(word.replace("\"", "")) : word);
      }
      at = end;
    }
    return words;
  }

  private static boolean takesUnit(String word) {
    return !word.endsWith("]") && !word.endsWith(")") && isWord(word);
  }
}
