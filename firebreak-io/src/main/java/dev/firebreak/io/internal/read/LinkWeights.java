package dev.firebreak.io.internal.read;

import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.Separator;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks each link's weight from its named attributes: the one the user chose, or else "weight", or else "value". Also its layer, if links have one. */
public final class LinkWeights {
    /** They are only listed in a note. */
    private static final int MOST_NAMES = 20;

    private final NetworkDraft draft;
    private final WeightParser parser;
    private final @Nullable String chosen;
    private final Set<String> numericNames = new LinkedHashSet<>();
    private final Set<String> usedNames = new LinkedHashSet<>();
    private @Nullable String name;
    private String text = "";
    private long defaults;
    private String layer = "";

    public LinkWeights(NetworkDraft draft) {
        this.draft = draft;
        parser = new WeightParser(draft.settings());
        chosen = draft.settings().weight();
    }

    /** Returns how good an attribute is as the weight: 2, 1, or 0 for not at all. */
    public int rank(String attribute) {
        if (chosen != null) {
            return chosen.equalsIgnoreCase(attribute) ? 2 : 0;
        }
        return attribute.equalsIgnoreCase("weight") ? 2 : attribute.equalsIgnoreCase("value") ? 1 : 0;
    }

    /** Shows one attribute of the present link. */
    public void offer(String attribute, String value) {
        if (rank(attribute) > (name == null ? 0 : rank(name))) {
            name = attribute;
            text = value;
        } else {
            mention(attribute, value);
        }
    }

    /** Shows an attribute that is not the weight, so that the user can be told of it. */
    public void mention(String attribute, String value) {
        if (isLayer(attribute)) {
            layer = value.strip();
            return;
        }
        if (!attribute.isEmpty()
                && !attribute.equalsIgnoreCase("id")
                && !attribute.equalsIgnoreCase("key")
                && !value.isEmpty()) {
            draft.passOverLinkAttribute(attribute);
        }
        if (numericNames.size() < MOST_NAMES
                && !numericNames.contains(attribute)
                && !attribute.matches("(?i)id|key|label")
                && Numerals.isNumber(value.strip())) {
            numericNames.add(attribute);
        }
    }

    /** Gives the present link a declared default, if it has no weight of its own. */
    public void offerDefault(String attribute, String value) {
        if (name == null) {
            offer(attribute, value);
            defaults++;
        }
    }

    /** Returns the present link's weight, or {@link LinkRecords#NO_WEIGHT}, and moves on to the next link. */
    public double take(long line) {
        if (name == null) {
            return LinkRecords.NO_WEIGHT;
        }
        if (usedNames.add(name.toLowerCase(Locale.ROOT))
                && usedNames.size() > 1
                && !draft.settings().unweighted()) {
            throw new FileFault(
                    line, "some links have a 'weight' and others only a 'value'; choose one with --weight NAME");
        }
        name = null;
        return parser.parse(text, line);
    }

    private boolean isLayer(String attribute) {
        return attribute.equalsIgnoreCase(draft.settings().layer());
    }

    /** Puts the present link in the layer that is a declared default, if it has none of its own. */
    public void offerDefaultLayer(String attribute, String value) {
        layer = layer.isEmpty() && isLayer(attribute) ? value : layer;
    }

    /** Returns the records that the present link belongs with, which are those of its layer if links have one. */
    public LinkRecords takeRecords(long line) {
        String wanted = draft.settings().layer();
        if (wanted == null) {
            return draft.records();
        }
        if (layer.isEmpty()) {
            throw new FileFault(
                    line,
                    "this link has no attribute " + Words.quote(wanted)
                            + " as --layer says; give every link one, or correct the name");
        }
        LinkRecords records = draft.records(draft.layer(layer, line));
        layer = "";
        return records;
    }

    public void finish() {
        parser.checkMarks(Separator.SPACE, draft);
        if (draft.settings().unweighted()) {
            return;
        }
        if (!usedNames.isEmpty()) {
            draft.details().put("weight", usedNames.iterator().next());
        } else if (chosen != null) {
            throw new FileFault("no link has the attribute " + Words.quote(chosen) + " that --weight names"
                    + (numericNames.isEmpty()
                            ? "; leave that option out"
                            : "; choose from " + Words.quoteSome(numericNames)));
        } else if (!numericNames.isEmpty()) {
            draft.warn(
                    "weight-not-chosen",
                    "No link has a 'weight' or a 'value', so the network is unweighted. To use "
                            + Words.quoteSome(numericNames) + " as the weight, give --weight NAME.");
        }
        if (defaults > 0) {
            draft.note(
                    "default-weight",
                    "Gave the declared default weight to " + Words.count(defaults, "record") + " without one.");
        }
    }
}
