package dev.firebreak.cli.internal.option;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.generate.Census;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.side.CensusReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe a population to generate. */
public final class CensusOptions {
    @Option(names = "--ages", paramLabel = "FILE", description = "Each age group with its count or share.")
    @Nullable
    String ages;

    @Option(
            names = "--households",
            paramLabel = "FILE",
            description = "Each household size with its count or share of the households.")
    @Nullable
    String households;

    @Option(
            names = "--contacts",
            paramLabel = "LAYER=FILE",
            description = "A setting's matrix of mean daily contacts between the age groups. It may be repeated.")
    List<String> contacts = new ArrayList<>();

    @Option(
            names = "--places",
            paramLabel = "LAYER=SIZE",
            split = ",",
            description = "Keep a layer's links inside places of about this size, such as school=25.")
    List<String> places = new ArrayList<>();

    public void refuseUnused(String kind) {
        if (ages != null || households != null || !contacts.isEmpty() || !places.isEmpty()) {
            throw new InputException("--ages, --households, --contacts and --places have no meaning for " + kind
                    + "; leave them out, or generate a population");
        }
    }

    public Census read(Job job) {
        if (ages == null || households == null) {
            throw new InputException("a population needs --ages and --households; see 'firebreak generate --help'");
        }
        Census census =
                Census.of(CensusReader.ages(job.willRead(ages)), CensusReader.households(job.willRead(households)));
        for (Map.Entry<String, String> layer :
                byLayer("--contacts", contacts, "school=school.csv").entrySet()) {
            census = census.withContacts(layer.getKey(), CensusReader.contacts(job.willRead(layer.getValue())));
        }
        for (Map.Entry<String, String> layer :
                byLayer("--places", places, "school=25").entrySet()) {
            census = census.withPlaces(
                    layer.getKey(), OptionValues.whole("--places", OptionValues.number("--places", layer.getValue())));
        }
        return census;
    }

    private static Map<String, String> byLayer(String option, List<String> items, String example) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String item : items) {
            String[] sides = item.split("=", 2);
            if (sides.length < 2 || values.put(sides[0].strip(), sides[1]) != null) {
                throw new InputException(
                        option + " takes each layer once, as in " + example + ", and not " + Words.quote(item));
            }
        }
        return values;
    }
}
