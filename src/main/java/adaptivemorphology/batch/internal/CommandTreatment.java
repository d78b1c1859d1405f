package adaptivemorphology.batch.internal;

import adaptivemorphology.adapter.internal.Findings;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.adapter.internal.pixels.Spool;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.options.internal.Option;
import adaptivemorphology.runner.internal.BlockRunner;
import ij.ImagePlus;
import ij.gui.Overlay;
import java.awt.Rectangle;
import java.util.List;
import java.util.stream.Collectors;

/** One command, whose options serve for every image. */
final class CommandTreatment implements Treatment {
    private final MorphologyCommand template;

    CommandTreatment(MorphologyCommand template) {
        if (!(template instanceof ImageCommand)) {
            throw new IllegalArgumentException(template.label() + " does not process files. Run it from a macro.");
        }
        this.template = template;
    }

    @Override
    public Treatment measuring() {
        MorphologyCommand copy = template.copy();
        for (Option option : copy.options().all()) {
            if (option.key.equals("measure")) option.set("Yes");
        }
        return new CommandTreatment(copy);
    }

    @Override
    public String line() {
        return template.macroLine();
    }

    @Override
    public boolean isSame(String version, String line) {
        if (!Releases.agree(version, template)) return false;
        if (line.equals(line())) return true;
        MacroLine parsed = MacroLine.parse(line);
        return parsed != null && parsed.means(template);
    }

    @Override
    public List<ImagePlus> otherInputs() {
        return template.options().all().stream()
                .map(Option::value)
                .filter(ImagePlus.class::isInstance)
                .map(ImagePlus.class::cast)
                .collect(Collectors.toList());
    }

    @Override
    public Products apply(RegionImage input, Spool spool, BlockRunner blocks) {
        ImageCommand command = (ImageCommand) template.copy();
        command.setSpool(spool);
        command.setBlocks(blocks);
        return run(command, input);
    }

    @Override
    public Products rehearse(RegionImage input) {
        ImageCommand command = (ImageCommand) template.copy();
        command.restrictTo(new Rectangle(1, 1), true);
        try {
            return Job.quietly(() -> run(command, input));
        } catch (IllegalArgumentException e) {
            // The corner may be to blame. If it is not, the run itself says the same.
            return null;
        }
    }

    private static Products run(ImageCommand command, RegionImage input) {
        command.setRegions(input);
        command.leaveRowsInFindings();
        command.run();
        Products products = new Products();
        command.results()
                .keySet()
                .forEach(part -> products.images.put(part, command.regions().get(part)));
        Findings findings = command.findings();
        products.setTable(findings.headings, findings.rows);
        products.info = command.info();
        products.isPicture = command.label().equals("Outline Objects");
        if (!findings.overlay.isEmpty()) {
            // A file run cannot draw on its input, so the outlines go on the result.
            ImagePlus result = products.mainHeader();
            if (result.getOverlay() == null) result.setOverlay(new Overlay());
            findings.overlay.forEach(result.getOverlay()::add);
        }
        products.rois.addAll(findings.rois);
        products.notes.addAll(findings.notes);
        return products;
    }

    @Override
    public boolean givesRois() {
        return template.options().text().matches("(.* )?rois=Yes.*");
    }

    @Override
    public boolean isThreadSafe() {
        return true;
    }
}
