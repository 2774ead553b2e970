package dev.firebreak.internal.engine.response;

import dev.firebreak.internal.engine.links.Transmissions;
import dev.firebreak.internal.random.KeyedStream;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.ContactRules;
import dev.firebreak.internal.scenario.SojournTimes;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides which contacts act, by thinning (Lewis and Shedler 1979). A node that begins a stay draws the first transmission through each of its
 * links at the highest rate that it could have, and each is kept with the ratio of the true rate to that. So an action need not look at any link.
 * A link that would fire idly many more times is watched instead: its next transmission is drawn at the true rate, and anew whenever that changes.
 */
public final class ContactProcess {
    /** How often a link may be expected to fire in the rest of a stay and still be thinned. Watching costs about as much as so many firings. */
    private static final double LIGHT_FIRINGS = 4;

    /** What contacts do. */
    public interface Listener {
        void acts(double time, int source, int target, CompiledModel.Rule rule);
    }

    /** A transmission that has come. The rule is what it does if no other of its instant is earlier, and null if it is idle. */
    private static final class Arrival {
        int source;
        int version;
        int link;
        int target;
        long key;
        double until;
        double order;
        boolean isCandidate;
        CompiledModel.@Nullable Rule rule;
    }

    private final Transmissions transmissions;
    private ContactRules rules;
    private ContactRules rulesOfVaccinated;
    private double @Nullable [] layerShares;
    private final double boost;
    private final boolean[] receptive;
    private final HostStates hosts;
    private final Agenda agenda;
    private final Effects effects;
    private final WatchedLinks watched;
    private final Listener listener;
    private final Transmissions.Listener scheduleFirst = this::scheduleFirst;
    private final KeyedStream luck = new KeyedStream();
    private final List<Arrival> arrivals = new ArrayList<>();

    /** The hosts on which no contact can act any more, as bits, which stay in the cache where the states do not. */
    private final long[] spent;

    private final IntArrayList spentWords = new IntArrayList();
    private double played;
    private long stayKey;
    private double stayEnd;

    public ContactProcess(
            PreparedResponse shared,
            Transmissions transmissions,
            HostStates hosts,
            Agenda agenda,
            Effects effects,
            Listener listener) {
        this.transmissions = transmissions;
        this.hosts = hosts;
        this.agenda = agenda;
        this.effects = effects;
        this.listener = listener;
        rules = new ContactRules(shared.disease());
        rulesOfVaccinated = new ContactRules(shared.disease(), false);
        boost = shared.boost();
        receptive = new boolean[shared.disease().count()];
        for (int compartment = 0; compartment < receptive.length; compartment++) {
            receptive[compartment] = shared.response().isReceptive(compartment);
        }
        watched = new WatchedLinks(hosts, watch -> !isOpen(watch.source, watch.version, watch.target));
        spent = new long[(hosts.size() + 63) / 64];
    }

    /** Takes the same disease at other rates, and the part of them that each layer has, if they differ. */
    public void setRates(CompiledModel disease, double @Nullable [] shares) {
        rules = new ContactRules(disease);
        rulesOfVaccinated = new ContactRules(disease, false);
        layerShares = shares;
    }

    public void clear() {
        played = Double.NEGATIVE_INFINITY;
        watched.clear();
        for (int index = 0; index < spentWords.size(); index++) {
            spent[spentWords.getInt(index)] = 0;
        }
        spentWords.clear();
    }

    private boolean isSpent(int host) {
        return (spent[host >> 6] & 1L << host) != 0;
    }

    private boolean isOpen(int source, int version, int target) {
        return !isSpent(target) && hosts.version(source) == version && !hosts.is(source, HostStates.CLOSED);
    }

    /** Draws the transmissions of a stay that a host has begun. */
    public void entered(double time, int host, double end, long key, RandomStream dice) {
        changed(time, host);
        double rate = boost * rules.topRate(hosts.compartment(host));
        if (rate > 0 && !hosts.is(host, HostStates.CLOSED)) {
            stayKey = key;
            stayEnd = end;
            transmissions.drawFirst(host, time, played, end, rate, dice, scheduleFirst);
        }
    }

    /** Takes in a change of a host's compartment or effects. */
    public void changed(double time, int host) {
        if (!receptive[hosts.compartment(host)] || hosts.is(host, HostStates.CLOSED)) {
            if (spent[host >> 6] == 0) {
                spentWords.add(host >> 6);
            }
            spent[host >> 6] |= 1L << host;
        }
        if (hosts.is(host, HostStates.WATCHED)) {
            for (WatchedLinks.Watch watch : watched.at(host)) {
                redraw(time, watch);
            }
        }
    }

    /** Takes in that the contacts of an instant are over, even if none of them transmitted. */
    public void passed(double time) {
        played = Math.max(played, time);
    }

    public void changedAll(double time) {
        watched.all().forEach(watch -> redraw(time, watch));
    }

    private void scheduleFirst(int source, int link, int target, double time) {
        if (!isSpent(target)) {
            agenda.add(
                    Agenda.CANDIDATE,
                    time,
                    source,
                    hosts.version(source),
                    link,
                    target,
                    KeyedStream.key(stayKey, link),
                    stayEnd,
                    transmissions.order());
        }
    }

    /** Returns whether a transmission or a review can still come to anything. */
    public boolean isLive(long event) {
        if (Agenda.kind(event) == Agenda.CANDIDATE) {
            int source = agenda.host(event);
            return !isSpent(agenda.target(event))
                    && agenda.isFor(event, hosts.version(source))
                    && !hosts.is(source, HostStates.CLOSED);
        }
        WatchedLinks.Watch watch = watched.of(event);
        return agenda.isFor(event, watch.draws) && isOpen(watch.source, watch.version, watch.target);
    }

