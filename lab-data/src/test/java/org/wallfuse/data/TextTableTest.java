package org.wallfuse.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wallfuse.data.Samples.read;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTableTest {
  static Stream<String> oneTableSavedInManyWays() {
    return Stream.of(
        "y [mm],u [m/s]\n0.5,3.5\n1.25,-4\n2.125,5.25",
        "y (mm);u (m/s);\r\n0,5;3,5;\r\n;;\r\n1,25;-4;\r\n2,125;5,25;\r\n",
        "sep=;\ny_mm;u_m_s\r0,5;3,5\r1,25;−4\r2,125;5,25",
        "Run 4, 2024\n\ny/mm\tu, m/s\n0,5\t3,5\n1,25\t-4\n\n2,125\t5,25\n",
        "Run 4,,\ny,u,\nmm,m/s,\n0.5,3.5,\n1.25,-4,\n2.125,5.25,\nEND,,",
        "```\ny [mm],u [m/s]\nmm,-\n0.5,3.5\n1.25,-4\n2.125,5.25\n```",
        "VARIABLES = \"y [mm]\", \"u [m/s]\"\nZONE I=3\n0.5 3.5\n1.25 -4\n2.125 5.25",
        "y [mm] u [m/s]\n------ -------\n  5.0D-01 3.5\n 1.25   -4\n 2.125 +5.25",
        "% a note\n%  y    u\n% [mm] [m/s]\n%\n 0,5 3,5\n# moved\n1,25 -4\n2,125 5,25",
        "# y [mm], u [m/s]\n0.5 3.5\n1.25 -4\n2.125 5.25",
        "# y [mm] u [m/s]\n0.5,\t3.5\n1.25,\t-4\n2.125,\t5.25",
        "\"y\n[mm]\",\"u, m/s\"\n\"0,5\",\"3,5\"\n\"1,25\",-4\n\"2,125\",\"5,25\"",
        "y [mm], u [m/s], note\n0.5, 3.5, \"a, b\"\n1.25, -4, 5\" pipe\n2.125, 5.25, run 7",
        "y [mm]\t\tu [m/s]\n0.5\t3.5\n1.25\t-4\n2.125\t5.25",
        "y [mm]\t\tu [m/s]\n0.5\t\t3.5\n1.25\t\t-4\n2.125\t\t5.25",
        "y [mm]\t\tu [m/s]\n0.5\t\t3.5\n1.25\t\t-4\n2.12500000\t5.25",
        "Rate,1000\nTemperature,21.5\ny [mm],u [m/s]\n0.5,3.5\n1.25,-4\n2.125,5.25\nMean,1.58",
        "Re,nu\n1000,1.5e-5\n\ny [mm],u [m/s]\n0.5,3.5\n1.25,-4\n2.125,5.25",
        "y [mm] u [m/s]\n0.5 3.5;\n1.25 -4;\n2.125 5.25;",
        "y [mm];u [m/s]\n0,5;3,5\n1,25;-4,\n2,125;5,25",
        "y [mm] u [m/s]\n0,5D0 3,5D0\n1,25D0 -4,0D0\n2,125D0 5,25D0",
        "y [mm], u [m/s], note\n0,5, 3,5, ok\n, ,\n1,25, -4,0, ok\n2,125, 5,25, ok",
        "'y [mm]','u [m/s]'\n0.5,3.5\n1.25,-4\n2.125,5.25",
        "# y, mm; u, m/s;;\n0.5;3.5\n1.25;-4\n2.125;5.25",
        "Run,four\ny,u\n# mm,m/s\n0.5,3.5\n1.25,-4\n2.125,5.25",
        ",y,u\n-,(mm),(m/s)\n0,0.5,3.5\n1,1.25,-4\n2,2.125,5.25",
        "# \ty [mm]\tu [m/s]\n0\t0.5\t3.5\n1\t1.25\t-4\n2\t2.125\t5.25",
        "\ty [mm] u [m/s]\n\t0.5 3.5\n\t1.25 -4\n\t2.125 5.25",
        "#\ty [mm],u [m/s]\n0.5,3.5\n1.25,-4\n2.125,5.25",
        "Tunnel, run 12; station 4\n// y [mm]\tu [m/s]\n0.5\t3.5\n1.25\t-4\n2.125\t5.25",
        "| y [mm] | u [m/s] |\n|---|---|\n| 0.5 | 3.5 |\n| 1.25 | -4 |\n| 2.125 | 5.25 |");
  }

  @ParameterizedTest
  @MethodSource
  void oneTableSavedInManyWays(String text) {
    List<Table.Column> columns =
        read(text).columns().stream().filter(column -> !column.name().isEmpty()).limit(2).toList();
    assertThat(columns)
        .extracting(column -> column.name() + " " + column.unit().orElse(""))
        .containsExactly("y mm", "u m/s");
    assertThat(columns.get(0).values()).containsExactly(Samples.Y);
    assertThat(columns.get(1).values()).containsExactly(Samples.U);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "probe p [Pa]\nP1 30,25\nP2 31,5\n",
        "t note p\n0,5 ok 30,25\n1,5 ok 31,5\n",
        "p [Pa]\n3,025D+01\n3,150D+01\n"
      })
  void takesNoDecimalsForAColumnOfTheirOwn(String text) {
    List<Table.Column> columns = read(text).columns();
    assertThat(columns.get(columns.size() - 1).values()).containsExactly(30.25, 31.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "O.5,3\n1,4\n2,5",
        "0.5,3\n1,4\n2,5.O",
        "0.5,3\nlost,lost\n2,5",
        "0.5,\n1,4\n2,5",
        "NaN,NaN\n1,4\n2,5",
        "0.5\n1,4\n2,5",
        "1,4\n#N/A,3\n2,5",
        "1,4\n2,5\nl.5,6"
      })
  void keepsADamagedRowAsARow(String rows) {
    Table table = read("y,u\n" + rows);
    assertThat(table.columns()).extracting(Table.Column::name).containsExactly("y", "u");
    assertThat(table.rows()).isEqualTo(3);
    assertThat(table.line(2)).isEqualTo(4);
  }

  @Test
  void takesChannelNamesWithDigitsForAHeader() {
    assertThat(read("P101,2,3\n1.5,2.5,3\n2.5,3.5,4").columns())
        .extracting(Table.Column::name)
        .containsExactly("P101", "2", "3");
  }

  @Test
  void reportsNumbersAboveAndBelowTheTable() {
    Table table = read("359.4 1006.5\n1 2 3\n4 5 6\n7 8 9\nmean 5 6");
    assertThat(table.rows()).isEqualTo(3);
    assertThat(table.skippedLines()).containsExactly(1, 5);
  }

  @Test
  void neverDropsTheFirstOfTwoTablesOfOneLayout() {
    Table table = read("y,u\n1,2.5\ny,u\n1,3.5\n2,4.5\n3,5.5");
    assertThat(table.columns().get(0).text(1)).contains("y");
  }

  @Test
  void leavesACommaThatMayGroupThousandsToTheUser() {
    byte[] bytes = "t;p\n1;2,430\n2;2,431".getBytes(StandardCharsets.UTF_8);
    assertThat(read(bytes).columns().get(1).text(0)).contains("2,430");
    assertThat(read(bytes, decimal(Table.Decimal.POINT)).columns().get(1).values())
        .containsExactly(2430, 2431);
    assertThat(read(bytes, decimal(Table.Decimal.COMMA)).columns().get(1).values())
        .containsExactly(2.43, 2.431);
    assertThat(read("t;p\n0,5;2.430\n1,5;2.430,5").columns().get(1).values())
        .containsExactly(Double.NaN, 2430.5);
  }

  @Test
  void tellsOneColumnOfDecimalCommasFromTwoByTheHeader() {
    assertThat(read("p [Pa]\n12,5\n13\n13,25").columns().get(0).values())
        .containsExactly(12.5, 13, 13.25);
    assertThat(read("i,p\n12,5\n13,25").columns().get(1).values()).containsExactly(5, 25);
    assertThatThrownBy(() -> read("12,5\n13,25")).hasMessageContaining("decimal: comma");
    assertThatThrownBy(() -> read("p, Pa\n12,5\n13,25")).hasMessageContaining("decimal: comma");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y,u~0,5,3,5~1,2,4,5|separator and the decimal mark",
        "y,u~0.5,3.5~1,2,4.5~2.5,6.5|line 3",
        "y u s~1 2 3~4 6~7 8 9|line 3",
        "y,u|no rows",
        "''|no rows"
      })
  void refusesRowsThatDoNotLineUp(String text, String cause) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("sample", cause);
  }

  @Test
  void countsTimestampsInSecondsOverMidnight() {
    Table table =
        read("time,p\n2024-03-01 23:59:59.5,1\n2024-03-02 00:00:00.25,2\n2024-03-02 00:01:00,3");
    assertThat(table.columns().get(0).values()).containsExactly(0, 0.75, 60.5);
    assertThat(table.columns().get(0).unit()).contains("s");
  }

  @ParameterizedTest
  @ValueSource(strings = {"10:00:0", "March 1 2024 10:00:0", "sample "})
  void takesNoTotalBelowALoggersRowsForASample(String stamp) {
    Table table = read("time,p\n@1,1.5\n@2,2.5\n@3,3.5\nTotal,7.5\nStd Dev,1".replace("@", stamp));
    assertThat(table.columns().get(1).values()).containsExactly(1.5, 2.5, 3.5);
    assertThat(table.skippedLines()).containsExactly(5, 6);
  }

  @Test
  void findsTheHeaderOfOneTimestampedChannelBelowItsSettings() {
    Table table = read("Rate,1\ntime,p\n1 March 2024 10:00:01,1.5\n1 March 2024 10:00:03,2.5");
    assertThat(table.columns()).extracting(Table.Column::name).containsExactly("time", "p");
    assertThat(table.columns().get(0).values()).containsExactly(0, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"#DIV/0!", "Inf", "lost"})
  void keepsAFirstRowThatStartsWithAWord(String cell) {
    Table table = read("y [mm],u [m/s]\n" + cell + ",1.5\n2,2.5\n3,3.5");
    assertThat(table.columns().get(0).text(0)).contains(cell);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%.2f,%.3f", "%8.2f %12.4e", "%.2f;%.1f;", "%s\t%s\tok"})
  void neverReadsTheHalfWrittenLastNumberOfALog(String format) {
    List<String> rows =
        IntStream.range(0, 40)
            .mapToObj(i -> String.format(Locale.ROOT, format, i / 4.0, 123.5 * (i - 9)))
            .toList();
    String whole = String.join("\n", rows);
    double[] values = read(whole).columns().get(1).values();
    assertThat(read(whole + "\n# end of run 4").rows()).isEqualTo(40);
    for (int cut = 1; cut < rows.get(39).strip().length(); cut++) {
      try {
        assertThat(read(whole.substring(0, whole.length() - cut)).columns().get(1).values())
            .containsExactly(values);
      } catch (InputException refused) {
        assertThat(refused).hasMessageContaining("line 40, the last, seems cut short");
      }
    }
  }

  @Test
  void refusesAnEndlessLine() {
    assertThatThrownBy(() -> read("1,".repeat(100_000))).hasMessageContaining("limit");
  }

  private static Table.Options decimal(Table.Decimal mark) {
    return new Table.Options(Optional.empty(), Optional.of(mark), 0);
  }
}
