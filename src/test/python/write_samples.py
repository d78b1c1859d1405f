"""write_samples.py FOLDER: image files from writers that are not ours (tifffile, libtiff, zarr, Pillow).

samples.json lists what each holds: for each series the sizes T, Z, C, Y, X and a file of its values as floats.
"""
import itertools
import json
import os
import struct
import subprocess
import sys
import warnings

import numcodecs
import numpy as np
import tifffile
import zarr
from PIL import Image

warnings.simplefilter("ignore")
os.chdir(sys.argv[1])
os.mkdir("values")
random = np.random.default_rng(1)
samples = []
Y, X = 37, 45
MICRONS = dict(PhysicalSizeX=0.2, PhysicalSizeY=0.25, PhysicalSizeZ=1500, PhysicalSizeZUnit="nm")


def noise(shape, dtype="u2"):
    dtype = np.dtype(dtype)
    if dtype.kind == "f":
        return (random.normal(size=shape) * 100).astype(dtype)
    if dtype.kind == "b":
        return random.random(shape) < 0.5
    native = dtype.newbyteorder("=")
    return random.integers(np.iinfo(native).min, np.iinfo(native).max, shape, native, endpoint=True).astype(dtype)


def holds(name, *series, **facts):
    """Each series is an array and its axes. Facts: size, channels, note, plugin (ImageJ reads it), refused."""
    described = []
    for array, axes in series:
        axes = axes.replace("S", "C")
        for axis in "TZC":
            if axis not in axes:
                array, axes = array[None], axis + axes
        array = array.transpose([axes.index(axis) for axis in "TZCYX"])
        values = f"values/{len(os.listdir('values'))}"
        (array * 255 if array.dtype == bool else array).astype(">f4").tofile(values)
        described.append(dict(sizes=array.shape, values=values))
    samples.append(dict(name=name, series=described, **facts))
    return name


def tiff(name, array, axes, facts=None, **options):
    options.setdefault("photometric", "rgb" if "S" in axes else "minisblack")
    tifffile.imwrite(holds(name, (array, axes), **facts or {}), array, **options)


def recoded(name, array, axes, *flags, **facts):
    tifffile.imwrite("plain", array, photometric="rgb" if "S" in axes else "minisblack", metadata=None)
    subprocess.run(["tiffcp", *flags, "plain", name], check=True, stderr=subprocess.DEVNULL)
    if "jpeg" in name:
        array = np.asarray(Image.open(name))
    holds(name, (array, axes), **facts)


def types_and_storage():
    for dtype, order in itertools.product("? u1 i1 u2 i2 u4 i4 u8 i8 f2 f4 f8".split(), "<>"):
        facts = dict(plugin=dtype in "? u1 u2 i2 i4 f4".split(), note="rounded" if dtype in "u4 i4 u8 i8 f8" else None)
        tiff(f"{np.dtype(dtype)}{ord(order)}.tif", noise((2, Y, X), dtype), "ZYX", facts, byteorder=order)
    tiff("exact.tif", noise((Y, X), "u2").astype("f8"), "YX")
    tiff("big.tif", noise((2, Y, X)), "ZYX", bigtiff=True, byteorder=">")
    tiff("tiles.tif", noise((2, Y, X), "i4") >> 8, "ZYX", tile=(16, 32), compression="zlib", predictor=True)
    tiff("plain-tiles.tif", noise((Y, X, 3), "u1"), "YXS", tile=(16, 16))
    tiff("wide.tif", noise((6, 3000)), "YX", dict(plugin=True))
    for codec, dtype in itertools.product("lzw lzw:2 zip zip:2 packbits zstd zstd:2".split(), ("u1", "u2")):
        plugin = "zstd" not in codec
        name = codec.replace(":", "-") + dtype
        recoded(f"{name}.tif", noise((2, Y, X), dtype), "ZYX", "-c", codec, "-r", "8", "-B", plugin=plugin)
        recoded(f"{name}-rgb.tif", noise((Y, X, 3), dtype), "YXS", "-c", codec, "-r", "8", plugin=plugin and dtype == "u1")
    recoded("long-lzw.tif", noise((300, 300), "u1") >> 6, "YX", "-c", "lzw", "-r", "300", plugin=True)
    recoded("planar-tiles.tif", noise((2, Y, X, 3), "u1"), "ZYXS", "-c", "lzw:2", "-p", "separate", "-t", "-w", "16", "-l", "16")
    recoded("bits.tif", noise((Y, X), "?"), "YX", "-c", "packbits", "-f", "lsb2msb")
    for dtype in "f2", "f4", "f8":
        recoded(f"predictor-{dtype}.tif", noise((Y, X), "f2").astype(dtype), "YX", "-c", "zip:3", "-t", "-w", "16", "-l", "16")
    recoded("predictor-rgb.tif", noise((Y, X, 3), "f4"), "YXS", "-c", "lzw:3")
    ramp = (np.indices((Y, X, 3)) * np.array([2, 3, 20])[:, None, None, None]).sum(0).astype("u1")
    recoded("jpeg-grey.tif", ramp[..., 0], "YX", "-c", "jpeg", "-r", "16")
    recoded("jpeg-rgb.tif", ramp, "YXS", "-c", "jpeg:r", "-t", "-w", "32", "-l", "32")
    recoded("jpeg-ycbcr.tif", ramp, "YXS", "-c", "jpeg", "-r", "16", tolerance=2)
    recoded("lzma.tif", ramp, "YXS", "-c", "lzma", refused="LZMA")
    for name, codec in ("absurd.tif", None), ("absurd-packed.tif", "zlib"):
        tifffile.imwrite(holds(name, refused="claims 20000x20000"), noise((Y, X)), compression=codec, metadata=None)
        with tifffile.TiffFile(name, mode="r+b") as file:
            for tag in "ImageWidth", "ImageLength", "RowsPerStrip":
                file.pages[0].tags[tag].overwrite(20000)
    for bits in 4, 12, 24:
        values = noise((Y, X), "u4") >> 32 - bits
        rows = np.packbits((values[..., None] >> np.arange(bits)[::-1] & 1).reshape(Y, -1), axis=1)
        name = holds(f"packed{bits}.tif", (values, "YX"))
        tifffile.imwrite(name, rows, byteorder=">", metadata=None)
        with tifffile.TiffFile(name, mode="r+b") as file:
            file.pages[0].tags["ImageWidth"].overwrite(X)
            file.pages[0].tags["BitsPerSample"].overwrite(bits)


