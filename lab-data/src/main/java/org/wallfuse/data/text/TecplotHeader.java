package org.wallfuse.data.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wallfuse.data.table.Cells;
import org.wallfuse.data.table.Heading;
import org.wallfuse.data.table.Row;
import org.wallfuse.data.table.Shape;

/**
 * Reads the records of a Tecplot ASCII file, which may share a line or run over many. Titles,
 * auxiliary data, texts and geometries are passed over.
 */
final class TecplotHeader {
  private static final int MAX_LINES = 2000;

  /** Fewer lines that start with a number may be a title, such as a date. */
  private static final int ROWS_OF_DATA = 3;

  private static final String RECORDS =
      "TITLE|FILETYPE|VARIABLES|ZONE|TEXT|GEOMETRY|CUSTOMLABELS|DATASETAUXDATA|VARAUXDATA";
  private static final Pattern RECORD = Pattern.compile("(?i)" + RECORDS);
  private static final Pattern STARTS_RECORD =
      Pattern.compile("(?i)[\\h\"]*+(?:" + RECORDS + ")\\b");
  private static final Pattern STARTS_ZONE = Pattern.compile("(?i)\\h*+ZONE\\b");
  private static final Pattern DECLARES = Pattern.compile("(?i)\\bVARIABLES\\h*+=");
  private static final Pattern HAS_LAYOUT = Pattern.compile("(?i)\\bVARIABLES\\h*+=|^\\h*+ZONE\\b");
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*+\"|'[^',]*+'|\\([^()]*+\\)|\\[[^\\[\\]]*+]|=|[^\\s\\h,;=\"(\\[]++");

  private final Lines lines;
  private List<Heading> variables;

  /** Reads from a cursor, which it moves, with the variables that were declared before it. */
  TecplotHeader(Lines lines, List<Heading> variables) {
    this.variables = variables;
    this.lines = lines;
  }

  /** Tells whether variables or a zone are declared above the first numbers. */
  static boolean recognises(Lines top) {
    int run = 0;
    for (Lines ahead = top.copy();
        ahead.hasNext() && ahead.number() < top.number() + MAX_LINES && run < ROWS_OF_DATA;
        ahead.skip()) {
      String line = ahead.peek();
      run = Cells.startsWithNumber(line) ? run + 1 : line.isBlank() ? run : 0;
      if (run == 0 && Row.asComment(0, line).isEmpty() && HAS_LAYOUT.matcher(line).find()) {
        return true;
      }
    }
    return false;
  }

  static boolean startsRecord(String line) {
    return STARTS_RECORD.matcher(line).lookingAt();
  }

  List<Heading> variables() {
    return variables;
  }

  /**
   * Reads up to the next numbers, and returns their zone. Numbers right below the variables are a
   * zone too.
   */
  Optional<TecplotZone> nextZone() {
    List<List<String>> records = new ArrayList<>(List.of(new ArrayList<>(List.of(""))));
    boolean declared = !variables.isEmpty();
    boolean hasZone = false;
    Lines data = lines.copy();
    for (int count = 0; lines.hasNext(); ) {
      String line = Cells.unquote(lines.peek());
      List<String> record = records.get(records.size() - 1);
      if (Shape.isRuler(line.replace(',', ' ').replace(';', ' '))) {
        lines.skip();
        data.moveTo(lines);
        continue;
      }
      if (line.isBlank() || Row.asComment(0, line).isPresent() || isOutline(record, line)) {
        lines.skip();
        continue;
      }
      if (!declared && DECLARES.matcher(line).find()) {
        // A title above them may have started with a keyword.
        records.removeIf(above -> above.get(0).equals("VARIABLES"));
        records.add(new ArrayList<>(List.of("")));
        declared = true;
        hasZone =
            records.stream()
                .anyMatch(above -> above.get(0).equals("ZONE") && keys(above).containsKey("I"));
      } else if (hasZone
          ? !continuesZone(record, line) || startsZone(line)
          : isData(record, line)) {
        break;
      }
      if (++count > MAX_LINES) {
        throw lines.fault("a Tecplot header is over the limit of " + MAX_LINES + " lines");
      }
      hasZone |= split(wholeStatement(), records) && declared;
      data.moveTo(lines);
    }
    Optional<List<String>> zone = Optional.empty();
    for (List<String> record : records) {
      if (record.get(0).equals("VARIABLES")) {
        declare(record);
        zone = zone.or(() -> Optional.of(List.of()));
      } else if (record.get(0).equals("ZONE")) {
        zone = Optional.of(record);
      }
    }
    return zone.map(tokens -> new TecplotZone(keys(tokens), variables.size(), data));
  }

  /** Passes numbers, up to the next record. */
  void skipData() {
    while (lines.hasNext() && !startsRecord(lines.peek())) {
      lines.skip();
    }
  }

  /** A geometry's points follow it as lines of numbers. */
  private static boolean isOutline(List<String> record, String line) {
    return record.get(0).equals("GEOMETRY") && Cells.startsWithNumber(line);
  }

  /** Before the first record, a line that starts with a number is a title. */
  private static boolean isData(List<String> record, String line) {
    return Cells.startsWithNumber(line) && !awaitsValue(record) && !record.get(0).isEmpty();
  }

  private static boolean startsZone(String line) {
    return STARTS_ZONE.matcher(line).lookingAt();
  }

  private static boolean continuesZone(List<String> record, String line) {
    return awaitsValue(record) || line.contains("=") || startsRecord(line);
  }

  private static boolean awaitsValue(List<String> record) {
    return !record.get(0).isEmpty() && record.get(record.size() - 1).equals("=");
  }

  /** Takes the next line, and those over which a list in brackets runs on. */
  private String wholeStatement() {
    StringBuilder statement = new StringBuilder(Cells.unquote(lines.next()));
    for (int count = 0; count < MAX_LINES && lines.hasNext() && isOpen(statement); count++) {
      if (Cells.startsWithNumber(lines.peek())) {
        break;
      }
      statement.append(' ').append(lines.next());
    }
    // A backslash before a quote escapes it, unless it ends a Windows path.
    String unescaped = statement.toString().replace("\\\"", "'");
    boolean paired = unescaped.chars().filter(letter -> letter == '"').count() % 2 == 0;
    return paired ? unescaped : statement.toString();
  }

  private static boolean isOpen(StringBuilder statement) {
    int open = statement.lastIndexOf("(");
    return open > statement.lastIndexOf(")")
        && open > statement.lastIndexOf("\"")
        && statement.substring(0, open).stripTrailing().endsWith("=");
  }

  /** Adds a statement's tokens to the records, and tells whether it starts a zone. */
  private static boolean split(String statement, List<List<String>> records) {
    boolean zone = false;
    for (Matcher token = TOKEN.matcher(statement); token.find(); ) {
      List<String> record = records.get(records.size() - 1);
      if (!awaitsValue(record) && RECORD.matcher(token.group()).matches()) {
        String keyword = token.group().toUpperCase(Locale.ROOT);
        records.add(new ArrayList<>(List.of(keyword)));
        zone |= keyword.equals("ZONE");
      } else {
        record.add(token.group());
      }
    }
    return zone;
  }

  private void declare(List<String> record) {
    List<String> names = new ArrayList<>();
    for (String token : record.subList(1, record.size())) {
      if ("([".indexOf(token.charAt(0)) >= 0 && !names.isEmpty()) {
        names.set(names.size() - 1, names.get(names.size() - 1) + " " + token);
      } else if (!token.equals("=") && !token.equals("|")) {
        names.add(unquoted(token));
      }
    }
    List<Heading> declared = names.stream().map(Heading::parse).toList();
    if (!variables.isEmpty() && !variables.equals(declared)) {
      throw lines.fault("the zones have different variables; save each in a file of its own");
    }
    variables = declared;
  }

  private static Map<String, String> keys(List<String> zone) {
    Map<String, String> keys = new HashMap<>();
    for (int i = 2; i + 1 < zone.size(); i++) {
      if (zone.get(i).equals("=") && !zone.get(i - 2).equalsIgnoreCase("AUXDATA")) {
        keys.put(zone.get(i - 1).toUpperCase(Locale.ROOT), unquoted(zone.get(i + 1)));
      }
    }
    return keys;
  }

  private static String unquoted(String token) {
    boolean quoted =
        token.length() > 1
            && "\"'".indexOf(token.charAt(0)) >= 0
            && token.endsWith(token.substring(0, 1));
    return quoted ? token.substring(1, token.length() - 1) : token;
  }
}
