using System.Text.Json;
using PanelFw.Meter;

namespace PanelFw.Cli;

/// <summary>`panel draw --stats`: one whole frame of a user's drawing, painted and sent, by the cost meter.</summary>
internal static class DrawingStats
{
    internal static void Print(TextWriter output, DrawingFile drawing, BoardFile board)
    {
        Cost cost = CostMeter.Measure(
            (drawing.Path, drawing.Text, Board: JsonSerializer.Serialize(board)),
            static given =>
            {
                DrawingFile file = new(given.Path, given.Text);
                return FrameCost.Frame(JsonSerializer.Deserialize<BoardFile>(given.Board)!, file.List.Play);
            });
        Table.Print(output,
        [
            ["cost", $"{cost.Total:N0}"],
            ["IL instructions", $"{cost.Instructions:N0}"],
            ["calls", $"{cost.Calls:N0}"],
            ["block copies", $"{cost.BlockCopies:N0}"],
            ["bytes copied", $"{cost.BytesCopied:N0}"],
            ["bytes allocated", $"{cost.AllocatedBytes:N0}"],
            ["heap bytes", $"{cost.HeapBytes:N0}"],
            ["SPI calls", $"{cost.SpiCalls:N0}"],
            ["SPI bytes", $"{cost.SpiBytes:N0}"],
            ["wire ms", $"{FrameCost.WireMilliseconds(cost.SpiBytes, board):N1}"],
        ]);
    }
}
