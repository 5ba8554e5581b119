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
        ? X509Certificate2.CreateFromPem(certificate is [.. var text, 0]
            ? Encoding.ASCII.GetString(text)
            : throw new ArgumentException("PEM must end in a NUL."))
        : X509CertificateLoader.LoadCertificate(certificate);
}

/// <summary>
/// Stands in for nanoFramework's <c>SslStream</c>. It trusts only the authority that it is given,
/// and checks dates by the chip's clock.
/// </summary>
internal sealed class VirtualSslStream(VirtualSocket socket) : IDisposable
{
    // An estimate for an ESP32, during which every managed thread stands still.
    private static readonly TimeSpan s_handshake = TimeSpan.FromSeconds(2);

    private readonly SslStream _real = new(new TlsRecordStream(socket));
    private readonly byte[] _record = new byte[16_384];
    private ArraySegment<byte> _plain;

    /// <summary>Whether bytes wait that have been decrypted already. The socket does not know of those.</summary>
    public bool DataAvailable => _plain.Count > 0;

    public void AuthenticateAsClient(
        string targetHost, VirtualCertificate? clientCertificate, VirtualCertificate ca, SslProtocols enabledSslProtocols)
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
                VerificationTime = VirtualNetwork.UtcNow,
            },
        };
        _real.AuthenticateAsClient(options);
    }

    public int Read(byte[] buffer, int offset, int size)
    {
        if (_plain.Count == 0)
        {
            // The time-out is only for a record's first byte.
            socket.Await(SelectMode.SelectRead, socket.ReceiveTimeout);
            _plain = _record[..socket.Try(() => _real.Read(_record))];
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
