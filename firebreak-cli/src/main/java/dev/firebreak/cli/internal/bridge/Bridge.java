package dev.firebreak.cli.internal.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.cli.internal.command.CommandRunner;
import dev.firebreak.cli.internal.job.WorkClock;
import dev.firebreak.report.ReportWriter;
import dev.firebreak.report.internal.write.CommandLineNames;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * Serves one Python or R process over the standard streams. Each request gets one line of JSON as its answer, and before that any number
 * of lines on its progress. The process ends when its input does, or its parent.
 */
public final class Bridge {
    private static final JsonFactory JSON =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    /** Work that ends sooner shows no progress, which would only flicker. */
    private static final long QUIET_MILLIS = 800;

    private static final long REFRESH_MILLIS = 250;

    private final Dialect dialect;
    private final PrintStream out;
    private final BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
    private final Map<String, HeldNetwork> networks = new HashMap<>();
    private final Map<String, Call> calls = new HashMap<>();

    /** Requests are numbered from 1. Those up to this one are to be given up. */
    private volatile long cancelled;

    private final AtomicLong current = new AtomicLong();
    private volatile WorkClock clock = new WorkClock("");

    private boolean working;

    @FunctionalInterface
    private interface Fields {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private Bridge(Dialect dialect, PrintStream out) {
        this.dialect = dialect;
        this.out = out;
    }

    /** Takes the caller's language, python or r, and its process number. */
    public static void main(String[] arguments) throws InterruptedException {
        Bridge bridge = new Bridge(
                new Dialect(arguments[0].equals("python")),
                new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8));
        new Thread(bridge::readRequests, "firebreak-requests").start();
        // A fork of the parent can keep the input open, so the parent itself is watched too.
        Optional<ProcessHandle> parent = ProcessHandle.of(Long.parseLong(arguments[1]));
        new Timer("firebreak-progress", true)
                .schedule(
                        new TimerTask() {
                            @Override
                            public void run() {
                                if (parent.isPresent() && !parent.get().isAlive()) {
                                    exit();
                                }
                                bridge.sendProgress();
                            }
                        },
                        REFRESH_MILLIS,
                        REFRESH_MILLIS);
        Thread warming = new Thread(WarmUp::run, "firebreak-warm-up");
        warming.start();
        while (true) {
            bridge.answer(bridge.requests.take(), warming);
        }
    }

    @SuppressWarnings("SystemExitOutsideMain") // no other thread can stop work that reports no progress
    private static void exit() {
        System.exit(0);
    }

    private void readRequests() {
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in), 1 << 16))) {
            long count = 0;
            for (Request request = Request.read(in); request != null; request = Request.read(in)) {
                if (request.text("do").equals("cancel")) {
                    cancelled = count;
                } else {
                    count++;
                    requests.add(request);
                }
            }
        } catch (IOException | RuntimeException | OutOfMemoryError unread) {
            send(failure(unread, UnaryOperator.identity()));
        } finally {
            exit();
        }
    }

    private void report(String newTask, double newDone) {
        clock.report(newTask, newDone);
        if (current.get() <= cancelled) {
            throw new CancellationException();
        }
    }

    private synchronized void sendProgress() {
        if (working && clock.elapsedMillis() > QUIET_MILLIS) {
            send(line(json -> json.writeStringField("progress", clock.status())));
        }
    }

    private void answer(Request request, Thread warming) throws InterruptedException {
        current.incrementAndGet();
        clock = new WorkClock("Working");
        synchronized (this) {
            working = true;
        }
        request.texts("forget").forEach(id -> {
            networks.remove(id);
            calls.remove(id);
        });
        Call call = request.text("do").equals("run")
                ? new Call(request, networks, request.text("wanted"))
                : calls.get(request.text("id"));
        ByteArrayOutputStream answer;
        try {
            answer = line(json -> serve(request, call, json));
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failed) {
            answer = failure(failed, call == null ? UnaryOperator.identity() : call::withoutTemporaryFiles);
        }
        if (call != null) {
            warming.join();
        }
        synchronized (this) {
            working = false;
            send(answer);
        }
    }

    private void serve(Request request, @Nullable Call known, JsonGenerator json) throws IOException {
        switch (request.text("do")) {
            case "hold" -> networks.put(request.text("id"), new HeldNetwork(request));
            case "commands" -> {
                json.writeFieldName("commands");
                CommandCatalogue.write(dialect, json);
            }
            case "run" -> run(requireNonNull(known), request.text("id"), json);
            case "table" -> {
                json.writeFieldName("columns");
                ColumnWriter.write(requireNonNull(known).table(request.text("name")), json);
            }
            case "summary" ->
                json.writeStringField(
                        "text", worded(requireNonNull(known), known.report().toString()));
            case "finding" ->
                json.writeStringField(
                        "text", worded(requireNonNull(known), known.report().finding()));
            case "page" ->
                json.writeStringField(
                        "text",
                        requireNonNull(known)
                                .withoutTemporaryFiles(ReportWriter.HTML.format(
                                        known.report().withCommand(known.asWritten(dialect)))));
            case "charts" ->
                json.writeStringField("text", requireNonNull(known).report().chartsAsJson());
            default -> throw new IllegalArgumentException("unknown request " + request.text("do"));
        }
    }

    private void run(Call call, String id, JsonGenerator json) throws IOException {
        call.run(this::report);
        json.writeStringField("json", call.withoutTemporaryFiles(ReportWriter.JSON.format(call.report())));
        writeTexts(
                "warnings",
                call.report().codedNotes().stream()
                        .filter(note -> note.level() == Note.Level.WARNING)
                        .map(note -> worded(call, note.text(CommandLineNames.INSTANCE)))
                        .toList(),
                json);
        writeTexts("tables", call.tableNames(), json);
        writeTexts("readings", call.readings(), json);
        writeTexts("stamps", call.stamps(), json);
        calls.put(id, call);
    }

    private static void writeTexts(String key, List<String> texts, JsonGenerator json) throws IOException {
        json.writeFieldName(key);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    private String worded(Call call, String text) {
        return dialect.of(call.withoutTemporaryFiles(text));
    }

    private ByteArrayOutputStream failure(Throwable thrown, UnaryOperator<String> renaming) {
        boolean isMisuse = thrown instanceof CommandLine.ParameterException;
        String message = thrown instanceof OutOfMemoryError
                ? "out of memory; set the environment variable FIREBREAK_HEAP to a size such as 16g before the first call"
                : isMisuse ? String.valueOf(thrown.getMessage()) : CommandRunner.explain(thrown, false);
        return line(json -> {
            json.writeStringField("error", dialect.of(renaming.apply(message)));
            json.writeBooleanField("input", isMisuse || thrown instanceof InputException);
        });
    }

    private static ByteArrayOutputStream line(Fields fields) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = JSON.createGenerator(bytes)) {
            json.writeStartObject();
            fields.writeTo(json);
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        return bytes;
    }

    private synchronized void send(ByteArrayOutputStream line) {
        out.writeBytes(line.toByteArray());
        out.flush();
    }
}
