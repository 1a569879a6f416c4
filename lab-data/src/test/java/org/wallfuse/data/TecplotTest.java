package org.wallfuse.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wallfuse.data.Samples.read;
import static org.wallfuse.data.Samples.sheet;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TecplotTest {
  private static final String VARIABLES = "VARIABLES = \"y [mm]\", \"u [m/s]\"\n";
  private static final String POINTS = "0.5 3.5\n1.25 -4\n2.125 5.25\n";
  private static final String BLOCKS = "0.5 1.25\n2.125 3.5\n-4 5.25\n";

  static Stream<String> oneProfileInEveryFormOfTheGrammar() {
    return Stream.of(
        VARIABLES + POINTS,
        VARIABLES + "ZONE\n" + POINTS,
        VARIABLES + "ZONE I=3, F=BLOCK\n" + BLOCKS,
        VARIABLES + "zone i=3 datapacking=block\n0.5,1.25,2.125\n# u\n3.5, -4, 5.25",
        VARIABLES + "ZONE I=3, F=BLOCK\n0,5 1,25 2,125\n3,5 -4 5,25\n",
        VARIABLES + "ZONE I=3, F=POINT\n0.5 3.5 1.25\n-4 2.125 5.25\n",
        VARIABLES + "ZONE I=3, F=POINT\n0.5, 3.5,\n1.25, -4,\n2.125, 0.525D+01\n",
        VARIABLES
            + "ZONE T=\"I=9, \\\"ZONE\\\"\" J=3\nAUXDATA I=\"7\"\nDT=(SINGLE\nSINGLE)\n"
            + POINTS,
        VARIABLES + "ZONE I=\n3, F=BLOCK\n" + BLOCKS,
        VARIABLES + "ZONE N=3, E=2, F=FEPOINT, ET=LINESEG\n" + POINTS + "1 2\n2 3\n",
        VARIABLES
            + "ZONE NODES=3, ELEMENTS=1, ZONETYPE=FETRIANGLE, DATAPACKING=BLOCK\n"
            + BLOCKS
            + "1 2 3\n",
        VARIABLES
            + "ZONE I=3\n"
            + POINTS
            + "TEXT X=1, Y=2, T=\"a\"\nGEOMETRY X=0, T=LINE\n1\n2\n0 0\n1 1\n",
        VARIABLES + "GEOMETRY T=LINE, F=BLOCK\n1\n2\n0 0\n1 1\nZONE I=3, F=POINT\n" + POINTS,
        VARIABLES + "ZONE I=3, F=BLOCK\n" + BLOCKS + "DATASETAUXDATA Common.UVar=\"2\"\n",
        VARIABLES + "ZONE I=3\n=====\n" + POINTS,
        VARIABLES + "ZONE I=3, F=BLOCK\n-----,-----\n0.5 1.25 2.125\n% u\n3.5 -4 5.25\n",
        VARIABLES + "ZONE I=3, F=BLOCK\n,0.5,1.25,2.125\n,3.5,-4,5.25\n",
        VARIABLES + POINTS + "\u001a",
        "VARIABLES = \"y [mm]\" | \"u [m/s]\"\nZONE I=3\n" + POINTS.replace(" ", " | "),
        "Variables measured: 2\n" + VARIABLES + "ZONE I=3, F=BLOCK\n" + BLOCKS,
        "Zone 3\nOperator: none\n" + VARIABLES + "ZONE I=3, F=BLOCK\n" + BLOCKS,
        "sep=;\n" + VARIABLES + "ZONE I=3, F=BLOCK\n" + BLOCKS,
        "ZONE I=3, F=BLOCK\n" + VARIABLES + BLOCKS,
        "1 March 2024\n" + VARIABLES + "ZONE I=3, F=BLOCK\n" + BLOCKS,
        "TITLE=\"C:\\run\\\" VARIABLES=y [mm], u(m/s) ZONE I=3\n" + POINTS,
        "TITLE = \"a\"\nFILETYPE = FULL\nVARIABLES =\n\"y [mm]\"\n\"u [m/s]\"\nZONE\n I=3, J=1\n"
            + POINTS);
  }

  @ParameterizedTest
  @MethodSource
  void oneProfileInEveryFormOfTheGrammar(String text) {
    Table table = read(text);
    assertThat(table.columns())
        .extracting(column -> column.name() + " " + column.unit().orElse(""))
        .containsExactly("y mm", "u m/s");
    assertThat(table.columns().get(0).values()).containsExactly(Samples.Y);
    assertThat(table.columns().get(1).values()).containsExactly(Samples.U);
    assertThat(table.skippedLines()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"7.125", "7,125"})
  void findsTheDecimalMarkBelowABlockOfWholeNumbers(String speed) {
    Table table =
        read(
            VARIABLES
                + "ZONE I=60, F=BLOCK\n"
                + "16 32\n".repeat(30)
                + (speed + " 0\n").repeat(30));
    assertThat(table.columns().get(1).values()).hasSize(60).containsOnly(7.125, 0);
  }

  @Test
  void takesNoMissingValueInABlockForAComment() {
    Table table = read(VARIABLES + "ZONE I=2, F=BLOCK\n1 2\n#N/A 4.5\n");
    assertThat(table.columns().get(1).values()).hasSize(2).endsWith(4.5);
  }

  @Test
  void readsPointsThatStartWithALabel() {
    Table table = read("VARIABLES = \"probe\", \"u\"\nZONE I=2\nP1 3.5\nP2 4.5\n");
    assertThat(table.columns().get(1).values()).containsExactly(3.5, 4.5);
  }

  @Test
  void takesTheCommasOfOneVariableForDecimalMarks() {
    Table table = read("VARIABLES = \"p [Pa]\"\nZONE I=2\n30,25\n31,5\n");
    assertThat(table.columns().get(0).values()).containsExactly(30.25, 31.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"F=BLOCK\n1 2 2*3\n2 3", "F=POINT\n1 3\n2 2\n2*3"})
  void writesOutRepeatCounts(String zone) {
    Table table = read(VARIABLES + "ZONE I=3, " + zone + "\n");
    assertThat(table.columns().get(0).values()).containsExactly(1, 2, 3);
    assertThat(table.columns().get(1).values()).containsExactly(3, 2, 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"VARSHARELIST=([1]=1)", "VARSHARELIST=([1])", "D=(1)"})
  void asksWhichZoneAndLendsItTheSharedVariables(String sharing) {
    byte[] bytes =
        (VARIABLES
                + "ZONE T=\"near\", I=3\n"
                + POINTS
                + "ZONE T=\"far\", I=3, F=POINT, "
                + sharing
                + "\n7\n8\n9\n")
            .getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(() -> read(bytes)).hasMessageContainingAll("2 zones", "sheet:", "near, far");
    assertThat(read(bytes, sheet("1")).columns().get(1).values()).containsExactly(Samples.U);
    Table far = read(bytes, sheet("far"));
    assertThat(far.columns().get(0).values()).containsExactly(Samples.Y);
    assertThat(far.columns().get(1).values()).containsExactly(7, 8, 9);
  }

  @Test
  void leavesAPassiveVariableBlank() {
    Table table = read("VARIABLES = y p u\nZONE I=3, F=BLOCK, PASSIVEVARLIST=[2]\n" + BLOCKS);
    assertThat(table.columns().get(1).values()).containsOnly(Double.NaN);
    assertThat(table.columns().get(2).values()).containsExactly(Samples.U);
  }

  @Test
  void placesACellsValueMidwayBetweenItsCorners() {
    Table ordered =
        read(
            "VARIABLES = x y u\nZONE I=3, J=3, VARLOCATION=([3]=CELLCENTERED)\n0 2 6 0 2 6 0 2 6\n3*0 3*1 3*5\n1 2 3 4\n");
    assertThat(ordered.columns().get(0).values()).containsExactly(1, 4, 1, 4);
    assertThat(ordered.columns().get(1).values()).containsExactly(0.5, 0.5, 3, 3);
    assertThat(ordered.columns().get(2).values()).containsExactly(1, 2, 3, 4);
    Table elements =
        read(
            VARIABLES
                + "ZONE N=3, E=2, ZONETYPE=FELINESEG, VARLOCATION=(NODAL, CELLCENTERED)\n4 0 1\n7 8\n2 3\n3 1\n");
    assertThat(elements.columns().get(0).values()).containsExactly(0.5, 2.5);
    assertThat(elements.columns().get(1).values()).containsExactly(7, 8);
  }

  @Test
  void keepsValuesAtTheNodesBesideOthersInTheCells() {
    Table table =
        read("VARIABLES = y u p\nZONE I=3, VARLOCATION=([3]=CELLCENTERED)\n" + BLOCKS + "1 2\n");
    assertThat(table.columns().get(1).values()).containsExactly(Samples.U);
    assertThat(table.columns().get(2).text(0)).get().asString().contains("cell centres");
  }

  @Test
  void letsAPersonCommentARowOut() {
    assertThat(read(VARIABLES + "ZONE I=4\n# 0.1 9\n" + POINTS).rows()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ZONE I=4~1 2~3 4~5 6|truncated",
        "ZONE I=3, F=BLOCK~1 2 3~4 5|truncated",
        "ZONE I=2, F=BLOCK~1 2 3~4 5|more here",
        "ZONE I=2, F=BLOCK~1 2~3 4.O|line 4: '4.O'",
        "ZONE I=3~1 2 3~4 5 6|DATAPACKING",
        "ZONE F=BLOCK~1 2 3~4 5 6|how many points",
        "ZONE I=9000000, F=BLOCK~1 2|far more than the file can hold",
        "ZONE I=900000, J=900000, F=BLOCK~1 2|limit",
        "ZONE I=2, VARSHARELIST=([1]=1)~1 2|no earlier",
        "ZONE I=2, VARLOCATION=([2-99999999]=CELLCENTERED)~1 2 3|variable 99999999",
        "ZONE N=2, E=1, ZONETYPE=FELINESEG, VARLOCATION=([2]=CELLCENTERED)~1 2 3~1 7|no node",
        "ZONE N=2, E=1, ZONETYPE=FEPOLYGON, VARLOCATION=([2]=CELLCENTERED)~1 2 3~1 2|POLYGON"
      })
  void refusesAZoneThatIsNotAsItsHeaderSays(String zone, String cause) {
    assertThatThrownBy(() -> read(VARIABLES + zone.replace('~', '\n') + "\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void neverReadsBlocksAsRows() {
    assertThatThrownBy(() -> read("ZONE I=3, F=BLOCK\n" + BLOCKS))
        .hasMessageContaining("VARIABLES");
    assertThatThrownBy(() -> read("y u\nsize I=3, F=BLOCK\n" + BLOCKS))
        .hasMessageContaining("blocks");
  }
}
