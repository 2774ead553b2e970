package dev.firebreak.measure;

import java.io.Serializable;

/**
 * A computed number.
 *
 * @param value the number
 * @param error an estimate of its absolute error, meant to cover the true one; for a mean over random runs, its standard error
 */
public record Estimate(double value, double error) implements Serializable {}
