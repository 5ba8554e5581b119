namespace PanelFw.DesktopTests;

[TestClass]
public class LinkerTests
{
    [TestMethod]
    public void StaticConstructorRunsAfterThoseWhoseFieldsItReads() => Assert.AreEqual(35, new LinkedProgram("""
        static class Alarm { public static readonly int Limit = Raised(); static int Raised() => Config.Max + 5; }
        static class Config { public static int Max = 30; }
        static class Program { static int Main() => Alarm.Limit; }
        """).Run());

    [TestMethod]
    public void WhatMainCannotReachIsLeftOut()
    {
        LinkedProgram program = new(
            """
            public class Counter
            {
                public const int Step = 2;
                public int Spare;
                private int _count;
                public int Next() => _count += Step;
                public string Host() => new Uri("file:///a").Host;
            }

            public class Unused { static int s_seen = 1; }
            """,
            "class P { static int Main() { Counter counter = new(); counter.Next(); return counter.Next(); } }");
        Assert.AreEqual(4, program.Run());
        Assert.AreEqual("App", program.Names.Single());
        Assert.AreEqual("Counter:Next Counter:.ctor Counter:_count Statics:P.Main", string.Join(' ', program.Members));
        Assert.DoesNotContain(typeof(Uri).Assembly.GetName().Name, program.References);
    }

    [TestMethod]
    public void OverrideIsKeptIfItsClassIsMadeAndItIsCalled()
    {
        LinkedProgram program = new(
            """
            public interface IShape { int Sides(); int Area(); }
            public interface INamed { int Letters(); }
            public class Polygon { public virtual int Sides() => 0; public int Area() => 9; }
            public class Square : Polygon, IShape, INamed { public override int Sides() => 4; int INamed.Letters() => 60; }
            public class Triangle : Polygon { public override int Sides() => 3; }
            """,
            """
            class P
            {
                static int Main() => Count(new Square());
                static int Count(object shape) => shape is Triangle ? 0 : ((IShape)shape).Sides() + ((INamed)shape).Letters();
            }
            """);
        Assert.AreEqual(64, program.Run());
        Assert.DoesNotContain("Triangle:Sides", program.Members);
        Assert.DoesNotContain("Polygon:Area", program.Members);
    }

    [TestMethod]
    public void MembersOfAClassThatIsNeverMadeAreLeftOutAndStillThrow()
    {
        LinkedProgram program = new("""
            class Chart
            {
                public int Samples;
                public long Sum(int from, string name) { Samples += from; return Maths.Square(Samples); }
                public string Name() { Samples++; return Samples > 1 ? "a" : "b"; }
            }

            class Late { public int Count(int from) { int sum = 0; while (from != 0) { sum += from--; } return sum; } }
            static class Maths { public static long Square(long number) => number * number; }
            class P
            {
                static int Main() => Ask(null, 0) + Ask(null, 1) + Ask(null, 2) + Ask(null, 3) + Use(Make());
                static int Use(object thing) => thing is Chart chart ? chart.Samples : ((Late)thing).Count(4);
                static object Make() { object made = null; while (made == null) { made = Deeper(); } return made; }
                static object Deeper() => new Late();
                static int Ask(Chart chart, int way)
                {
                    try
                    {
                        return way switch
                        {
                            0 => (int)chart.Sum(1, "x"), 1 => chart.Name().Length, 2 => chart.Samples, _ => chart.Samples = 5,
                        };
                    }
                    catch (NullReferenceException)
                    {
                        return 100;
                    }
                }
            }
            """);
        Assert.AreEqual(410, program.Run());
        Assert.DoesNotContain(member => member.StartsWith("Chart:", StringComparison.Ordinal), program.Members);
        Assert.DoesNotContain("Statics:Maths.Square", program.Members);
    }

    [TestMethod]
    public void WhatOnlyALibraryCallsIsKept()
    {
        LinkedProgram program = new("""
            class Port : IDisposable
            {
                internal static int Closed;
                public override string ToString() => "port";
                public void Dispose() => Closed += 10;
                ~Port() => GC.KeepAlive(null);
            }

            class P
            {
                static int Main()
                {
                    int letters;
                    using (Port port = new()) letters = string.Concat((object)port).Length;
                    return letters + Port.Closed;
                }
            }
            """);
        Assert.AreEqual(14, program.Run());
        Assert.Contains("Port:Finalize", program.Members);
    }

