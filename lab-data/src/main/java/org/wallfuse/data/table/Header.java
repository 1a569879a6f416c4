package org.wallfuse.data.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns' names and units in the lines above a table's data. */
final class Header {
  private static final int LINES_SEARCHED = 8;
  private static final Pattern WIDE_GAP = Pattern.compile("\\h{2,}+|\t");
  private static final Pattern VARIABLES = Pattern.compile("(?i)\\h*+variables\\h*+=");
  private static final Pattern AFTER_UNIT = Pattern.compile("(?<=])\\h++");
  private static final Pattern QUOTED_OR_WORD = Pattern.compile("\"[^\"]*+\"|[^\\h,;|\"]++");
  private static final Pattern PUNCTUATION = Pattern.compile("[,;]");
  private static final Pattern SEMICOLON = Pattern.compile(";");
  private static final Pattern TAB = Pattern.compile("\t");
  private static final Pattern PADDING = Pattern.compile("(?<![\\h,;])[\\h,;]++$");

  private Header() {}

  /**
   * Returns each way in which the rows may name the columns, the likeliest first: a plain line wins
   * over a comment, and a nearer line over a farther.
   */
  static List<List<Heading>> find(List<Row> above, Shape shape, boolean aligned) {
    List<List<Heading>> headers = new ArrayList<>();
    for (Row row : above) {
      Matcher tecplot = VARIABLES.matcher(row.text());
      if (tecplot.lookingAt()) {
        List<String> names = Cells.words(row.text().substring(tecplot.end()).replace(',', ' '));
        if (names.size() == shape.width()) {
          headers.add(names.stream().map(Heading::parse).toList());
        }
      }
    }
    List<List<String>> plain = new ArrayList<>();
    List<List<String>> commented = new ArrayList<>();
    for (int i = above.size() - 1; i >= Math.max(0, above.size() - LINES_SEARCHED); i--) {
      Row row = above.get(i);
      cells(row, shape, aligned).ifPresent((row.isComment() ? commented : plain)::add);
    }
    List<List<String>> candidates = Stream.concat(plain.stream(), commented.stream()).toList();
    for (int i = 0; i < candidates.size(); i++) {
      List<String> names = candidates.get(i);
      if (i + 1 < candidates.size()
          && isUnits(names)
          && filled(candidates.get(i + 1)).size()
              >= filled(names).size() - Collections.frequency(names, "-")) {
        headers.add(join(candidates.get(i + 1), names));
      } else if (i == 0
          && !plain.isEmpty()
          && !commented.isEmpty()
          && (plain.size() == 1 || above.get(above.size() - 1).isComment())
          && isUnits(commented.get(0))) {
        headers.add(join(names, commented.get(0)));
      } else {
        headers.add(names.stream().map(Heading::parse).toList());
      }
    }
    return headers;
  }

  private static List<Heading> join(List<String> names, List<String> units) {
    return IntStream.range(0, names.size())
        .mapToObj(i -> Heading.parse(names.get(i), i < units.size() ? units.get(i) : ""))
        .toList();
  }

  /** Splits a line into one cell for each column, if there is a way to. */
  static Optional<List<String>> cells(Row row, Shape shape, boolean aligned) {
    boolean tabbedToAlign = row.text().contains("\t\t") && row.cells().size() > shape.width();
    boolean unsplit = row.filled() == 1 && shape.numeric().size() > 2;
    if (!aligned && !tabbedToAlign && !unsplit && row.cells().size() >= shape.reach()) {
      return Optional.of(row.cells()).filter(cells -> namesColumns(cells, shape));
    }
    // Trimming a comment would lose a first column that has no name.
    List<String> tabbed = row.isComment() && !aligned ? split(TAB, row.text()) : List.of();
    if (tabbed.size() == shape.width()
        && tabbed.size() > 2
        && shape.reach() == shape.width()
        && tabbed.get(0).isEmpty()
        && namesColumns(tabbed, shape)) {
      return Optional.of(tabbed);
    }
    String text = Cells.trim(row.text());
    String unpadded = PADDING.matcher(text).replaceFirst("");
    Stream<List<String>> ofUnpadded =
        unpadded.equals(text) ? Stream.empty() : splits(unpadded, row);
    return Stream.of(splits(text, row), Stream.of(row.cells()), ofUnpadded)
        .flatMap(ways -> ways)
        .filter(
            cells ->
                cells.size() == shape.width()
                    || cells.size() == shape.reach()
                    || (!aligned && cells.equals(row.cells()) && cells.size() > shape.width()))
        .filter(cells -> namesColumns(cells, shape))
        .findFirst()
        .or(
            () ->
                // The last names may be those of columns that are empty.
                Stream.of(inQuotes(text), split(PUNCTUATION, text))
                    .filter(
                        cells ->
                            !aligned
                                && cells.size() > shape.reach()
                                && cells.size() < shape.width())
                    .filter(cells -> namesColumns(cells, shape))
                    .findFirst());
  }

  private static Stream<List<String>> splits(String text, Row row) {
    return Stream.of(
        inQuotes(text),
        split(PUNCTUATION, text),
        row.isComment() ? split(SEMICOLON, text) : List.<String>of(),
        split(WIDE_GAP, text),
        Cells.words(text),
        closedByUnits(text));
  }

  /** Where each name is in quotes or one word, it matters not what stands between them. */
  private static List<String> inQuotes(String text) {
    return text.startsWith("\"")
        ? QUOTED_OR_WORD
            .matcher(text)
            .results()
            .map(name -> Cells.trim(name.group().replace("\"", "")))
            .toList()
        : List.of();
  }

  /** Names may have spaces in them if each ends in its unit. */
  private static List<String> closedByUnits(String text) {
    return text.endsWith("]") ? split(AFTER_UNIT, text) : List.of();
  }

  private static List<String> split(Pattern gap, String text) {
    return gap.splitAsStream(text).map(cell -> Cells.trim(cell.replace("\"", ""))).toList();
  }

  private static boolean namesColumns(List<String> cells, Shape shape) {
    int named = 0;
    for (int column : shape.numeric()) {
      String cell = cells.get(column);
      // Channels may be numbered, but a fraction belongs to metadata.
      if (Shape.isRuler(cell)
          || (Numbers.isNumber(cell) && !cell.chars().allMatch(Character::isDigit))) {
        return false;
      }
      named += cell.isEmpty() ? 0 : 1;
    }
    return 2 * named >= shape.numeric().size()
        && cells.stream()
            .anyMatch(
                cell -> cell.chars().anyMatch(Character::isLetter) && !Numbers.isNumber(cell));
  }

  private static boolean isUnits(List<String> cells) {
    List<String> filled = filled(cells);
    return 2 * filled.stream().filter(Heading::isUnit).count() > filled.size();
  }

  private static List<String> filled(List<String> cells) {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }
}
