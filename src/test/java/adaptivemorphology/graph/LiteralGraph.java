package adaptivemorphology.graph;

import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A graph as a matrix of ρ, NaN where there is no edge, with the equation written as it is defined. */
record LiteralGraph(double[][] rho) {
    static final double SIGMA = 35;

    interface Relation {
        boolean holds(int p, int q);
    }

    /** The symmetric closure of a relation. */
    static LiteralGraph of(int size, Relation joined, ToDoubleBiFunction<Integer, Integer> difference) {
        double[][] rho = new double[size][size];
        for (int p = 0; p < size; p++) {
            for (int q = 0; q < size; q++) {
                boolean edge = p != q && (joined.holds(p, q) || joined.holds(q, p));
                double value = edge ? difference.applyAsDouble(p, q) : Double.NaN;
                // A hole in the pilot leaves an edge of weight 0.
                rho[p][q] = edge && Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
            }
        }
        return new LiteralGraph(rho);
    }

    static LiteralGraph of(Pixels pilot, Relation joined) {
        return of(pilot.values().length, joined, (p, q) -> Math.abs(pilot.get(p) - pilot.get(q)));
    }

    /** Each vertex's first k candidates in its own order of preference. */
    static Relation picks(int size, int k, Relation candidate, IntFunction<Comparator<Integer>> preference) {
        List<List<Integer>> picks = IntStream.range(0, size)
                .mapToObj(p -> IntStream.range(0, size)
                        .filter(q -> q != p && candidate.holds(p, q))
                        .boxed()
                        .sorted(preference.apply(p))
                        .limit(k)
                        .toList())
                .toList();
        return (p, q) -> picks.get(p).contains(q);
    }

    /** The largest norm of a vertex's conductances, holes aside, and at least 1. */
    double stepsPerTime(Pixels f, Weight weight, Norm norm) {
        return f.inside()
                .mapToDouble(p -> norm(
                        norm,
                        neighbours(p)
                                .filter(q -> Double.isFinite(f.get(q)))
                                .mapToDouble(q -> conductance(weight, p, q))))
                .reduce(1, Math::max);
    }

    Pixels dilate(Pixels image, Weight weight, Norm norm, double time, double stepsPerTime) {
        int steps = (int) Math.ceil(time * stepsPerTime);
        Pixels result = image;
        for (int step = 0; step < steps; step++) {
            Pixels f = result;
            result = f.filter(p -> f.get(p)
                    + time
                            / steps
                            * norm(
                                    norm,
                                    neighbours(p)
                                            .filter(q -> Double.isFinite(f.get(q)))
                                            .mapToDouble(q ->
                                                    conductance(weight, p, q) * Math.max(0, f.get(q) - f.get(p)))));
        }
        return result;
    }

    Pixels dilateFlat(Pixels f, int steps) {
        int[][] others = new int[rho.length][];
        Arrays.setAll(
                others,
                p -> neighbours(p).filter(q -> Double.isFinite(f.get(q))).toArray());
        return steps == 0 ? f : dilateFlat(Literal.dilate(f, others), steps - 1);
    }

    private IntStream neighbours(int p) {
        return IntStream.range(0, rho.length).filter(q -> !Double.isNaN(rho[p][q]));
    }

    private double conductance(Weight weight, int p, int q) {
        return Math.sqrt(
                switch (weight) {
                    case GAUSSIAN -> Math.exp(-rho[p][q] * rho[p][q] / (SIGMA * SIGMA));
                    case INVERSE -> 1 / (1 + rho[p][q]);
                    case CONSTANT -> 1;
                });
    }

    private static double norm(Norm norm, DoubleStream terms) {
        return switch (norm) {
            case ONE -> terms.sum();
            case TWO -> Math.sqrt(terms.map(term -> term * term).sum());
            case INFINITY -> terms.max().orElse(0);
        };
    }
}
