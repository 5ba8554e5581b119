using System.Text;
using nanoFramework.Runtime.Native;
using PanelFw.Esp32;
using PanelFw.Kiosk;
using PanelFw.Network;
using PanelFw.VirtualBoard;

namespace PanelFw.Device;

/// <summary>The kiosk's firmware on a virtual board, stepped by whoever plays its user and its host.</summary>
internal sealed class VirtualKiosk
{
    private readonly int _rotation;
    private readonly INetwork? _network;
    private bool _isTouched;

    internal VirtualKiosk(BoardFile board, byte[]? bundle, Func<ICode>? code = null)
        : this(PowerUp(board, bundle, code), board.Rotation)
    {
    }

    /// <param name="board">A board that has been flashed.</param>
    /// <param name="rotation">How its glass is held.</param>
    /// <param name="network">What it has in place of its Wi-Fi and its sockets, if anything.</param>
    internal VirtualKiosk(DevBoard board, int rotation, INetwork? network = null)
    {
        (Board, _rotation, _network) = (board, rotation, network);
        board.Uart.Received += bytes => Lines.Add(Encoding.UTF8.GetString(bytes).TrimEnd('\n'));
        Start();
    }

    /// <summary>The firmware has been round its loop once.</summary>
    internal event Action? Stepped;

    internal DevBoard Board { get; }

    internal KioskApp App { get; private set; } = null!;

    /// <summary>The kinds of widget that its firmware lacks from the next <see cref="Start"/> on, a bit each.</summary>
    internal int LeftOutKinds { get; set; }

    /// <summary>What the panel has said.</summary>
    internal List<string> Lines { get; } = [];

    /// <summary>A board that has been flashed with a kiosk, and has not yet started.</summary>
    internal static DevBoard PowerUp(BoardFile file, byte[]? bundle, Func<ICode>? code, byte[]? networkSettings = null)
    {
        DevBoard board = Install(VirtualBoards.PowerUp(file), bundle, networkSettings);
        Describe(board, file);
        InstallCode(board, file, code);
        return board;
    }

    /// <summary>Tells a kiosk's firmware of its board. The tool works a kiosk by its link, so it lends one if need be.</summary>
    internal static void Describe(DevBoard board, BoardFile file) =>
        board.Flashed = (file with { Link = file.Link ?? new() { Rx = VirtualUart.Probe, Tx = VirtualUart.Probe } }).ToBoard();

    /// <summary>Gives a board's firmware the user's code, which may have any pin but the board's own.</summary>
    internal static void InstallCode(DevBoard board, BoardFile file, Func<ICode>? code) =>
        board.FlashedCode = code is null ? null : () =>
        {
            // The speaker's is free until the first beep.
            IEnumerable<PinUse> taken = file.Pins().Where(use => use.Pin != file.Speaker).DistinctBy(use => use.Pin);
            board.Reserve(taken.ToDictionary(use => use.Pin, use => use.Name));
            return code();
        };

    /// <summary>Runs a kiosk whose inputs nobody has set, and which finds no Wi-Fi if it looks for one.</summary>
    internal static VirtualKiosk Unwired(BoardFile file, byte[] bundle, Func<ICode>? code, bool networked = false)
    {
        NetworkFile nowhere = new() { Name = "a-panel-of-a-longer-name", Broker = new() { Address = "mqtt://127.0.0.1" } };
        DevBoard board = PowerUp(file, bundle, code, networked ? nowhere.ToBytes() : null);
        board.FloatingInputsReadLow = code is not null;
        board.Network.IsUp = false;
        return new(board, file.Rotation);
    }

    internal static DevBoard Install(DevBoard board, byte[]? bundle, byte[]? networkSettings = null)
    {
        board.Flash.Files.Remove(UsbLink.Marker);
        foreach ((string path, byte[] content) in bundle is null ? [] : BoardDrive.Files(bundle, networkSettings))
        {
            board.Flash.Files.Remove(path);
            if (content.Length > 0)
            {
                board.Flash.Files[path] = content;
            }
        }

        board.Flash.Resources = bundle is null ? [] : BoardDrive.Resources(bundle);
        return board;
    }

    internal Picture Look() => Board.Look(_rotation);

    /// <summary>Powers the chip up, or up again.</summary>
    internal void Start()
    {
        Board.Reset();
        Board.Run(() =>
        {
            KioskDevice device = new(FlashedBoard.Create());
            FlashStorage storage = new();
            App = _network is null
                ? KioskProgram.Start(device, LeftOutKinds)
                : new(device, storage, Hardware.Now, FlashedCode.Create(), MqttLink.Open(storage, _network), LeftOutKinds);
        });
        Step(KioskProgram.StepTime, KioskProgram.LongestStart);
    }

    internal void Step(int milliseconds = KioskProgram.StepTime, int limit = KioskProgram.LongestStep)
    {
        bool running = true;
        Board.Run(() =>
        {
            VirtualThread.Sleep(milliseconds);
            ExecutionConstraint.Install(limit, 0);
            try
            {
                running = App.Step(Hardware.Now);
            }
            finally
            {
                ExecutionConstraint.Install(Timeout.Infinite, 0);
            }
        });
        Stepped?.Invoke();
        if (!running)
        {
            Start();
        }
    }

    /// <summary>Sends a line, and gives the answer.</summary>
    internal string Ask(string line)
    {
        int before = Lines.Count;
        Board.Uart.Send(Encoding.UTF8.GetBytes($"{line}\n"));
        for (int steps = 0; steps < 1000; steps++)
        {
            Step();
            if (Lines.Skip(before).FirstOrDefault(HostPort.IsAnswer) is { } answer)
            {
                return answer;
            }
        }

        throw PanelException.Failure($"The kiosk did not answer '{line}'.");
    }

    /// <summary>
    /// Puts the finger down or moves it, for long enough to be believed. Like a person, it first looks at what is new.
    /// </summary>
    internal void Touch(int x, int y)
    {
        while (!_isTouched && !App.Stage.Finger.IsReady((long)Board.Now.TotalMilliseconds))
        {
            Step();
        }

        _isTouched = true;
        Board.Touch(x, y, _rotation);
        Settle();
    }

    internal void Lift()
    {
        _isTouched = false;
        Board.Lift();
        Settle();
    }

    internal void Settle()
    {
        for (int steps = 0; steps < 6; steps++)
        {
            Step();
        }
    }
}
