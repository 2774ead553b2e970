package dev.firebreak.internal.numeric;

import java.util.List;

/** A square matrix that is costly to visit, so that one pass over it should serve several vectors. */
public interface BatchOperator {
    int size();

    /** Sets each product to this matrix times the vector at the same index, whichever vectors share the pass. */
    void apply(List<double[]> vectors, List<double[]> products);
}
