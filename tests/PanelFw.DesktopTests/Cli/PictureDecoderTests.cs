using System.IO.Compression;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Jpeg;
using SixLabors.ImageSharp.Formats.Webp;
using SixLabors.ImageSharp.Metadata.Profiles.Exif;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing;

namespace PanelFw.DesktopTests;

/// <summary>The files are written by another library than the one that reads them.</summary>
[TestClass]
public class PictureDecoderTests
{
    // Adam7 has passes with no pixels in a picture under 5 wide or high.
    [TestMethod]
    [DataRow(1, 1)]
    [DataRow(2, 3)]
    [DataRow(4, 100)]
    [DataRow(100, 4)]
    public void NarrowInterlacedPngIsRead(int width, int height)
    {
        using Image<Rgba32> image = Ramp(width, height);
        Matches(image, Interlaced(image), 0);
    }

    [TestMethod]
    public void LosslessWebpKeepsItsColoursAndTransparency()
    {
        using Image<Rgba32> image = Ramp(20, 10);
        image[3, 3] = new(200, 100, 50, 128);
        Matches(image, Encoded(image, new WebpEncoder { FileFormat = WebpFileFormatType.Lossless }), 0);
    }

    // A phone's motion photo has a film after its end, in which any of JPEG's markers may occur.
    [TestMethod]
    public void JpegMayBeFollowedByAnything()
    {
        using Image<Rgba32> image = new(8, 8, new(128, 128, 128));
        Matches(image, [.. Encoded(image, new JpegEncoder()), .. "ftypmp42"u8, 0xFF, 0xDA, 1, 2], 1);
    }

    [TestMethod]
    public void PhotographIsTurnedUprightFromEachOrientation()
    {
        for (ushort orientation = 1; orientation <= 8; orientation++)
        {
            using Image<Rgba32> image = Ramp(24, 16);
            image.Metadata.ExifProfile = new();
            image.Metadata.ExifProfile.SetValue(ExifTag.Orientation, orientation);
            byte[] file = Encoded(image, new JpegEncoder { Quality = 100, ColorType = JpegColorType.YCbCrRatio444 });
            image.Mutate(picture => picture.AutoOrient());
            Matches(image, file, 6);
        }
    }

    [TestMethod]
    public void BitmapArrayOfOs2GivesItsFirstPicture()
    {
        using Image<Rgba32> image = Ramp(4, 4);
        byte[] bmp = Encoded(image, new SixLabors.ImageSharp.Formats.Bmp.BmpEncoder { BitsPerPixel = SixLabors.ImageSharp.Formats.Bmp.BmpBitsPerPixel.Pixel24 });

        // The array's header takes 14 bytes, and the pixels' place counts from its start.
        bmp[10] += 14;
        Matches(image, [.. "BA"u8, 40, .. new byte[11], .. bmp], 0);
    }

    [TestMethod]
    public void BmpNeedsNeitherItsPixelsPlaceNorItsLastPadding()
    {
        using Image<Rgba32> image = new(1, 1, new(30, 20, 10));
        Matches(image, [.. "BM"u8, .. new byte[12], 40, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 24, .. new byte[25], 10, 20, 30], 0);
    }

    // Two colours where eight bits would have 256.
    [TestMethod]
    public void Os2PaletteMayBeShort()
    {
        using Image<Rgba32> image = Image.LoadPixelData<Rgba32>([new Rgba32(6, 5, 4), new Rgba32(3, 2, 1)], 2, 1);
        Matches(image, [.. "BM"u8, 26, 0, 0, 0, 0, 0, 0, 0, 32, 0, 0, 0, 12, 0, 0, 0, 2, 0, 1, 0, 1, 0, 8, 0, 1, 2, 3, 4, 5, 6, 1, 0, 0, 0], 0);
    }

