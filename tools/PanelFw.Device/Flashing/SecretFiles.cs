using System.Security.AccessControl;
using System.Security.Principal;

namespace PanelFw.Device;

/// <summary>Writes files of which some have passwords: those only where git ignores them, and for their owner alone.</summary>
internal static class SecretFiles
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;
    private const UnixFileMode OthersRead = UnixFileMode.GroupRead | UnixFileMode.OtherRead;

    /// <summary>As with <see cref="OutputFiles"/>, no file is replaced until all have been written.</summary>
    internal static async Task WriteAsync(IReadOnlyList<(string Path, byte[] Content)> files, CancellationToken cancel)
    {
        ILookup<bool, (string Path, byte[] Content)> isSecret = files.ToLookup(file => HasPasswords(file.Path));
        List<(string Draft, string Target)> drafts = [];
        try
        {
            foreach ((string path, _) in files)
            {
                CommandInputs.RefuseAsOutput(path);
            }

            foreach ((string path, byte[] content) in isSecret[true])
            {
                string target = Path.GetFullPath(path);
                Directory.CreateDirectory(Path.GetDirectoryName(target)!);
                string draft = $"{target}.{Path.GetRandomFileName()}";
                await GitIgnore.CoverAsync(target, cancel);
                await GitIgnore.CoverAsync(draft, cancel);
                drafts.Add((draft, target));
                await using FileStream file = CreatePrivate(draft);
                await file.WriteAsync(content, cancel);
            }

            CommandInputs.Add(drafts.Select(file => Path.Combine(Path.GetDirectoryName(file.Target)!, GitIgnore.FileName)));
            OutputFiles.Write([.. isSecret[false]]);

            // A move keeps nothing of what was there: not its rights, nor a link to some other place.
            drafts.ForEach(file => File.Move(file.Draft, file.Target, overwrite: true));
        }
        finally
        {
            drafts.Select(file => file.Draft).Where(File.Exists).ToList().ForEach(File.Delete);
        }
    }

    private static bool HasPasswords(string path) =>
        OutputFiles.MayHaveSecrets(path) && Path.GetFileName(path).Contains(".network.", StringComparison.Ordinal);

    private static FileStream CreatePrivate(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            using WindowsIdentity owner = WindowsIdentity.GetCurrent();
            FileSecurity rights = new();
            rights.SetAccessRuleProtection(isProtected: true, preserveInheritance: false);
            rights.AddAccessRule(new FileSystemAccessRule(owner.User!, FileSystemRights.FullControl, AccessControlType.Allow));
            return new FileInfo(path)
                .Create(FileMode.CreateNew, FileSystemRights.Write, FileShare.None, 4096, FileOptions.None, rights);
        }

        FileStreamOptions options = new() { Mode = FileMode.CreateNew, Access = FileAccess.Write, UnixCreateMode = OwnerOnly };
        FileStream file = new(path, options);
        if ((File.GetUnixFileMode(file.SafeFileHandle) & OthersRead) == 0)
        {
            return file;
        }

        file.Dispose();
        throw PanelException.Failure(
            $"The drive of {Path.GetDirectoryName(path)} lets others read every file, so it is no place for passwords. "
            + "Choose another --out.");
    }
}
