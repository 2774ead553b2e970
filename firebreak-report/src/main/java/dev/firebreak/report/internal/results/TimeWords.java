package dev.firebreak.report.internal.results;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.past.Present;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.internal.timed.WrittenTime;
import dev.firebreak.model.Prior;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.JsonObject;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A network's times and a replay of them, in words and under their keys. */
final class TimeWords {
    private static final Pattern DATE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[ T](\\d\\d:\\d\\d))?");

    private TimeWords() {}

    /** Returns whether a scenario's rates and times are known to be in days. */
    static boolean isInDays(Scenario scenario) {
        Present present = scenario.present();
        if (present != null && present.calendar().isInDays()) {
            return true;
        }
        return scenario.contacts().isEmpty()
                && scenario.network()
                        .flatMap(Network::timeline)
                        .filter(Timeline::isInDays)
                        .isPresent();
    }

    static String length(double time, boolean inDays) {
        String number = Words.number(time, 4);
        return number + (!inDays ? " units of time" : number.equals("1") ? " day" : " days");
    }

    /** Returns a time for programs: the file's own number, or its date as ISO text. */
    static Object value(Network network, double time) {
        String text = network.timeline().orElseThrow().format(time);
        return requireNonNull(network.storage().timeline()).clock().kind() == WrittenTime.Kind.NUMBER
                ? new BigDecimal(text).scale() <= 0 && text.length() < 19
                        ? (Object) Long.valueOf(text)
                        : (Object) Double.valueOf(text)
                : text;
    }

    static ChartAxis axis(Timeline timeline) {
        return ChartAxis.linear((timeline.isInDays() ? "Days since " : "Time since ") + timeline.shown(0));
    }

    /** Adds the replay's keys, if there is one. A sweep has no one β, and so no chance. */
    static JsonObject withReplay(JsonObject json, Scenario scenario, boolean withChance) {
        scenario.replay().ifPresent(replay -> {
            Network network = scenario.network().orElseThrow();
            JsonObject own = JsonObject.of("cycle", replay.cycle(network))
                    .put("repeats", replay.repeats())
                    .put("start", replay.start().isEmpty() ? "random" : value(network, start(scenario)))
                    .put("unit", isInDays(scenario) ? "day" : null);
            if (withChance) {
                own.put(
                        "chance",
                        hasChance(network) && !ValueWords.hasLayerRates(scenario)
                                ? meanChance(scenario, network, replay)
                                : null);
            }
            json.put("replay", PresenceFigures.isKnown(scenario) ? own.put("imported", scenario.imported()) : own);
        });
        return json;
    }

    /** Links that had no times have rates, and no contacts with a chance. */
    static boolean hasChance(Network network) {
        return requireNonNull(network.storage().timeline()).weights() != TimelineStorage.Weights.RATES_WHILE_PRESENT;
    }

    private static double beta(Scenario scenario) {
        return scenario.model().parameters().getOrDefault("beta", Double.NaN);
    }

    /** Says how the contacts are played; nothing if they are not. */
    static String replay(Scenario scenario, boolean withChance) {
        if (scenario.replay().isEmpty()) {
            return "";
        }
        Replay replay = scenario.replay().get();
        Network network = scenario.network().orElseThrow();
        String present = PresenceFigures.sentence(network, replay.start(), Vocabulary.USUAL);
        return (!hasChance(network)
                        ? "The links act while both their nodes are present, "
                        : network.timeline().orElseThrow().isOfStays()
                                ? "The stays are played in their order, "
                                : "The contacts are played in their order, ")
                + (replay.repeats() ? "over and over" : "once") + ", from "
                + (replay.start().isEmpty()
                        ? "a random time in each run"
                        : network.timeline().orElseThrow().shown(start(scenario)))
                + ", which is time 0."
                + (present.isEmpty() ? "" : " " + present) + rates(scenario, withChance);
    }

    /** Says, after a space, in what unit a replay's rates are, and how likely a contact is to infect. */
    static String rates(Scenario scenario, boolean withChance) {
        Replay replay = scenario.replay().orElseThrow();
        Network network = scenario.network().orElseThrow();
        return (isInDays(scenario) ? " Rates and times are in days." : "")
                + (!withChance || !hasChance(network) || Double.isNaN(beta(scenario))
                        ? ""
                        : beta(scenario) >= Replay.CERTAIN
                                ? " Every contact can infect for certain."
                                : " The chance of infection is " + chance(network, replay, beta(scenario)) + ".");
    }

    /** Says how likely a contact is to infect at some β, as in "1% for each contact". */
    static String chance(Network network, Replay replay, double beta) {
        TimelineStorage timeline = requireNonNull(network.storage().timeline());
        boolean hourly = timeline.contacts().hasSpells() && timeline.clock().isInDays() && timeline.occupancy() == null;
        return Words.percent(replay.chance(network, hourly ? beta / 24 : beta)) + " for " + contact(network);
    }

    private static String contact(Network network) {
        TimelineStorage timeline = requireNonNull(network.storage().timeline());
        return timeline.contacts().hasSpells()
                ? (!timeline.clock().isInDays() ? "a unit of time" : timeline.occupancy() == null ? "an hour" : "a day")
                        + " of contact at weight 1"
                : timeline.contacts().hasAmounts() ? "a contact of weight 1" : "each contact";
    }

    /** Returns the chance for a contact of amount 1. Where that was given as a range, this is its mean. */
    private static double meanChance(Scenario scenario, Network network, Replay replay) {
        Prior given = scenario.priors().get("chance");
        return replay.chance(
                network,
                given == null
                        ? beta(scenario)
                        : -Math.log1p(-ValueWords.mean(scenario, "chance")) / scenario.exposureOfChance());
    }

    /** Returns the moment that is time 0, in days since 1970; NaN unless all runs start at one known date. */
    static double origin(Scenario scenario) {
        Present present = scenario.present();
        if (present != null) {
            return present.calendar().days(present.now());
        }
        if (!isInDays(scenario)
                || scenario.replay().isEmpty()
                || scenario.replay().get().start().isEmpty()) {
            return Double.NaN;
        }
        return days(scenario.network()
                .orElseThrow()
                .timeline()
                .orElseThrow()
                .shown(scenario.replay().get().start().getAsDouble()));
    }

    /** Returns an axis of dates where a record has them. */
    static ChartAxis calendar(Timeline timeline) {
        double origin = days(timeline.shown(0));
        return Double.isNaN(origin) ? axis(timeline) : ChartAxis.dates(origin);
    }

    /** Returns a date in days since 1970, or NaN for another kind of time. */
    private static double days(String shown) {
        Matcher date = DATE.matcher(shown);
        return !date.lookingAt()
                ? Double.NaN
                : (double) LocalDate.parse(date.group(1)).toEpochDay()
                        + (date.group(2) == null
                                ? 0
                                : LocalTime.parse(date.group(2)).toSecondOfDay() / 86_400.0);
    }

    /** Returns when a replay starts, without the moment by which a forecast passes the contacts of that instant. */
    private static double start(Scenario scenario) {
        Present present = scenario.present();
        return present != null
                ? present.now()
                : scenario.replay().orElseThrow().start().orElseThrow();
    }
}
