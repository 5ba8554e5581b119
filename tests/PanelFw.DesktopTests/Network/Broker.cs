using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using MQTTnet.Protocol;
using MQTTnet.Server;

namespace PanelFw.DesktopTests;

/// <summary>A broker on loopback: Mosquitto, or MQTTnet's server where there is none or PANEL_MOSQUITTO names no file.</summary>
internal sealed class Broker : IDisposable
{
    /// <summary>Every user's, where there are users.</summary>
    internal const string Password = "open sesame";

    private static readonly string s_mosquitto = (Environment.GetEnvironmentVariable("PANEL_MOSQUITTO") is { } named ? [named]
        : Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Append("/usr/sbin").Select(folder => Path.Combine(folder, "mosquitto"))).FirstOrDefault(File.Exists);

    private static int s_lastPort = 10_000 + (Environment.ProcessId % 200 * 100);

    private readonly Workspace _work = new();
    private readonly string[] _users;
    private readonly string _acl;
    private readonly X509Certificate2 _certificate;
    private readonly string[] _refused;
    private Process _process;
    private MqttServer _server;

    internal Broker(string[] users = null, string acl = null, X509Certificate2 certificate = null, string[] refused = null)
    {
        (_users, _acl, _certificate, _refused) = (users, acl, certificate, refused);
        Start();
    }

    internal static bool IsReal => s_mosquitto is not null;

    internal int Port { get; } = FreePort();

    internal string Address => $"mqtt://127.0.0.1:{Port}";

    public void Dispose()
    {
        Stop();
        _work.Dispose();
    }

    /// <summary>Starts it, with nothing retained.</summary>
    internal void Start()
    {
        // Mosquitto's ACL grants every subscription, and then delivers nothing.
        if (IsReal && _refused is null)
        {
            StartMosquitto();
        }
        else
        {
            StartStandIn();
        }
    }

    internal void Stop()
    {
        _process?.Kill();
        _process?.WaitForExit();
        _process?.Dispose();
        _server?.StopAsync().GetAwaiter().GetResult();
        _server?.Dispose();
        (_process, _server) = (null, null);
    }

    // Below the ports that the system hands out, so that nothing takes this one while the broker is stopped.
    private static int FreePort()
    {
        while (true)
        {
            int port = Interlocked.Increment(ref s_lastPort);
            if (!Listens(port))
            {
                return port;
            }
        }
    }

    private static bool Listens(int port)
    {
        try
        {
            using TcpClient client = new();
            client.Connect(IPAddress.Loopback, port);
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }

    // As mosquitto_passwd writes it.
    private static string Hashed()
    {
        byte[] salt = new byte[12];
        return $"$7$101${Convert.ToBase64String(salt)}${Convert.ToBase64String(Rfc2898DeriveBytes.Pbkdf2(Password, salt, 101, HashAlgorithmName.SHA512, 64))}";
    }

    private void StartMosquitto()
    {
        string[] settings =
        [
            $"listener {Port} 127.0.0.1", "user root", "log_dest none", "set_tcp_nodelay true", "max_queued_messages 5000",
            _users is null ? "allow_anonymous true" : $"password_file {_work.Write("users", string.Concat(_users.Select(user => $"{user}:{Hashed()}\n")))}",
            _acl is null ? "" : $"acl_file {_work.Write("acl", _acl)}",
            _certificate is null ? "" : $"certfile {_work.Write("cert.pem", _certificate.ExportCertificatePem())}",
            _certificate is null ? "" : $"keyfile {_work.Write("key.pem", _certificate.GetRSAPrivateKey().ExportPkcs8PrivateKeyPem())}",
        ];
        _process = Process.Start(s_mosquitto, ["-c", _work.Write("mosquitto.conf", string.Join('\n', settings) + "\n")]);
        while (!Listens(Port))
        {
            Assert.IsFalse(_process.WaitForExit(10), "Mosquitto did not start.");
        }
    }

    private void StartStandIn()
    {
        MqttServerOptionsBuilder options = new MqttServerOptionsBuilder().WithMaxPendingMessagesPerClient(5000);
        _ = _certificate is null
            ? options.WithDefaultEndpoint().WithDefaultEndpointPort(Port).WithDefaultEndpointBoundIPAddress(IPAddress.Loopback).WithDefaultEndpointBoundIPV6Address(IPAddress.None)
            : options.WithEncryptedEndpoint().WithEncryptedEndpointPort(Port).WithEncryptedEndpointBoundIPAddress(IPAddress.Loopback).WithEncryptedEndpointBoundIPV6Address(IPAddress.None)
                .WithEncryptionCertificate(X509CertificateLoader.LoadPkcs12(_certificate.Export(X509ContentType.Pkcs12), null));
        _server = new MqttServerFactory().CreateMqttServer(options.Build());
        _server.ValidatingConnectionAsync += login =>
        {
            login.ReasonCode = _users is null || (_users.Contains(login.UserName) && login.Password == Password) ? MqttConnectReasonCode.Success : MqttConnectReasonCode.NotAuthorized;
            return Task.CompletedTask;
        };
        _server.InterceptingSubscriptionAsync += asked =>
        {
            if (_refused?.Contains(asked.TopicFilter.Topic) == true)
            {
                (asked.ProcessSubscription, asked.Response.ReasonCode) = (false, MqttSubscribeReasonCode.UnspecifiedError);
            }

            return Task.CompletedTask;
        };
        _server.StartAsync().GetAwaiter().GetResult();
    }
}
