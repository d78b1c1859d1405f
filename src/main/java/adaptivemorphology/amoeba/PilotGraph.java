package adaptivemorphology.amoeba;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.graph.internal.Adjacency;
import adaptivemorphology.graph.internal.Topology;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** The pilot on a graph with edges of its own. Its cells are the vertices. */
final class PilotGraph extends PilotCells {
    private final Adjacency edges;
    private final int directions;

    private PilotGraph(Adjacency edges, Volume vertices, List<Volume> blurred) {
        super(vertices, blurred, vertices.pixelCount(), row -> row * vertices.width);
        this.edges = edges;
        directions = edges.mostNeighbours();
    }

    static PilotGraph of(Topology graph, List<Volume> blurred, Volume image) {
        Adjacency edges = Topology.lay(graph, image, () -> blurred);
        return new PilotGraph(
                edges,
                edges.atVertices(image),
                blurred.stream().map(edges::atVertices).collect(Collectors.toList()));
    }

    @Override
    int directions() {
        return directions;
    }

    @Override
    int neighbours(int cell, int[] out) {
        return edges.neighbours(cell, out);
    }

    @Override
    List<int[]> element(Walk walk, Volume f, int row, int x) {
        int centre = edges.vertexAt(f, row, x);
        if (centre == Adjacency.NONE) return Collections.singletonList(new int[] {x, row % f.height, row / f.height});
        BitSet members = new BitSet();
        for (int i = walk.from(centre) - 1; i >= 0; i--) members.set(walk.cells[i]);
        List<int[]> pixels = new ArrayList<>();
        for (int r = 0; r < f.rowCount(); r++) {
            for (int column = 0; column < f.width; column++) {
                int vertex = edges.vertexAt(f, r, column);
                if (vertex != Adjacency.NONE && members.get(vertex))
                    pixels.add(new int[] {column, r % f.height, r / f.height});
            }
        }
        return pixels;
    }

    @Override
    Volume atVertices(Volume f) {
        return edges.atVertices(f);
    }

    @Override
    Volume atPixels(Volume values, Volume f) {
        return edges.atPixels(values, f);
    }
}
