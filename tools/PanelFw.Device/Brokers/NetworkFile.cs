using System.ComponentModel;
using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using PanelFw.Kiosk;
using PanelFw.Network;

namespace PanelFw.Device;

/// <summary>network.json: a panel's name, its Wi-Fi and its broker. It holds secrets, so no message quotes it.</summary>
internal sealed partial class NetworkFile
{
    internal const string FileName = "network.json";

    /// <summary>The name that stands for every panel.</summary>
    internal const string Everyone = "all";

    internal const string NameRule = $"A panel's name is up to 24 small letters, digits, - and _, and is not \"{Everyone}\".";

    [Description("The panel's name in topics.")]
    public string? Name { get; set; }

    [Description("The network to join.")]
    public WifiSection? Wifi { get; init; }

    [Description("The MQTT broker.")]
    public required BrokerSection Broker { get; init; } = new() { Address = "" };

    [Description("Whether the panel takes new pages over MQTT.")]
    public bool Uploads { get; init; }

    [Description("Whether it tells Home Assistant of itself. By default it does.")]
    public bool HomeAssistant { get; init; } = true;

    internal static bool IsName(string name) => name != Everyone && PanelName().IsMatch(name);

    internal static NetworkFile Load(string path)
    {
        JsonFile json = new(path) { IsSecret = true };
        NetworkFile file = json.Read<NetworkFile>(InputFile.ReadText(path));
        BrokerSection broker = file.Broker;
        bool hasAddress = !json.Refused(file, nameof(Broker)) && !json.Refused(broker, nameof(broker.Address));
        string? addressFault = hasAddress ? BrokerSection.Fault(broker.Address) : null;
        int ssid = Encoding.UTF8.GetByteCount(file.Wifi?.Ssid ?? "-");
        int key = Encoding.UTF8.GetByteCount(file.Wifi?.Password ?? "");
        (bool Broken, object? Owner, string Property, string Message)[] rules =
        [
            (file.Name is not null && !IsName(file.Name), file, nameof(Name), NameRule),
            (ssid is < 1 or > 31, file.Wifi, nameof(WifiSection.Ssid), "The Wi-Fi's name is 1 to 31 bytes."),
            ($"{file.Wifi?.Ssid}{file.Wifi?.Password}".Contains('\0', StringComparison.Ordinal), file.Wifi,
                nameof(WifiSection.Ssid), "The Wi-Fi's name and password cannot have a NUL."),
            (key is (> 0 and < 8) or > 63, file.Wifi, nameof(WifiSection.Password),
                "A Wi-Fi password is 8 to 63 characters. For an open network, leave it out."),
            (addressFault is not null, broker, nameof(broker.Address), addressFault ?? ""),
            (broker is { User: "", Password: not "" }, broker, nameof(broker.Password), "A password needs a \"user\"."),
            (broker.User.Length > 128 || broker.Password.Length > 256, broker, nameof(broker.Password),
                "A user has at most 128 characters, and a password 256."),
            (hasAddress && !broker.IsSecure && broker.Ca is not null, broker, nameof(broker.Ca),
                "A \"ca\" is for TLS. Start the address with mqtts://, or leave this out."),
        ];
        foreach ((_, object? owner, string property, string message) in rules.Where(rule => rule.Broken))
        {
            json.Report(owner!, property, message);
        }

        json.ThrowIfMistaken();
        broker.Authority = broker.Ca is null ? null : ReadAuthority(Path.Combine(Path.GetDirectoryName(path)!, broker.Ca));
        return file;
    }

    /// <summary>What <see cref="NetworkSettings"/> reads on the device.</summary>
    internal byte[] ToBytes()
    {
        Uri address = Broker.Uri;
        if (Broker is { IsSecure: true, Authority: null })
        {
            throw PanelException.BadCall($"A panel has no list of authorities. For TLS, give the broker's \"ca\" in {FileName}.");
        }

        NetworkOptions options = (Uploads ? NetworkOptions.Uploads : 0) | (HomeAssistant ? NetworkOptions.HomeAssistant : 0)
            | (Broker.IsSecure || !IPAddress.TryParse(address.Host, out _) ? NetworkOptions.Stalls : 0);
        return BoardDrive.Pack(packer =>
        {
            packer.Number(NetworkSettings.Version);
            packer.Number((int)options);
            packer.Text(Name ?? throw PanelException.BadCall($"The panel needs a name. Give --name, or \"name\" in {FileName}."));
            packer.Text(address.IdnHost);
            packer.Number(Broker.Port);
            packer.Text(Broker.User);
            packer.Text(Broker.Password);
            packer.Block(Broker.IsSecure ? Broker.Authority!.RawData : []);
            packer.Number(Broker.IsSecure ? NextMinute() : 0);
            packer.End();
        });
    }

