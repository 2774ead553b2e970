package dev.firebreak.network;

import java.util.OptionalDouble;

/**
 * The nodes that have one degree.
 *
 * @param degree their number of neighbours
 * @param nodes how many they are
 * @param neighbourDegree the mean degree of their neighbours (Youssef and Scoglio, Eqs. 20-21); empty for degree 0
 */
public record DegreeClass(int degree, int nodes, OptionalDouble neighbourDegree) {}
