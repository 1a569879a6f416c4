package org.wallfuse.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.wallfuse.assembler.experiment.ExperimentFile;
import org.wallfuse.assembler.result.Method;
import org.wallfuse.assembler.study.Study;
import org.wallfuse.assembler.study.StudyResult;
import org.wallfuse.assembler.text.Json;
import org.wallfuse.cli.report.Reports;
import org.wallfuse.cli.terminal.Screens;
import org.wallfuse.cli.terminal.Terminal;
import org.wallfuse.data.InputException;

final class StudyCommand implements Runnable {
  private static final int MAX_THREADS = 1024;

  private final Main main;
  private final VirtualOptions options;
  private final Supplier<Optional<Integer>> runs;
  private final Supplier<Optional<Method>> method;
  private final Supplier<Optional<Integer>> threads;
  private final Supplier<Boolean> json;
  private final Supplier<Optional<Path>> out;

  StudyCommand(Main main, Syntax syntax) {
    this.main = main;
    options = new VirtualOptions(syntax);
    runs =
        syntax.option("--runs", "N", Integer.class, "Runs at each point, in place of the file's.");
    method =
        syntax.option("--method", "M", Method.class, "Only this estimator: iterated or pan2020.");
    threads =
        syntax.option(
            "--threads",
            "N",
            Integer.class,
            "Default: one for each core. The numbers do not depend on it.");
    json = syntax.flag("--json", "Print one JSON object.");
    out =
        syntax.option(
            "--out",
            "DIR",
            Path.class,
            "Write study.json, study.csv and report.html into this folder.");
  }

  @Override
  public void run() {
    int workers = threads.get().orElse(Runtime.getRuntime().availableProcessors());
    if (workers < 1 || workers > MAX_THREADS) {
      throw new InputException("--threads must be from 1 to " + MAX_THREADS);
    }
    ExperimentFile file =
        VirtualOptions.set(options.read(), ExperimentFile.STUDY, "runs", runs.get());
    Terminal terminal = main.terminal();
    StudyResult study =
        new Study(main.plugins(), workers, terminal::progress)
            .run(VirtualOptions.set(file, ExperimentFile.STUDY, "methods", method.get()));
    terminal.print(json.get() ? Json.line(study.tree()) : Screens.study(study));
    if (out.get().isPresent()) {
      Path folder = out.get().orElseThrow();
      new OutputFolder(folder, study.inputs()).writeStudy(Reports.of(study));
      terminal.tell("The report is " + folder.resolve(Reports.PAGE));
    }
  }
}
