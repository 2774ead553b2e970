package dev.firebreak.io.internal.read;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The user's word on a table's columns: each column's role in turn, or a column for each role.
 *
 * @param columns for each role its column: a name, a number from 1, or several of those with + between; empty if not given
 * @param places for a table of stays, the column of each kind of place, written the same way
 * @param inTurn whether the roles were listed column by column
 */
public record ColumnRoles(Map<String, String> columns, List<String> places, boolean inTurn) implements Serializable {
    public static final ColumnRoles NONE = new ColumnRoles(Map.of(), List.of(), false);

    private static final List<String> ROLES =
            List.of("source", "target", "weight", "time", "start", "end", "duration", "node");

    /** Reads source,target,skip,weight or source=from,target=h+m,weight=4. */
    public static ColumnRoles parse(List<String> items) {
        boolean inTurn = items.stream().noneMatch(item -> item.contains("="));
        Map<String, String> columns = new LinkedHashMap<>();
        List<String> places = new ArrayList<>();
        boolean valid = true;
        for (int index = 0; index < items.size(); index++) {
            String[] sides = items.get(index).split("=", 2);
            String role = sides[0].strip().toLowerCase(Locale.ROOT);
            String column = inTurn ? Integer.toString(index + 1) : sides.length == 2 ? sides[1].strip() : "";
            valid &= (inTurn && role.equals("skip"))
                    || (role.equals("place") && !column.isEmpty() && places.add(column))
                    || (ROLES.contains(role) && !column.isEmpty() && columns.put(role, column) == null);
        }
        boolean ofStays = columns.containsKey("node") || !places.isEmpty();
        if (ofStays
                && !(valid
                        && columns.containsKey("node")
                        && !places.isEmpty()
                        && Stream.of("source", "target", "weight").noneMatch(columns::containsKey))) {
            throw new InputException(
                    "for stays, --columns needs a node and one or more places, and may have a start with an end or a duration, as in "
                            + "node=patient,place=ward,start=in,end=out; " + Words.quote(String.join(",", items))
                            + " is not that");
        }
        if (!ofStays && !(valid && columns.keySet().containsAll(ROLES.subList(0, 2)))) {
            throw new InputException(
                    "--columns needs a source and a target, and may have a weight and a time (or a start with an end or a duration), each once: by name or number as in source=from,target=3, or each column in turn as in source,skip,target; "
                            + Words.quote(String.join(",", items))
                            + " is neither. For stays, give node=, place=, start= and end=");
        }
        long starts = Stream.of("time", "start").filter(columns::containsKey).count();
        long ends = Stream.of("end", "duration").filter(columns::containsKey).count();
        if (starts > 1 || ends > starts) {
            throw new InputException(
                    "--columns takes a time for instants, and for spells a start with either an end or a duration; "
                            + Words.quote(String.join(",", items)) + " is neither");
        }
        return new ColumnRoles(columns, List.copyOf(places), inTurn);
    }

    public boolean isEmpty() {
        return columns.isEmpty();
    }

    public boolean hasSpells() {
        return columns.containsKey("end") || columns.containsKey("duration");
    }

    public boolean areOfStays() {
        return !places.isEmpty();
    }
}
