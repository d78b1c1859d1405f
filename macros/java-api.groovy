// The Java API from a script. In Fiji, open this file in the script editor and press Run.
import adaptivemorphology.core.Element
import adaptivemorphology.core.FixedElementFilter
import adaptivemorphology.core.Operation
import adaptivemorphology.levelling.Levelling
import adaptivemorphology.levelling.LevellingType
import adaptivemorphology.levelling.Marker
import adaptivemorphology.measure.Similarity
import net.imglib2.img.array.ArrayImgs

// Any ImgLib2 image will do. For an open image in Fiji: net.imglib2.img.display.imagej.ImageJFunctions.wrapReal(imp)
def random = new Random(1)
def truth = ArrayImgs.floats(128, 128)
def noisy = ArrayImgs.floats(128, 128)
for (y in 0..127) for (x in 0..127) {
    def value = Math.hypot(x - 64, y - 64) < 40 ? 180 : 60
    truth.getAt(x, y).setReal(value as double)
    noisy.getAt(x, y).setReal(value + 20 * random.nextGaussian())
}

def centre = new FixedElementFilter(Element.DISK, 2).apply(Operation.CENTRE, noisy)
def levelled = new Levelling(LevellingType.VISCOUS).apply(noisy, Marker.AASF, 4)

[noisy: noisy, centre: centre, levelled: levelled].each { name, image ->
    println String.format(Locale.ROOT, "%-9s %.1f dB", name, Similarity.psnr(image, truth, 255))
}