def axes_and_series():
    tiff("imagej.tif", noise((2, 3, 2, Y, X)), "TZCYX", dict(plugin=True, size=[0.5, 0.25, 2]), imagej=True,
         resolution=(2, 4), metadata=dict(axes="TZCYX", spacing=2, unit="um"))
    tiff("imagej-one-page.tif", noise((5, Y, X)), "TYX", dict(plugin=True), imagej=True, truncate=True, metadata=dict(axes="TYX"))
    tiff("imagej-rgb.tif", noise((2, Y, X, 3), "u1"), "ZYXS", dict(plugin=True), imagej=True, metadata=dict(axes="ZYXS"))
    tiff("shaped.tif", noise((2, 5, Y, X)), "CTYX", metadata=dict(axes="CTYX"))
    tiff("shaped-one-page.tif", noise((5, Y, X)), "ZYX", truncate=True)
    tiff("unnamed.tif", noise((5, 2, Y, X)), "ZCYX", dict(note="taken as ZCYX"))
    tiff("rgb48.tif", noise((Y, X, 3)), "YXS", dict(plugin=True))
    tiff("rgb48-stack.tif", noise((5, Y, X, 3)), "ZYXS")
    tiff("rgb-planar.tif", noise((3, Y, X), "u1"), "SYX", dict(plugin=True), planarconfig="separate")
    tiff("four.tif", noise((4, Y, X), "u1"), "SYX", dict(note="channels"), planarconfig="separate")
    tiff("two-samples.tif", noise((Y, X, 2)), "YXC", planarconfig="contig")
    rgba = noise((Y, X, 4), "u1")
    tifffile.imwrite(holds("rgba.tif", (rgba[..., :3], "YXS"), note="transparency", plugin=True), rgba, photometric="rgb")
    stack, other = noise((3, Y, X)), noise((2, 20, 20), "u1")
    with tifffile.TiffWriter(holds("thumbnails.tif", (stack, "ZYX"))) as file:
        for plane in stack:
            file.write(plane[::4, ::4], subfiletype=1, metadata=None)
            file.write(plane, metadata=None)
    with tifffile.TiffWriter(holds("appended.tif", (stack, "ZYX"), plugin=True)) as file:
        for plane in stack:
            file.write(plane)
    for name, metadata in ("two.tif", {}), ("two-plain.tif", None), ("two.ome.tif", dict(axes="ZYX")):
        with tifffile.TiffWriter(holds(name, (stack, "ZYX"), (other, "ZYX"))) as file:
            for array in stack, other:
                file.write(array, photometric="minisblack", metadata=metadata)
    with tifffile.TiffWriter(holds("pyramid.ome.tif", (stack, "CYX"))) as file:
        options = dict(tile=(16, 16), compression="zlib", photometric="minisblack")
        file.write(stack, subifds=1, metadata=dict(axes="CYX"), **options)
        file.write(stack[:, ::2, ::2], subfiletype=1, **options)
    for order in map("".join, itertools.permutations("TZC")):
        metadata = dict(axes=order + "YX", Channel=dict(Name=["DAPI", "α & β"]), **MICRONS)
        tiff(f"{order}.ome.tif", noise([dict(T=4, Z=3, C=2)[axis] for axis in order] + [9, 11]), order + "YX",
             dict(size=[0.2, 0.25, 1.5], channels=["DAPI", "α & β"]), metadata=metadata)
    tiff("rgb.ome.tif", noise((2, Y, X, 3), "u1"), "TYXS", metadata=dict(axes="TYXS"))


