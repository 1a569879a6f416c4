package org.wallfuse.data.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.wallfuse.data.InputException;
import org.wallfuse.data.table.Cells;
import org.wallfuse.data.table.Numbers;
import org.wallfuse.data.table.Row;
import org.wallfuse.data.table.TableBuilder;
import org.wallfuse.data.table.TableScanner;

/** Cuts the lines of delimited or aligned text into rows, and hands plain ones to the fast loop. */
final class RowReader {
  private static final int MAX_LINES_OF_A_ROW = 20;

  private final Lines lines;
  private final Separator separator;
  private final Predicate<String> endsTable;

  /** Reads from a cursor, which it moves, up to a line that ends the table. */
  RowReader(Lines lines, Separator separator, Predicate<String> endsTable) {
    this.lines = lines;
    this.separator = separator;
    this.endsTable = endsTable;
  }

  /**
   * Reads the remaining rows, or as many as the table is to have.
   *
   * @param rewrite applies a dialect's own notation to a row that is not plain
   */
  void readInto(TableScanner scanner, long mostRows, UnaryOperator<Row> rewrite) {
    TableBuilder table = scanner.table();
    while (true) {
      if (scanner.takesPlainRows()) {
        PlainRows.read(lines, separator, table, mostRows);
      }
      Optional<Row> row = table.rows() < mostRows ? next() : Optional.empty();
      if (row.isEmpty()) {
        return;
      }
      scanner.accept(rewrite.apply(row.get()));
    }
  }

  /** Returns the next row or comment. */
  Optional<Row> next() {
    while (lines.hasNext()) {
      Lines before = lines.copy();
      String line = lines.next();
      if (endsTable.test(line)) {
        lines.moveTo(before);
        break;
      }
      int number = lines.number();
      Optional<Row> comment = Row.asComment(number, line);
      if (comment.isPresent()) {
        return comment;
      }
      List<String> cells = split(line);
      if (!cells.stream().allMatch(String::isEmpty)) {
        return Optional.of(new Row(number, cells, line));
      }
    }
    return Optional.empty();
  }

  /** Splits the line that was passed last. */
  List<String> split(String line) {
    List<String> cells =
        separator.takesQuotes() && line.indexOf('"') >= 0
            ? splitQuoted(line).stream().map(Cells::trim).toList()
            : separator.split(line);
    return cells.stream().map(RowReader::withoutStrayMark).toList();
  }

  /** MATLAB ends a row as in {@code 2.5;}, and {@code 40,} is a whole number with its comma. */
  private static String withoutStrayMark(String cell) {
    if (!cell.endsWith(",") && !cell.endsWith(";")) {
      return cell;
    }
    String bare = cell.substring(0, cell.length() - 1);
    return Numbers.isNumber(bare) ? bare : cell;
  }

  /** Returns the rows and comments from here to a line. */
  List<Row> upTo(int lastLine, int mostRows) {
    List<Row> rows = new ArrayList<>();
    while (lines.hasNext() && lines.number() < lastLine && rows.size() < mostRows) {
      Optional<Row> row = next();
      if (row.isEmpty()) {
        break;
      }
      rows.add(row.get());
    }
    return rows;
  }

  /**
   * A quoted cell may run over several lines, but never over one that looks like data: a stray
   * quote must not swallow rows.
   */
  private List<String> splitQuoted(String line) {
    Lines after = lines.copy();
    int number = lines.number();
    String record = line;
    while (isOpen(record)
        && lines.hasNext()
        && lines.number() - number < MAX_LINES_OF_A_ROW
        && !Numbers.isNumber(firstCell(lines.peek()))) {
      record += "\n" + lines.next();
    }
    if (isOpen(record)) {
      lines.moveTo(after);
      record = line;
    }
    String padding = separator == Separator.TAB ? " " : "[ \t]";
    try {
      return CsvReader.builder()
          .fieldSeparator(separator.letter)
          .allowExtraCharsAfterClosingQuote(true)
          .ofSingleCsvRecord(
              record.replaceAll("(^|[" + separator.letter + "])" + padding + "++\"", "$1\""))
          .getFields();
    } catch (CsvParseException malformed) {
      throw new InputException(
          "line " + number + ": its quotes do not pair up; mend or remove them", malformed);
    }
  }

  private String firstCell(String line) {
    int end = line.indexOf(separator.letter);
    return Cells.trim((end < 0 ? line : line.substring(0, end)).replace("\"", ""));
  }

  private static boolean isOpen(String record) {
    return record.chars().filter(letter -> letter == '"').count() % 2 == 1;
  }
}
