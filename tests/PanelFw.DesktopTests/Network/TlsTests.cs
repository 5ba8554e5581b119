using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace PanelFw.DesktopTests;

/// <summary>A panel on a broker with TLS. The handshake holds the kiosk's thread, so the bytes cross on another.</summary>
[TestClass]
public class TlsTests
{
    // The manual's ten seconds, and the two that the virtual board gives a handshake.
    private const double LongestStall = 12.5;

    private static readonly DateTime s_today = DateTime.UtcNow;
    private static readonly X509Certificate2 s_authority = Certificate("Ours", null, s_today.AddDays(-10), s_today.AddDays(10));

    // As new as one that was made while setting the panel up.
    private static readonly X509Certificate2 s_brokers = Certificate("localhost", s_authority, s_today, s_today.AddDays(1));

    [TestMethod]
    public void OnlyTheGivenAuthorityIsTrusted()
    {
        using X509Certificate2 other = Certificate("Theirs", null, s_today.AddDays(-10), s_today.AddDays(10));
        using Hall hall = Secured(other);
        Await(hall, "TLS failed");
        Assert.IsEmpty(hall.Listener.Heard);
    }

    [TestMethod]
    [DataRow(3, DisplayName = "In a record's header")]
    [DataRow(20, DisplayName = "In the hello")]
    [DataRow(400, DisplayName = "In the certificate")]
    public void KeepAliveEndsAHandshakeWithABrokerThatHasVanished(int bytes)
    {
        using Hall hall = Secured();
        hall.Kiosk.Board.Network.PoweredUpAt = s_today;
        VanishAfter(hall, bytes);
        Assert.IsLessThan(LongestStall, Await(hall, "TLS failed").TotalSeconds);
        ComesBack(hall);
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(5)]
    [DataRow(12)]
    public void KeepAliveEndsARecordFromABrokerThatHasVanished(int bytes)
    {
        using Hall hall = Secured();
        hall.Kiosk.Board.Network.PoweredUpAt = s_today;
        Await(hall, "online");
        hall.Relay.Meanwhile(() => hall.Join());
        VanishAfter(hall, bytes);
        hall.Listener.Say("garden/temperature", "17.5");
        Assert.IsLessThan(LongestStall, Await(hall, "the connection was closed").TotalSeconds);
        ComesBack(hall);
    }

    [TestMethod]
    public void TheWaitBeforeTheNextHandshakeBeginsWhenTheLastHasEnded()
    {
        using Hall hall = Secured();
        VanishAfter(hall, 3);
        Await(hall, "TLS failed");

        // The first wait is at least half a second.
        TimeSpan failed = hall.Kiosk.Board.Now;
        hall.Until(() => hall.Kiosk.Board.Network.OpenSockets == 1);
        Assert.IsGreaterThan(0.49, (hall.Kiosk.Board.Now - failed).TotalSeconds);
    }

    [TestMethod]
    public void WithNoInternetTimeItConnectsAndItsClocksStayUnset()
    {
        using Hall hall = Secured();
        Await(hall, "online");
        hall.Relay.Meanwhile(() => hall.Join().Set("level", "12"));
        Assert.AreEqual(("12", 1), (hall.State("level"), hall.Relay.Calls));
        Assert.AreEqual("--:--", ClockShown(hall));

        // The chip's clock outlasts a restart.
        hall.Relay.Meanwhile(() =>
        {
            hall.Kiosk.Ask("restart");
            hall.Until(() => hall.HasRestarted && hall.Connection == "online");
        });
        Assert.AreEqual("--:--", ClockShown(hall));
    }

    [TestMethod]
    public void AFailedHandshakeLeavesTheClocksUnsetAndTheConsoleTellsOfThem()
    {
        using Hall hall = Secured();
        List<string> printed = [];
        hall.Kiosk.Board.LinePrinted += printed.Add;
        VanishAfter(hall, 3);
        Await(hall, "TLS failed");
        Assert.AreEqual("--:--", ClockShown(hall));
        Assert.Contains("no Internet time", printed[^1]);
    }

