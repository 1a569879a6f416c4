package org.wallfuse.data.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wallfuse.data.InputException;
import org.wallfuse.data.table.Cells;
import org.wallfuse.data.table.Numbers;
import org.wallfuse.data.table.Row;

/**
 * Reads Tecplot's free-form numbers, between which line breaks mean nothing, and in which {@code
 * 3*0.5} stands for three values.
 */
final class NumberStream {
  private static final int MAX_TOKEN_LENGTH = 200;
  private static final Pattern REPEAT = Pattern.compile("([1-9]\\d{0,8})\\*(.+)");

  private final Lines lines;
  private final byte[] in;
  private final Numbers numbers;
  private final boolean endsAtComment;
  private final double[] value = new double[1];
  private int at;
  private int repeats;

  /** Reads from a cursor, which it moves line by line. Octave's numbers end at a comment. */
  NumberStream(Lines lines, Numbers numbers, boolean endsAtComment) {
    this.endsAtComment = endsAtComment;
    this.lines = lines;
    this.in = lines.text().bytes();
    this.numbers = numbers;
    this.at = lines.offset();
  }

  /** Writes out the repeats in a row, but no more than one cell past its width. */
  static Row expand(Row row, int width) {
    if (row.isComment() || row.text().indexOf('*') < 0) {
      return row;
    }
    List<String> cells = new ArrayList<>();
    for (String cell : row.cells()) {
      Matcher repeat = REPEAT.matcher(cell);
      if (repeat.matches() && cells.size() <= width) {
        cells.addAll(
            Collections.nCopies(
                Math.min(Integer.parseInt(repeat.group(1)), width + 1), repeat.group(2)));
      } else {
        cells.add(cell);
      }
    }
    return new Row(row.line(), cells, row.text());
  }

  /** Tells whether a number comes before the next record and the end of the file. */
  boolean hasNext() {
    while (repeats == 0 && at < in.length) {
      if (Text.isLineEnd(in[at])) {
        lines.passTo(at);
        at = lines.offset();
      } else if (isGap(in[at]) || in[at] == ',') {
        at++;
      } else if (!PlainRows.startsNumber(in[at]) && Row.asComment(0, token()).isPresent()) {
        if (endsAtComment) {
          return false;
        }
        lines.skip();
        at = lines.offset();
      } else {
        return PlainRows.startsNumber(in[at])
            || endsAtComment
            || !TecplotHeader.startsRecord(token());
      }
    }
    return repeats > 0;
  }

  /** Returns the number that {@link #hasNext} found. */
  double next() {
    if (repeats > 0) {
      repeats--;
      return value[0];
    }
    int end = PlainCell.read(in, at, numbers.mark(), value, 0);
    if (end == PlainCell.DECLINED || !endsToken(end)) {
      String token = token();
      end = endOfToken();
      Matcher repeat = REPEAT.matcher(token);
      repeats = repeat.matches() ? Integer.parseInt(repeat.group(1)) - 1 : 0;
      value[0] = parse(repeat.matches() ? repeat.group(2) : token);
    }
    at = end;
    return value[0];
  }

  /** Returns the same for a variable that is not needed, in which a word is NaN. */
  double nextUnlessWord() {
    if (repeats > 0 || PlainRows.startsNumber(in[at])) {
      return next();
    }
    at = endOfToken();
    return Double.NaN;
  }

  /** Returns the line of the number that was found last. */
  int line() {
    return lines.number() + 1;
  }

  private double parse(String cell) {
    double number = numbers.parse(cell);
    if (!Double.isNaN(number) || Cells.isMissing(cell)) {
      return number;
    }
    if (Cells.isInfinite(cell)) {
      return Double.POSITIVE_INFINITY;
    }
    throw new InputException(
            "'" + Cells.shorten(cell, 30) + "' is not a number; mend it or export the file again")
        .at("line " + line());
  }

  private String token() {
    return lines.text().slice(at, endOfToken());
  }

  private int endOfToken() {
    int end = at;
    while (!endsToken(end) && end - at < MAX_TOKEN_LENGTH) {
      end++;
    }
    return end;
  }

  private boolean endsToken(int place) {
    byte letter = in[place];
    return isGap(letter)
        || Text.isLineEnd(letter)
        || (letter == ','
            && (numbers.mark() != ',' || isGap(in[place + 1]) || Text.isLineEnd(in[place + 1])));
  }

  private static boolean isGap(byte letter) {
    return letter == ' ' || letter == '\t' || letter == ';' || letter == '"';
  }
}
