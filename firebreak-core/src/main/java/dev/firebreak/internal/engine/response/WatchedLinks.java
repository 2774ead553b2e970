package dev.firebreak.internal.engine.response;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The links whose next transmission is drawn at their true rate, by both of their ends, so that it can be drawn anew when either changes. */
final class WatchedLinks {
    /** A link during one stay of its source. */
    static final class Watch {
        final int source;
        final int version;
        final int link;
        final int target;
        final double until;
        final long key;
        /** Counts the draws; an event is void once there has been another. */
        int draws;

        Watch(int source, int version, int link, int target, double until, long key) {
            this.source = source;
            this.version = version;
            this.link = link;
            this.target = target;
            this.until = until;
            this.key = key;
        }
    }

    private final HostStates hosts;
    private final Predicate<Watch> isOver;

    /** In the order of their first watch, so that nothing depends on the size of a table that an earlier run has grown. */
    private Int2ObjectLinkedOpenHashMap<List<Watch>> byHost = new Int2ObjectLinkedOpenHashMap<>();

    private final ObjectArrayList<Watch> bySlot = new ObjectArrayList<>();

    WatchedLinks(HostStates hosts, Predicate<Watch> isOver) {
        this.hosts = hosts;
        this.isOver = isOver;
    }

    void clear() {
        byHost = byHost.isEmpty() ? byHost : new Int2ObjectLinkedOpenHashMap<>();
        bySlot.clear();
    }

    void add(Watch watch) {
        add(watch, watch.source);
        add(watch, watch.target);
    }

    private void add(Watch watch, int host) {
        hosts.mark(host, HostStates.WATCHED);
        List<Watch> watches = byHost.computeIfAbsent(host, unused -> new ArrayList<>(2));
        if (Integer.bitCount(watches.size()) == 1) {
            watches.removeIf(isOver);
        }
        watches.add(watch);
    }

    /** Returns the links from and to a host that are still watched. */
    List<Watch> at(int host) {
        List<Watch> watches = byHost.getOrDefault(host, List.of());
        if (!watches.isEmpty()) {
            watches.removeIf(isOver);
        }
        return watches;
    }

    List<Watch> all() {
        List<Watch> watches = new ArrayList<>();
        byHost.keySet()
                .forEach(host ->
                        at(host).stream().filter(watch -> watch.source == host).forEach(watches::add));
        return watches;
    }

    /** Remembers whose an event is. */
    void tie(long event, Watch watch) {
        while (bySlot.size() <= Agenda.slot(event)) {
            bySlot.add(null);
        }
        bySlot.set(Agenda.slot(event), watch);
    }

    Watch of(long event) {
        return bySlot.get(Agenda.slot(event));
    }
}
