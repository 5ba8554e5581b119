using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace PanelFw.Files;

/// <summary>Writes the schema, for editors, of what <see cref="JsonFile"/> reads into a class.</summary>
internal static class JsonSchema
{
    private static readonly JsonSerializerOptions s_options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        WriteIndented = true,
        NewLine = "\n",
    };

    internal static string Of<T>()
    {
        JsonObject schema = s_options.GetJsonSchemaAsNode(typeof(T), new() { TreatNullObliviousAsNonNullable = true, TransformSchemaNode = Annotate }).AsObject();
        schema.Insert(0, "$schema", "https://json-schema.org/draft/2020-12/schema");
        schema["properties"]!["$schema"] = new JsonObject { ["type"] = "string" };
        schema["allowComments"] = true;
        schema["allowTrailingCommas"] = true;
        return schema.ToJsonString(s_options) + "\n";
    }

    private static JsonNode Annotate(JsonSchemaExporterContext context, JsonNode schema)
    {
        // A key that may be left out may still not be null.
        if (schema["type"] is JsonArray types)
        {
            schema["type"] = types[0]!.DeepClone();
        }

        foreach (object attribute in context.PropertyInfo?.AttributeProvider?.GetCustomAttributes(inherit: false) ?? [])
        {
            switch (attribute)
            {
                case DescriptionAttribute text:
                    schema["description"] = text.Description;
                    break;
                case RangeAttribute range:
                    (schema["minimum"], schema["maximum"]) = ((int)range.Minimum, (int)range.Maximum);
                    break;
                case TextOrListAttribute:
                    schema["type"] = new JsonArray("array", "string");
                    break;
                case AllowedValuesAttribute choices:
                    schema["enum"] = JsonSerializer.SerializeToNode(choices.Values, s_options);
                    break;
            }
        }

        return schema;
    }
}
