using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace PanelFw.DesktopTests;

/// <summary>
/// The Main that is written for a drawing program's tests, run here with the few classes of the framework that it names.
/// </summary>
[TestClass]
public class TestRunnerTests
{
    private const string Framework = """
        global using System;
        namespace nanoFramework.TestFramework
        {
            class TestClassAttribute : Attribute;
            class TestMethodAttribute : Attribute;
            class SetupAttribute : Attribute;
            class CleanupAttribute : Attribute;
            [AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
            class DataRowAttribute(params object[] row) : Attribute;
            class SkipTestException(string why) : Exception(why);
        }
        static class Console
        {
            public static string Said = "";
            public static void WriteLine(string line) => Said += line + "\n";
        }
        """;

    private const string Tests = """
        namespace Mine
        {
            [TestClass] public class Sums
            {
                int _ready;
                [Cleanup] public void Last() { }
                [TestMethod] public void Ready() => _ = 1 / _ready;
                [TestMethod, DataRow(1, "a"), DataRow(0, "b")]
                public static void Rows(int by, string name) => _ = name.Length / by;
                [Setup] public void First() => _ready = 1;
                public void NoTest() => throw new Exception();
            }
        }
        [TestClass] class Absent
        {
            [Setup] public void Probe() => throw new SkipTestException("No board");
            [TestMethod] public void Never() { }
        }
        """;

    [TestMethod]
    public void RunnerPrintsWhatTheLauncherWould()
    {
        SyntaxTree[] trees = [ProgramSource.Parse(Framework, "a.cs"), ProgramSource.Parse(Tests, "b.cs")];
        using MemoryStream image = new();
        SyntaxTree main = ProgramSource.Parse(ProgramTests.MainSource(trees), "c.cs");
        MetadataReference[] core = [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)];
        Assert.IsTrue(CSharpCompilation.Create("Runner", [.. trees, main], core).Emit(image).Success);
        Assembly runner = Assembly.Load(image.ToArray());

        runner.EntryPoint.Invoke(null, null);

        Assert.AreEqual(
            $"""
            Test skipped,Absent.Probe,No board
            Test passed,Mine.Sums.First,0
            Test passed,Mine.Sums.Ready,0
            Test passed,Mine.Sums.Rows[1],0
            Test failed,Mine.Sums.Rows[2],{new DivideByZeroException().Message}
            Test passed,Mine.Sums.Last,0

            """,
            runner.GetType("Console").GetField("Said").GetValue(null));
    }
}
