package dev.firebreak.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.firebreak.cli.internal.command.CommandRunner;
import dev.firebreak.cli.internal.job.Console;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
    static final String WARD = "../examples/ward.csv";

    /** Runs a command whose words are separated by spaces, with this text as standard input. */
    static Run with(String input, String command) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = CommandRunner.run(
                command.isEmpty() ? new String[0] : command.split(" "),
                new Console(
                        new ByteArrayInputStream(input.getBytes(UTF_8)),
                        new PrintWriter(out),
                        new PrintWriter(err),
                        false));
        return new Run(status, out.toString(), err.toString());
    }

    static Run of(String command) {
        return with("", command);
    }

    Run succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    JsonNode json() {
        try {
            return new ObjectMapper().readTree(succeeded().out);
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }

    double number(String pointer) {
        JsonNode value = json().at(pointer);
        assertThat(value.isNumber()).as(pointer).isTrue();
        return value.asDouble();
    }

    void refused(String... words) {
        assertThat(status).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).startsWith("firebreak: ").hasLineCount(1).contains(words);
    }
}
