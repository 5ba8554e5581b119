using PanelFw.Esp32;
using PanelFw.Kiosk;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

/// <summary>Leaving a page when the heap has no room for its changes.</summary>
[TestClass]
public class FullHeapTests
{
    [TestMethod]
    public void ChangesAreStoredOnceTheHeapHasBeenTidied() => Assert.AreEqual("new", LeaveAndReturn(new CrampedStorage(tidyingHelps: true)));

    [TestMethod]
    public void OtherwiseTheKioskGivesUpRatherThanShowHalfAPage() =>
        Assert.AreEqual("The heap is too full to show 'b'.", LeaveAndReturn(new CrampedStorage(tidyingHelps: false)));

    private static string LeaveAndReturn(CrampedStorage storage)
    {
        CompiledKiosk kiosk = Kiosks.Of("""{"pages":[{"id":"a","widgets":[{"type":"label","id":"l","text":"old"}]},{"id":"b"}]}""");
        DevBoard board = VirtualKiosk.Install(VirtualBoards.PowerUp(kiosk.Board), kiosk.Bundle);
        string outcome = null;
        board.Run(() =>
        {
            KioskApp app = new(new KioskDevice(FlashedBoard.Create()), storage, 0);
            app.Bundle.FindWidget("l").Text = "new";
            storage.IsFull = true;
            try
            {
                app.Navigate(app.Bundle.FindPage("b"));
                outcome = app.Bundle.FindWidget("l").Text;
            }
            catch (NotSupportedException problem)
            {
                outcome = problem.Message;
            }
        });
        return outcome;
    }

    private sealed class CrampedStorage(bool tidyingHelps) : IStorage, INativeCode
    {
        private readonly FlashStorage _flash = new();

        public INativeCode Native => this;

        internal bool IsFull { get; set; }

        public IFile Open(string name) => _flash.Open(name);

        public IFile Create(string name) => _flash.Create(name);

        public void Delete(string name) => _flash.Delete(name);

        public IFile OpenBuiltIn() => null;

        public IChecksum NewChecksum() => _flash.Native.NewChecksum();

        public string Decode(byte[] bytes, int start, int count) => _flash.Native.Decode(bytes, start, count);

        public byte[] Encode(string text) => IsFull ? throw new InsufficientMemoryException() : _flash.Native.Encode(text);

        public int CompactHeap() => (IsFull &= !tidyingHelps) ? 0 : 1000;
    }
}
