using System;

namespace PanelFw.Ui;

// Its number, the range of that, and how it is written.
public abstract partial class Widget
{
    /// <summary>The largest size of a value, either way. Each decimal makes it ten times as much.</summary>
    public const int Limit = 1_000_000;

    private int _value;

    // The minimum is the high half and the maximum the low one, since each field takes 12 bytes whatever its type.
    private long _range = 100;

    /// <summary>Its number, which is kept between the minimum and the maximum.</summary>
    public virtual int Value
    {
        get => _value;
        set
        {
            int before = _value;
            _value = Clamp(value, (int)(_range >> 32), (int)_range);
            if (_value != before)
            {
                Changed |= Changes.Value;
                RepaintValue(before);
            }
        }
    }

    /// <summary>The least value.</summary>
    public int Minimum => (int)(_range >> 32);

    /// <summary>The greatest value.</summary>
    public int Maximum => (int)_range;

    /// <summary>How many of its numbers' digits stand after the point, 0 to 3. With 1, a value of 215 shows as 21.5.</summary>
    public int Decimals
    {
        get => Extras.Decimals;
        set
        {
            if ((uint)value > Numbers.MostDecimals)
            {
                throw new ArgumentException("A number has 0 to 3 decimals.");
            }

            SetFormat(value, Extras.Unit);
        }
    }

    /// <summary>What follows its number.</summary>
    public string Unit { get => Extras.Unit; set => SetFormat(Extras.Decimals, value); }

    /// <summary>The largest size of a value with its decimals.</summary>
    internal int ValueLimit => Limit * Numbers.One(Extras.Decimals);

    /// <summary>Sets the least and the greatest value.</summary>
    public void SetRange(int minimum, int maximum)
    {
        if (minimum > maximum || ((minimum < -Limit || maximum > Limit) && (minimum < -ValueLimit || maximum > ValueLimit)))
        {
            throw new ArgumentException("A range runs upward, within " + ValueLimit + " of 0.");
        }

        long range = ((long)minimum << 32) | (uint)maximum;
        if (range != _range)
        {
            string shown = Owner == null && Characters.Length == 0 ? "" : FormatWithUnit(_value);
            _range = range;
            _value = Clamp(_value, minimum, maximum);
            Changed |= Changes.Range;
            RepaintScale(shown);
        }
    }

    internal static int Clamp(int value, int least, int most) =>
        value > most ? (most < least ? least : most) : value < least ? least : value;

    /// <summary>A number with its decimals.</summary>
    internal string FormatNumber(int number) => Extras.Decimals == 0 ? number.ToString() : Numbers.Write(number, Extras.Decimals);

    /// <summary>The same with its unit.</summary>
    internal string FormatWithUnit(int number) => FormatNumber(number) + Extras.Unit;

    /// <summary>How far along a length a value lies.</summary>
    internal int Scale(int value, int length)
    {
        int least = (int)(_range >> 32), most = (int)_range;
        return least == most ? 0 : (int)((long)(Clamp(value, least, most) - least) * length / (most - least));
    }

    /// <summary>Repaints where the value shows.</summary>
    private protected virtual void RepaintValue(int before) => Repaint();

    /// <summary>Repaints for a new range, decimals or unit, given how the value read before.</summary>
    private protected virtual void RepaintScale(string before) => Repaint();

    private void SetFormat(int decimals, string unit)
    {
        string shown = Owner == null && Characters.Length == 0 ? "" : FormatWithUnit(_value);
        Extras own = EditExtras(Changes.Content);
        own.Decimals = decimals;
        own.Unit = unit;
        RepaintScale(shown);
    }
}