def ome(body, uuid="", head=""):
    return f'<?xml version="1.0"?>{head}<OME xmlns="http://www.openmicroscopy.org/Schemas/OME/2016-06" UUID="{uuid}">{body}</OME>'


def sets_of_files():
    array = noise((2, 3, Y, X))

    def image(names):
        data = "".join(f'<TiffData FirstC="{c}" FirstZ="{z}" IFD="{2 - z}"><UUID FileName="{name}">u{c}</UUID></TiffData>'
                       for c, name in enumerate(names) for z in range(3))
        return f'<Image><Pixels DimensionOrder="XYCZT" SizeX="{X}" SizeY="{Y}" SizeC="2" SizeZ="3" SizeT="1">{data}</Pixels></Image>'

    def member(name, c, xml, **facts):
        tifffile.imwrite(holds(name, (array, "CZYX"), **facts), array[c, ::-1], photometric="minisblack", description=xml, metadata=None)

    for c in 0, 1:
        member(f"set{c}.ome.tif", c, ome(image(["set0.ome.tif", "set1.ome.tif"]), f"u{c}"))
        member(f"part{c}.ome.tif", c, ome('<BinaryOnly MetadataFile="parts.companion.ome"/>', f"u{c}"))
    with open(holds("parts.companion.ome", (array, "CZYX")), "w") as file:
        file.write(ome(image(["part0.ome.tif", "part1.ome.tif"])))
    member("renamed.ome.tif", 0, ome(image(["gone.ome.tif", "set1.ome.tif"]), "u0"))
    member("one-uuid.ome.tif", 0, ome(image(["one-uuid.ome.tif", "set1.ome.tif"]).replace("u1", "u0"), "u0"))
    member("lonely.ome.tif", 0, ome(image(["lonely.ome.tif", "gone.ome.tif"]), "u0"), refused="gone.ome.tif is missing")
    member("above.ome.tif", 0, ome(image(["above.ome.tif", "../set1.ome.tif"]), "u0"), refused="outside its folder")
    member("entity.ome.tif", 0, ome("&e;", head='<!DOCTYPE OME [<!ENTITY e SYSTEM "samples.json">]>'), refused="DOCTYPE")


def planes_that_are_not_there():
    array = noise((3, Y, X))

    def image(data, planes=1):
        return f'<Image><Pixels DimensionOrder="XYCZT" SizeX="{X}" SizeY="{Y}" SizeC="1" SizeZ="{planes}" SizeT="1">{data}</Pixels></Image>'

    def write(name, pages, description, **options):
        tifffile.imwrite(name, pages, photometric="minisblack", description=description, metadata=None, **options)

    wells = image('<TiffData IFD="0"/>') + image('<TiffData PlaneCount="0"/>') + image('<TiffData IFD="1"/>')
    write(holds("wells.ome.tif", (array[0], "YX"), (array[1], "YX"), note="hold no planes"), array[:2], ome(wells))
    array[1] = 0
    gap = image('<TiffData IFD="0"/><TiffData IFD="1" FirstZ="2"/>', 3)
    write(holds("gap.ome.tif", (array, "ZYX"), note="only 2 of its 3 planes"), array[::2], ome(gap))
    stranger = image('<TiffData IFD="0"/><TiffData IFD="0" FirstZ="1"><UUID FileName="set1.ome.tif">u7</UUID></TiffData>', 2)
    write(holds("stranger.ome.tif", refused="another UUID"), array[0], ome(stranger, "u6"))
    write(holds("claims.tif", (array[0], "YX"), note="promises 5"), array[0], "ImageJ=1.54p\nimages=5\n", compression="zlib")


