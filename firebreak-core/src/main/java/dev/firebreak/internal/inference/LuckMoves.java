package dev.firebreak.internal.inference;

import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.model.Prior;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Set;

/**
 * Changes some of an outbreak's luck, and plays again what follows from it (non-centred moves: Neal and Roberts 2005; Pooley, Bishop and Marion
 * 2015). Whole branches come and go, and hosts in close contact move together, which no move of one host can do.
 */
final class LuckMoves {
    /** The ways to change the luck, which a test takes one by one. */
    enum Kind {
        CASE,
        SOURCE,
        ELSEWHERE,
        VALUES
    }

    /** A move may change this many hosts, and x times as many with the chance 1/x. So its mean cost grows only as the logarithm of the outbreak. */
    private static final double USUAL_REACH = 8;

    /** One move in so many is of the source. It plays the whole outbreak again, and is seldom kept. */
    private static final int MOVES_FOR_SOURCE = 32;

    private final History history;
    private final Problem problem;
    private final RandomStream dice;
    private final Set<Kind> kinds;
    private final Lots lots;
    private final int[] ofOutbreak;

    /** The cases, and the hosts that something from elsewhere would infect. */
    private final HostBag cases = new HostBag();

    private final HostBag reached = new HostBag();
    private Values values;
    private int source;
    private double start;

    /** A set of hosts that one can be drawn from. */
    private static final class HostBag {
        final IntArrayList hosts = new IntArrayList();
        final Int2IntOpenHashMap places = new Int2IntOpenHashMap();

        void set(int host, boolean isIn) {
            if (isIn && !places.containsKey(host)) {
                places.put(host, hosts.size());
                hosts.add(host);
            } else if (!isIn && places.containsKey(host)) {
                int place = places.remove(host);
                int last = hosts.popInt();
                if (last != host) {
                    hosts.set(place, last);
                    places.put(last, place);
                }
            }
        }

        void clear() {
            hosts.clear();
            places.clear();
        }
    }

    LuckMoves(History history, Set<Kind> kinds, RandomStream dice) {
        this.history = history;
        this.kinds = kinds;
        this.dice = dice;
        problem = history.problem;
        lots = new Lots(history, dice);
        values = history.values();
        ofOutbreak = Arrays.stream(problem.disease.uncertain())
                .filter(place -> !problem.disease.isOfSeeing(place) && !problem.disease.isFromElsewhere(place))
                .toArray();
    }

    /** Draws luck that explains the history, makes so many moves, and hands the outcome back. */
    void sweep(int moves) {
        lots.explain();
        values = history.values();
        source = history.source();
        start = history.start();
        cases.clear();
        reached.clear();
        history.cases().forEach(each -> file(each.host));
        for (int move = 0; move < moves; move++) {
            int choice = dice.below(MOVES_FOR_SOURCE);
            if (choice == 0 && kinds.contains(Kind.SOURCE) && problem.hasFirstCase) {
                moveSource();
            } else if (choice % 8 == 1 && kinds.contains(Kind.ELSEWHERE) && problem.isOpen) {
                moveElsewhere();
            } else if (kinds.contains(Kind.CASE) && !cases.hosts.isEmpty()) {
                moveCase();
            }
        }
        if (kinds.contains(Kind.VALUES) && ofOutbreak.length > 0) {
            moveValues();
        }
        History.Saved before = history.save();
        history.restore(new History.Saved(
                values.numbers,
                start,
                source,
                cases.hosts.toIntArray(),
                cases.hosts
                        .intStream()
                        .mapToObj(host -> lots.lot(host).course())
                        .toArray(Course[]::new)));
        // Once in very many moves, rounding puts an infection just outside its spell.
        if (history.cases().stream().anyMatch(History.Case::isOrphan)) {
            history.restore(before);
        }
    }

    private void file(int host) {
        Lots.Lot lot = lots.lot(host);
        cases.set(host, lot.course() != null);
        reached.set(host, lot.luck().elsewhere() < Limits.OPEN);
    }

    private int reach() {
        return (int) (USUAL_REACH / dice.uniform());
    }

    private boolean finish(double logRatio) {
        boolean keeps = Logs.accepts(logRatio, 0, dice);
        if (keeps) {
            lots.replaced().forEach(old -> file(old.host()));
        }
        lots.finish(keeps);
        return keeps;
    }

