package dev.firebreak.measure;

import java.io.Serializable;

/**
 * How far a disease of one strength reaches under the node equations, as shares of all nodes, each to 1e-7.
 *
 * @param s the cure ratio δ/β: the larger, the weaker the disease
 * @param prevalence the share that is infected at any one time once SIS is endemic
 * @param finalSize the share that one SIR outbreak ever infects
 */
public record CurvePoint(double s, double prevalence, double finalSize) implements Serializable {}