    /// <summary>The Wi-Fi as nanoff's --networkdeployment takes it, or null to leave the board's as it is.</summary>
    internal byte[]? ToNanoffJson() => Wifi is null ? null : JsonSerializer.SerializeToUtf8Bytes(new
    {
        WirelessClient = new
        {
            Ssid = Padded(Wifi.Ssid),
            Password = Padded(Wifi.Password),
            Authentication = Wifi.Password == "" ? "Open" : "WPA2",
            ConfigurationOption = "AutoConnect",
        },
    });

    // nanoff stores only as many bytes of a text's UTF-8 as the text has characters. NULs make up the number, and are not stored.
    private static string Padded(string text) => text.PadRight(Encoding.UTF8.GetByteCount(text), '\0');

    // Rounded up, so that a certificate which was made a moment ago has begun.
    private static int NextMinute() => (int)((DateTime.UtcNow.Ticks - WallClock.Epoch) / TimeSpan.TicksPerMinute) + 1;

    private static X509Certificate2 ReadAuthority(string path)
    {
        byte[] bytes = InputFile.ReadBytes(path, 1 << 20);
        try
        {
            X509Certificate2Collection listed = [];
            listed.ImportFromPem(Encoding.Latin1.GetString(bytes));
            if (listed.Count > 1)
            {
                throw PanelException.BadInput(path, 1, $"This has {listed.Count} certificates, and a panel has room for one. "
                    + "Give only the root of the broker's.");
            }

            return listed.FirstOrDefault() ?? X509CertificateLoader.LoadCertificate(bytes);
        }
        catch (CryptographicException)
        {
            throw PanelException.BadInput(
                path, 1, "This is not a certificate in PEM or DER. Give that of the authority which signed the broker's.");
        }
    }

    [GeneratedRegex(@"^[a-z0-9][a-z0-9_-]{0,23}\z")]
    private static partial Regex PanelName();
}

internal sealed class WifiSection
{
    [Description("Its name. An ESP32 has only 2.4 GHz.")]
    public required string Ssid { get; init; } = "-";

    [Description("Its password, unless it is open.")]
    public string Password { get; init; } = "";
}

internal sealed class BrokerSection
{
    [Description("mqtt://HOST:PORT, or mqtts:// for TLS.")]
    public required string Address { get; set; } = "";

    [Description("The user to log in as.")]
    public string User { get; set; } = "";

    [Description("That user's password.")]
    public string Password { get; set; } = "";

    [Description("For TLS, the file of the authority's certificate.")]
    public string? Ca { get; init; }

    internal X509Certificate2? Authority { get; set; }

    internal Uri Uri => new(Address);

    internal bool IsSecure => Uri.TryCreate(Address, UriKind.Absolute, out Uri? uri) && uri.Scheme == "mqtts";

    internal int Port => Uri.Port >= 0 ? Uri.Port : IsSecure ? 8883 : 1883;

    /// <summary>Why a board could not reach it although this computer can, or null.</summary>
    internal string? WhyUnreachable =>
        Uri.IsLoopback ? $"On a board, {Uri.Host} is the board itself. Give the broker's address on your network." : null;

    /// <summary>What is wrong with an address, in words that do not repeat it; or null.</summary>
    internal static string? Fault(string address)
    {
        if (address.Contains('@', StringComparison.Ordinal))
        {
            return $"A broker's address has no user or password, since others may see it. Put those in {NetworkFile.FileName}.";
        }

        if (!Uri.TryCreate(address, UriKind.Absolute, out Uri? uri)
            || uri is not { Scheme: "mqtt" or "mqtts", Host: not "", Port: not 0, PathAndQuery: "/" })
        {
            return "A broker's address is mqtt://HOST or mqtts://HOST, perhaps with :PORT.";
        }

        return uri.HostNameType == UriHostNameType.IPv6 ? "A panel reaches its broker over IPv4." : null;
    }
}
