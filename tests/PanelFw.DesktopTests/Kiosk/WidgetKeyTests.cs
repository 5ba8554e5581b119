using System.Text.Json.Nodes;

namespace PanelFw.DesktopTests;

/// <summary>A type of widget has only its own keys, for the reader and for an editor alike.</summary>
[TestClass]
public sealed class WidgetKeyTests
{
    private static readonly JsonNode s_schema = JsonNode.Parse(KioskReader.Schema());

    public static IEnumerable<object[]> Types => WidgetTypes.All.Names.Select(name => new object[] { name });

    [TestMethod]
    [DynamicData(nameof(Types))]
    public void ReaderRefusesJustTheKeysThatTheSchemaLacks(string type)
    {
        JsonObject offered = KeysInSchema(type);
        string[] keys = [.. WidgetTypes.All.AllKeys.Where(key => key != "type")];
        string members = string.Join(',', keys.Select(key => $"\"{key}\":null"));
        JsonFile file = new("kiosk.json");
        KioskReader.Parse(file, Page($$"""{"type":"{{type}}",{{members}}}"""));
        string mistakes = Assert.ThrowsExactly<PanelException>(file.ThrowIfMistaken).Message;
        foreach (string key in keys)
        {
            Assert.AreEqual(offered.ContainsKey(key), !mistakes.Contains($"has no \"{key}\"", StringComparison.Ordinal), key);
        }
    }

    [TestMethod]
    [DynamicData(nameof(Types))]
    public void SchemaDescribesEveryKey(string type)
    {
        foreach ((string key, JsonNode schema) in KeysInSchema(type))
        {
            Assert.IsNotNull(Resolved(schema)["description"], key);
        }
    }

    [TestMethod]
    [DataRow("chart", 2, 240)]
    [DataRow("field", 1, 64)]
    public void LimitsOfAKeyAreThoseOfItsType(string type, int least, int most)
    {
        JsonNode length = Resolved(KeysInSchema(type)["length"]);
        Assert.AreEqual((least, most), ((int)length["minimum"], (int)length["maximum"]));
        string mistake = Mistakes($$"""{"type":"{{type}}","length":{{most + 1}}}""");
        Assert.EndsWith($"\"length\" is {least} to {most}, not {most + 1}.", mistake);
    }

    [TestMethod]
    public void TypeMayComeLastAndInAnyCase() => CollectionAssert.AreEqual(
        Kiosks.Of(Page("""{"type":"button","latch":true}""")).Bundle,
        Kiosks.Of(Page("""{"latch":true,"type":"BUTTON"}""")).Bundle);

    [TestMethod]
    public void WidgetsPutInACardAreStillCheckedAndKeepTheirIds()
    {
        string[] mistakes = Mistakes("""
            {"type":"card","widgets":[
            {"type":"label","id":"l","color":"#12"}]},
            {"type":"button","actions":[{"set":"l","text":"a"}]}
            """).Split('\n');
        Assert.HasCount(2, mistakes);
        Assert.Contains(":1: A card has no \"widgets\"", mistakes[0]);
        Assert.Contains(":2: \"#12\" is not a colour", mistakes[1]);
    }

    [TestMethod]
    [DataRow("""{"type":"keybord","for":"f"}""", "has no field \"f\"")]
    [DataRow("""{"type":"buton","tab":"b"}""", "no page \"b\"")]
    [DataRow("""{"type":"rwo","gap":-1}""", "\"gap\" is 0 to 480")]
    public void MisspeltTypeDoesNotHideAMistakeInItsOwnKeys(string widget, string cause) =>
        Assert.Contains(cause, Mistakes(widget));

    [TestMethod]
    [DataRow("COLOR red # red", "COLOR #ff0000 # red")]
    [DataRow("background none", "background none")]
    [DataRow("effectcolor #ABCDEF", "effectcolor #ABCDEF")]
    [DataRow(" gradient 0,0,red, 9,9,#00f", " gradient 0,0,#ff0000, 9,9,#0000ff")]
    public void OnlyTheColoursOfADrawingCommandAreRewritten(string written, string stored) => Assert.AreEqual(
        stored, Kiosks.Of(Page($$"""{"type":"canvas","draw":["{{written}}"]}""")).Content.Widgets.Single()[Kiosk.WidgetTag.Draw]);

    [TestMethod]
    public void ColourOfARowIsBlamedOnItsLine() =>
        Assert.Contains(":2: \"#12\" is not a colour", Mistakes("{\"type\":\"row\",\n\"color\":\"#12\"}"));

    private static string Page(string widgets) => $$"""{"pages":[{"id":"a","widgets":[{{widgets}}]}]}""";

    private static string Mistakes(string widgets) =>
        Assert.ThrowsExactly<PanelException>(() => Kiosks.Of(Page(widgets))).Message;

    private static JsonObject KeysInSchema(string type) => s_schema["$defs"]["variants"]["allOf"].AsArray()
        .Single(each => (string)each["if"]["properties"]["type"]["const"] == type)["then"]["properties"].AsObject();

    private static JsonNode Resolved(JsonNode schema) =>
        (string)schema["$ref"] is { } path ? s_schema["$defs"][path["#/$defs/".Length..]] : schema;
}
