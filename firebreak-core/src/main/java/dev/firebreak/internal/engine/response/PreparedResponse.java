package dev.firebreak.internal.engine.response;

import dev.firebreak.internal.engine.links.ContactTracer;
import dev.firebreak.internal.sampling.PreparedNetwork;
import dev.firebreak.internal.scenario.Attendance;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.CompiledResponse;
import dev.firebreak.internal.scenario.CompiledRule;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.scenario.Receipts;
import dev.firebreak.response.Response;
import dev.firebreak.response.Whom;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A response to a disease on a network, made ready for the engines of all threads.
 *
 * @param boost at least the most by which the response can raise a rate; runs are paired only if it is the same
 * @param hasEnd whether the user has said when runs end, so that the response goes on after the last case
 */
public record PreparedResponse(
        CompiledModel disease,
        PreparedNetwork network,
        CompiledResponse response,
        Effects.Shared effects,
        double boost,
        boolean hasEnd) {
    /** Prepares responses whose runs are to be paired. */
    public static List<PreparedResponse> of(
            List<Response> responses, CompiledModel disease, PreparedNetwork network, boolean hasEnd) {
        List<CompiledResponse> compiled = responses.stream()
                .map(response -> new CompiledResponse(response, disease, network.hosts(), network.playback(), hasEnd))
                .toList();
        double boost =
                compiled.stream().mapToDouble(CompiledResponse::boost).max().orElse(1);
        return compiled.stream()
                .map(response -> new PreparedResponse(
                        disease,
                        network,
                        response,
                        Effects.Shared.of(response.rules(), network.hosts()),
                        boost,
                        hasEnd))
                .toList();
    }

    /** Returns what traces contacts, if some rule does. */
    public @Nullable ContactTracer tracer() {
        return response.rules().stream().anyMatch(rule -> rule.rule().whom() instanceof Whom.Contacts)
                ? network.tracer()
                : null;
    }

    /** Returns who is present when, or null if all always are. */
    public @Nullable Attendance attendance() {
        Playback playback = network.playback();
        return playback == null ? null : playback.attendance();
    }

    /** Returns the records that hosts receive, if some rule waits for them. */
    public @Nullable Receipts receipts() {
        return response.rules().stream().anyMatch(CompiledRule::isByReceipt) ? network.receipts() : null;
    }
}
