package dev.firebreak.internal.inference;

import dev.firebreak.internal.numeric.Vectors;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.io.Serializable;

/** How often each host was in each state, and who infected whom, over some histories. */
@SuppressWarnings("EnumOrdinal") // the places are never stored
public final class NodeTally implements Serializable {
    /** What is counted for a host. */
    public enum State {
        EVER,
        INFECTED,
        INFECTIOUS,
        SOURCE,
        FROM_ELSEWHERE,
        DETECTABLE
    }

    private static final int STATES = State.values().length;

    private final Int2ObjectOpenHashMap<double[]> hosts = new Int2ObjectOpenHashMap<>();
    private final Long2DoubleOpenHashMap links = new Long2DoubleOpenHashMap();
    private double total;

    /** Hears how likely one host is to have infected another. */
    public interface LinkVisitor {
        void visit(int source, int target, double chance);
    }

    /** Links share an infection by their hazards, which has less noise than a draw of one. */
    void add(History history, double weight) {
        total += weight;
        for (History.Case each : history.cases()) {
            Course course = each.course;
            int stage = course.stageNow();
            double[] own = hosts.computeIfAbsent(each.host, host -> new double[STATES]);
            own[State.EVER.ordinal()] += weight;
            own[State.INFECTED.ordinal()] += stage == HostEvidence.RECOVERED ? 0 : weight;
            own[State.INFECTIOUS.ordinal()] += stage == HostEvidence.INFECTIOUS ? weight : 0;
            own[State.SOURCE.ordinal()] += course.origin() == Course.Origin.FIRST_CASE ? weight : 0;
            own[State.DETECTABLE.ordinal()] += history.problem.disease.detects(stage) ? weight : 0;
            own[State.FROM_ELSEWHERE.ordinal()] += course.origin().isContact()
                    ? weight * history.values().outside * history.openness(each) / each.hazard
                    : course.origin() == Course.Origin.IMPORTED ? weight : 0;
            history.forEachCause(each, (source, incoming, link) -> {
                double hazard = history.hazard(incoming, link, course);
                if (hazard > 0) {
                    links.addTo((long) source << 32 | each.host, weight * Math.min(1, hazard / each.hazard));
                }
            });
        }
    }

    void addAll(NodeTally other) {
        total += other.total;
        other.hosts
                .int2ObjectEntrySet()
                .forEach(each -> Vectors.add(
                        hosts.computeIfAbsent(each.getIntKey(), absent -> new double[STATES]), 1, each.getValue()));
        other.links.long2DoubleEntrySet().forEach(each -> links.addTo(each.getLongKey(), each.getDoubleValue()));
    }

    public double chance(int host, State state) {
        double[] own = hosts.get(host);
        return own == null ? 0 : Math.min(1, own[state.ordinal()] / total);
    }

    /** Returns the hosts that were ever a case, in order. */
    public int[] hosts() {
        return hosts.keySet().intStream().sorted().toArray();
    }

    /** Visits the links in order. */
    public void forEachLink(LinkVisitor visitor) {
        links.keySet()
                .longStream()
                .sorted()
                .forEach(link -> visitor.visit((int) (link >> 32), (int) link, Math.min(1, links.get(link) / total)));
    }
}
