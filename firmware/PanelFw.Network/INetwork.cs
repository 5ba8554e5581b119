namespace PanelFw.Network;

/// <summary>How far a connection has come.</summary>
internal enum ConnectionState
{
    Closed,
    Connecting,
    Open,
}

/// <summary>The board's network, with one TCP connection at a time. Whatever fails closes that, and nothing throws.</summary>
internal interface INetwork
{
    /// <summary>Whether it has joined its Wi-Fi.</summary>
    bool IsUp { get; }

    /// <summary>The time of day in .NET's ticks. Until the network has set it, that is years ago.</summary>
    long UtcTicks { get; }

    ConnectionState State { get; }

    /// <summary>Whether a packet of a kilobyte or so can be written without waiting.</summary>
    bool HasRoom { get; }

    /// <summary>Begins to connect. Looking up a name stops every thread.</summary>
    void Dial(string host, int port);

    /// <summary>Starts TLS on an open connection. The handshake stops every thread.</summary>
    /// <param name="host">The name that the peer's certificate must have.</param>
    /// <param name="authority">The certificate of whoever must have signed that.</param>
    /// <param name="flashedAt">The ticks by which certificates are checked while the clock is not set, or 0.</param>
    void Secure(string host, byte[] authority, long flashedAt);

    /// <summary>Takes what has come, and says how many bytes that is. It waits only for the rest of a TLS record.</summary>
    int Read(byte[] buffer, int start, int count);

    void Write(byte[] bytes);

    void Close();

    /// <summary>Writes how the connection stands on the console, for whoever is setting the panel up.</summary>
    void Print(string line);
}
