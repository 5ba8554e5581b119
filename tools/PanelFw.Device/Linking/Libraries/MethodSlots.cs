namespace PanelFw.Device;

/// <summary>
/// Lays out what is left of a library's methods. The runtime finds native code by a method's index, so a native method stays
/// where it is, and no other may take the place of any native one. The rest move down into the gaps, to shorten the table.
/// </summary>
internal static class MethodSlots
{
    /// <summary>The index of each method that is kept. A type's stay in order, with no other type's among them.</summary>
    internal static Dictionary<PeRow, int> Of(PeFile library, Func<PeRow, bool> isKept)
    {
        PeRow[] original = [.. library.Rows(PeTable.Methods)];
        PeRow[][] types = [.. library.Rows(PeTable.Types).Select(type => type.Methods.Where(isKept).ToArray())
            .Where(methods => methods.Length > 0).OrderBy(methods => methods[0].Index)];
        Dictionary<PeRow, int> slots = [];
        bool[] isTaken = new bool[original.Length];

        int[] SlotsFrom(int start, PeRow[] methods) => Array.ConvertAll(methods, method =>
        {
            int slot = Array.FindIndex(original, start, was => was == method || (was.HasCode && !method.IsNative));
            start = slot + 1;
            return slot;
        });

        // Where a type was is always free, so the search ends there at the latest.
        void Place(PeRow[] methods, int from)
        {
            int[] found = Enumerable.Range(from, original.Length).Select(start => SlotsFrom(start, methods))
                .First(tried => !isTaken.AsSpan(tried[0]..(tried[^1] + 1)).Contains(true));
            isTaken.AsSpan(found[0]..(found[^1] + 1)).Fill(true);
            methods.Zip(found).ToList().ForEach(each => slots.Add(each.First, each.Second));
        }

        foreach (PeRow[] methods in types.Where(methods => methods.Any(method => method.IsNative)))
        {
            Place(methods, methods[0].Index);
        }

        // Static constructors run in the order of their indices, so they keep that order.
        int afterConstructors = 0;
        foreach (PeRow[] methods in types)
        {
            bool hasConstructor = methods.Any(method => method.Is(PeMethodKinds.StaticConstructor));
            if (!slots.ContainsKey(methods[0]))
            {
                Place(methods, hasConstructor ? afterConstructors : 0);
            }

            afterConstructors = hasConstructor ? slots[methods[^1]] + 1 : afterConstructors;
        }

        return slots;
    }
}
