package dev.firebreak.internal.search;

import java.util.List;

/** Appraises plans for VC, Ψ or the threshold by their {@link SearchGuide}. */
final class GuideAppraiser implements Appraiser {
    private static final List<SearchGuide.View> VIEWS =
            List.of(SearchGuide.View.WIDE, SearchGuide.View.SHARP, SearchGuide.View.WIDER);

    private final RemovableItems items;
    private final SearchGuide guide;
    private final GreedyMoves moves;

    GuideAppraiser(RemovableItems items, SearchGuide guide, GreedyMoves moves) {
        this.items = items;
        this.guide = guide;
        this.moves = moves;
    }

    @Override
    public double value(int[] plan) {
        moves.goTo(plan);
        return guide.value(Double.POSITIVE_INFINITY);
    }

    @Override
    public int views() {
        return VIEWS.size();
    }

    @Override
    public double[] effects(int[] plan, int view) {
        moves.goTo(plan);
        guide.look(VIEWS.get(view));
        double[] effects = new double[items.count()];
        for (int item : items.candidates()) {
            effects[item] = guide.effect(item);
        }
        return effects;
    }

    @Override
    public long work() {
        return moves.work();
    }
}
