using Mono.Cecil;
using Mono.Cecil.Cil;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Device;

/// <summary>
/// What a kiosk's image leaves out although <c>Main</c> can reach it. Each cut is made in one method, and <see cref="Reach"/>
/// then drops all that only that led to.
/// </summary>
/// <param name="Kinds">The kinds of widget that a bundle cannot have, a bit each.</param>
/// <param name="Focus">Whether to leave out the focus, which only push buttons move.</param>
/// <param name="StrokeFont">Whether to leave out widgets' text in the stroke font, which only C# can give them.</param>
/// <param name="Wide">Whether to leave out what only a display of three bytes a pixel needs.</param>
internal sealed record Omissions(int Kinds, bool Focus, bool StrokeFont, bool Wide)
{
    internal const int AllKinds = (1 << (int)WidgetKind.Custom) - 1;

    private static readonly WidgetKind[] s_alwaysLinked = [WidgetKind.Label, WidgetKind.Card, WidgetKind.Button];

    // Each of these takes about 100 bytes or less, which is worth a flash only on a small heap.
    private static readonly WidgetKind[] s_usuallyLinked =
    [
        WidgetKind.Toggle, WidgetKind.Checkbox, WidgetKind.Slider, WidgetKind.Progress, WidgetKind.Gauge, WidgetKind.Dialog,
        WidgetKind.Field, WidgetKind.Clock, WidgetKind.Qr,
    ];

    /// <param name="board">The board.</param>
    /// <param name="kinds">The kinds of widget that the image must have.</param>
    /// <param name="hasCode">Whether a user's C# is in it.</param>
    internal static Omissions For(BoardFile board, int kinds, bool hasCode)
    {
        WidgetKind[] linked = board.HasSmallHeap ? s_alwaysLinked : [.. s_alwaysLinked, .. s_usuallyLinked];
        return new(AllKinds & ~kinds & ~linked.Sum(WidgetKinds.BitOf), !hasCode && board.Buttons.Length == 0, !hasCode,
            Wide: board.Display.Chip.PixelBytes == 2);
    }

    /// <summary>Rewrites a program's methods, in memory. One that is no kiosk is left as it is.</summary>
    internal void ApplyTo(ProgramAssemblies assemblies)
    {
        MethodDefinition? Find(Type type, string name) => assemblies.Own.Select(module => module.GetType(type.FullName))
            .OfType<TypeDefinition>().SingleOrDefault()?.Methods.Single(method => method.Name == name);
        if (Find(typeof(WidgetKinds), nameof(WidgetKinds.Create)) is not { } create)
        {
            return;
        }

        LeaveOutKinds(create, Find(typeof(WidgetKinds), nameof(WidgetKinds.Lacking))!);
        SetBody(Find(typeof(WidgetKinds), $"get_{nameof(WidgetKinds.LeftOut)}")!, Instruction.Create(OpCodes.Ldc_I4, Kinds));
        if (Focus)
        {
            SetBody(Find(typeof(Stage), nameof(Stage.PaintFocus))!);
            SetBody(Find(typeof(Controls), nameof(Controls.Push))!);
        }

        if (StrokeFont)
        {
            SetBody(Find(typeof(TextPainter), nameof(TextPainter.DrawStrokeFont))!);
        }

        if (Wide)
        {
            LeaveOutCalls(Find(typeof(WideCopies), nameof(WideCopies.Make))!);
            LeaveOutCalls(Find(typeof(WideAreas), nameof(WideAreas.Send))!);
        }
    }

    /// <summary>Takes the calls of a static method with no result out of its assembly, so that it needs no entry.</summary>
    private static void LeaveOutCalls(MethodDefinition method)
    {
        foreach (MethodDefinition caller in method.Module.GetTypes().SelectMany(type => type.Methods).Where(each => each.HasBody))
        {
            MethodBodies.Replace(caller.Body, each =>
                each.Operand == method ? [.. method.Parameters.Select(_ => Instruction.Create(OpCodes.Pop))] : null);
        }
    }

    private static void SetBody(MethodDefinition method, params Instruction[] work)
    {
        method.Body = new(method);
        Array.ForEach([.. work, Instruction.Create(OpCodes.Ret)], method.Body.Instructions.Add);
    }

    private void LeaveOutKinds(MethodDefinition create, MethodDefinition lacking)
    {
        HashSet<string?> classes =
        [
            .. from kind in Enum.GetValues<WidgetKind>()
               where (Kinds & WidgetKinds.BitOf(kind)) != 0
               select WidgetKinds.Create(kind, room: 2, lines: "-", assets: null).GetType().FullName,
        ];
        MethodBodies.Replace(create.Body, each =>
            each is { OpCode.Code: Code.Newobj, Operand: MethodReference made } && classes.Contains(made.DeclaringType.FullName)
                ? [.. made.Parameters.Select(_ => Instruction.Create(OpCodes.Pop)), Instruction.Create(OpCodes.Call, lacking)]
                : null);
    }
}
