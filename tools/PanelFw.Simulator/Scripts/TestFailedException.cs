namespace PanelFw.Simulator;

/// <summary>A line of a test has not held, or could not be done.</summary>
internal sealed class TestFailedException(string message) : Exception(message);
