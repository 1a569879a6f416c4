package org.wallfuse.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.wallfuse.assembler.study.VirtualExperiment;

final class SynthCommand implements Runnable {
  private final Main main;
  private final VirtualOptions options;
  private final Supplier<Path> out;

  SynthCommand(Main main, Syntax syntax) {
    this.main = main;
    out =
        syntax.requiredOption(
            "--out", "DIR", Path.class, "The folder for experiment.yaml and its data.");
    options = new VirtualOptions(syntax);
  }

  @Override
  public void run() {
    VirtualExperiment rig = new VirtualExperiment(options.read(), main.plugins());
    Map<String, String> files = rig.synthesize();
    new OutputFolder(out.get(), rig.inputs()).writeSynthetic(files);
    main.terminal()
        .print("Wrote " + out.get().resolve(VirtualExperiment.EXPERIMENT) + " and its data.");
  }
}