    [TestMethod]
    public void PlainAccessorsBecomeFieldAccess()
    {
        LinkedProgram program = new(
            """
            public struct Point { public int X { get; set; } }
            public class Box
            {
                public Box() => Width = 5;
                public static int Made { get; set; }
                public int Width { get; }
                public virtual int Depth { get; } = 1;
            }

            public class Deep : Box { public override int Depth => 4000; }
            """,
            """
            class P
            {
                static int Main()
                {
                    Box box = new Deep(), none = null;
                    Point point = new() { X = 20 };
                    Box.Made = 300;
                    try { return none.Width; }
                    catch (NullReferenceException) { return box.Width + point.X + Box.Made + box.Depth; }
                }
            }
            """);
        Assert.AreEqual(4325, program.Run());
        IEnumerable<string> accessors = program.Members.Where(name => name.Contains("et_", StringComparison.Ordinal));
        Assert.AreEqual("Box:get_Depth Deep:get_Depth", string.Join(' ', accessors));
    }

    // Each turn of the loop grows past the reach of a short branch.
    [TestMethod]
    public void MethodThatOnlyPassesItsArgumentsOnIsSpliced()
    {
        LinkedProgram program = new(
            """
            public class Look { public int Radius = 3; }
            public class Box
            {
                private readonly Look _look = new();
                public int Diameter => Radius * 2;
                public int Radius => _look.Radius;
                public static int Less(int one, int other) => one - other;
                public static int Swapped(int one, int other) => other - one;
                public static int Twice(int one) => one + one;
                public static int Endless(int one) => Endless(one);
            }
            """,
            $$"""
            class P
            {
                static int Main()
                {
                    Box box = new();
                    int sum = 0;
                    for (int i = 0; i < 10; i++) { {{string.Concat(Enumerable.Repeat("sum += box.Diameter;", 12))}} }
                    return sum < 0 ? Box.Endless(1) : Box.Swapped(Box.Less(5, Box.Twice(2)), sum);
                }
            }
            """);
        Assert.AreEqual((10 * 12 * 6) - 1, program.Run());
        IEnumerable<string> methods = program.Members.Where(name => name.Contains("Box", StringComparison.Ordinal));
        Assert.AreEqual("Box:.ctor Box:Endless Box:Swapped Box:Twice Box:_look", string.Join(' ', methods.Order(StringComparer.Ordinal)));
    }

    [TestMethod]
    public void EnumStaysOnlyWhereItsNumberWouldNotDo()
    {
        LinkedProgram program = new("""
            enum Plain : byte { One = 1 }
            enum Boxed { Twenty = 20 }
            enum Overloaded { Three = 3 }
            class P
            {
                static int Of(Plain plain) => (int)plain;
                static int Of(object boxed) => boxed is Boxed value ? (int)value : 0;
                static int Of(Overloaded hundreds) => 100 * (int)hundreds;
                static int Of(int thousands) => 1000 * thousands;
                static int Main() => new P().Sum();
                int Sum() => Of(Plain.One) + Of((object)Boxed.Twenty) + Of(Overloaded.Three) + Of(4);
            }
            """);
        Assert.AreEqual(4321, program.Run());
        CollectionAssert.AreEquivalent(new[] { "Boxed", "Overloaded", "P" }, program.Types);
    }

    [TestMethod]
    public void StaticConstructorsRunBeforeMainWithTheLibrarysFirst() => Assert.AreEqual(42, new LinkedProgram(
        "public static class Zeta { public static readonly int[] Table = { 5, 7, 9, 21 }; }",
        """
        static class Alpha { internal static int Twice = Zeta.Table[3] * 2; }
        class P { static int Main() => Alpha.Twice; }
        """).Run());

    [TestMethod]
    public void InternalsOfOneNameStayApart()
    {
        const string Own = "class Shared { internal int Value() => new[] { 1, 2, 3, NUMBER }[3] + new[] { 0, 0, 0, 0, 1 }[4]; }";
        LinkedProgram program = new(
            Own.Replace("NUMBER", "9", StringComparison.Ordinal) + "public class Api { public static int Get() => new Shared().Value(); }",
            Own.Replace("NUMBER", "99", StringComparison.Ordinal) + "class P { static int Main() => new Shared().Value() + Api.Get(); }");
        Assert.AreEqual(110, program.Run());
    }