    /** Redraws all of a case's luck, or a part. */
    private void moveCase() {
        int host = cases.hosts.getInt(dice.below(cases.hosts.size()));
        Lots.Luck old = lots.lot(host).luck();
        double part = Math.scalb(1.0, -dice.below(4));
        double[] doses = old.doses().clone();
        Arrays.setAll(doses, place -> dice.uniform() < part ? dice.exponential() : doses[place]);
        lots.change(
                host,
                new Lots.Luck(
                        doses,
                        dice.uniform() < part ? dice.uniform() : old.latent(),
                        dice.uniform() < part ? dice.uniform() : old.infectious(),
                        old.elsewhere(),
                        old.originElsewhere()));
        double logRatio = lots.play(reach());
        int added = 0;
        for (Lots.Lot before : lots.replaced()) {
            added += (lots.lot(before.host()).course() == null ? 0 : 1) - (before.course() == null ? 0 : 1);
        }
        finish(
                logRatio == Logs.IMPOSSIBLE
                        ? logRatio
                        : logRatio + Logs.log((double) cases.hosts.size() / (cases.hosts.size() + added)));
    }

    /** Makes another host the first case, or moves the start. The link between two neighbours is turned round with its luck. */
    private void moveSource() {
        int steps = dice.below(4);
        int other = steps == 3
                ? problem.candidates[dice.below(problem.candidates.length)]
                : Walks.from(problem.links, source, steps, dice);
        // The luck from elsewhere holds for one start only.
        double time = problem.isOpen || problem.start.isExact() || (steps > 0 && dice.below(2) == 0)
                ? start
                : start + values.generation(problem.span()) * Math.scalb(dice.uniform() - 0.5, 2 - dice.below(6));
        double logRatio = problem.logChosen(other, time)
                - problem.logChosen(source, start)
                + (steps == 3 || other == source ? 0 : Walks.logBack(problem.links, source, other));
        if (logRatio == Logs.IMPOSSIBLE
                || (other == source && time == start)
                || time < problem.start.from()
                || time > problem.start.to()) {
            return;
        }
        Lots.Luck ofSource = lots.lot(source).luck();
        Lots.Luck ofOther = lots.lot(other).luck();
        HostLinks there = problem.links.from(source);
        HostLinks back = problem.links.from(other);
        double[] dosesThere = ofSource.doses().clone();
        double[] dosesBack = ofOther.doses().clone();
        for (int link = there.first; link < there.end; link++) {
            int reverse = there.other(link) == other ? back.find(source, there.layer(link)) : -1;
            if (reverse >= 0) {
                dosesThere[link - there.first] = ofOther.doses()[reverse - back.first];
                dosesBack[reverse - back.first] = ofSource.doses()[link - there.first];
            }
        }
        lots.begin(values, other, time);
        lots.unsettle(source, ofSource.withDoses(dosesThere));
        lots.unsettle(other, ofOther.withDoses(dosesBack));
        if (finish(logRatio + lots.play(reach()))) {
            source = other;
            start = time;
        }
        lots.begin(values, source, start);
    }

    /** Lets something from elsewhere reach one more host, or one fewer. */
    private void moveElsewhere() {
        boolean adds = dice.below(2) == 0;
        int count = reached.hosts.size();
        if (!adds && count == 0) {
            return;
        }
        int host = adds ? dice.below(problem.size()) : reached.hosts.getInt(dice.below(count));
        double arrival = problem.arrival(host, start);
        double imported = Double.isNaN(arrival) ? 0 : values.imported;
        double dose = values.outside * problem.links.outside(host).exposure(0, start, problem.exposedUntil(host));
        double chance = imported + (1 - imported) * Logs.chance(dose);
        if (adds && (chance == 0 || reached.places.containsKey(host))) {
            return;
        }
        double logOdds = Logs.log(chance) + Logs.dose(imported) + dose;
        Lots.Luck luck = lots.lot(host).luck().withElsewhere(Limits.OPEN, Course.Origin.IN_TIME);
        if (adds) {
            luck = chance * dice.uniform() < imported
                    ? luck.withElsewhere(arrival, Course.Origin.IMPORTED)
                    : lots.fromOutside(host, luck, start, Logs.dose(dice.uniform() * Logs.chance(dose)));
        }
        lots.change(host, luck);
        double logAdded = logOdds + Logs.log((double) problem.size() / (adds ? count + 1 : count));
        finish((adds ? logAdded : -logAdded) + lots.play(reach()));
    }

    /** Changes a rate, and the whole outbreak with it. */
    private void moveValues() {
        int place = ofOutbreak[dice.below(ofOutbreak.length)];
        double shift = Math.scalb(dice.uniform() - 0.5, 1 - dice.below(6));
        double[] numbers = values.numbers.clone();
        numbers[place] *= Logs.exp(shift);
        Prior prior = problem.disease.prior(place);
        double logRatio = prior.logDensity(numbers[place]) - prior.logDensity(values.numbers[place]) + shift;
        if (!(logRatio > Logs.IMPOSSIBLE)) {
            return;
        }
        Values others = problem.values(numbers);
        lots.begin(others, source, start);
        cases.hosts.forEach((int host) -> lots.unsettle(host, lots.lot(host).luck()));
        values = finish(logRatio + lots.play(Integer.MAX_VALUE)) ? others : values;
        lots.begin(values, source, start);
    }
}
