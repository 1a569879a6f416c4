package org.wallfuse.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ScopeType;

/**
 * What a command takes. Each declaration returns its value, to be asked for once the line is
 * parsed. picocli's annotations would say the same, but reading them slows every start.
 */
final class Syntax {
  private final List<ArgSpec> arguments = new ArrayList<>();

  /** Joins what was declared to the {@link Runnable} or {@code Callable} that declared it. */
  CommandSpec describe(Object command, String... description) {
    CommandSpec spec = CommandSpec.wrapWithoutInspection(command);
    spec.usageMessage().description(description);
    for (ArgSpec argument : arguments) {
      spec.add(argument);
    }
    return spec;
  }

  Supplier<Boolean> flag(String name, String description) {
    return value(OptionSpec.builder(name).initialValue(false).description(description).build());
  }

  <T> Supplier<Optional<T>> option(String name, String label, Class<T> type, String description) {
    Supplier<T> given = value(named(name, label, description).type(type).build());
    return () -> Optional.ofNullable(given.get());
  }

  <T> Supplier<T> requiredOption(String name, String label, Class<T> type, String description) {
    return value(named(name, label, description).type(type).required(true).build());
  }

  /** Declares an option whose words are joined by commas. */
  Supplier<List<String>> listOption(String name, String label, String description) {
    return values(
        named(name, label, description)
            .type(List.class)
            .auxiliaryTypes(String.class)
            .splitRegex(",")
            .hideParamSyntax(true)
            .build());
  }

  /** Declares an option that may be repeated, before and after the name of a subcommand. */
  <T> Supplier<List<T>> commonOption(String name, String label, Class<T> type, String description) {
    return values(
        named(name, label, description)
            .type(List.class)
            .auxiliaryTypes(type)
            .scopeType(ScopeType.INHERIT)
            .build());
  }

  void helpAndVersion() {
    arguments.add(
        OptionSpec.builder("-h", "--help")
            .usageHelp(true)
            .scopeType(ScopeType.INHERIT)
            .description("Show this help.")
            .build());
    arguments.add(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
  }

  <T> Supplier<T> parameter(String label, Class<T> type, String description) {
    return value(
        unnamed(label, description).type(type).index("0").arity("1").required(true).build());
  }

  /** Declares any number of parameters, from {@code least} up. */
  <T> Supplier<List<T>> parameters(int least, String label, Class<T> type, String description) {
    return values(
        unnamed(label, description)
            .type(List.class)
            .auxiliaryTypes(type)
            .arity(least + "..*")
            .required(least > 0)
            .build());
  }

  private static OptionSpec.Builder named(String name, String label, String description) {
    return OptionSpec.builder(name).paramLabel(label).description(description);
  }

  private static PositionalParamSpec.Builder unnamed(String label, String description) {
    return PositionalParamSpec.builder().paramLabel(label).description(description);
  }

  private <T> Supplier<T> value(ArgSpec argument) {
    arguments.add(argument);
    return argument::getValue;
  }

  private <T> Supplier<List<T>> values(ArgSpec argument) {
    Supplier<List<T>> given = value(argument);
    return () -> Objects.requireNonNullElse(given.get(), List.of());
  }
}
