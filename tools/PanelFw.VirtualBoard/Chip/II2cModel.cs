namespace PanelFw.VirtualBoard;

/// <summary>A model of an I2C chip, for <see cref="DevBoard.Attach"/>.</summary>
public interface II2cModel
{
    /// <summary>Takes part in one transfer to the chip's address: a write, a read, or a write and then a read.</summary>
    /// <param name="sent">The bytes that the program writes, without the address. Empty for a plain read.</param>
    /// <param name="received">Zeros, to be filled with the answer. Empty for a plain write.</param>
    /// <returns>False if the chip does not acknowledge.</returns>
    bool Transfer(ReadOnlySpan<byte> sent, Span<byte> received);
}