    [TestMethod]
    [DataRow(-3, "TLS failed", DisplayName = "Before the certificate begins")]
    [DataRow(0.5, "online")]
    [DataRow(3, "TLS failed", DisplayName = "After it has ended")]
    public void AClockThatIsSetDecidesAndIsLeftAlone(double days, string outcome)
    {
        using Hall hall = Secured();
        hall.Kiosk.Board.Network.PoweredUpAt = s_today.AddDays(days);
        Await(hall, outcome);
        Assert.AreEqual(s_today.AddDays(days), hall.Kiosk.Board.Network.PoweredUpAt);
    }

    [TestMethod]
    public void InternetTimeThatComesDuringAHandshakeIsKept()
    {
        using Hall hall = Secured();
        DateTime told = DateTime.UtcNow.AddMinutes(2);
        hall.Relay.BytesLeft = 3;
        hall.Relay.CutOff = () => (hall.Kiosk.Board.Network.PoweredUpAt, hall.Relay.BytesLeft) = (told, null);
        Await(hall, "online");
        Assert.AreEqual(told, hall.Kiosk.Board.Network.PoweredUpAt);
    }

    [TestMethod]
    public void SettingsOfVersion1HaveNoDateAndConnectOnceTheClockIsSet()
    {
        static byte[] Block(byte[] bytes) => [.. BitConverter.GetBytes(bytes.Length), .. bytes];
        static byte[] Text(string text) => Block(Encoding.UTF8.GetBytes(text));
        using Hall hall = Secured();
        hall.Kiosk.Board.Flash.Files["I:\\network.bin"] = BlockFile.Sealed(
        [
            1, 0, 0, 0, 6, 0, 0, 0, .. Text("hall"), .. Text("localhost"), .. BitConverter.GetBytes(hall.Relay.Port),
            .. Text(""), .. Text(""), .. Block(s_authority.RawData),
        ]);
        Await(hall, "TLS failed");
        hall.Kiosk.Board.Network.PoweredUpAt = s_today;
        Await(hall, "online");
    }

    private static Hall Secured(X509Certificate2 trusted = null) =>
        new(broker: new(certificate: s_brokers), authority: s_authority, settings: address => new()
        {
            Broker = new() { Address = $"mqtts://localhost:{new Uri(address).Port}", Authority = trusted ?? s_authority },
        });

    private static void VanishAfter(Hall hall, int bytes) =>
        (hall.Relay.BytesLeft, hall.Relay.CutOff) = (bytes, () => hall.Kiosk.Board.Network.IsPeerGone = true);

    /// <summary>Waits until <c>status</c> says so, and gives the longest step meanwhile.</summary>
    private static TimeSpan Await(Hall hall, string connection)
    {
        TimeSpan last = hall.Kiosk.Board.Now, longest = TimeSpan.Zero;
        hall.Relay.Meanwhile(() => hall.Until(() =>
        {
            TimeSpan step = hall.Kiosk.Board.Now - last;
            (last, longest) = (last + step, step > longest ? step : longest);
            return hall.Connection == connection;
        }, what: connection));
        return longest;
    }

    private static void ComesBack(Hall hall)
    {
        hall.Relay.Forget();
        (hall.Relay.BytesLeft, hall.Kiosk.Board.Network.IsPeerGone) = (null, false);
        hall.Relay.Meanwhile(() => hall.Join().Set("level", "12"));
        Assert.AreEqual(("12", false), (hall.State("level"), hall.HasRestarted));
    }

    private static string ClockShown(Hall hall)
    {
        hall.Relay.Meanwhile(() => hall.Kiosk.Wait(2));
        return hall.Kiosk.Widget("now").Text;
    }

    private static X509Certificate2 Certificate(string name, X509Certificate2 issuer, DateTime from, DateTime to)
    {
        using RSA key = RSA.Create(2048);
        CertificateRequest request = new($"CN={name}", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(issuer is null, false, 0, true));
        return issuer is null ? request.CreateSelfSigned(from, to)
            : request.Create(issuer, from, to, [1]).CopyWithPrivateKey(key);
    }
}
