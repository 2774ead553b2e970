package dev.firebreak.internal.numeric;

import static java.util.Objects.requireNonNull;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.numeric.AdaptiveQuadrature.Integrand;
import dev.firebreak.internal.numeric.AdaptiveQuadrature.Value;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Integrates a non-negative function with many small kinks at unknown places, by the trapezoid rule on an even grid that is halved
 * where the function is rough. The rule errs up or down at a kink by where in its cell that lies, and by nothing on average. So the
 * errors add up as a root of squares, and high differences of the values measure them.
 *
 * <p>Where the grid stays coarse, the missing values are interpolated (Deslauriers and Dubuc 1989). No value is ever discarded.
 */
public final class EvenGridQuadrature {
    private static final int FEWEST_CELLS = 32;

    /** A hundred times what weights over eight decades need. */
    private static final int MOST_CELLS = 50_000;

    /** The value midway between the two middle ones of eight, from the innermost pair outward. */
    private static final double[] MIDWAY = {1225. / 2048, -245. / 2048, 49. / 2048, -5. / 2048};

    /** The eighth difference, from its centre outward. */
    private static final double[] DIFFERENCE = {70, -56, 28, -8, 1};

    /**
     * The error, as a multiple of a cell's width times the root of the squared differences. At the worst place in its cell, a kink
     * gives 0.0051 and a step 0.0085. For many kinks this is five standard deviations.
     */
    private static final double SAFETY = 0.01;

    /** Halving a cell leaves a sixteenth of its squared error. */
    private static final double GAIN = 15. / 16;

    /** A cell is judged by so many differences around it, as a single one can vanish by chance. */
    private static final int WINDOW = 8;

    /** The cells that look smooth enough to be left tend to err the same way, so this part of their errors adds up in full. */
    private static final double BIAS = 0.035;

    /** One sweep halves no cell whose squared error is this many times below the largest, as two halvings of that may suffice. */
    private static final int SWEPT_RANGE = 256;

    private final Integrand function;
    private final LogarithmicScale axis;
    private final double end;
    private final int firstCells;

    /** By their places from 0 to 1, and times the stretch of the change of variable. */
    private final Map<Double, Value> solved = new HashMap<>();

    private final Map<Double, Double> interpolated = new HashMap<>();
    private List<Cell> cells = List.of();

    private record Cell(double from, double width) {
        double middle() {
            return from + width / 2;
        }
    }

    private EvenGridQuadrature(Integrand function, LogarithmicScale axis, double end) {
        this.function = function;
        this.axis = axis;
        this.end = end;
        firstCells = Math.max(FEWEST_CELLS, Integer.highestOneBit(function.pointsAtOnce()));
    }

    /**
     * Integrates from 0 to an end. The error returned includes that of the function's values.
     *
     * @throws ConvergenceException if the relative tolerance cannot be reached
     */
    public static Value integrate(Integrand function, LogarithmicScale axis, double end, double tolerance) {
        return new EvenGridQuadrature(function, axis, end).refineTo(tolerance);
    }

    private Value refineTo(double tolerance) {
        solved.put(0.0, new Value(0, 0));
        solved.put(1.0, new Value(0, 0));
        solve(IntStream.range(1, firstCells)
                .mapToDouble(cell -> (double) cell / firstCells)
                .toArray());
        cells = IntStream.range(0, firstCells)
                .mapToObj(cell -> new Cell((double) cell / firstCells, 1.0 / firstCells))
                .toList();
        while (cells.size() < MOST_CELLS) {
            double area = area();
            double[] squares = cells.stream()
                    .mapToDouble(cell -> Math.pow(error(cell) / area, 2))
                    .toArray();
            double ofValues = 1e-14
                    + cells.stream()
                                    .mapToDouble(cell ->
                                            cell.width * (errorAt(cell.from) + errorAt(cell.from + cell.width)) / 2)
                                    .sum()
                            / area;
            double scatter = Math.sqrt(Vectors.sum(squares));
            double ofRule =
                    scatter + BIAS * Arrays.stream(squares).map(Math::sqrt).sum();
            double error = ofValues + ofRule;
            if (error <= tolerance) {
                return new Value(area, error * area);
            }
            if (!(ofValues < tolerance)) {
                break;
            }
            halveRoughest(
                    squares,
                    Vectors.sum(squares) - Math.pow(Math.max(0, 0.95 * (tolerance - ofValues) * scatter / ofRule), 2));
        }
        throw new ConvergenceException("the integral did not reach the tolerance " + Words.number(tolerance)
                + "; try a larger " + Setting.TOLERANCE);
    }

