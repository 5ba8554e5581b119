namespace PanelFw.DesktopTests;

/// <summary>A soak, a long run of cases, or a test that builds a project. <c>dotnet test</c> leaves it to <c>.ci/run</c>.</summary>
internal sealed class SlowAttribute : TestCategoryBaseAttribute
{
    public override IList<string> TestCategories => ["Slow"];
}
