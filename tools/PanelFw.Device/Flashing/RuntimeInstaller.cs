namespace PanelFw.Device;

/// <summary>Installs builds of the runtime in turn until one will do, since nanoff tells only a board's checksums.</summary>
internal sealed class RuntimeInstaller(Nanoff nanoff, RuntimeChoice choice, string port, Terminal terminal)
{
    /// <summary>Gives the runtime that ends up on the board, which will not do if none does.</summary>
    /// <param name="before">What the board had. It is tried last, so that a runtime that worked is not lost.</param>
    /// <param name="willDo">Whether a runtime suits the firmware.</param>
    /// <param name="cancel">Stops it.</param>
    internal async Task<BoardRuntime> InstallAsync(
        BoardRuntime? before, Func<BoardRuntime, bool> willDo, CancellationToken cancel)
    {
        Version? own = before is not null && willDo(before) ? before.Version : null;
        Version?[] builds = choice.Named is { } named ? [named] : choice.Candidates(await nanoff.ListAsync(choice, cancel), own);
        if (choice.Erases)
        {
            terminal.Say($"Erasing all of the flash. {RuntimeChoice.Loss}");
        }

        BoardRuntime? runtime = null;
        foreach ((int index, Version? build) in builds.Index())
        {
            if (runtime is not null)
            {
                terminal.Say("  That build does not suit the firmware");
            }

            terminal.Say($"Installing the runtime {choice.Describe(build)} on {port}");
            bool mayBeMissing = runtime is not null || index < builds.Length - 1;
            RuntimeChoice erasingOnce = choice with { Erases = choice.Erases && runtime is null };
            if (!await nanoff.InstallAsync(erasingOnce, build, mayBeMissing, cancel))
            {
                terminal.Say("  It is not on offer");
                continue;
            }

            runtime = await nanoff.AskAsync(cancel) ?? throw PanelException.Failure(
                $"The runtime was written, but does not answer on {port}. Let go of BOOT, press the reset button, "
                + "and flash again without --runtime. "
                + "If it still does not, the board file's \"runtime\" is not one for this module.");
            terminal.Say($"  {runtime}");
            if (willDo(runtime))
            {
                break;
            }
        }

        return runtime!;
    }
}