    /** Halves the roughest cells, until that should remove an excess of squared errors. */
    private void halveRoughest(double[] squares, double excess) {
        int[] order = Vectors.falling(squares);
        List<Cell> halved = new ArrayList<>();
        double left = excess;
        for (int rank = 0;
                rank < order.length && left > 0 && squares[order[rank]] >= squares[order[0]] / SWEPT_RANGE;
                rank++) {
            halved.add(cells.get(order[rank]));
            left -= GAIN * squares[order[rank]];
        }
        halved.sort(Comparator.comparingDouble(Cell::from));
        solve(halved.stream().mapToDouble(Cell::middle).toArray());
        List<Cell> finer = new ArrayList<>();
        for (Cell cell : cells) {
            finer.addAll(
                    solved.containsKey(cell.middle())
                            ? List.of(new Cell(cell.from, cell.width / 2), new Cell(cell.middle(), cell.width / 2))
                            : List.of(cell));
        }
        cells = finer;
    }

    /** The grid is even in a variable that flattens both ends, so that the function goes on smoothly in its mirror image. */
    private void solve(double[] places) {
        double[] points = Arrays.stream(places)
                .map(place -> axis.between(0, end, place - StrictMath.sin(2 * Math.PI * place) / (2 * Math.PI)))
                .toArray();
        function.expect(points);
        for (int index = 0; index < places.length; index++) {
            double stretch = axis.width(0, end)
                    * axis.stretch(points[index])
                    * (1 - StrictMath.cos(2 * Math.PI * places[index]));
            Value value = function.apply(points[index]);
            solved.put(places[index], new Value(stretch * value.value(), stretch * value.error()));
        }
        interpolated.clear();
    }

    /** Each value beyond the first grid adds what interpolation had missed there. */
    private double area() {
        double area = 0;
        for (Cell cell : cells) {
            double spacing = spacing(cell.from);
            area += spacing * (value(cell.from) - (spacing < 1.0 / firstCells ? midway(cell.from) : 0));
        }
        return area;
    }

    private double errorAt(double place) {
        return requireNonNull(solved.get(place)).error();
    }

    private double error(Cell cell) {
        double squares = 0;
        for (int place = 1 - WINDOW / 2; place <= WINDOW / 2; place++) {
            squares += Math.pow(difference(cell.from + place * cell.width, cell.width), 2);
        }
        return SAFETY * cell.width * Math.sqrt(squares / WINDOW);
    }

    private double difference(double place, double spacing) {
        double sum = DIFFERENCE[0] * value(place);
        for (int away = 1; away < DIFFERENCE.length; away++) {
            sum += DIFFERENCE[away] * (value(place - away * spacing) + value(place + away * spacing));
        }
        return sum;
    }

    /** Returns the spacing of the coarsest grid that has a place. */
    private double spacing(double place) {
        double spacing = 1.0 / firstCells;
        while (place % spacing != 0) {
            spacing /= 2;
        }
        return spacing;
    }

    private double value(double place) {
        double mirrored = Math.min(Math.abs(place), 2 - place);
        Value known = solved.get(mirrored);
        return known != null ? known.value() : midway(mirrored);
    }

    private double midway(double place) {
        Double known = interpolated.get(place);
        if (known != null) {
            return known;
        }
        double spacing = spacing(place);
        double sum = 0;
        for (int pair = 0; pair < MIDWAY.length; pair++) {
            sum += MIDWAY[pair] * (value(place - (2 * pair + 1) * spacing) + value(place + (2 * pair + 1) * spacing));
        }
        interpolated.put(place, sum);
        return sum;
    }
}
