package adaptivemorphology.commands;

import adaptivemorphology.amoeba.GraphAmoebaFilter;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.base.internal.TableCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import adaptivemorphology.graph.Graph;
import adaptivemorphology.graph.GraphPdeFilter;
import adaptivemorphology.graph.Norm;
import adaptivemorphology.graph.Scheme;
import adaptivemorphology.graph.Weight;
import adaptivemorphology.graph.internal.GraphLimits;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Like;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.options.internal.UsedWhen;
import adaptivemorphology.table.internal.Columns;
import adaptivemorphology.table.internal.CsvReader;
import adaptivemorphology.table.internal.DecimalMark;
import ij.measure.ResultsTable;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs a {@link GraphPdeFilter} or a {@link GraphAmoebaFilter} on a column of a table whose rows are points. */
@Plugin(
        type = Command.class,
        label = "Graph Morphology on Table",
        description = "Filters a measurement over neighbouring cells or points, and adds the result as a column.",
        visible = false,
        headless = true)
public final class GraphTableCommand extends MorphologyCommand implements TableCommand {
    private static final String AMOEBA = "Amoeba";

    @Parameter(
            label = "Operation",
            description = "What to make of the erosion and the dilation. With the Flat scheme, an opening lowers"
                    + " isolated high values, and the white top-hat finds them. Mean"
                    + " and Median need the Amoeba scheme.",
            persist = false)
    @Essential
    private String operation = Operation.OPENING.toString();

    @Parameter(
            label = "Coordinate columns",
            description = "The columns that place a row, with commas between them. All must have the same unit.",
            persist = false)
    @Essential
    private String coordinates = "X,Y";

    @Parameter(label = "Value column", description = "The column to filter.", persist = false)
    @Essential
    private String value = "Area";

    @Parameter(
            label = "New column",
            description =
                    "The heading of the result. If empty, the value column and the operation, as in \"Area opening\".",
            required = false,
            persist = false)
    private String output = "";

    @Parameter(
            label = "Graph",
            description = "A row's neighbours: the k nearest rows and those that pick it, or all rows within tau.",
            choices = {"Nearest", "Radius"},
            persist = false)
    private String graph = "Nearest";

    @Parameter(
            label = "Neighbours (k)",
            description = "How many nearest rows each row picks.",
            min = "1",
            max = "" + GraphLimits.NEIGHBOURS,
            persist = false)
    @UsedWhen("graph=Nearest")
    @Slider(from = 1, to = 30)
    private int k = 6;

    @Parameter(
            label = "Tau (units of the coordinates)",
            description = "Rows at most this far apart are neighbours.",
            max = "1e12",
            persist = false)
    @UsedWhen("graph=Radius")
    private double tau = 20;

    @Parameter(
            label = "Scheme",
            description = "PDE follows the weights, and its openings are approximate. Flat takes all"
                    + " neighbours. Amoeba takes the rows that a path of small differences leads to.",
            choices = {"PDE", "Flat", AMOEBA},
            persist = false)
    private String scheme = "PDE";

    @Parameter(persist = false)
    @Like(GraphPdeCommand.class)
    private Weight weight = Weight.GAUSSIAN;

    @Parameter(persist = false)
    @Like(GraphPdeCommand.class)
    @Essential(false)
    private double sigma = 20;

    @Parameter(persist = false)
    @Like(GraphPdeCommand.class)
    private Norm norm = Norm.TWO;

    @Parameter(persist = false)
    @Like(GraphPdeCommand.class)
    @UsedWhen("scheme=PDE|Flat")
    private double time = 3;

    @Parameter(persist = false)
    @Like(GraphAmoebaCommand.class)
    @UsedWhen("scheme=Amoeba")
    @Essential(false)
    private int hops = 10;

    @Parameter(persist = false)
    @Like(GraphAmoebaCommand.class)
    @UsedWhen("scheme=Amoeba")
    @Essential(false)
    private double radius = 20;

    @Parameter(persist = false)
    @Like(GraphAmoebaCommand.class)
    @UsedWhen("scheme=Amoeba")
    private double lambda = 1;

    @Parameter(
            label = "Path",
            description = "Whether the radius limits the Sum of the weights along a path, or only their Max.",
            persist = false)
    @UsedWhen("scheme=Amoeba")
    private GraphAmoebaFilter.Norm path = GraphAmoebaFilter.Norm.SUM;

    @Parameter(
            label = "Pilot column",
            description = "The column that sets the weights. If empty, the value column.",
            required = false,
            persist = false)
    @UsedWhen({"weight=Gaussian|Inverse", "scheme=Amoeba"})
    private String pilot = "";

