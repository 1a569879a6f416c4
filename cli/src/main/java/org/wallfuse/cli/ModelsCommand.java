package org.wallfuse.cli;

import java.util.List;
import java.util.function.Supplier;
import org.wallfuse.assembler.describe.Catalogue;
import org.wallfuse.cli.terminal.Screens;

final class ModelsCommand implements Runnable {
  private static final String USE =
      """
      Choose one under flow, as 'profile: TYPE' or 'profile: {type: TYPE, KEY: VALUE}'.
      Each also takes a rough wall (flow.wall), a pressure gradient (flow.pressure_gradient)
      and compressibility (fluid.mach, fluid.wall_temperature).
      """;

  private final Main main;
  private final Supplier<List<String>> types;

  ModelsCommand(Main main, Syntax syntax) {
    this.main = main;
    types = syntax.parameters(0, "TYPE", String.class, "Show only these.");
  }

  @Override
  public void run() {
    main.terminal()
        .print(Screens.models(Catalogue.models(main.plugins(), types.get())) + "\n" + USE);
  }
}
