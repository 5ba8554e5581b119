namespace PanelFw.Ui;

/// <summary>A keypad of letters, digits and signs.</summary>
public sealed class Keyboard : Keypad
{
    internal const string Plain = "1234567890\nqwertyuiop\nasdfghjkl-\n⇧zxcvbnm⌫⌫\n@.     ✓✓✓";
    internal const string BottomRow = "⇄⇄@-   .✓✓";
    internal const string Symbols = "\f1234567890\n!@#$%&*()-\n_+=/\\|:;'\"\n?[]{}<>^⌫⌫\n⇄⇄`~,  .✓✓";

    private const string Latin = "1234567890\nqwertyuiop\nasdfghjkl'\n⇧zxcvbnm⌫⌫\n" + BottomRow + Symbols;

    /// <summary>Makes one with one sheet, of English letters, digits and three signs.</summary>
    /// <param name="length">The most characters, up to 64.</param>
    public Keyboard(int length)
        : base(Plain, length)
    {
    }

    /// <summary>Makes one with a layout.</summary>
    /// <param name="length">The most characters, up to 64.</param>
    /// <param name="layout">
    /// One of this class's, or your own: rows between newlines, and sheets between form feeds. Equal neighbours are one wide
    /// key. ⌫ erases, ✓ confirms, ⇧ gives a capital and ⇄ turns to the next sheet.
    /// </param>
    public Keyboard(int length, string layout)
        : base(layout, length)
    {
    }

    /// <summary>QWERTY.</summary>
    public static string English => Latin;

    /// <summary>QWERTZ, with umlauts and ß.</summary>
    public static string German => "1234567890ß\nqwertzuiopü\nasdfghjklöä\n⇧⇧yxcvbnm⌫⌫\n" + BottomRow + Symbols;

    /// <summary>AZERTY, with accents. The rarer ones have a sheet of their own.</summary>
    public static string French =>
        "éèêàâçîôùû\nazertyuiop\nqsdfghjklm\n⇧wxcvbn'⌫⌫\n" + BottomRow + Symbols + "\fëïüÿœæ\n«»€°§²\n⇧⇧⌫⌫\n" + BottomRow;

    /// <summary>QWERTY, with ñ, accents and the opening signs.</summary>
    public static string Spanish => "áéíóúü¿?¡!\nqwertyuiop\nasdfghjklñ\n⇧zxcvbnm⌫⌫\n" + BottomRow + Symbols;

    /// <summary>QWERTY, with a row of Polish letters.</summary>
    public static string Polish => "ąćęłńóśźż'\nqwertyuiop\nasdfghjkl_\n⇧zxcvbnm⌫⌫\n" + BottomRow + Symbols;

    /// <summary>ЙЦУКЕН, and a sheet of Latin letters.</summary>
    public static string Russian => "1234567890\nйцукенгшщзхъ\nфывапролджэё\n⇧ячсмитьбю⌫⌫\n" + BottomRow + "\f" + Latin;
}