    @Parameter(
            label = "Grey unit (0 = automatic)",
            description = "The difference in the pilot that one grey unit stands for. Automatic: 1/255 of its"
                    + " range from the 0.1st to the 99.9th percentile.",
            max = "1e38",
            persist = false)
    @UsedWhen({"weight=Gaussian|Inverse", "scheme=Amoeba"})
    private double unit;

    @Parameter(
            label = "Decimal mark",
            description = "That of the CSV file. Auto asks for it only where the file leaves it open.",
            persist = false)
    private DecimalMark decimal = DecimalMark.AUTO;

    @Parameter(
            label = "Encoding",
            description = "That of a CSV file with no byte-order mark, such as windows-1252.",
            persist = false)
    private String encoding = "UTF-8";

    @Parameter(
            label = "CSV file",
            description = "The table to read. If empty, the Results table is used.",
            required = false,
            persist = false)
    @Essential
    private File file;

    @Override
    public List<String> choicesOf(String key) {
        if (!key.equals("operation")) return Collections.emptyList();
        Stream<String> derived = Stream.of(Operation.values())
                .filter(each -> each != Operation.EDGES)
                .map(Operation::toString);
        return Stream.concat(derived, Stream.of("Mean", "Median")).collect(Collectors.toList());
    }

    @Override
    protected void execute() {
        List<String> axes =
                Stream.of(coordinates.split(",", -1)).map(String::trim).collect(Collectors.toList());
        String pilotColumn = pilot.isEmpty() ? value : pilot;
        List<String> needed = new ArrayList<>(axes);
        Collections.addAll(needed, value, pilotColumn);
        if (needed.contains(""))
            throw new IllegalArgumentException("A column's name in coordinates or value is empty.");
        ResultsTable table = file == null ? copyOfResults() : CsvReader.read(file.toPath(), needed, encoding, decimal);
        Columns.refuseSummary(table);
        String heading = newHeading(table, needed);
        double[] values = Columns.numbers(table, value);
        double[][] points =
                axes.stream().map(axis -> Columns.numbers(table, axis)).toArray(double[][]::new);
        GreyImage guide = GreyImage.of(ArrayImgs.doubles(Columns.numbers(table, pilotColumn), values.length));
        double[] results = filter(graph(points, values), Pilot.of(unit > 0 ? guide.withUnit(unit) : guide, 0), values);
        table.setValues(heading, withoutSpuriousDigits(results, values));
        setTable(table);
    }

    private double[] filter(Graph rows, Pilot guide, double[] values) {
        Operation derived = Stream.of(Operation.values())
                .filter(each -> each.toString().equals(operation))
                .findAny()
                .orElse(null);
        if (scheme.equals(AMOEBA)) {
            GraphAmoebaFilter amoebas = new GraphAmoebaFilter(hops, radius)
                    .graph(rows)
                    .norm(path)
                    .lambda(lambda)
                    .pilot(guide);
            if (derived != null) return amoebas.apply(derived, values);
            return operation.equals("Mean") ? amoebas.mean(values) : amoebas.median(values);
        }
        if (derived == null) throw new IllegalArgumentException("operation=" + operation + " needs scheme=Amoeba.");
        return new GraphPdeFilter(rows)
                .scheme(scheme.equals("Flat") ? Scheme.FLAT : Scheme.PDE)
                .weight(weight)
                .sigma(sigma)
                .norm(norm)
                .time(time)
                .pilot(guide)
                .apply(derived, values);
    }

    private static ResultsTable copyOfResults() {
        ResultsTable results = ResultsTable.getResultsTable();
        if (results.size() > 0) return (ResultsTable) results.clone();
        throw new IllegalArgumentException("The Results table is empty. Measure something, or give a CSV file.");
    }

    private String newHeading(ResultsTable table, List<String> needed) {
        String heading = output.isEmpty()
                ? Columns.find(value, Arrays.asList(table.getHeadings())) + " " + operation.toLowerCase(Locale.ROOT)
                : output;
        if (needed.stream().noneMatch(heading::equalsIgnoreCase)) return heading;
        throw new IllegalArgumentException(
                "The new column \"" + heading + "\" would replace an input. Give another output.");
    }

    private Graph graph(double[][] points, double[] values) {
        // A row without a value must not use up one of another row's k picks.
        for (int row = 0; row < values.length; row++) {
            if (!Double.isFinite(values[row])) points[0][row] = Double.NaN;
        }
        return Job.steps(2)
                .next(() ->
                        graph.equals("Nearest") ? Graph.ofNearestPoints(k, points) : Graph.ofPointsWithin(tau, points));
    }

    /** Single precision turns 0.1 into 0.10000000149. A value that has not moved keeps all its digits. */
    private static double[] withoutSpuriousDigits(double[] results, double[] values) {
        Workers.forRanges(results.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                float result = (float) results[row];
                results[row] = result == (float) values[row] ? values[row] : Double.parseDouble(Float.toString(result));
            }
        });
        return results;
    }
}
