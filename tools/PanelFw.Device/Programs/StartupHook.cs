/// <summary>
/// Runs in nanoff's process before its Main, and holds back each thread that it starts. .NET looks for this name, in no
/// namespace.
/// </summary>
/// <remarks>
/// The thread that reads the port quits if it runs before its creator has stored it (nf-debugger 2.5.23,
/// Engine.IncomingMessagesListener). With no core to spare it nearly always does, and a healthy board then seems not to
/// answer.
/// </remarks>
internal static class StartupHook
{
    private const int HeadStart = 100;

    // A new thread takes on its creator's values before it runs anything, and that counts as a change.
    private static readonly AsyncLocal<bool> s_inherited = new(change =>
    {
        if (change.ThreadContextChanged && change.CurrentValue
            && Thread.CurrentThread is { IsBackground: true, IsThreadPoolThread: false })
        {
            HoldBackOnce();
        }
    });

    [ThreadStatic]
    private static bool s_heldBack;

    internal static void Initialize() => s_inherited.Value = true;

    private static void HoldBackOnce()
    {
        if (!s_heldBack)
        {
            s_heldBack = true;
            Thread.Sleep(HeadStart);
        }
    }
}
