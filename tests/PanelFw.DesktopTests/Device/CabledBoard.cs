using System.Collections.Concurrent;
using System.Text;
using PanelFw.Esp32;
using PanelFw.StandInNanoff;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

/// <summary>The kiosk's Main on a virtual board whose USB cable is a pseudo-terminal, and whose flash is the stand-in nanoff's.</summary>
internal sealed class CabledBoard : IDisposable
{
    private readonly BoardFile _file;
    private readonly PseudoTerminal _cable;
    private readonly string _folder;
    private readonly Thread _thread;
    private readonly ConcurrentQueue<byte[]> _fromHost = [];
    private volatile bool _resetting;
    private volatile bool _stopping;

    internal CabledBoard(BoardFile file, PseudoTerminal cable, string folder)
    {
        (_file, _cable, _folder) = (file, cable, folder);
        new Thread(() => cable.Listen(_fromHost.Enqueue)) { IsBackground = true }.Start();
        _thread = new Thread(Run) { IsBackground = true };
        _thread.Start();
    }

    /// <summary>Whether the host's next bytes find the board starting, as when opening the port has reset it.</summary>
    internal bool ResetsOnOpening { get; set; }

    /// <summary>How long it is deaf after a reset.</summary>
    internal TimeSpan BootTime { get; set; }

    public void Dispose()
    {
        _stopping = true;
        _thread.Join();
    }

    internal void Reset() => _resetting = true;

    private void Run()
    {
        while (!_stopping)
        {
            _resetting = false;
            World world = LoadWorld();
            _cable.Write([.. "ets Jul 29 2019 12:21:46\r\n\r\nrst:0x1 (POWERON_RESET)\r\n"u8, .. FlashRig.Printing()]);
            Thread.Sleep(BootTime);
            if (world.HasProgram)
            {
                RunKiosk(world);
            }
            else
            {
                SpinWait.SpinUntil(() => _resetting || _stopping);
            }
        }
    }

    // The stand-in may be writing it.
    private World LoadWorld()
    {
        while (true)
        {
            try
            {
                return World.Load(_folder);
            }
            catch (Exception problem) when (problem is IOException or System.Text.Json.JsonException)
            {
                Thread.Sleep(10);
            }
        }
    }

    private void RunKiosk(World world)
    {
        DevBoard board = VirtualBoards.PowerUp(_file);
        world.Drive.ToList().ForEach(board.Flash.Files.Add);
        bool IsPowered() => !(board.Flash.StepsToPowerCut < 0);

        // The greeting is followed by noise with no line end, as all of it is at the link's speed.
        board.LinePrinted += line => _cable.Write(IsPowered() ? [.. Encoding.UTF8.GetBytes($"{line}\r\n"), .. FlashRig.Noise] : []);
        board.Uart.Received += bytes =>
        {
            // Whatever it has written is in the flash by the time that it answers.
            if (bytes.AsSpan().SequenceEqual("ok\n"u8) && !board.Flash.Files.SequenceEqual(world.Drive))
            {
                world = LoadWorld() with { Drive = new(board.Flash.Files) };
                world.Save(_folder);
            }

            _cable.Write(bytes);
        };
        board.Slept += _ => Attend(board);
        try
        {
            board.Run(KioskProgram.Main);
        }
        catch (PowerCutException)
        {
            // That is how it is reset.
        }
    }

    private void Attend(DevBoard board)
    {
        Thread.Sleep(2);
        while (_fromHost.TryDequeue(out byte[] bytes))
        {
            if (ResetsOnOpening && board.Uart.IsOpen)
            {
                (ResetsOnOpening, _resetting) = (false, true);
            }

            board.Uart.Send(board.Uart.IsOpen ? bytes : []);
        }

        if (_resetting || _stopping)
        {
            board.Flash.StepsToPowerCut = -1;
            throw new PowerCutException();
        }
    }
}
