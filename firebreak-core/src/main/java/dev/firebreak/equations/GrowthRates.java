package dev.firebreak.equations;

import java.util.OptionalDouble;

/**
 * How fast an outbreak grows while it is small: the inverse of its time scale. Each is empty where it does not apply. The
 * formulas are for SIS and SIR in continuous time; other models and discrete time use the same matrices.
 *
 * @param homogeneous β⟨k⟩ − δ
 * @param degree β⟨k²⟩/⟨k⟩ − δ, or β(⟨k²⟩ − ⟨k⟩)/⟨k⟩ − δ with the excess degree
 * @param node βρ − δ
 * @param xia the rate as Xia et al. print it: see {@link GrowthFormulas#xiaGrowthRate}
 */
public record GrowthRates(OptionalDouble homogeneous, OptionalDouble degree, OptionalDouble node, OptionalDouble xia) {}