def write_json(path, content):
    os.makedirs(os.path.dirname(path), exist_ok=True)
    with open(path, "w") as file:
        json.dump(content, file)


def multiscales(axes, path="0"):
    kinds = dict(t="time", c="channel")
    scale = [dict(z=1500, y=0.25, x=0.2).get(axis, 1) for axis in axes]
    units = dict(z="nanometer", y="micrometer", x="micrometer")
    return dict(multiscales=[dict(
        axes=[dict(name=axis, type=kinds.get(axis, "space"), **(dict(unit=units[axis]) if axis in units else {})) for axis in axes],
        datasets=[dict(path=path, coordinateTransformations=[dict(type="scale", scale=scale)])])],
        omero=dict(channels=[dict(label="DAPI", color="0000FF"), dict(label="GFP")]))


def zarr_2():
    codecs = dict(none=None, zstd=numcodecs.Zstd(), gzip=numcodecs.GZip(), zlib=numcodecs.Zlib())
    for cname, shuffle in ("lz4", 1), ("zstd", 2), ("blosclz", 0), ("zlib", 1):
        codecs["blosc-" + cname] = numcodecs.Blosc(cname, shuffle=shuffle)
    for (name, codec), dtype in zip(codecs.items(), "? >u2 <i2 i1 <f2 >f4 u1 <u2".split()):
        array = noise((5, Y, X), dtype)
        array[:, ::2] = 0
        zarr.save_array(holds(f"{name}.zarr", (array, "ZYX")), array, chunks=(2, 16, 32), compressor=codec, order="CF"[len(name) % 2])
    zarr.save_array(holds("bz2.zarr", refused="bz2"), array, compressor=numcodecs.BZ2())
    zarr.save_array(holds("delta.zarr", refused="delta"), array, filters=[numcodecs.Delta("u2")])
    zarr.open(holds("absurd.zarr", refused="too much"), "w", shape=(10 ** 9, 10 ** 9), chunks=(64, 64), dtype="u1")
    for dtype, fill in ("f4", np.nan), ("f2", -2.5), ("i2", -7):
        sparse = zarr.open(f"sparse-{dtype}.zarr", "w", shape=(Y, X), chunks=(16, 16), dtype=dtype, fill_value=fill)
        sparse[3:9, 20:] = 5
        holds(f"sparse-{dtype}.zarr", (sparse[:], "YX"))
    array = noise((3, 2, 4, Y, X))
    facts = dict(size=[0.2, 0.25, 1.5], channels=["DAPI", "GFP"])
    wells = zarr.group(holds("plate.zarr", (array, "TCZYX"), (array + 1, "TCZYX"), **facts))
    for group, values in (zarr.group(holds("ome.zarr", (array, "TCZYX"), **facts)), array), \
            (wells.create_group("A/2/0"), array), (wells.create_group("A/10/0"), array + 1):
        group.attrs.update(multiscales("tczyx", "s0"))
        group.array("s0", values, chunks=(1, 1, 3, 20, 20), dimension_separator="/")
    zarr.group(holds("above.zarr", refused="outside its folder")).attrs.update(multiscales("tczyx", "../ome.zarr/s0"))


def zarr_versions():
    array = noise((1, 2, 1, Y, X))
    for name, version, facts in ("nested.zarr", "0.2", {}), ("future.zarr", "0.9", dict(refused="0.9, is unsupported")):
        group = zarr.group(holds(name, (array, "TCZYX"), **facts))
        group.attrs["multiscales"] = [dict(version=version, datasets=[dict(path="0")])]
        group.array("0", array, chunks=(1, 1, 1, 20, 20), dimension_separator="/")
        with open(f"{name}/0/.zarray") as file:
            write_json(file.name, {key: value for key, value in json.load(file).items() if key != "dimension_separator"})
    write_json(holds("v4.zarr", refused="4, is unsupported") + "/zarr.json", dict(zarr_format=4, node_type="array"))


def crc32c(data):
    crc = 0xffffffff
    for byte in data:
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ (0x82f63b78 if crc & 1 else 0)
    return data + struct.pack("<I", crc ^ 0xffffffff)


