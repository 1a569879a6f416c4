package org.wallfuse.sensor.piv.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wallfuse.data.DataFile;
import org.wallfuse.data.InputException;
import org.wallfuse.data.Table;
import org.wallfuse.spi.Warning;

/** What a text field's columns are taken to mean. Its vector i has u = 10 + i. */
class TextFieldsTest {
  private static final int VECTORS = 12;
  private static final String NAMED = "x [mm],y [mm],u [m/s],v [m/s],";

  @ParameterizedTest
  @ValueSource(strings = {",", "\t", " ", ";"})
  void judgesAColumnWithoutAHeadingByItsValuesAndNotBySeparators(String separator) {
    for (int good : new int[] {0, 1}) {
      Field field = read(rows(i -> i == 5 ? 1 - good : good).replace(",", separator), Map.of());
      assertThat(invalid(field)).containsExactly(5);
      assertThat(field.warnings()).extracting(Warning::code).containsExactly("flag-inferred");
    }
    assertThat(invalid(read(rows(i -> 1 + i % 3).replace(",", separator), Map.of())))
        .containsExactly(1, 4, 7, 10);
    assertThat(invalid(read(rows(i -> 1.5 + i).replace(",", separator), Map.of()))).isEmpty();
  }

  @Test
  void asksAboutAFlagThatCouldBeReadEitherWay() {
    String text = rows(i -> i < 6 ? 0 : 1);
    assertThatThrownBy(() -> Fields.find(file(text), Choice.AS_NAMED))
        .hasMessageContainingAll("column 5", "valid: 5", "invalid: 5");
    assertThat(invalid(read(text, Map.of("valid", "5")))).containsExactly(0, 1, 2, 3, 4, 5);
    assertThat(invalid(read(text, Map.of("invalid", "5")))).containsExactly(6, 7, 8, 9, 10, 11);
    assertThat(invalid(read(text, Map.of("valid", "none")))).isEmpty();
  }

  @Test
  void judgesAFlagAcrossTheStack() {
    DataFile mostlyMasked = file(rows(i -> i < 10 ? 1 : 0));
    DataFile clean = file(rows(i -> 0));
    try (Snapshots stack =
        Snapshots.open(List.of(mostlyMasked, clean, clean, clean), Choice.AS_NAMED)) {
      assertThat(invalid(stack.field(0))).hasSize(10);
      assertThat(invalid(stack.field(1))).isEmpty();
    }
  }

  @Test
  void takesASnapshotsNumberForNoFlag() {
    try (Snapshots stack =
        Snapshots.open(
            List.of(file(rows(i -> 0)), file(rows(i -> 1)), file(rows(i -> 2))), Choice.AS_NAMED)) {
      assertThat(invalid(stack.field(2))).isEmpty();
    }
  }

  @Test
  void masksZerosWhereThereIsNoHeader() {
    assertThat(invalid(read(rows(i -> 2.5).replace("13.0,0.75", "0,-0"), Map.of())))
        .containsExactly(3);
  }

