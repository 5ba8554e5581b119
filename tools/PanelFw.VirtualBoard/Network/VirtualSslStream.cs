using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace PanelFw.VirtualBoard;

/// <summary>Stands in for nanoFramework's <c>X509Certificate</c>. As for mbedTLS, it is DER, or PEM that ends in a NUL.</summary>
internal sealed class VirtualCertificate(byte[] certificate)
{
    internal X509Certificate2 Real { get; } = certificate is [(byte)'-', ..]
        ? X509Certificate2.CreateFromPem(certificate is [.. var text, 0] ? Encoding.ASCII.GetString(text) : throw new ArgumentException("PEM must end in a NUL."))
        : X509CertificateLoader.LoadCertificate(certificate);
}

/// <summary>Stands in for nanoFramework's <c>SslStream</c>. It trusts only the authority that it is given.</summary>
internal sealed class VirtualSslStream(VirtualSocket socket) : IDisposable
{
    // An estimate for an ESP32, during which every managed thread stands still.
    private static readonly TimeSpan s_handshake = TimeSpan.FromSeconds(2);

    // A board would wait for a silent peer until TCP gives up.
    private static readonly TimeSpan s_patience = TimeSpan.FromSeconds(30);

    private readonly SslStream _real = new(new NetworkStream(socket.Real));
    private readonly byte[] _record = new byte[16_384];
    private Task<int>? _reading;
    private ArraySegment<byte> _plain;

    /// <summary>Whether bytes wait that have been decrypted already. The socket does not know of those.</summary>
    public bool DataAvailable => _plain.Count > 0 || _reading is { IsCompleted: true };

    public void AuthenticateAsClient(string targetHost, VirtualCertificate? clientCertificate, VirtualCertificate ca, SslProtocols enabledSslProtocols)
    {
        Esp32Chip.Current.Now += s_handshake;
        SslClientAuthenticationOptions options = new()
        {
            TargetHost = targetHost,
            EnabledSslProtocols = enabledSslProtocols,
            ClientCertificates = clientCertificate is null ? null : [clientCertificate.Real],
            CertificateChainPolicy = new()
            {
                TrustMode = X509ChainTrustMode.CustomRootTrust,
                CustomTrustStore = { ca.Real },
                RevocationMode = X509RevocationMode.NoCheck,
                DisableCertificateDownloads = true,
            },
        };
        _real.AuthenticateAsClientAsync(options).WaitAsync(s_patience).GetAwaiter().GetResult();
        _reading = _real.ReadAsync(_record, 0, _record.Length);
    }

    public int Read(byte[] buffer, int offset, int size)
    {
        if (_plain.Count == 0)
        {
            if (Task.WaitAny([_reading!], socket.ReceiveTimeout) < 0)
            {
                Esp32Chip.Current.Now += TimeSpan.FromMilliseconds(socket.ReceiveTimeout);
                throw new VirtualSocketException(VirtualSocketException.TimedOut);
            }

            int read = socket.Try(_reading!.GetAwaiter().GetResult);
            _plain = _record[..read];
            _reading = _real.ReadAsync(_record, 0, _record.Length);
        }

        int count = Math.Min(size, _plain.Count);
        _plain[..count].CopyTo(buffer, offset);
        _plain = _plain[count..];
        return count;
    }

    public void Write(byte[] buffer, int offset, int size)
    {
        socket.Await(SelectMode.SelectWrite, socket.SendTimeout);
        _real.Write(buffer, offset, size);
    }

    public void Dispose()
    {
        _real.Dispose();
        socket.Close();
    }
}
