using System;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>Opens the best bundle that there is: the newer upload, the older one, or that in the firmware's own image.</summary>
internal sealed class BundleLoader(IStorage storage, int leftOutKinds)
{
    internal readonly Slots Slots = new(storage, "bundle");

    /// <summary>The kinds of widget that this firmware cannot make, a bit each.</summary>
    internal readonly int LeftOutKinds = leftOutKinds;

    /// <summary>Why the last <see cref="Load"/> gave only a page that says so, or null.</summary>
    internal string? Trouble;

    private IFile? _file;
    private bool _builtIn;
    private bool _damaged;

    internal Bundle Load(Stage stage)
    {
        while (Open())
        {
            try
            {
                Bundle bundle = Read(_file!, stage);
                Trouble = null;
                return bundle;
            }
            catch (DamageException)
            {
                Reject();
            }
            catch (Exception problem)
            {
                Close();
                return TroubleBundle(stage, "The bundle cannot be used. "
                    + (problem is OutOfMemoryException ? "The heap is too small for it." : problem.Message));
            }
        }

        return TroubleBundle(stage, Slots.AnyFile || _damaged ? "The bundle is damaged." : "There is no bundle yet.");
    }

    /// <summary>Gives up the bundle that is open, so that the next <see cref="Load"/> passes over it.</summary>
    internal void Reject()
    {
        Close();
        _damaged |= _builtIn;
        Slots.Reject();
    }

    /// <summary>A bundle that has nothing, in place of one that cannot be had.</summary>
    internal Bundle TroubleBundle(Stage stage, string trouble)
    {
        Trouble = trouble;

        // A bundle may have got as far as its theme.
        Theme plain = new();
        stage.Theme.Background = plain.Background;
        stage.Theme.Text = plain.Text;
        return new Bundle(stage, new Blocks(null!, 0, Slots.Storage.Native, null), 0);
    }

    private bool Open()
    {
        _file = Slots.Open();
        _builtIn = _file == null;
        _file ??= _damaged ? null : Slots.Storage.OpenBuiltIn();
        return _file != null;
    }

    private void Close()
    {
        _file?.Dispose();
        _file = null;
    }

    // Each block is checked as it is read, so that starting takes no longer for a large bundle.
    private Bundle Read(IFile file, Stage stage)
    {
        Unpacker record = new(file, file.Length - (_builtIn ? 0 : Slots.Trailer) - 4);
        if (record.Length < Bundle.KindsAt + 4)
        {
            throw new DamageException();
        }

        int magic = record.Number(), version = record.Number(), width = record.Number(), height = record.Number();
        int head = record.Number();
        try
        {
            Bundle.CheckHeader(magic, version, width, height, record.Number(), LeftOutKinds, stage.Screen);
        }
        catch (FormatException)
        {
            // The header has no checksum of its own.
            if (_builtIn || Slots.IsWhole(file))
            {
                throw;
            }

            throw new DamageException();
        }

        INativeCode native = Slots.Storage.Native;
        return new Bundle(stage, new Blocks(file, record.Length, native, _builtIn ? null : native.NewChecksum()), head);
    }
}
