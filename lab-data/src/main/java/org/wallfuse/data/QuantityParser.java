package org.wallfuse.data;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number, its unit and its uncertainty from a setting's text. */
final class QuantityParser {
  private static final int MAX_LENGTH = 200;
  private static final Pattern PLUS_MINUS = Pattern.compile("±|\\+/?-");
  private static final Pattern TERM =
      Pattern.compile("([-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d+)?)\\s*(.*)");
  private static final Pattern SPACE = Pattern.compile("\\h");
  private static final Pattern MORE_DIGITS = Pattern.compile("[\\d.,](?!/).*|\\d");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private static final Pattern CONCISE = Pattern.compile("\\d\\h*\\(\\d+\\)");
  private static final Pattern BRACKETED_PAIR = Pattern.compile("^\\h*+\\(([^()]*+)\\)");

  private QuantityParser() {}

  /** A number and the text after it. */
  record Term(double number, String unit) {
    boolean isPercent() {
      return unit.equals("%");
    }
  }

  static Quantity parse(String text, Unit expected) {
    if (text.length() <= MAX_LENGTH && CONCISE.matcher(text).find()) {
      throw new InputException("write the uncertainty in '" + text + "' with a ±, not in brackets");
    }
    String[] parts = PLUS_MINUS.split(BRACKETED_PAIR.matcher(text).replaceFirst("$1"), -1);
    if (parts.length > 2) {
      throw new InputException(
          "'" + text + "' has more than one ±; combine them into one standard uncertainty");
    }
    if (parts.length == 2 && parts[0].isBlank()) {
      throw new InputException(
          "'" + text + "' needs its value before the ±, as in '1 ± 0.5%' or '0 mm ± 0.02'");
    }
    Term value = term(parts[0]);
    Term sigma = parts.length == 2 ? term(parts[1]) : new Term(0, "");
    boolean unitComesLast = value.unit().isEmpty() && !sigma.isPercent();
    Unit unit = unit(unitComesLast ? sigma.unit() : value.unit(), expected, text);
    if (sigma.number() < 0) {
      throw new InputException("the uncertainty in '" + text + "' is negative; remove its sign");
    }
    if (sigma.isPercent() && (value.number() == 0 || unit.toSi(0) != 0 || value.isPercent())) {
      throw new InputException(
          "a percentage of this value, in '"
              + text
              + "', has no clear meaning; give the uncertainty in the value's unit, without a % sign");
    }
    double si = unit.toSi(value.number());
    double scale =
        sigma.isPercent()
            ? Math.abs(si) / 100
            : (sigma.unit().isEmpty() ? unit : unit(sigma.unit(), expected, text)).scale();
    if (!Double.isFinite(si) || !Double.isFinite(sigma.number() * scale)) {
      throw new InputException("'" + text + "' is too large; check its exponent");
    }
    return new Quantity(si, sigma.number() * scale, unit.si());
  }

  static Term term(String written) {
    if (written.length() > MAX_LENGTH) {
      throw new InputException(
          "a value of over " + MAX_LENGTH + " characters; write a number and its unit");
    }
    String text = SPACE.matcher(written.replace('−', '-')).replaceAll(" ").strip();
    Matcher term = TERM.matcher(text);
    if (!term.matches()) {
      throw new InputException("'" + text + "' does not start with a number");
    }
    String number = term.group(1);
    if (MORE_DIGITS.matcher(term.group(2)).matches()) {
      throw new InputException(
          "the number in '"
              + text
              + "' has a space or a second mark in it; write it plainly, as in 1234.5");
    }
    if (MAYBE_THOUSANDS.matcher(number).matches()) {
      throw new InputException(
          "the comma in '"
              + number
              + "' may be a decimal comma or a thousands separator; write "
              + number.replace(',', '.')
              + " or "
              + number.replace(",", ""));
    }
    return new Term(Double.parseDouble(number.replace(',', '.')), term.group(2));
  }

  static Unit unit(String symbol, Unit expected, String text) {
    Unit unit = Unit.parse(symbol);
    if (unit.measuresSameAs(expected)) {
      return unit;
    }
    if (symbol.isEmpty()) {
      throw new InputException("'" + text + "' needs a unit, such as " + expected);
    }
    String wanted =
        expected.measuresSameAs(Unit.NONE) ? "a plain number" : "a unit such as " + expected;
    throw new InputException(
        "'"
            + text
            + "' has a unit of the wrong dimension; it needs "
            + wanted
            + (symbol.contains("px") ? ", so convert it with the size of a pixel" : ""));
  }
}
