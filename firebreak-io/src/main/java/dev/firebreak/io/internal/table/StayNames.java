package dev.firebreak.io.internal.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What the exports of hospitals, care homes, ships and markets call the person, the place and the times of a stay. Names may be glued, as in CAREUNIT. */
final class StayNames {
    private static final String ID = "(id|ids|key|no|nr|num|number|code|name|pseudonym|hash|sourcevalue)?";
    private static final Pattern PERSON = Pattern.compile(
            "(unique|anon|anonymous|pseudo|hashed|study)?(patient|pat|pt|subject|subj|person|individual|resident|inmate|guest|passenger|participant|client|"
                    + "student|pupil|staff|employee|worker|nurse|hcw|animal|cow|pig|node|mrn|nhs|pid|sid|bewohner|paciente|paziente)"
                    + ID);

    /** Said of a person only if no other column is. */
    private static final Pattern ANYBODY = Pattern.compile("id|name|case(id|no)?|who|user(id)?|tag(id)?|eartag");

    private static final Pattern KEY = Pattern.compile(
            "(row|record|line|index|seq|event|transfer|admission|adm|hadm|.*stay|visit|visitoccurrence|visitdetail|encounter|enc|episode|spell|booking|transaction|uid|uuid)"
                    + ID);

    private static final String CURRENT = "(curr|current|assigned)?";

    /** From the kind in which infection is usually studied to those that only add to it. */
    private static final List<Pattern> PLACES = List.of(
            Pattern.compile(CURRENT
                    + "(hospital|nursing)?(ward|unit|careunit|department|dept|station|wing|abteilung|reparto|unidad|unite)"
                    + ID),
            Pattern.compile(CURRENT
                    + "(location|loc|place|facility|hospital|site|caresite|institution|organi[sz]ation|carehome|venue|building|ship|market|holding|premises|herd|farm|fid|household)"
                    + ID),
            Pattern.compile(CURRENT + "(room|bay|cabin|cell|pen|dorm|dormitory|zimmer|chambre|bed)" + ID));

    private static final Pattern WITHIN_ANOTHER =
            Pattern.compile(".*(room|bay|cabin|cell|pen|zimmer|chambre|bed|floor|class|ward|unit)" + ID);

    private static final Set<String> STARTS = ColumnName.set(
            "in adm admit admitted admission admittance start started begin began onset entry enter entered arrival arrived arrive from since checkin embark embarked "
                    + "adate von aufnahme beginn eintritt entree debut ingreso entrada");
    private static final Set<String> ENDS = ColumnName.set(
            "out dis disch dischg discharge discharged end ended stop terminus exit exited leave left departure departed depart to until checkout disembark disembarked release released "
                    + "ddate bis entlassung ende austritt sortie fin alta salida");
    private static final Pattern TIME_WORD =
            Pattern.compile("^(date|time)|(datetime|timestamp|datum|zeit|date|time|dttm|dt|ts|day)$");

    private StayNames() {}

    static boolean isPerson(ColumnName name) {
        return PERSON.matcher(name.plain()).matches();
    }

    static boolean mayBePerson(ColumnName name) {
        return ANYBODY.matcher(name.plain()).matches();
    }

    /** Returns whether it numbers rows or admissions, of which one person has several. */
    static boolean isKey(ColumnName name) {
        return KEY.matcher(name.plain()).matches();
    }

    /** Returns 0 for a ward, 1 for a whole site or any place, 2 for a room, and -1 for no place. */
    static int placeRank(ColumnName name) {
        for (int rank = 0; rank < PLACES.size(); rank++) {
            if (PLACES.get(rank).matcher(name.plain()).matches()) {
                return rank;
            }
        }
        return -1;
    }

    /** Returns whether it is a place with some other word, as in first_careunit. */
    static boolean endsInPlace(ColumnName name) {
        List<String> words = name.words();
        return words.size() > 1 && placeRank(new ColumnName(name.text(), words.subList(1, words.size()))) >= 0;
    }

    /** Returns whether such places are usually numbered anew within each larger one. */
    static boolean isWithinAnother(ColumnName name) {
        return WITHIN_ANOTHER.matcher(name.plain()).matches();
    }

    static boolean isStart(ColumnName name) {
        return has(name, STARTS) && !has(name, ENDS);
    }

    static boolean isEnd(ColumnName name) {
        return has(name, ENDS) && !has(name, STARTS);
    }

    private static boolean has(ColumnName name, Set<String> markers) {
        return markers.contains(name.plain())
                || name.words().stream()
                        .anyMatch(word -> markers.contains(word)
                                || markers.contains(TIME_WORD.matcher(word).replaceFirst("")));
    }
}
