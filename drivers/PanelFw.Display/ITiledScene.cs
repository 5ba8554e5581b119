namespace PanelFw.Display;

/// <summary>A scene of which some parts cost less in tiles, from left to right, than in strips: a line of large text.</summary>
internal interface ITiledScene
{
    /// <summary>How many rows at the top of an area to paint in tiles; or 0 to paint all of it in strips.</summary>
    int RowsInTiles(int left, int top, int width, int height);

    /// <summary>Sends an area by a shorter way, if it has one. It may use the buffer's pixels as it likes.</summary>
    bool TrySend(int left, int top, int width, int height);
}
