package dev.firebreak.internal.engine.response;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.engine.links.ContactTracer;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.Attendance;
import dev.firebreak.internal.scenario.CompiledRule;
import dev.firebreak.response.Action;
import dev.firebreak.response.Whom;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Works out whom an action goes to when it falls due: the rule's nodes, without the absent if it needs them there, without those who have had a dose if it is one, cut to its count. */
final class Recipients {
    private final HostStates hosts;
    private final @Nullable ContactTracer tracer;
    private final @Nullable Attendance attendance;
    private final @Nullable CompartmentMembers[] compartments;
    private final IntArrayList contacts = new IntArrayList();
    private final IntArrayList chosen = new IntArrayList();
    private final long[] found;
    private final IntConsumer find = this::find;

    /** For each rule, the place in its nodes at which it goes on. For a vaccination, all before it have had a dose. */
    private final int[] cursors;

    Recipients(
            List<CompiledRule> rules,
            int compartmentCount,
            HostStates hosts,
            @Nullable ContactTracer tracer,
            @Nullable Attendance attendance) {
        this.attendance = attendance;
        this.hosts = hosts;
        this.tracer = tracer;
        found = new long[(hosts.size() + 63) / 64];
        cursors = new int[rules.size()];
        compartments = new CompartmentMembers[compartmentCount];
        rules.stream()
                .mapToInt(CompiledRule::pooled)
                .filter(compartment -> compartment != CompiledRule.NONE)
                .forEach(compartment ->
                        compartments[compartment] = new CompartmentMembers(compartment == 0 ? hosts.size() : 0));
    }

    void clear() {
        Arrays.fill(cursors, 0);
        for (CompartmentMembers members : compartments) {
            if (members != null) {
                members.reset();
            }
        }
    }

    void moved(int host, int from, int to) {
        CompartmentMembers left = compartments[from];
        CompartmentMembers entered = compartments[to];
        if (left != null) {
            left.leave(host);
        }
        if (entered != null) {
            entered.enter(host);
        }
    }

    /** Returns the hosts for a rule that one host fired at some time, or none did. The list is good until the next call. */
    IntArrayList of(CompiledRule rule, int subject, double fired, double now, RandomStream dice) {
        boolean onlyPresent = attendance != null && rule.needsPresence();
        IntList pool = onlyPresent ? present(rule, subject, fired, now) : pool(rule, subject, fired);
        boolean doses = rule.rule().action() instanceof Action.Vaccinate;
        int size = pool.size();
        long most =
                rule.rule().count().isEmpty() ? size : rule.rule().count().get().wholeOf(size);
        int index = rule.index();
        while (doses
                && !onlyPresent
                && rule.hasMembers()
                && cursors[index] < size
                && hosts.is(pool.getInt(cursors[index]), HostStates.DOSED)) {
            cursors[index]++;
        }
        chosen.clear();
        if (rule.rule().whom() instanceof Whom.Listed && !doses && most < size) {
            IntList listed = rule.members();
            for (; chosen.size() < most; cursors[index] = (cursors[index] + 1) % listed.size()) {
                if (!onlyPresent || requireNonNull(attendance).isPresent(listed.getInt(cursors[index]), now)) {
                    chosen.add(listed.getInt(cursors[index]));
                }
            }
            return chosen;
        }
        // Fisher and Yates's shuffle, with only the swapped places stored.
        Int2IntOpenHashMap swapped =
                most >= size || rule.rule().whom() instanceof Whom.Listed ? null : new Int2IntOpenHashMap();
        for (int next = onlyPresent ? 0 : cursors[index]; next < size && chosen.size() < most; next++) {
            int place = next;
            if (swapped != null) {
                int pick = next + dice.below(size - next);
                place = swapped.getOrDefault(pick, pick);
                swapped.put(pick, swapped.getOrDefault(next, next));
            }
            if (!doses || !hosts.is(pool.getInt(place), HostStates.DOSED)) {
                chosen.add(pool.getInt(place));
            }
        }
        return chosen;
    }

    /** Returns those of a rule's nodes that are present. Where they may be most of all who ever come, it starts from those who are there. */
    private IntList present(CompiledRule rule, int subject, double fired, double now) {
        Attendance known = requireNonNull(attendance);
        Whom whom = rule.rule().whom();
        if (whom instanceof Whom.Everyone || whom instanceof Whom.Group || whom instanceof Whom.InCompartment) {
            return IntArrayList.toList(Arrays.stream(known.presentAt(now))
                    .filter(host ->
                            rule.hasMembers() ? rule.isMember(host) : hosts.compartment(host) == rule.pooled()));
        }
        return IntArrayList.toList(pool(rule, subject, fired).intStream().filter(host -> known.isPresent(host, now)));
    }

    private IntList pool(CompiledRule rule, int subject, double fired) {
        Whom whom = rule.rule().whom();
        if (whom instanceof Whom.Self) {
            return IntList.of(subject);
        }
        if (whom instanceof Whom.Contacts near) {
            return trace(subject, near.links(), fired - rule.rule().lookBack().orElse(0), fired);
        }
        if (whom instanceof Whom.Same) {
            return rule.fellows(subject);
        }
        return rule.hasMembers() ? rule.members() : requireNonNull(compartments[rule.pooled()]);
    }

    private IntList trace(int subject, int links, double from, double to) {
        contacts.clear();
        find(subject);
        for (int step = 0, next = 0; step < links && next < contacts.size(); step++) {
            for (int last = contacts.size(); next < last; next++) {
                requireNonNull(tracer).forEachContact(contacts.getInt(next), from, to, find);
            }
        }
        for (int index = 0; index < contacts.size(); index++) {
            found[contacts.getInt(index) >> 6] = 0;
        }
        return contacts.subList(1, contacts.size());
    }

    private void find(int host) {
        if ((found[host >> 6] & 1L << host) == 0) {
            found[host >> 6] |= 1L << host;
            contacts.add(host);
        }
    }
}