    /** Returns a host, or host 0 if nothing can act on it any more, without a branch. */
    public int unlessSpent(int host) {
        return host & ((int) (spent[host >> 6] >>> host & 1) - 1);
    }

    public void review(long event) {
        redraw(agenda.time(event), watched.of(event));
    }

    /** Plays the first event, a live transmission. All those of one replayed instant act together, on the states as they stand. */
    public void play() {
        double rank = agenda.firstRank();
        double time = agenda.time(agenda.first());
        int count = 0;
        do {
            long event = agenda.remove();
            if (count == 0 || isLive(event)) {
                weigh(event, time, arrival(count++));
            }
        } while (transmissions.tolerance() > 0
                && !agenda.isEmpty()
                && agenda.firstRank() == rank
                && Agenda.kind(agenda.first()) >= Agenda.CANDIDATE);
        played = time;
        if (count > 1) {
            arrivals.subList(0, count)
                    .sort(Comparator.<Arrival>comparingInt(arrival -> arrival.target)
                            .thenComparingDouble(arrival -> arrival.order));
        }
        for (int index = 0; index < count; index++) {
            Arrival arrival = arrivals.get(index);
            if (arrival.rule != null && (index == 0 || arrivals.get(index - 1).target != arrival.target)) {
                listener.acts(time, arrival.source, arrival.target, arrival.rule);
            }
        }
        for (int index = 0; index < count; index++) {
            Arrival arrival = arrivals.get(index);
            if (arrival.isCandidate && isOpen(arrival.source, arrival.version, arrival.target)) {
                goOn(time, arrival);
            }
        }
    }

    private Arrival arrival(int index) {
        if (index == arrivals.size()) {
            arrivals.add(new Arrival());
        }
        return arrivals.get(index);
    }

    private void weigh(long event, double time, Arrival arrival) {
        arrival.source = agenda.host(event);
        arrival.version = hosts.version(arrival.source);
        arrival.link = agenda.link(event);
        arrival.target = agenda.target(event);
        arrival.key = agenda.key(event);
        arrival.until = agenda.until(event);
        arrival.order = agenda.order(event);
        arrival.isCandidate = Agenda.kind(event) == Agenda.CANDIDATE;
        int cause = hosts.compartment(arrival.source);
        int from = hosts.compartment(arrival.target);
        double factor = factor(time, arrival.source, arrival.link, arrival.target);
        ContactRules acting = effects.wasVaccinated() ? rulesOfVaccinated : rules;
        double rate = acting.rate(cause, from);
        RandomStream dice = luck.of(arrival.key);
        if (rate * factor == 0
                || (arrival.isCandidate
                        && boost * rules.topRate(cause) * KeyedStream.uniform(arrival.key) >= rate * factor)) {
            // It was idle, but what is left of an instant's dose still acts at the true rate.
            double dose = rate * factor * transmissions.instantDose(arrival.link);
            arrival.order += dose == 0 ? 1 : dice.exponential() / dose;
        }
        arrival.rule = arrival.order < 1 ? SojournTimes.pick(acting.acting(cause, from), rate * dice.uniform()) : null;
    }

    private double factor(double time, int source, int link, int target) {
        int layer = transmissions.layer(link);
        return effects.factor(source, target, layer, time + agenda.slack(time) / 2)
                * (layerShares == null ? 1 : layerShares[layer]);
    }

    /** Draws what follows a candidate on its link. */
    private void goOn(double now, Arrival last) {
        double rate = boost * rules.topRate(hosts.compartment(last.source));
        long key = KeyedStream.key(last.key, 0);
        if (rate * transmissions.firings(last.link, last.until - now) > LIGHT_FIRINGS) {
            WatchedLinks.Watch watch =
                    new WatchedLinks.Watch(last.source, last.version, last.link, last.target, last.until, key);
            watched.add(watch);
            redraw(now, watch);
            return;
        }
        double time = transmissions.drawNext(last.link, now, played, rate, luck.of(key));
        if (time < last.until - transmissions.tolerance()) {
            agenda.add(
                    Agenda.CANDIDATE,
                    time,
                    last.source,
                    last.version,
                    last.link,
                    last.target,
                    KeyedStream.key(key, 0),
                    last.until,
                    transmissions.order());
        }
    }

    private void redraw(double now, WatchedLinks.Watch watch) {
        long key = KeyedStream.key(watch.key, ++watch.draws);
        double factor = factor(now, watch.source, watch.link, watch.target);
        double rate = factor
                * (effects.wasVaccinated() ? rulesOfVaccinated : rules)
                        .rate(hosts.compartment(watch.source), hosts.compartment(watch.target));
        double time = rate > 0
                ? transmissions.drawNext(watch.link, now, played, rate, luck.of(key))
                : Double.POSITIVE_INFINITY;
        boolean isSteady = time + agenda.slack(time) / 2 < effects.steadyUntil();
        double next = isSteady ? time : effects.steadyUntil();
        if (next < watch.until - transmissions.tolerance()) {
            watched.tie(
                    agenda.add(
                            isSteady ? Agenda.WATCHED : Agenda.REVIEW,
                            next,
                            watch.source,
                            watch.draws,
                            watch.link,
                            watch.target,
                            KeyedStream.key(key, 0),
                            watch.until,
                            transmissions.order()),
                    watch);
        }
    }
}
