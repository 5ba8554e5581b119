namespace PanelFw.VirtualBoard;

/// <summary>The firmware did something that fails or misbehaves on real hardware. The message names the cause.</summary>
public sealed class BoardFaultException(string message) : Exception(message);
