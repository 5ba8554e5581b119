using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace PanelFw.Files;

/// <summary>A section with keys beside its own properties. A group's keys are written in the section's JSON object.</summary>
internal interface IHasKeyGroups
{
    IEnumerable<object> KeyGroups { get; }
}

/// <summary>A key of a section: a public property of the section, or of one of its groups.</summary>
internal sealed record JsonKey(object Holder, PropertyInfo Property)
{
    private static readonly ConcurrentDictionary<Type, PropertyInfo[]> s_properties = [];

    /// <summary>The key as it is written in the file.</summary>
    internal string Name { get; } = JsonFile.Key(Property.Name);

    internal bool IsRequired => Property.IsDefined(typeof(RequiredMemberAttribute));

    /// <summary>The keys of a section: its base classes' first, then its own, and then its groups'.</summary>
    internal static IEnumerable<JsonKey> AllOf(object section)
    {
        IEnumerable<object> groups = (section as IHasKeyGroups)?.KeyGroups ?? [];
        return from holder in groups.Prepend(section)
               from property in s_properties.GetOrAdd(holder.GetType(), PropertiesOf)
               select new JsonKey(holder, property);
    }

    private static PropertyInfo[] PropertiesOf(Type? type) => type is null
        ? []
        : [.. PropertiesOf(type.BaseType), .. type.GetProperties().Where(property => property.DeclaringType == type)];
}
