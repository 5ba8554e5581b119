using PanelFw.Ui;

namespace PanelFw.DesktopTests;

/// <summary>On the device a call can fail although the heap has room, if that is all in small gaps.</summary>
[TestClass]
public sealed class FragmentedHeapTests
{
    [TestMethod]
    public void StripThatRanOutOfHeapIsPaintedAgain()
    {
        VirtualKiosk kiosk = Kiosks.Printer.Start("append names one", "append names two", "page files");
        VirtualBoard.Picture before = kiosk.Look();
        Spoiler spoiler = Spoil(kiosk, failsAgain: false);
        Assert.IsGreaterThan(10, spoiler.Failures);
        CollectionAssert.AreEqual(before.Colors.ToArray(), kiosk.Look().Colors.ToArray());
    }

    [TestMethod]
    public void HeapThatIsReallyFullIsNotTriedForEver() =>
        Assert.Throws<OutOfMemoryException>(() => Spoil(Kiosks.Tiny.Start(), failsAgain: true));

    private static Spoiler Spoil(VirtualKiosk kiosk, bool failsAgain)
    {
        Spoiler spoiler = new(failsAgain);
        Stage stage = kiosk.App.Stage;
        stage.Overlay = new Page(stage, "");
        stage.Overlay.Add(spoiler, 0, 0, 320, 240);
        kiosk.RepaintLive();
        return spoiler;
    }

    /// <summary>Paints over the strip and then fails. The next time it paints nothing.</summary>
    private sealed class Spoiler(bool failsAgain) : Widget
    {
        private bool _hasJustFailed;

        internal int Failures { get; private set; }

        internal override void Paint(Skin skin, int pressedPart)
        {
            _hasJustFailed = failsAgain || !_hasJustFailed;
            if (_hasJustFailed)
            {
                Failures++;
                skin.Box(0, 0, BoxWidth, BoxHeight, 0, 0xFF00FF);
                throw new InsufficientMemoryException();
            }
        }
    }
}
