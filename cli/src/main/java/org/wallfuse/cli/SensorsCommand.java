package org.wallfuse.cli;

import java.util.List;
import java.util.function.Supplier;
import org.wallfuse.assembler.describe.Catalogue;
import org.wallfuse.cli.terminal.Screens;

final class SensorsCommand implements Runnable {
  private final Main main;
  private final Supplier<List<String>> types;

  SensorsCommand(Main main, Syntax syntax) {
    this.main = main;
    types =
        syntax.parameters(
            0,
            "TYPE",
            String.class,
            "Show only these, with the settings of their virtual instruments.");
  }

  @Override
  public void run() {
    main.terminal().print(Screens.sensors(Catalogue.sensors(main.plugins(), types.get())));
  }
}
