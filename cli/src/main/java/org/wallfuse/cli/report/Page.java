package org.wallfuse.cli.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wallfuse.assembler.plugins.Version;
import org.wallfuse.assembler.text.Json;
import org.wallfuse.cli.view.Grid;
import org.wallfuse.cli.view.Text;
import org.wallfuse.data.DataFile;

/** One self-contained HTML page, and the tables that its figures draw. */
final class Page {

  /** The drawing library, which is nine tenths of a page. */
  static final String LIBRARY = "echarts.min.js";

  private static final List<String> SCRIPTS =
      List.of(
          "typeset.js",
          "charts.js",
          "profile.js",
          "result.js",
          "sensor.js",
          "summary.js",
          "study.js",
          "draw.js");
  private static final int LISTED_INPUTS = 20;

  /** A longer table may run over the end of a printed page. */
  private static final int SHORT_TABLE = 20;

  private static final String PLUS_MINUS = " ± ";

  private final Text title;
  private final StringBuilder body = new StringBuilder();
  private final Map<String, String> files = new LinkedHashMap<>();
  private final Map<String, Object> data = new LinkedHashMap<>();
  private boolean drawn;

  Page(String title) {
    this.title = Text.of(title);
    element("h1", "", this.title.html());
  }

  private Page element(String tag, String style, String html) {
    String opening = style.isEmpty() ? tag : tag + " class=\"" + style + "\"";
    body.append('<')
        .append(opening)
        .append('>')
        .append(html)
        .append("</")
        .append(tag)
        .append(">\n");
    return this;
  }

  Page heading(String words) {
    return element("h2", "", Text.of(words).html());
  }

  Page paragraph(Text text) {
    return paragraph("", text);
  }

  /** Adds a paragraph in the style sheet's classes. */
  Page paragraph(String style, Text text) {
    return element("p", style, text.html());
  }

  Page table(Grid grid) {
    if (grid.rows() == 0) {
      return this;
    }
    StringBuilder html = new StringBuilder();
    if (!grid.title().isEmpty()) {
      // Unlike a caption, a heading is kept with a long table in print.
      html.append("<h3>").append(grid.title().html()).append("</h3>");
    }
    html.append("<table><thead>").append(row(grid, Page::header)).append("</thead>\n");
    for (int i = 0; i < grid.rows(); i++) {
      int index = i;
      html.append(row(grid, column -> cell(column, column.cells().get(index).html())));
    }
    html.append("</table>");
    if (!grid.note().isEmpty()) {
      html.append("<p class=\"small\">").append(grid.note().html()).append("</p>");
    }
    return element("div", grid.rows() > SHORT_TABLE ? "table" : "table short", html.toString());
  }

  private static String row(Grid grid, Function<Grid.Column, String> cell) {
    return grid.columns().stream().map(cell).collect(Collectors.joining("", "<tr>", "</tr>\n"));
  }

  /** A column of numbers is two, so that its ± signs stand one above another. */
  private static String header(Grid.Column column) {
    return (column.numeric() ? "<th class=\"number\" colspan=\"2\">" : "<th>")
        + column.header().html()
        + "</th>";
  }

  private static String cell(Grid.Column column, String html) {
    if (!column.numeric()) {
      return "<td>" + html + "</td>";
    }
    int sign = html.indexOf(PLUS_MINUS);
    return sign < 0
        ? "<td class=\"number\" colspan=\"2\">" + html + "</td>"
        : "<td class=\"number value\">"
            + html.substring(0, sign)
            + "</td><td class=\"sigma\">&nbsp;"
            + html.substring(sign + 1)
            + "</td>";
  }

  /** Adds the place of a figure as wide as the page, which the script of that name draws. */
  Page figure(String name, Text caption) {
    return figure(name, "", caption);
  }

  /** Adds the place of a figure as wide as a journal's column. Two stand side by side. */
  Page smallFigure(String name, Text caption) {
    return figure(name, " class=\"half\"", caption);
  }

  private Page figure(String name, String attributes, Text caption) {
    drawn = true;
    // White space between two small figures would wrap the second.
    body.append("<figure data-figure=\"")
        .append(name)
        .append('"')
        .append(attributes)
        .append("><figcaption>")
        .append(caption.html())
        .append("</figcaption></figure>");
    return this;
  }

  /** Adds a part that is shown, and printed, only once the reader opens it. */
  Page folded(String heading, Runnable content) {
    body.append("<details>");
    element("summary", "", Text.of(heading).html());
    content.run();
    body.append("</details>\n");
    return this;
  }

  /** Adds the last section. */
  Page provenance(String versions, List<DataFile> inputs) {
    paragraph(Text.of("wallfuse " + Version.ofWallfuse() + versions + "."));
    inputs.stream()
        .limit(LISTED_INPUTS)
        .forEach(
            file ->
                paragraph(
                    "reference",
                    Text.of(file.name() + ", ")
                        .plus(Text.of("SHA-256 " + file.sha256()).styled("checksum"))));
    return inputs.size() > LISTED_INPUTS
        ? paragraph(
            "small", Text.of("The JSON file lists " + (inputs.size() - LISTED_INPUTS) + " more."))
        : this;
  }

  /** Gives the script a table, which is also written as a file. An empty one is left out. */
  Page sheet(Sheet sheet) {
    return sheet(sheet, sheet.rows());
  }

  /** Writes a table as a file, and gives the script another form of it. */
  Page sheet(Sheet sheet, Object drawn) {
    if (!sheet.rows().isEmpty()) {
      files.put(sheet.name() + ".csv", sheet.csv());
      data.put(sheet.name(), drawn);
    }
    return this;
  }

  boolean hasSheet(String name) {
    return data.containsKey(name);
  }

  /** Tells the script something that is in no table. */
  Page fact(String name, Object value) {
    data.put(name, value);
    return this;
  }

  /** Returns the content of the page and of its tables, by their files' names. */
  Map<String, String> files() {
    return files(embedded(LIBRARY));
  }

  /** Returns them for a page that loads the drawing library from the folder above its own. */
  Map<String, String> filesWithoutLibrary(String name) {
    return files("<script src=\"../" + name + "\"></script>\n");
  }

  private Map<String, String> files(String library) {
    Map<String, String> all = new LinkedHashMap<>(files);
    all.put(
        Reports.PAGE,
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            + "<link rel=\"icon\" href=\"data:,\">\n<title>"
            + title.html()
            + "</title>\n<style>\n"
            + resource("report.css")
            + "</style>\n</head>\n<body>\n"
            + body
            + (drawn ? scripts(library) : "")
            + "</body>\n</html>\n");
    return all;
  }

  private String scripts(String library) {
    // No "<" is left in the data, so nothing in it can end the script.
    return "\n<script type=\"application/json\" id=\"data\">"
        + Json.line(data).replace("<", "\\u003c")
        + "</script>\n"
        + library
        + SCRIPTS.stream().map(Page::embedded).collect(Collectors.joining());
  }

  private static String embedded(String name) {
    return "<script>\n" + resource(name) + "\n</script>\n";
  }

  static String resource(String name) {
    try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
