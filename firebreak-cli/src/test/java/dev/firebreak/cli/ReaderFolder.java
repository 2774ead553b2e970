package dev.firebreak.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.cli.internal.command.CommandRunner;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A reader's folder with a copy of the examples, in which commands and programs are run. Each run must succeed. */
final class ReaderFolder {
    static final Path PROJECT = Path.of("..");

    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    private final Path folder;

    ReaderFolder(Path folder) throws IOException {
        this.folder = folder;
        try (Stream<Path> examples = Files.walk(PROJECT.resolve("examples"))) {
            for (Path example : examples.toList()) {
                Files.copy(example, folder.resolve(PROJECT.relativize(example)));
            }
        }
        Path launcher = save(
                "firebreak",
                "#!/bin/sh\nexec '" + JAVA + "' -XX:TieredStopAtLevel=1 -cp '" + CLASS_PATH + "' "
                        + Main.class.getName() + " \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }

    static String inProject(String name) {
        return PROJECT.resolve(name).toAbsolutePath().normalize().toString();
    }

    Path save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Runs a command in this process, whose own folder cannot change, so the names of files are moved to the desk. */
    String firebreak(List<String> arguments) {
        String here = folder + File.separator;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = CommandRunner.run(
                arguments.stream()
                        .map(word -> word.replaceFirst(
                                "^(@|[a-z]+=(?=examples/)|)(?=\\w[\\w./-]*\\.[a-z]+$)",
                                "$1" + Matcher.quoteReplacement(here)))
                        .toArray(String[]::new),
                out,
                err,
                null);
        assertThat(status)
                .as("firebreak %s: %s", String.join(" ", arguments), err.toString(UTF_8))
                .isZero();
        return (out.toString(UTF_8) + err.toString(UTF_8)).replace(here, "");
    }

    /** Compiles and runs statements, with only the imports that stand above them. */
    String java(String code) throws IOException, InterruptedException {
        String imports = code.lines().filter(line -> line.startsWith("import ")).collect(Collectors.joining("\n"));
        save(
                "Example.java",
                imports + "\nclass Example { public static void main(String[] arguments) throws Exception {\n"
                        + code.replaceAll("(?m)^import .*", "") + "}}\n");
        return run(JAVA, "-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8", "-cp", CLASS_PATH, "Example.java");
    }

    /** Runs a command in a process of its own, in this folder. */
    String launch(String... arguments) throws IOException, InterruptedException {
        return run(Stream.concat(
                        Stream.of(JAVA, "-XX:TieredStopAtLevel=1", "-cp", CLASS_PATH, Main.class.getName()),
                        Stream.of(arguments))
                .toArray(String[]::new));
    }

    String script(String interpreter, String code) throws IOException, InterruptedException {
        return run(interpreter, save("example.script", code).toString());
    }

    /** Returns a Python that has all that the package's tests need. */
    Optional<String> python() throws InterruptedException {
        for (String python : List.of("python3", "/usr/bin/python3")) {
            if (has(python, "-c", "import igraph, ipykernel, matplotlib, nbclient, networkx, pandas, pytest, scipy")) {
                return Optional.of(python);
            }
        }
        return Optional.empty();
    }

    /** Returns whether a program is installed and content with these arguments. */
    boolean has(String... command) throws InterruptedException {
        try {
            return status(command) == 0;
        } catch (IOException missing) {
            return false;
        }
    }

    String run(String... command) throws IOException, InterruptedException {
        int status = status(command);
        String printed = new String(Files.readAllBytes(folder.resolve("printed.log")), UTF_8);
        assertThat(status).as(printed).isZero();
        return printed;
    }

    private int status(String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("printed.log").toFile());
        builder.environment().merge("PATH", folder.toString(), (others, own) -> own + File.pathSeparator + others);
        builder.environment()
                .putAll(Map.of(
                        "FIREBREAK_CLASS_PATH",
                        CLASS_PATH,
                        "PYTHONPATH",
                        inProject("python/src"),
                        "PYTHONDONTWRITEBYTECODE",
                        "1",
                        "LC_ALL",
                        "C.UTF-8",
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        builder.environment().merge("R_LIBS", folder.toString(), (others, own) -> own + File.pathSeparator + others);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("%s ends", command[0])
                    .isTrue();
            return process.exitValue();
        } finally {
            process.destroyForcibly();
        }
    }
}
