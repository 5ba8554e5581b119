namespace PanelFw.DesktopTests;

/// <summary>
/// Whatever is written, touched, lost or cut, the glass, the link's answers, the events and the broker's states are what
/// <see cref="TableModel"/> says.
/// </summary>
[TestClass]
public class TableProperties
{
    private const int Turns = 100;

    [TestMethod]
    [DataRow(1, true)]
    [DataRow(2, false)]
    public void PanelAgreesWithTheModel(int seed, bool hasBroker) => new TablePlayer(hasBroker).Play(seed, Turns);

    [TestMethod, Slow]
    public void SoItDoesInMoreGames() => Parallel.For(3, 11, seed => PanelAgreesWithTheModel(seed, hasBroker: seed % 4 != 0));

    [TestMethod, Slow]
    public void TheHeapDoesNotGrow()
    {
        TablePlayer player = new(hasBroker: true);
        long HeapAfterAGame()
        {
            player.Play(seed: 1, Turns, cutsPower: false);
            return player.HeapAtRest();
        }

        // The second game starts as every later one does, so by its end all is there that is made on first use.
        long[] heaps = [.. Enumerable.Range(0, 5).Select(_ => HeapAfterAGame())];
        Assert.HasCount(1, heaps.Skip(1).Distinct(), string.Join(", ", heaps));
    }
}
