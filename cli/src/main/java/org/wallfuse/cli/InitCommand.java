package org.wallfuse.cli;

import java.util.List;
import java.util.function.Supplier;
import org.wallfuse.assembler.describe.Catalogue;

final class InitCommand implements Runnable {
  private final Main main;
  private final Supplier<List<String>> types;

  InitCommand(Main main, Syntax syntax) {
    this.main = main;
    types =
        syntax.parameters(
            0, "TYPE", String.class, "The sensors that you have. Default: every type, turned off.");
  }

  @Override
  public void run() {
    main.terminal().print(Catalogue.startingExperiment(main.plugins(), types.get()));
  }
}
