package org.wallfuse.cli.terminal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wallfuse.cli.view.Grid;

/** Lays tables and paragraphs out in a terminal's columns. */
final class Layout {
  private static final int WIDTH = 100;

  private Layout() {}

  static String table(Grid grid) {
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(grid.rows() + 1L).toList();
    for (Grid.Column column : grid.columns()) {
      List<String> cells =
          Stream.concat(Stream.of(column.header()), column.cells().stream())
              .map(cell -> cell.plain().replace('\n', ' '))
              .toList();
      int width = cells.stream().mapToInt(String::length).max().orElse(0);
      for (int row = 0; row < cells.size(); row++) {
        String cell = cells.get(row);
        String padding = " ".repeat(width - cell.length());
        lines.get(row).append("  ").append(column.numeric() ? padding + cell : cell + padding);
      }
    }
    return (grid.title().isEmpty() ? "" : paragraph("", grid.title().plain(), 2))
        + lines.stream()
            .map(line -> line.toString().stripTrailing() + "\n")
            .collect(Collectors.joining())
        + (grid.note().isEmpty() ? "" : paragraph("  ", grid.note().plain(), 4));
  }

  /** Lays out the tables that have any rows, each after an empty line. */
  static String tables(List<Grid> grids) {
    return grids.stream()
        .filter(grid -> grid.rows() > 0)
        .map(grid -> "\n" + table(grid))
        .collect(Collectors.joining());
  }

  /** Wraps a paragraph that starts with a lead, and indents its later lines. */
  static String paragraph(String lead, String words, int indent) {
    StringBuilder text = new StringBuilder(lead);
    int lineStart = 0;
    boolean first = true;
    for (String word : words.split("\\s+", -1)) {
      if (!first && text.length() - lineStart + 1 + word.length() > WIDTH) {
        lineStart = text.append('\n').length();
        text.append(" ".repeat(indent));
      } else if (!first) {
        text.append(' ');
      }
      text.append(word);
      first = false;
    }
    return text.append('\n').toString();
  }
}