  @Test
  void doubtsAFieldWhoseFlagIsNotUsed() {
    String text = NAMED + "flag\n" + rows(i -> i == 5 ? 1 : 0);
    assertThat(read(text, Map.of()).warnings())
        .singleElement()
        .satisfies(
            warning ->
                assertThat(warning).isEqualTo(Warning.doubt("flag-unused", warning.message())));
    assertThat(read(text, Map.of("invalid", "flag")).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"U+", "u'", "u*"})
  void takesNoOtherQuantityForTheVelocity(String other) {
    Field field = read("x,y,Umean,v," + other + "\n" + rows(i -> 99), Map.of());
    assertThat(field.u()[1]).isEqualTo(11);
    assertThat(field.v()[1]).isEqualTo(0.25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sigma_v", "Uncertainty V"})
  void takesNoComponentForVolts(String name) {
    String withUnits = "x,y,u,v," + name + "\nmm,mm,m/s,m/s,m/s\n";
    assertThat(read(withUnits + rows(i -> 0.5), Map.of()).sigma()).isEmpty();
    assertThat(read(NAMED + name + "\n" + rows(i -> 0.5), Map.of()).sigma()).isEmpty();
  }

  @Test
  void keepsTheUnitsOfNumberedColumnsBesideAnEmptyOne() {
    String text = NAMED + "snr,note\n" + rows(i -> 2.5).replace("\n", ",\n");
    assertThat(read(text, Map.of("x", "1", "y", "2", "u", "3")).headings().values())
        .extracting(Heading::unit)
        .contains("mm", "m/s");
  }

  @Test
  void passesOverWordsInABlockThatItDoesNotNeed() {
    String text =
        "VARIABLES = x y u note\nZONE I=2, J=2, F=BLOCK\n0 1 0 1\n1 1 2 2\n5 6 7 8.5\na b c d\n";
    assertThat(read(text, Map.of()).u()).containsExactly(5, 6, 7, 8.5);
  }

  @Test
  void prefersTheNameThatIsSpeltExactly() {
    String text = NAMED + "U [m/s]\n" + rows(i -> 99);
    assertThat(read(text, Map.of("u", "U [m/s]")).u()).containsOnly(99);
    assertThat(read(text, Map.of("u", "U")).u()).containsOnly(99);
    assertThat(read(text, Map.of()).warnings())
        .extracting(Warning::code)
        .containsExactly("column-guessed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"x [mm]\";\"y [mm]\";\"Vx [m/s]\";\"Vy [m/s]\";\"isValid\"",
        "x [mm];y [mm];Vx [m/s];Vy [m/s];isValid"
      })
  void readsTheNamesAndUnitsOfDavis10(String labels) {
    Field field =
        read(
            "#DaVis 10.x 2C vector field 4 4 3 "
                + labels
                + "\n"
                + rows(i -> i == 2 ? 0 : 1).replace(',', ';'),
            Map.of());
    assertThat(field.heading("y").unit()).isEqualTo("mm");
    assertThat(field.heading("u").unit()).isEqualTo("m/s");
    assertThat(invalid(field)).containsExactly(2);
  }

  @ParameterizedTest
  @CsvSource({"m/frame, 2.5, m/s", "m/s, 2.5, m/s", "m/s, 5e-05, m/frame"})
  void tellsPivLabsUnitFromItsConversionFactors(String label, String factor, String unit) {
    String header =
        """
        # PIVlab by W.Th. & E.J.S., TECPLOT output - 01-Mar-2024
        # FRAME: 1, conversion factor xy (px -> m): 5e-05, conversion factor uv (px/frame -> m/s): %s
        # x [m] y [m] u [%s] v [m/s]
        VARIABLES = "x", "y", "u", "v", "uncertainty_map"
        ZONE I=3, J=4, K=1, F=POINT, T="1"
        """;
    Field field = read(header.formatted(factor, label) + rows(i -> 0.5), Map.of());
    assertThat(field.heading("u").unit()).isEqualTo(unit);
    assertThat(field.sigma()).containsOnly(0.5);
  }

  @Test
  void notesAFooterAsATableDoes() {
    Field field = read(NAMED + "w\n" + rows(i -> 1) + "Mean,2,15.5,1,1\n", Map.of());
    assertThat(field.u()).hasSize(VECTORS);
    assertThat(field.warnings())
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains("line 14");
  }

  @Test
  void findsAFieldBelowMoreNumbersThanAGlanceTakesIn() {
    assertThat(read("1.5,2.5\n".repeat(9) + NAMED + "w\n" + rows(i -> 1), Map.of()).u())
        .hasSize(VECTORS);
  }

  @Test
  void refusesAFieldWithABadCellRatherThanTakeItForAProfile() {
    String text = NAMED + "w\n" + rows(i -> 1).replace("13.0,0.75", "13.0,O.75");
    assertThatThrownBy(() -> Fields.find(file(text), Choice.AS_NAMED))
        .hasMessageContainingAll("line 5", "O.75");
  }

  @Test
  void placesVelocitiesAtCellCentresOnlyOnRequest() {
    DataFile file =
        file(
            "VARIABLES = x y u\nZONE I=3, J=3, VARLOCATION=([3]=CELLCENTERED)\n0 2 4 0 2 4 0 2 4\n3*0 3*1 3*2\n1 2 3 4\n");
    assertThatThrownBy(() -> Fields.find(file, Choice.AS_NAMED))
        .hasMessageContaining("sheet: cells");
    Choice cells =
        new Choice(
            Axis.Y, Axis.X, Map.of(), new Table.Options(Optional.of("cells"), Optional.empty(), 0));
    assertThat(Fields.read(file, cells).y()).containsExactly(0.5, 0.5, 1.5, 1.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        NAMED + "flag\n",
        "VARIABLES = x y u v CHC\nZONE I=3, J=4\n",
        "#DaVis 8 3D-vector 4 4 3 \"\" \"mm\" \"\" \"mm\" \"\" \"m/s\"\n",
        ">>*DATA*<<\nx,y,U,V,Status\n",
        "PIVlab, ASCII chart output\n"
      })
  void givesAFieldOrAClearErrorWhateverTheDamage(String header) {
    String whole = header + rows(i -> i == 5 ? 0 : 1);
    SplittableRandom random = new SplittableRandom(header.length());
    String likely = "0123456789.,;-e\"\t\n #*=[x";
    int read = 0;
    for (int trial = 0; trial < Integer.getInteger("trials", 300); trial++) {
      StringBuilder text = new StringBuilder(whole);
      for (int count = random.nextInt(1, 4); count > 0; count--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(
            at,
            at + (random.nextInt(20) == 0 ? 500 : random.nextInt(4)),
            "" + likely.charAt(random.nextInt(likely.length())));
      }
      DataFile file = file(text.toString());
      try (Snapshots stack = Snapshots.open(List.of(file(whole), file), Choice.AS_NAMED)) {
        Fields.find(file, Choice.AS_NAMED);
        Field field = stack.field(1);
        assertThat(field.u()).hasSameSizeAs(field.y());
        read++;
      } catch (InputException refused) {
        assertThat(refused).hasMessageStartingWith("field");
      } catch (RuntimeException crash) {
        throw new AssertionError(text.toString(), crash);
      }
    }
    assertThat(read).isPositive();
  }

  private static String rows(IntToDoubleFunction fifth) {
    return IntStream.range(0, VECTORS)
        .mapToObj(
            i ->
                i % 3
                    + ","
                    + i / 3
                    + ","
                    + (10.0 + i)
                    + ","
                    + 0.25 * i
                    + ","
                    + fifth.applyAsDouble(i)
                    + "\n")
        .collect(Collectors.joining());
  }

  private static int[] invalid(Field field) {
    return IntStream.range(0, field.u().length).filter(i -> Double.isNaN(field.u()[i])).toArray();
  }

  private static Field read(String text, Map<String, String> columns) {
    return Fields.read(file(text), new Choice(Axis.Y, Axis.X, columns, Table.Options.DETECT));
  }

  private static DataFile file(String text) {
    return DataFile.inMemory("field", text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-03-01\nx y u v\n|\t@\t@\t@\t@",
        "# x\t\ty\t\tu\t\tv\n|@\t\t@\t\t@\t\t@",
        "# \"x, mm\" \"y, mm\" \"u, m/s\" \"v, m/s\"\n|@ @ @ @",
        "\"x, mm\", \"y, mm\", \"u, m/s\", \"v, m/s\"\n|@\t@\t@\t@",
        "# x;y;u;v;remark\n|@;@;@;@;;",
        "$x$,$y$,$u$,$v$\n|@,@,@,@",
        "'x','y','u','v'\n|@,@,@,@",
        "x;y;u;v\n|@;@;@;@,",
        "x y u v,,\n|@,@,@,@",
        "x\t\ty\t\tnote\t\tu\t\tv\n|@\t\t@\t\t\t\t@\t\t@",
        "# x \ty \tu \tv\n| \t@ \t@ \t@ \t@",
        "x;y;u;v\n|\t\"@\";\"@\";\"@\";\"@\""
      })
  void paddingAndQuotesHideNoColumn(String headerAndRow) {
    String[] forms = headerAndRow.split("\\|", -1);
    StringBuilder text = new StringBuilder(forms[0]);
    for (int i = 0; i < VECTORS; i++) {
      text.append(
          String.format(
              Locale.ROOT,
              forms[1].replace("@", "%.1f") + "\n",
              i % 3 + 0.5,
              Math.floorDiv(i, 3) + 0.5,
              10.0 + i,
              0.5));
    }
    assertThat(read(text.toString(), Map.of()).u())
        .containsExactly(IntStream.range(10, 10 + VECTORS).asDoubleStream().toArray());
  }
}
