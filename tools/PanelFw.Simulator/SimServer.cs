using System.Net;
using System.Net.Sockets;
using System.Net.WebSockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace PanelFw.Simulator;

/// <summary>The simulator's page and its WebSocket, on loopback and for that page alone.</summary>
internal static class SimServer
{
    private static readonly Dictionary<string, string> s_types =
        new() { [".html"] = "text/html", [".css"] = "text/css", [".js"] = "text/javascript" };

    internal static async Task RunAsync(SimOptions options, int port, TextWriter output, CancellationToken cancel)
    {
        using SimSession session = new(options);
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port));
        await using WebApplication app = builder.Build();
        app.UseWebSockets();
        app.Run(context => ServeAsync(context, session, cancel));
        try
        {
            using SimLink link = await ListenAsync(app, session, port, cancel);
            string ports = string.Join(" or ", link.Names);
            await output.WriteLineAsync($"Open {app.Urls.Single()}\nA host program can use the port {ports}\nCtrl+C stops it.");
            await await Task.WhenAny(link.ServeAsync(cancel), session.BeatAsync(cancel), session.FollowFilesAsync(cancel));
        }
        catch (OperationCanceledException)
        {
            await app.StopAsync(CancellationToken.None);
        }
    }

    private static async Task<SimLink> ListenAsync(WebApplication app, SimSession session, int port, CancellationToken cancel)
    {
        try
        {
            await app.StartAsync(cancel);
            return new(session, port == 0 ? 0 : port + 1);
        }
        catch (Exception problem) when (problem is IOException or SocketException)
        {
            throw PanelException.Failure($"Port {port} or {port + 1} cannot be used: {problem.GetBaseException().Message}. "
                + "Stop the other simulator, or choose another with --port.");
        }
    }

    // The Host header tells a name that was rebound to loopback, and Origin another site's script.
    private static async Task ServeAsync(HttpContext context, SimSession session, CancellationToken cancel)
    {
        HttpRequest request = context.Request;
        bool ownOrigin = request.Headers.Origin == $"http://{request.Host}";
        bool needsOwnOrigin = request.Headers.Origin.Count > 0 || context.WebSockets.IsWebSocketRequest;
        if (request.Host.Host is not ("127.0.0.1" or "localhost") || (needsOwnOrigin && !ownOrigin))
        {
            context.Response.StatusCode = StatusCodes.Status403Forbidden;
        }
        else if (context.WebSockets.IsWebSocketRequest)
        {
            using WebSocket socket = await context.WebSockets.AcceptWebSocketAsync();
            await new PageSocket(socket, session).ServeAsync(cancel);
        }
        else if ((request.Path == "/" ? "sim.html" : $"{request.Path}".TrimStart('/')) is var name
            && typeof(SimServer).Assembly.GetManifestResourceNames().Contains(name))
        {
            context.Response.ContentType = $"{s_types[Path.GetExtension(name)]}; charset=utf-8";
            context.Response.Headers.CacheControl = "no-cache";
            context.Response.Headers.ContentSecurityPolicy = "frame-ancestors 'none'";
            await typeof(SimServer).Assembly.GetManifestResourceStream(name)!.CopyToAsync(context.Response.Body, cancel);
        }
        else
        {
            context.Response.StatusCode = StatusCodes.Status404NotFound;
        }
    }
}