    [TestMethod]
    public void LambdasSwitchesAndHandlersSurvive() => Assert.AreEqual(1111, new LinkedProgram(
        """
        public delegate int Step(int value);
        public class Refusal : Exception { public int Code = 100; }
        public static class Steps
        {
            public static void Apply(Step step, ref int value) => value = step(value);
            public static int Pick(int i) => i switch { 0 => 7, 1 => 8, 2 => 10, _ => throw new Refusal() };
        }
        """,
        """
        class P
        {
            static int Main()
            {
                int sum = 0, more = Steps.Pick(2);
                Steps.Apply(value => value + 1, ref sum);
                Steps.Apply(value => value + more, ref sum);
                try { Steps.Pick(3); }
                catch (Refusal refusal) when (refusal.Code > 0) { sum += refusal.Code; }
                finally { sum += 1000; }
                return sum;
            }
        }
        """).Run());

    [TestMethod]
    [DataRow("IL", "int x = 0; REPEAT return x;", "x = x * 3 % 7 + 1;", 300)]
    [DataRow("strings", """return "REPEAT".Length;""", "abcd", 400)]
    [DataRow("initialisers", "return new int[] { REPEAT }.Length;", "1,", 400)]
    public void AssemblyThatWouldOverfillATableStartsAnotherPart(string table, string body, string piece, int count)
    {
        string Library(string name, string more) => $$"""
            public class {{name}}
            {
                public static int Get() => Own() + {{more}};
                static int Own() { {{body.Replace("REPEAT", string.Concat(Enumerable.Repeat(piece, count)), StringComparison.Ordinal)}} }
            }
            """.Replace("abcd", $"{name}bcd", StringComparison.Ordinal);
        string[] sources = [Library("A", "1"), Library("B", "A.Get()"), "class P { static int Main() => B.Get(); }"];
        LinkedProgram whole = new(sources), split = new(2500, sources);
        Assert.HasCount(1, whole.Names, table);
        Assert.AreEqual("App.Part1 App", string.Join(' ', split.Names), table);
        Assert.AreEqual(whole.Run(), split.Run());
    }

    // Shape and Square need each other, and the long method of Table needs nothing.
    [TestMethod]
    public void OneAssemblyIsPartedWhereFewestReferencesCross()
    {
        string steps = string.Concat(Enumerable.Repeat("x = x * 3 % 7 + 1;", 150));
        string[] sources =
        [
            $$"""
            public static class Table { public static int Get() { int x = new[] { 1, 2, 3, 4, 5 }[4]; {{steps}} return x; } }
            public class Shape { public int A, B, C; public static Shape Make() => new Square(); public virtual int Sides() => 0; }
            public class Square : Shape { public override int Sides() { int x = A; {{steps}} return x + Table.Get(); } }
            """,
            "class P { static int Main() { Shape shape = Shape.Make(); shape.A = shape.B = shape.C = 2; return shape.Sides(); } }",
        ];
        LinkedProgram split = new(1600, sources);
        Assert.AreEqual(new LinkedProgram(sources).Run(), split.Run());
        Assert.AreEqual("App.Part1 App", string.Join(' ', split.Names));
        Assert.IsLessThan(Array.IndexOf(split.Members, "Shape:Make"), Array.IndexOf(split.Members, "Statics:Table.Get"));
    }

    [TestMethod]
    public void NoClassGathersMoreThanItCanCount()
    {
        IEnumerable<int> numbers = Enumerable.Range(1, 300);
        LinkedProgram program = new(
            string.Concat(numbers.Select(i => $"static class C{i} {{ internal static int Get(int x) => {i} - x; }}"))
            + $"class P {{ static int Main() => {string.Join(" + ", numbers.Select(i => $"C{i}.Get(0)"))}; }}");
        Assert.AreEqual(45_150, program.Run());
        Assert.AreEqual(255, program.Members.CountBy(name => name.Split(':')[0]).Max(owner => owner.Value));
    }

    [TestMethod]
    [DataRow("static int Main() => Same(1); static T Same<T>(T value) => value;", "is generic")]
    [DataRow("static int Main() => new System.Collections.Generic.List<int>().Count;", "is generic")]
    [DataRow("static int Main() => Size(null); static int Size(int[,] grid) => 1 + grid.Length;", "multi-dimensional")]
    [DataRow("[System.Runtime.CompilerServices.MethodImpl(4096)] static extern int Main();", "is native")]
    public void WhatCannotRunIsRefused(string members, string cause) =>
        Assert.Contains(cause, Assert.ThrowsExactly<PanelException>(() => new LinkedProgram($"class P {{ {members} }}")).Message);
}
