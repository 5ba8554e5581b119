using PanelFw.Commands;

namespace PanelFw.DesktopTests;

/// <summary>
/// What is too long is refused by its name, before work is spent on it; and what is long but right takes little memory.
/// </summary>
[TestClass]
public sealed class LongInputTests : IDisposable
{
    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    // The font lacks this character, so a text that got as far as the font would be refused for that too.
    [TestMethod]
    [DataRow("", """{ "type": "label", "text": @ }""", "\"text\"")]
    [DataRow("", """{ "type": "label", "value": 1, "unit": @ }""", "\"unit\"")]
    [DataRow("", """{ "type": "field", "hint": @ }""", "\"hint\"")]
    [DataRow("", """{ "type": "label", "id": @ }""", "\"id\"")]
    [DataRow("", """{ "type": "clock", "format": @ }""", "\"format\"")]
    [DataRow("", """{ "type": "list", "items": ["a", @] }""", "An item of \"items\"")]
    [DataRow("", """{ "type": "keyboard", "layout": @ }""", "\"layout\"")]
    [DataRow("", """{ "type": "chart", "series": [{ "id": "s", "text": @ }] }""", "\"text\"")]
    [DataRow("", """{ "type": "button", "id": "b", "actions": [{ "set": "b", "text": @ }] }""", "\"text\"")]
    [DataRow("", """{ "type": "canvas", "draw": [@] }""", "An item of \"draw\"")]
    [DataRow(""" "host": { "timeout": 5, "message": @ }, """, "", "\"message\"")]
    [DataRow(""" "icons": [@], """, "", "An item of \"icons\"")]
    public void LongTextIsRefusedAsItIsRead(string head, string widget, string name)
    {
        string refusal = Refusal(head, widget, $"\"{new string('猫', 900_000)}\"");
        Assert.StartsWith($"{name} is too long", refusal);
        Assert.EndsWith("not 900,000.", refusal);
    }

    [TestMethod]
    [DataRow("""{ "type": "list", "items": [@] }""", "\"Item\"", 1000)]
    [DataRow("""{ "type": "dropdown", "items": [@] }""", "\"Item\"", 300)]
    [DataRow("""{ "type": "list", "items": [@] }""", "\"猫\"", 100_000)]
    [DataRow("""{ "type": "dialog", "items": [@] }""", "\"猫\"", 100_000)]
    [DataRow("""{ "type": "canvas", "draw": [@] }""", "\"clear\"", 100_000)]
    [DataRow("""{ "type": "button", "actions": [@] }""", "{}", 100_000)]
    public void LongListIsRefusedAsTooManyItems(string widget, string item, int count) =>
        Assert.Contains("has too many items", Refusal("", widget, string.Join(',', Enumerable.Repeat(item, count))));

    [TestMethod]
    public void TooManyWidgetsAreRefusedBeforeAnyIsCompiled()
    {
        string row = $$"""{ "type": "row", "widgets": [{{string.Join(',', Enumerable.Repeat("""{ "type": "label", "text": "猫" }""", 20))}}] }""";
        Assert.Contains("0 to 1000 widgets", Refusal("", "@", string.Join(',', Enumerable.Repeat(row, 60))));
    }

    [TestMethod]
    public void AccentsThatAreSavedApartDoNotCountAsCharacters()
    {
        string text = string.Concat(Enumerable.Repeat("e\u0301", 1000));
        CompiledKiosk kiosk =
            Kiosks.Of($$"""{ "pages": [{ "id": "a", "widgets": [{ "type": "label", "text": "{{text}}" }] }] }""");
        Assert.AreEqual(new string('\u00E9', 1000), kiosk.Content.Widgets.Single()[Kiosk.WidgetTag.Text]);
    }

    [TestMethod]
    public void BuffersOfOneKindShareTheirPixels()
    {
        const int Blocks = 500, BufferBytes = 2 * 600 * 600;
        DisplayList list = new();
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < Blocks; i++)
        {
            list.Add($"buffer 600 600 {(i % 2 == 0 ? 16 : 8)}");
            list.Add("endbuffer");
        }

        Assert.IsLessThan(Blocks * BufferBytes / 20, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [TestMethod]
    public void EachBufferStartsAnewWhateverKindsCameBefore()
    {
        // Twice through more sizes than are kept. Only the first time round are they drawn in.
        Frames frames = new(20, 24);
        string Block(int row) => $"buffer {1 + (row % 12)} 1 16; {(row < 12 ? "clear" : "gray 0")}; endbuffer; stamp 0 {row}";
        frames.Same(
            frames.Of((x, y) => x > y % 12 ? 0xFF0000 : y < 12 ? 0xFFFFFF : 0),
            frames.Drawn($"color #ff0000; clear; {string.Join("; ", Enumerable.Range(0, 24).Select(Block))}"));
    }

    /// <summary>The one mistake of a kiosk that has something long in place of @.</summary>
    private string Refusal(string head, string widget, string value)
    {
        string text = $$"""{ {{head}} "pages": [{ "id": "a", "widgets": [{{widget}}] }] }""";
        string file = _work.Write("kiosk.json", text.Replace("@", value, StringComparison.Ordinal));
        return Assert.ContainsSingle(Workspace.Panel("check", file).Error.TrimEnd().Split('\n'))[$"{file}:1: ".Length..];
    }
}
