package dev.firebreak.io.internal.side;

import dev.firebreak.InputException;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.io.internal.text.RowReader;
import dev.firebreak.network.Network;
import dev.firebreak.protection.Link;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a list of a network's links: the first two columns of a table, whose header, if any, says "source" and "target". */
public final class LinkListReader {
    private LinkListReader() {}

    /** Returns the links that the file names, in its order. */
    public static List<Link> read(Path file, Network network) {
        return SideFiles.read(file, text -> {
            List<Link> links = new ArrayList<>();
            try (RowReader reader = SideFiles.rows(text)) {
                CellScanner row = reader.next();
                if (row != null
                        && row.count() > 1
                        && row.text(0).equalsIgnoreCase("source")
                        && row.text(1).equalsIgnoreCase("target")) {
                    row = reader.next();
                }
                for (; row != null; row = reader.next()) {
                    links.add(link(row, network));
                }
            }
            return links;
        });
    }

    private static Link link(CellScanner row, Network network) {
        if (row.count() < 2) {
            throw row.fault("expected both ends of a link, but found only " + Words.quote(row.text(0))
                    + "; write source,target");
        }
        Link link = new Link(Escapes.rearm(row.text(0)), Escapes.rearm(row.text(1)));
        double weight;
        try {
            weight = network.weight(network.node(link.source()), network.node(link.target()));
        } catch (InputException unknown) {
            throw row.fault(unknown.getMessage(Notes.UNNAMED));
        }
        if (weight == 0) {
            throw row.fault("the network has no link from " + Words.quote(link.source()) + " to "
                    + Words.quote(link.target()) + "; take it out of the list");
        }
        return link;
    }
}
