package org.wallfuse.data;

import java.util.Arrays;
import java.util.List;

/** The exponents of the base units. */
final class Dimension {
  private static final List<String> BASES =
      List.of("kg", "m", "s", "K", "V", "A", "rad", "px", "frame");

  static final Dimension NONE = new Dimension(new int[BASES.size()]);
  static final Dimension FORCE = base("kg").times(base("m"), 1).times(base("s"), -2);
  static final Dimension PRESSURE = FORCE.times(base("m"), -2);

  private final int[] exponents;

  private Dimension(int[] exponents) {
    this.exponents = exponents;
  }

  static Dimension base(String symbol) {
    int[] exponents = new int[BASES.size()];
    exponents[BASES.indexOf(symbol)] = 1;
    return new Dimension(exponents);
  }

  Dimension times(Dimension other, int power) {
    int[] product = exponents.clone();
    for (int i = 0; i < product.length; i++) {
      product[i] += power * other.exponents[i];
    }
    return new Dimension(product);
  }

  String siSymbol() {
    if (equals(FORCE)) {
      return "N";
    }
    if (exponents[0] == 1 && exponents[2] < 0) {
      return times(PRESSURE, -1).spell("Pa");
    }
    return spell("");
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Dimension dimension && Arrays.equals(exponents, dimension.exponents);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(exponents);
  }

  private String spell(String lead) {
    StringBuilder above = new StringBuilder(lead);
    StringBuilder below = new StringBuilder();
    for (int i = 0; i < BASES.size(); i++) {
      int power = Math.abs(exponents[i]);
      String factor = BASES.get(i) + (power > 1 ? "^" + power : "");
      if (exponents[i] > 0) {
        above.append(above.isEmpty() ? "" : "*").append(factor);
      } else if (power > 0) {
        below.append('/').append(factor);
      }
    }
    return (above.isEmpty() && !below.isEmpty() ? "1" : above.toString()) + below;
  }
}
