package adaptivemorphology.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.runner.internal.BlockRunner;
import adaptivemorphology.runner.internal.Crew;
import adaptivemorphology.runner.internal.Member;
import adaptivemorphology.runner.internal.Workspace;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Work by blocks that is broken off, shared between processes, or done twice. */
class ResumingTest {
    private static final int SIDE = 16;

    private final ImagePlus image = Commands.imagePlus(Pixels.random(new Random(1), 40, 35, 1), 16);

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"Structurally Adaptive Filter, last=4", "Flat Zones, slope=60", "Oriented Ellipse Filter, sigma=1"})
    void aKilledRunGoesOnFromItsFinishedStages(String label, String options) throws IOException {
        Subject subject = new Subject(label);
        List<String> stages = new ArrayList<>();
        run(subject.command(image, options), "whole", "same", noting(stages, -1));
        for (int last : new int[] {1, stages.size() / 2, stages.size() - 1}) {
            assertThrows(
                    CancellationException.class,
                    () -> run(subject.command(image, options), "killed", "same", noting(new ArrayList<>(), last)));
            List<String> again = new ArrayList<>();
            subject.values(image, options)
                    .assertMatches(run(subject.command(image, options), "left", "same", noting(again, -1)), 0);
            assertFalse(again.contains(stages.get(0)), "The first stage was finished.");
            assertEquals(0, folder.toFile().list().length);
        }
    }

    @Test
    void whatAnotherRunLeftIsNotTakenUp() throws IOException {
        Subject subject = new Subject("Levelling");
        assertThrows(
                CancellationException.class,
                () -> run(subject.command(image, "size=1"), "killed", "size=1", noting(new ArrayList<>(), 1)));
        subject.values(image, "size=3")
                .assertMatches(run(subject.command(image, "size=3"), "left", "size=3", Crew.LOCAL), 0);
    }

    @Test
    void twoRunsCannotShareAWorkspace() throws IOException {
        Subject subject = new Subject("Levelling");
        List<String> refusals = new ArrayList<>();
        Pixels first = run(subject.command(image, ""), "shared", "same", (stage, blocks) -> {
            refusals.add(assertThrows(
                            IllegalArgumentException.class,
                            () -> run(subject.command(image, ""), "shared", "same", Crew.LOCAL))
                    .getMessage());
            return stage.run(blocks);
        });
        assertTrue(refusals.get(0).startsWith("Another run"));
        subject.values(image, "").assertMatches(first, 0);
    }

    /** Each member plans the run afresh. In the rounds of a levelling, answers get lost and tasks run twice. */
    @ParameterizedTest
    @CsvSource({"Levelling Pyramid, last=4", "Flat Zones, slope=60", "Graph PDE Morphology, time=1"})
    void membersOfACrewShareTheBlocks(String label, String options) throws IOException {
        Subject subject = new Subject(label);
        Crew crew = (stage, blocks) -> {
            int[] some = Arrays.copyOfRange(blocks, 0, (blocks.length + 1) / 2);
            int[] rest = Arrays.copyOfRange(blocks, blocks.length / 2, blocks.length);
            if (stage.name.endsWith("round")) asMember(subject.command(image, options), stage.name, rest);
            List<long[]> answers =
                    new ArrayList<>(List.of(asMember(subject.command(image, options), stage.name, some)));
            if (blocks.length > 1) {
                answers.add(asMember(
                        subject.command(image, options),
                        stage.name,
                        Arrays.copyOfRange(blocks, some.length, blocks.length)));
            }
            return stage.merge(answers);
        };
        subject.values(image, options).assertMatches(run(subject.command(image, options), "crew", "same", crew), 0);
    }

    private long[] asMember(ImageCommand command, String wanted, int[] blocks) {
        Member member = new Member(wanted, blocks);
        command.setBlocks(new BlockRunner(Workspace.joining(folder.resolve("crew")), SIDE, (stage, all) -> {
            assertEquals(wanted, stage.name, "The stages before it are done.");
            return member.run(stage, all);
        }));
        return member.resultOf(command);
    }

    /**
     * Notes each stage once, since the number of a levelling's rounds depends on the threads' timing. Halfway through
     * that stage, it puts the workspace aside as a kill would leave it, and stops.
     */
    private Crew noting(List<String> stages, int last) {
        return (stage, blocks) -> {
            if (!stages.contains(stage.name)) stages.add(stage.name);
            if (stages.size() - 1 != last) return stage.run(blocks);
            stage.run(Arrays.copyOf(blocks, (blocks.length + 1) / 2));
            assertTrue(folder.resolve("killed")
                    .toFile()
                    .renameTo(folder.resolve("left").toFile()));
            throw new CancellationException();
        };
    }

    private Pixels run(ImageCommand command, String name, String identity, Crew crew) throws IOException {
        try (Workspace workspace = new Workspace(folder.resolve(name), () -> identity)) {
            command.setBlocks(new BlockRunner(workspace, SIDE, crew));
            command.run();
            return Commands.pixels(command.regions().values().iterator().next());
        }
    }
}
