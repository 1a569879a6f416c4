package org.wallfuse.data.text;

import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.wallfuse.data.InputException;
import org.wallfuse.data.table.Row;

/**
 * Finds the half-written last line of a logger that was stopped, in which 12 may be the start of
 * 123.4.
 */
final class Truncation {
  /** With fewer, a typed table could be this regular by chance. */
  private static final int LINES_COMPARED = 30;

  private static final int FEWEST_PROGRAM_ROWS = 4;
  private static final int TAIL_BYTES = 1 << 16;

  private static final Pattern DATA = Pattern.compile("[-+.\"\\h]*+\\d");
  private static final Pattern SIGNS = Pattern.compile("[-+]");
  private static final Pattern WHOLE_PART = Pattern.compile("(?<![.\\deE])\\d+");
  private static final Pattern DIGIT = Pattern.compile("\\d");
  private static final Pattern SPACES = Pattern.compile(" +");
  private static final Pattern CELL = Pattern.compile("[^,;\t]+");
  private static final Pattern CELL_WITH_COMMA = Pattern.compile("[^;\t]+");

  private Truncation() {}

  /**
   * Checks the end of the data, if that is no line break.
   *
   * @param wanted the columns that will be used
   */
  static void refuse(Lines data, Separator separator, Origin origin, IntPredicate wanted) {
    if (data.text().endedLine()) {
      return;
    }
    List<String> tail = tail(data);
    if (tail.isEmpty() || !DATA.matcher(tail.get(tail.size() - 1)).lookingAt()) {
      return;
    }
    if (origin.isProgram() ? lacksDecimals(tail, separator, wanted) : breaksLayout(tail)) {
      Lines end = data.copy();
      while (end.hasNext()) {
        end.skip();
      }
      throw new InputException(
          "line "
              + end.number()
              + ", the last, seems cut short, as in a truncated file; remove it or export the file again, or end it with a line break if it is whole");
    }
  }

  private static List<String> tail(Lines data) {
    byte[] bytes = data.text().bytes();
    int from = Math.max(data.offset(), bytes.length - TAIL_BYTES);
    List<String> lines =
        data.text()
            .slice(from, bytes.length)
            .lines()
            .skip(from > data.offset() ? 1 : 0)
            .filter(line -> !line.isBlank())
            .toList();
    return lines.subList(Math.max(0, lines.size() - LINES_COMPARED - 1), lines.size());
  }

  private static boolean breaksLayout(List<String> tail) {
    Pattern cell = tail.get(0).contains(".") ? CELL : CELL_WITH_COMMA;
    return tail.size() > LINES_COMPARED
        && (stopsEarly(tail, Truncation::digitLayout)
            || stopsEarly(tail, line -> cell.matcher(line.strip()).replaceAll("0")));
  }

  /** A program's last column keeps its format, so a few rows show what the last one lacks. */
  private static boolean lacksDecimals(
      List<String> tail, Separator separator, IntPredicate wanted) {
    List<Row> rows = tail.stream().map(line -> Row.of(0, separator.split(line))).toList();
    if (rows.size() < FEWEST_PROGRAM_ROWS) {
      return false;
    }
    Row last = rows.get(rows.size() - 1);
    List<Row> above = rows.subList(0, rows.size() - 1);
    if (above.stream().allMatch(row -> row.filled() > last.filled())) {
      return wanted.test(last.filled());
    }
    IntSummaryStatistics usual = above.stream().mapToInt(Truncation::decimals).summaryStatistics();
    return last.filled() > 0
        && wanted.test(last.filled() - 1)
        && usual.getMin() == usual.getMax()
        && decimals(last) < usual.getMin();
  }

  /** Returns the length of the row's last number from its decimal mark on. */
  private static int decimals(Row row) {
    String number = row.cell(Math.max(0, row.filled() - 1));
    int mark = Math.max(number.indexOf('.'), number.indexOf(','));
    return mark < 0 ? 0 : number.length() - mark;
  }

  /** Returns what the lines of one fixed number format have in common. */
  private static String digitLayout(String line) {
    String unsigned = SPACES.matcher(SIGNS.matcher(line).replaceAll("").strip()).replaceAll(" ");
    return DIGIT.matcher(WHOLE_PART.matcher(unsigned).replaceAll("0")).replaceAll("0");
  }

  private static boolean stopsEarly(List<String> tail, UnaryOperator<String> layout) {
    List<String> layouts = tail.stream().map(layout).toList();
    String usual = layouts.get(0);
    String last = layouts.get(LINES_COMPARED);
    return Collections.frequency(layouts, usual) == LINES_COMPARED
        && usual.startsWith(last)
        && usual.indexOf('0', last.length()) >= 0;
  }
}
