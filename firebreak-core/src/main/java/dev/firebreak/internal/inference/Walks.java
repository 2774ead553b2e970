package dev.firebreak.internal.inference;

import dev.firebreak.internal.random.RandomStream;

/** Random steps along links in either direction, which can be undone. */
final class Walks {
    private Walks() {}

    static int degree(Exposures links, int host) {
        return links.from(host).size()
                + (links.isSymmetric() ? 0 : links.to(host).size());
    }

    /** Returns where some steps lead. The way back is as likely, but for the ratio of the two ends' degrees. */
    static int from(Exposures links, int host, int steps, RandomStream dice) {
        int at = host;
        for (int step = 0; step < steps && degree(links, at) > 0; step++) {
            int choice = dice.below(degree(links, at));
            HostLinks outgoing = links.from(at);
            at = choice < outgoing.size()
                    ? outgoing.other(outgoing.first + choice)
                    : links.to(at).other(links.to(at).first + choice - outgoing.size());
        }
        return at;
    }

    /** Returns the logarithm of the chance of the way back over that of the way there. */
    static double logBack(Exposures links, int from, int to) {
        return Logs.log((double) degree(links, from) / degree(links, to));
    }
}