def zarr_3():
    """Debian's zarr predates version 3, so this follows its specification, with numcodecs' compressors."""
    def named(name, **configuration):
        return dict(name=name, configuration=configuration)

    little = named("bytes", endian="little")
    inner, outer = (1, 2, 8, 16), (1, 4, 24, 32)
    kinds = dict(
        end=([little, named("zstd", level=1, checksum=False)], lambda a: numcodecs.Zstd().encode(a.tobytes())),
        start=([little, named("blosc", cname="lz4", clevel=5, shuffle="shuffle", typesize=2, blocksize=0)],
               lambda a: numcodecs.Blosc().encode(a.copy())),
        unsharded=([named("transpose", order=[2, 0, 3, 1]), named("bytes", endian="big"), named("gzip", level=1), named("crc32c")],
                   lambda a: crc32c(numcodecs.GZip().encode(a.transpose(2, 0, 3, 1).astype(">u2").tobytes()))))

    def pieces(array, shape):
        for place in np.ndindex(*[-(-size // side) for size, side in zip(array.shape, shape)]):
            piece = array[tuple(slice(i * side, (i + 1) * side) for i, side in zip(place, shape))]
            yield place, np.pad(piece, [(0, side - size) for size, side in zip(piece.shape, shape)], constant_values=7)

    def shard(array, encode, first):
        chunks = [b"" if (piece == 7).all() else encode(piece) for _, piece in pieces(array, inner)]
        offsets = np.cumsum([16 * len(chunks) + 4 if first else 0] + [len(chunk) for chunk in chunks])
        index = crc32c(b"".join(struct.pack("<qq", *((at, len(chunk)) if chunk else (-1, -1))) for at, chunk in zip(offsets, chunks)))
        return index + b"".join(chunks) if first else b"".join(chunks) + index

    for kind, (codecs, encode) in kinds.items():
        array = noise((2, 5, Y, X))
        array[0, :, :24, :32] = array[1, :, :8] = 7
        name = holds(f"v3-{kind}.zarr", (array, "CZYX"), size=[0.2, 0.25, 1.5], channels=["DAPI", "GFP"])
        write_json(f"{name}/zarr.json", dict(zarr_format=3, node_type="group", attributes=dict(ome=dict(version="0.5", **multiscales("czyx")))))
        sharding = named("sharding_indexed", chunk_shape=inner, codecs=codecs, index_codecs=[little, named("crc32c")], index_location=kind)
        write_json(f"{name}/0/zarr.json", dict(
            zarr_format=3, node_type="array", shape=array.shape, data_type="uint16", fill_value=7,
            chunk_grid=named("regular", chunk_shape=outer), chunk_key_encoding=named("default", separator="/"),
            codecs=codecs if kind == "unsharded" else [sharding]))
        for place, piece in pieces(array, outer):
            if (piece != 7).any():
                path = "/".join([name, "0/c", *map(str, place)])
                os.makedirs(os.path.dirname(path), exist_ok=True)
                with open(path, "wb") as file:
                    file.write(encode(piece) if kind == "unsharded" else shard(piece, encode, kind == "start"))


def pictures():
    grey, deep, rgb = noise((Y, X), "u1"), noise((Y, X)), noise((Y, X, 3), "u1")
    for name, array in dict(png=grey, pgm=grey, bmp=rgb, ppm=rgb, gif=grey).items():
        Image.fromarray(array).save("picture." + name, optimize=False)
        holds("picture." + name, (array, "YXS"[:array.ndim]), plugin=True)
    Image.fromarray(deep.astype("i4")).save(holds("deep.png", (deep, "YX"), plugin=True))
    Image.fromarray(np.dstack([grey, grey[::-1]])).save(holds("alpha.png", (grey, "YX"), plugin=True, note="transparency"))
    palette = random.permutation(256).astype("u1")
    indexed = Image.fromarray(grey)
    indexed.putpalette(palette.repeat(3).tobytes())
    indexed.save(holds("shuffled.png", (palette[grey], "YX"), plugin=True))
    Image.fromarray(grey).save("picture.jpg")
    holds("picture.jpg", (np.asarray(Image.open("picture.jpg")), "YX"), plugin=True, tolerance=1)
    cards = dict(SIMPLE="T", BITPIX=8, NAXIS=2, NAXIS1=X, NAXIS2=Y)
    head = "".join(f"{key:8}= {value:>20}".ljust(80) for key, value in cards.items()) + "END"
    with open(holds("picture.fits", (grey, "YX"), plugin=True), "wb") as file:
        file.write(head.ljust(2880).encode() + grey[::-1].tobytes())


for write in types_and_storage, axes_and_series, sets_of_files, planes_that_are_not_there, zarr_2, zarr_3, zarr_versions, pictures:
    write()
write_json("./samples.json", samples)
