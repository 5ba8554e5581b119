using System.Drawing;
using System.IO.Hashing;
using PanelFw.Compiler.Resources;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Converting;

/// <summary>A file that holds a whole bundle, of any version.</summary>
/// <param name="Path">Where it is.</param>
/// <param name="Bytes">The bundle, without the trailer that it has on a board's drive.</param>
internal sealed record BundleFile(string Path, byte[] Bytes)
{
    private const int LargestFile = 2 << 20;

    internal int Version => BitConverter.ToInt32(Bytes, 4);

    internal Size Screen => new(BitConverter.ToInt32(Bytes, 8), BitConverter.ToInt32(Bytes, 12));

    private static ReadOnlySpan<byte> Magic => "PFWB"u8;

    /// <summary>Whether a path is meant as a bundle's, and not as a kiosk's folder or its JSON.</summary>
    internal static bool IsMeant(string path)
    {
        string found = FileNames.Locate(path);
        return !Directory.Exists(found) && (path.EndsWith(".bin", StringComparison.OrdinalIgnoreCase) || StartsAsOne(found));
    }

    /// <summary>Reads it, and checks that it is whole and of a version that this tool knows.</summary>
    internal static BundleFile Read(string path)
    {
        byte[] bytes = InputFile.ReadBytes(path, LargestFile);
        BundleFile file = new(FileNames.Locate(path), HasTrailer(bytes) ? bytes[..^Slots.Trailer] : bytes);
        return file.Trouble() is { } trouble ? throw file.Mistake(trouble) : file;
    }

    /// <summary>The board, turned if need be so that its picture is the size of the bundle's.</summary>
    internal BoardFile Fit(BoardFile board, bool mayTurn)
    {
        static BoardFile Turned(BoardFile board) => board with { Rotation = (board.Rotation + 90) % 180 };
        bool HasSize(BoardFile board) => board.Size == (Screen.Width, Screen.Height);
        bool Fits(BoardFile board) => HasSize(board) && Takes(board);
        if (Fits(board) || (mayTurn && Fits(Turned(board))))
        {
            return Fits(board) ? board : Turned(board);
        }

        int rotation = Turned(board).Rotation;
        string[] others =
            [.. Boards.Names.Where(name => Boards.Load(name) is var other && (Fits(other) || Fits(Turned(other))))];
        string advice = Fits(Turned(board)) ? $"Give --rotation {rotation} or {rotation + 180}."
            : others.Length > 0 ? $"Give --board with a board file, or with one of: {string.Join(", ", others)}."
            : "Give --board with its board file.";
        if (!Takes(board) && (HasSize(board) || HasSize(Turned(board))))
        {
            throw Mistake($"The bundle is for a display that takes {BoardDrive.PixelBytesIn(Bytes)} bytes a pixel, and this "
                + $"board's {board.Display.Controller} takes {board.Display.Chip.PixelBytes}. "
                + $"{advice} For this board, name the kiosk's folder.");
        }

        throw Mistake($"The bundle is for a screen of {Screen.Width}x{Screen.Height}, "
            + $"and this board's is {board.Size.Width}x{board.Size.Height}. {advice}");
    }

    /// <summary>Runs what reads the bundle. A checksum can be right for any bytes, and those may fail in any way.</summary>
    internal T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception problem) when (problem is not PanelException)
        {
            string cause = problem is InvalidDataException ? problem.Message : $"It is not as version {Version} has it.";
            throw Mistake($"The bundle is damaged, though its checksum is right. {cause} Use another copy, or its kiosk.json.");
        }
    }

    internal PanelException Mistake(string message) => PanelException.BadInput(Path, 1, message);

    private static bool StartsAsOne(string path)
    {
        try
        {
            // A pipe has no length, and must not lose its first bytes here.
            if (new FileInfo(path).Length < Magic.Length)
            {
                return false;
            }

            using BinaryReader file = new(File.OpenRead(path));
            return Magic.SequenceEqual(file.ReadBytes(Magic.Length));
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return false;
        }
    }

    private static bool IsSealed(ReadOnlySpan<byte> bytes) =>
        bytes.Length > Bundle.HeaderBytes + sizeof(int) && Crc32.HashToUInt32(bytes[..^4]) == BitConverter.ToUInt32(bytes[^4..]);

    // An older bundle is painted anew for its board.
    private bool Takes(BoardFile board) => Version < Bundle.Version || Bytes.Length < Bundle.KindsAt + sizeof(int)
        || BoardDrive.PixelBytesIn(Bytes) == board.Display.Chip.PixelBytes;

    // The sequence number only chooses between a drive's two files, so it need not be sound.
    private static bool HasTrailer(byte[] bytes) => bytes.Length > Slots.Trailer && IsSealed(bytes.AsSpan(..^Slots.Trailer));

    private string? Trouble() => Bytes switch
    {
        [] => "The file is empty, and so is not a bundle.",
        [0] => "This file only marks a free place on a board's drive. The bundle is the other of bundle0.bin and bundle1.bin.",
        _ when !Bytes.AsSpan().StartsWith(Magic) =>
            "This is not a bundle, which starts with PFWB. Name one, or a kiosk's folder.",
        _ when !IsSealed(Bytes) =>
            "The bundle is damaged or cut short: its checksum is wrong. Use another copy, or its kiosk.json.",
        _ when Version is < 1 or > Bundle.Version =>
            $"The bundle is of version {Version}, and this tool reads 1 to {Bundle.Version}. Use a newer tool.",
        { Length: > BundleLimits.MostFlashed } =>
            $"The bundle is {Bytes.Length:N0} bytes, and at most {BundleLimits.MostFlashed:N0} fit.",
        _ => null,
    };
}
