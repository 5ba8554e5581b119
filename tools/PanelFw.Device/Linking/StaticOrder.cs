using Mono.Cecil;

namespace PanelFw.Device;

/// <summary>
/// Orders static constructors as .NET would come to run them: each after those of the classes whose fields it may read.
/// </summary>
internal static class StaticOrder
{
    /// <summary>Where nothing decides, and in a circle, the given order stands.</summary>
    internal static IEnumerable<MethodDefinition> Sort(MethodDefinition[] constructors, LinkPlan plan)
    {
        Dictionary<TypeDefinition, MethodDefinition> notStarted =
            constructors.ToDictionary(constructor => constructor.DeclaringType);
        List<MethodDefinition> sorted = [];
        void Run(TypeDefinition type)
        {
            if (notStarted.Remove(type, out MethodDefinition? constructor))
            {
                Follow(constructor, []);
                sorted.Add(constructor);
            }
        }

        void Follow(MethodDefinition method, HashSet<MethodDefinition> seen)
        {
            IEnumerable<MemberReference> uses = seen.Add(method) ? plan.Reach.Uses(method) : [];
            foreach (IMemberDefinition? used in uses.Where(use => use is not TypeReference).Select(plan.Assemblies.Definition))
            {
                if (used is FieldDefinition { IsStatic: true })
                {
                    Run(used.DeclaringType);
                }
                else if (used is MethodDefinition called && plan.Reach.Has(called))
                {
                    Follow(called, seen);
                }
            }
        }

        Array.ForEach(constructors, constructor => Run(constructor.DeclaringType));
        return sorted;
    }
}
