package dev.firebreak.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.ConvergenceException;
import dev.firebreak.InputException;
import dev.firebreak.cli.internal.Backend;
import dev.firebreak.cli.internal.job.Console;
import dev.firebreak.cli.internal.option.Converters;
import dev.firebreak.internal.text.Words;
import dev.firebreak.report.internal.write.CommandLineNames;
import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Picks the command, and turns every failure into one message and an exit status. */
@Command(
        name = "firebreak",
        mixinStandardHelpOptions = true,
        versionProvider = VersionLine.class,
        synopsisSubcommandLabel = "COMMAND",
        description = "How vulnerable is a contact network to an epidemic, how would one unfold, and where do you cut?",
        footer = {
            "%nExample:",
            "  firebreak assess examples/ward.csv",
            "%nRun 'firebreak COMMAND --help' for a command's options."
        })
public final class CommandRunner {
    static final int BAD_INPUT = 2;
    static final int FAILURE = 1;

    @Option(names = "--completion", description = "Print a script that completes commands and options in bash and zsh.")
    private boolean completion;

    private CommandRunner() {}

    /** Runs a command, on a cluster if there is a backend, and returns its exit status. */
    public static int run(String[] arguments, OutputStream out, OutputStream err, @Nullable Backend backend) {
        return run(
                arguments,
                new Console(System.in, writer(out), writer(err), Boolean.getBoolean("firebreak.terminal")),
                backend);
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)));
    }

    public static int run(String[] arguments, Console console) {
        return run(arguments, console, null);
    }

    private static int run(String[] arguments, Console console, @Nullable Backend backend) {
        try {
            int status = dispatch(arguments, console, backend);
            return console.out().checkError() ? fail(console, "could not write to standard output", FAILURE) : status;
        } catch (ParameterException misuse) {
            String suggestion = misuse instanceof CommandLine.UnmatchedArgumentException unknown
                            && !unknown.getSuggestions().isEmpty()
                    ? " Did you mean " + unknown.getSuggestions().get(0) + "?"
                    : "";
            String message =
                    Words.printable(String.valueOf(misuse.getMessage())).replaceFirst("\\.$", "");
            return fail(
                    console,
                    message + "." + suggestion + " See '"
                            + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.",
                    BAD_INPUT);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError thrown) {
            if (List.of(arguments).contains("--debug")) {
                thrown.printStackTrace(console.err());
            }
            return fail(
                    console, explain(thrown, backend != null), thrown instanceof InputException ? BAD_INPUT : FAILURE);
        } finally {
            console.out().flush();
            console.err().flush();
        }
    }

    private static int dispatch(String[] arguments, Console console, @Nullable Backend backend) {
        CommandRunner main = new CommandRunner();
        CommandLine line = new CommandLine(main);
        Map<String, Supplier<BaseCommand>> commands = commands();
        // Reading a command's options by reflection is a large part of a short run, so only the one in use is read.
        boolean named = arguments.length > 0 && commands.containsKey(arguments[0]);
        commands.forEach((name, command) -> {
            if (!named || name.equals(arguments[0])) {
                line.addSubcommand(name, new CommandLine(command.get()));
            }
        });
        line.setOut(console.out()).setErr(console.err()).setExpandAtFiles(false).setUsageHelpWidth(100);
        Converters.register(line);
        CommandLine.ParseResult parsed = line.parseArgs(arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return 0;
        }
        if (main.completion) {
            console.out().print(AutoComplete.bash("firebreak", line));
            return 0;
        }
        if (!parsed.hasSubcommand()) {
            line.usage(console.err());
            return BAD_INPUT;
        }
        ((BaseCommand) parsed.subcommand().commandSpec().userObject()).execute(console, backend);
        return 0;
    }

    public static Map<String, Supplier<BaseCommand>> commands() {
        Map<String, Supplier<BaseCommand>> commands = new LinkedHashMap<>();
        commands.put("info", InfoCommand::new);
        commands.put("assess", AssessCommand::new);
        commands.put("compare", CompareCommand::new);
        commands.put("predict", PredictCommand::new);
        commands.put("sweep", SweepCommand::new);
        commands.put("simulate", SimulateCommand::new);
        commands.put("whatif", WhatIfCommand::new);
        commands.put("infer", InferCommand::new);
        commands.put("spreaders", SpreadersCommand::new);
        commands.put("trace", TraceCommand::new);
        commands.put("protect", ProtectCommand::new);
        commands.put("sentinels", SentinelsCommand::new);
        commands.put("generate", GenerateCommand::new);
        return commands;
    }

    /** Returns what to tell a user of a failure. */
    public static String explain(Throwable thrown, boolean onCluster) {
        if (thrown instanceof OutOfMemoryError) {
            return "out of memory with a heap of "
                    + Words.whole(Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; give more, as in FIREBREAK_HEAP=16g firebreak ... (or "
                    + (onCluster ? "spark-submit --driver-memory 16g)" : "java -Xmx16g)");
        }
        boolean expected = thrown instanceof InputException
                || thrown instanceof ConvergenceException
                || thrown instanceof UncheckedIOException;
        return expected
                ? message(thrown)
                : "an internal error occurred (" + Words.printable(thrown.toString())
                        + "); please report it, with the output of --debug";
    }

    private static int fail(Console console, String message, int status) {
        console.err().print("firebreak: " + message + "\n");
        return status;
    }

    private static String message(Throwable thrown) {
        return thrown instanceof InputException input
                ? input.getMessage(CommandLineNames.INSTANCE)
                : thrown instanceof ConvergenceException failed
                        ? failed.getMessage(CommandLineNames.INSTANCE)
                        : String.valueOf(thrown.getMessage());
    }
}