    // Where Windows puts the file's length, OS/2 puts that of the headers.
    [TestMethod]
    public void Os2RunsOf24BitsAreRead()
    {
        using Image<Rgba32> image = new(3, 1, new(30, 20, 10));
        Matches(image, [.. "BM"u8, 78, 0, 0, 0, 0, 0, 0, 0, 78, 0, 0, 0, 64, 0, 0, 0, 3, 0, 0, 0, 1, 0, 0, 0, 1, 0, 24, 0, 4, .. new byte[47], 3, 10, 20, 30, 0, 1], 0);
    }

    [TestMethod]
    [DataRow("png")]
    [DataRow("jpg")]
    [DataRow("webp")]
    [DataRow("bmp")]
    [DataRow("gif")]
    public void DamagedFileIsReadOrRefused(string ending)
    {
        using Image<Rgba32> image = Ramp(12, 9);
        ImageFormatManager formats = Configuration.Default.ImageFormatsManager;
        byte[] whole = Encoded(image, formats.FindEncoder(formats.FindFormatByFileExtension(ending)));
        Random random = new(15);
        for (int trial = 0; trial < 200; trial++)
        {
            byte[] file = [.. whole];
            file[random.Next(64)] = (byte)random.Next(256);
            file[random.Next(file.Length)] = (byte)random.Next(256);
            try
            {
                Assert.HasCount(4 * 5 * 5, PictureConverter.Pixels("a", file, new(5, 5)).Rgba);
            }
            catch (PanelException refusal)
            {
                Assert.AreEqual(2, refusal.ExitCode, refusal.Message);
            }
        }
    }

    private static Image<Rgba32> Ramp(int width, int height) =>
        Image.LoadPixelData<Rgba32>([.. Enumerable.Range(0, width * height).Select(i => new Rgba32((byte)(255 - (i % width * 255 / width)), (byte)(i / width * 255 / height), 0))], width, height);

    private static byte[] Encoded(Image<Rgba32> image, IImageEncoder encoder)
    {
        using MemoryStream file = new();
        image.Save(file, encoder);
        return file.ToArray();
    }

    // By the PNG specification, since ImageSharp writes rows for the empty passes.
    private static byte[] Interlaced(Image<Rgba32> image)
    {
        static byte[] Big(uint number) => [(byte)(number >> 24), (byte)(number >> 16), (byte)(number >> 8), (byte)number];
        static uint Crc(byte[] bytes) => ~bytes.Aggregate(~0u, (sum, next) => Enumerable.Range(0, 8).Aggregate(sum ^ next, (crc, _) => (crc >> 1) ^ (0xEDB88320 * (crc & 1))));
        static byte[] Chunk(byte[] typeAndData) => [.. Big((uint)typeAndData.Length - 4), .. typeAndData, .. Big(Crc(typeAndData))];
        (int X, int Y, int Across, int Down)[] passes = [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2)];
        using MemoryStream packed = new();
        using (ZLibStream rows = new(packed, CompressionMode.Compress))
        {
            foreach ((int left, int top, int across, int down) in passes.Where(pass => pass.X < image.Width))
            {
                for (int y = top; y < image.Height; y += down)
                {
                    rows.Write([0, .. Enumerable.Range(0, image.Width).Where(x => x % across == left).SelectMany(x => BitConverter.GetBytes(image[x, y].PackedValue))]);
                }
            }
        }

        return
        [
            0x89, .. "PNG\r\n\x1A\n"u8, .. Chunk([.. "IHDR"u8, .. Big((uint)image.Width), .. Big((uint)image.Height), 8, 6, 0, 0, 1]),
            .. Chunk([.. "IDAT"u8, .. packed.ToArray()]), .. Chunk([.. "IEND"u8]),
        ];
    }

    private static void Matches(Image<Rgba32> image, byte[] file, int tolerance)
    {
        DecodedPicture decoded = PictureDecoder.Decode("a", file);
        byte[] expected = new byte[4 * image.Width * image.Height];
        image.CopyPixelDataTo(expected);
        Assert.AreEqual((image.Width, image.Height), (decoded.Width, decoded.Height));
        Assert.IsLessThanOrEqualTo(tolerance, expected.Zip(decoded.Rgba, (one, other) => Math.Abs(one - other)).Max());
    }
}
