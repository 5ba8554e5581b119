namespace PanelFw.Files;

/// <summary>A key that may be written as a number or as a text. It is one of the two.</summary>
internal sealed record NumberOrText(decimal? Number, string? Text);
