package dev.firebreak.report;

import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkBuilder;
import dev.firebreak.simulation.SimulationOptions;
import java.util.Arrays;
import java.util.List;

/** Tiny networks written in a line, and a disease whose outbreaks on them are known. */
@SuppressWarnings("deprecation") // periods given the released way must still be told
final class Sketch {
    /** With {@link #runs}, a link of weight 1 fails to pass this on with the chance e^-50. */
    static final Model CERTAIN = Model.sir(50, 1);

    private Sketch() {}

    /** Reads links such as "a-b", one-way links such as "a>b", weights such as "a-b:3", and lone nodes. */
    static NetworkBuilder of(String sketch) {
        NetworkBuilder network = Network.builder().directed(sketch.contains(">"));
        for (String item : sketch.split(" ", -1)) {
            String[] parts = item.split("[->:]", -1);
            switch (parts.length) {
                case 1 -> network.node(item);
                case 2 -> network.link(parts[0], parts[1]);
                default -> network.link(parts[0], parts[1], Double.parseDouble(parts[2]));
            }
        }
        return network;
    }

    static Network network(String sketch) {
        return of(sketch).build();
    }

    /** Returns a network whose nodes have a "role", each given as its value followed by its nodes: "nurse a b". */
    static Network withRoles(String sketch, String... roles) {
        NetworkBuilder network = of(sketch);
        for (String role : roles) {
            String[] words = role.split(" ", -1);
            Arrays.stream(words).skip(1).forEach(node -> network.attribute(node, "role", words[0]));
        }
        return network.build();
    }

    static FirstCases from(String... names) {
        return FirstCases.named(List.of(names));
    }

    /** Returns runs in which every case lasts exactly one unit of time. */
    static SimulationOptions runs(int count) {
        return SimulationOptions.seeded(7).withRuns(count).withPeriod("I", Period.fixed(1));
    }

    /** Returns the standard error of the share of so many runs in which something happened. */
    static double errorOfShare(double share, int runs) {
        return Math.sqrt(share * (1 - share) / (runs - 1));
    }
}
