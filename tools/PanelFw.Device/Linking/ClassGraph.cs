using Mono.Cecil;

namespace PanelFw.Device;

/// <summary>
/// The classes that an image keeps, by number, with what each needs and refers to. A class goes into one part, whole.
/// </summary>
internal sealed class ClassGraph
{
    internal const int Nowhere = -1;

    private readonly IMemberDefinition[][] _members;
    private readonly PartSize[] _sizes;
    private readonly int[][] _needs;
    private readonly int[][] _neededBy;
    private readonly int[][] _uses;
    private readonly int[][] _offers;
    private readonly List<int> _homes = [];

    internal ClassGraph(LinkPlan plan)
    {
        IMemberDefinition[] kept = [.. plan.Assemblies.Own.SelectMany(plan.Reach.In).Where(plan.Keeps)];
        _members = [.. kept.GroupBy(member => Owner(member, plan.Assemblies.Program)).Select(members => members.ToArray())];
        _sizes = [.. _members.Select(members => new PartSize(members, members.SelectMany(plan.Reach.Uses), plan.LinkedName))];
        Dictionary<IMemberDefinition, int> classOf = _members.Index()
            .SelectMany(each => each.Item, (each, member) => (member, each.Index)).ToDictionary();
        Dictionary<object, int> numbers = [];
        int Number(MemberReference used)
        {
            IMemberDefinition? own = plan.Assemblies.Definition(used);
            object key = own ?? (object)used.FullName;
            if (numbers.TryAdd(key, numbers.Count))
            {
                _homes.Add(own is null ? Nowhere : classOf[own]);
            }

            return numbers[key];
        }

        _uses = [.. _members.Select(members => plan.Outside(members).Select(Number).ToArray())];
        _offers = Inverse(_homes.Select(home => new[] { home }));
        List<int>[] direct = [.. _uses.Select(used => used.Select(Home).Except([Nowhere]).ToList())];

        // An array's initialiser stays with the code that reads it, and the program comes after everything.
        foreach (int user in Enumerable.Range(0, Count))
        {
            direct[user].FindAll(used => _members[used] is [FieldDefinition { RVA: not 0 }])
                .ForEach(data => direct[data].Add(user));
        }

        int program = classOf[kept.Last(member => ((MemberReference)member).Module == plan.Assemblies.Program)];
        direct[program].AddRange(Enumerable.Range(0, Count));
        _needs = [.. Enumerable.Range(0, Count).Select(start => Closure(direct, start))];
        _neededBy = Inverse(_needs);
    }

    internal int Count => _members.Length;

    /// <summary>How many types and members are referred to from outside their class.</summary>
    internal int References => _homes.Count;

    internal IMemberDefinition[] Members(int[] classes) => [.. classes.SelectMany(each => _members[each])];

    internal PartSize Size(int number) => _sizes[number];

    internal PartSize Size(int[] classes) => new(classes.Select(Size));

    /// <summary>A class, and all that it needs directly or through others.</summary>
    internal int[] Needs(int number) => _needs[number];

    /// <summary>A class, and all that need it.</summary>
    internal int[] NeededBy(int number) => _neededBy[number];

    /// <summary>The types and members outside a class that it refers to.</summary>
    internal int[] Uses(int number) => _uses[number];

    /// <summary>Those of its own that other classes refer to.</summary>
    internal int[] Offers(int number) => _offers[number];

    /// <summary>The class that has a type or a member, or <see cref="Nowhere"/> if a library has.</summary>
    internal int Home(int reference) => _homes[reference];

    /// <summary>
    /// What a member cannot be parted from. Resources are in the program's part, and so are the classes that look for them.
    /// </summary>
    private static object Owner(IMemberDefinition member, ModuleDefinition program) =>
        ((MemberReference)member).Module is var module && (module == program || module.HasResources) ? program
        : member is FieldDefinition { RVA: not 0 } or TypeDefinition ? member
        : member.DeclaringType;

    private static int[] Closure(List<int>[] direct, int start)
    {
        HashSet<int> found = [start];
        for (Stack<int> unread = new([start]); unread.TryPop(out int next);)
        {
            direct[next].FindAll(found.Add).ForEach(unread.Push);
        }

        return [.. found];
    }

    /// <summary>For each class, the numbers of the lists that it is in.</summary>
    private int[][] Inverse(IEnumerable<int[]> lists)
    {
        ILookup<int, int> holders = lists.SelectMany((list, number) => list.Select(each => (each, number)))
            .ToLookup(pair => pair.each, pair => pair.number);
        return [.. Enumerable.Range(0, Count).Select(each => holders[each].ToArray())];
    }
}
