package adaptivemorphology.batch.internal;

import ij.gui.Roi;
import ij.io.RoiEncoder;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** ROIs in the form that ImageJ's ROI Manager opens. */
final class RoiZip {
    /** The archive's comment, by which it is known as ours. The ROI Manager drops it when it saves. */
    private static final String MARK = Provenance.PRODUCT + "ROIs";

    private RoiZip() {}

    static void write(List<Roi> rois, Path file) throws IOException {
        // A fixed time, so that the same ROIs give the same bytes.
        long time = new GregorianCalendar(2000, Calendar.JANUARY, 1).getTimeInMillis();
        Map<String, Integer> uses = new HashMap<>();
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setComment(MARK);
            for (Roi roi : rois) {
                String name = roi.getName() == null ? "roi" : roi.getName().replaceAll("[^\\w-]", "_");
                int use = uses.merge(name, 1, Integer::sum);
                ZipEntry entry = new ZipEntry(name + (use > 1 ? "." + use : "") + ".roi");
                entry.setTime(time);
                zip.putNextEntry(entry);
                zip.write(RoiEncoder.saveAsByteArray(roi));
            }
        }
    }

    static boolean isOurs(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return MARK.equals(zip.getComment());
        } catch (IOException e) {
            return false;
        }
    }
}
