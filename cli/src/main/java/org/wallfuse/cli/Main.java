package org.wallfuse.cli;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallfuse.assembler.findings.Runner;
import org.wallfuse.assembler.plugins.Plugins;
import org.wallfuse.assembler.plugins.Version;
import org.wallfuse.cli.terminal.Terminal;
import org.wallfuse.data.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The wallfuse command. */
public final class Main {
  static final int FAILED = 1;
  static final int INVALID = 2;

  private static final List<String> COMMANDS =
      List.of("run", "inspect", "init", "sensors", "models", "schema", "synth", "study");

  private final InputStream input;
  private final Terminal terminal;
  private final Supplier<List<Path>> pluginFolders;
  private @Nullable Plugins plugins;

  private Main(InputStream input, Terminal terminal, Syntax syntax) {
    this.input = input;
    this.terminal = terminal;
    pluginFolders =
        syntax.commonOption(
            "--plugins",
            "DIR",
            Path.class,
            "Also load the plugin jars in this folder. May be repeated.");
    syntax.helpAndVersion();
  }

  public static void main(String[] arguments) {
    // picocli would otherwise load the classes of dates, databases and Groovy, which no option has.
    System.setProperty("picocli.converters.excludes", "java.(time|sql).*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(execute(System.in, Terminal.ofProcess(), arguments));
  }

  static int execute(InputStream input, Terminal terminal, String... arguments) {
    Syntax syntax = new Syntax();
    Main main = new Main(input, terminal, syntax);
    CommandSpec root =
        syntax.describe(
            main,
            "Fuses what a lab measured in a turbulent wall layer into the wall shear stress, with an honest interval.");
    root.name("wallfuse").version("wallfuse " + Version.ofWallfuse());
    root.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .footer(
            "%nExit code: 0 for ok or suspect; 1 for failed, or suspect under --strict; 2 for invalid input.");
    CommandLine line = new CommandLine(root);
    // A command takes time to build, so only the one that is called is built.
    boolean called = arguments.length > 0 && COMMANDS.contains(arguments[0]);
    for (String name : called ? List.of(arguments[0]) : COMMANDS) {
      line.addSubcommand(name, main.command(name));
    }
    line.setOut(terminal.out())
        .setErr(terminal.err())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false);
    line.setExecutionExceptionHandler((fault, command, parsed) -> main.explain(fault));
    try {
      int exitCode = line.execute(arguments);
      if (terminal.out().checkError()) {
        terminal.tell(
            "wallfuse: standard output cannot be written, so what it holds is cut short; check the disk's space, or the program that reads it");
        return INVALID;
      }
      return exitCode;
    } catch (OutOfMemoryError full) {
      terminal.tell("wallfuse: " + Runner.OUT_OF_MEMORY);
      return FAILED;
    } finally {
      if (main.plugins != null) {
        main.plugins.close();
      }
    }
  }

  private CommandSpec command(String name) {
    Syntax syntax = new Syntax();
    return switch (name) {
      case "run" ->
          syntax.describe(
              new RunCommand(this, syntax),
              "Estimate the wall shear of one or more experiments or campaigns.");
      case "inspect" ->
          syntax.describe(new InspectCommand(this, syntax), "Show how a data file is read.");
      case "init" ->
          syntax.describe(
              new InitCommand(this, syntax),
              "Print a commented starting experiment, to save as a YAML file.");
      case "sensors" ->
          syntax.describe(
              new SensorsCommand(this, syntax), "List the installed sensors and their settings.");
      case "models" ->
          syntax.describe(
              new ModelsCommand(this, syntax),
              "List the installed models of the mean profile, and their settings.");
      case "schema" ->
          syntax.describe(
              new SchemaCommand(this), "Print the JSON Schema of an experiment, for editors.");
      case "synth" ->
          syntax.describe(
              new SynthCommand(this, syntax),
              "Measure a known flow with virtual instruments, and write a runnable experiment.");
      case "study" ->
          syntax.describe(
              new StudyCommand(this, syntax),
              "Measure bias and coverage by Monte Carlo, over a sweep of the instruments.",
              "On an experiment with no truth, sweep the wall's position.");
      default -> throw new IllegalArgumentException(name);
    };
  }

  private int explain(Exception fault) {
    terminal.tell("wallfuse: " + Runner.describe(fault));
    return fault instanceof InputException ? INVALID : FAILED;
  }

  InputStream input() {
    return input;
  }

  Terminal terminal() {
    return terminal;
  }

  /** Loads the distribution's plugins, and those of --plugins. */
  Plugins plugins() {
    Optional<Path> shipped =
        Optional.ofNullable(System.getProperty("wallfuse.home"))
            .map(home -> Path.of(home, "plugins"))
            .filter(Files::isDirectory);
    if (plugins == null) {
      plugins =
          Plugins.load(Stream.concat(shipped.stream(), pluginFolders.get().stream()).toList());
    }
    return plugins;
  }
}
