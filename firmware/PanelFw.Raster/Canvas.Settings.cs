using System;
using PanelFw.Display;
using PanelFw.Geometry;

namespace PanelFw.Raster;

// Where each attribute comes from, saving and restoring, and what the attributes mean for the way that shapes are drawn.
public sealed partial class Canvas
{
    private const int DeepestSave = 32;
    private const int AllSettings = (2 << (int)Setting.TextPrecision) - 1;

    private static readonly Style s_defaults = new("default");

    // The defaults are shared, and never handed out: a canvas that is asked for them makes its own.
    private Style _defaults = s_defaults;
    private Style _bundle = s_defaults;

    // A bit for each attribute that was set on the canvas itself.
    private int _individual;

    // Saved states are kept for reuse, so saving allocates only the first time that it goes so deep.
    private SavedState? _saved;
    private SavedState? _spare;

    // Whether outlines, and filled shapes, need more than the plain kernels.
    private bool _styledLines;
    private bool _styledAreas;

    /// <summary>
    /// The style that every attribute not set individually comes from. It is read when it is assigned; a scene does
    /// that on each repaint, so a change to the bundle shows on the next. The default bundle is this canvas's own.
    /// </summary>
    public Style Bundle
    {
        get => _bundle == s_defaults ? _bundle = _defaults = new Style(s_defaults.Name) : _bundle;
        set
        {
            TakeFrom(value, AllSettings & ~_individual);
            _bundle = value;
        }
    }

    /// <summary>Takes every attribute from a bundle, forgetting those set individually.</summary>
    public void Use(Style bundle)
    {
        TakeFrom(bundle, AllSettings);
        _bundle = bundle;
        _individual = 0;
    }

    /// <summary>Sets every attribute individually, to another style's.</summary>
    public override void CopyFrom(Style other)
    {
        TakeFrom(other, AllSettings);
        _individual = AllSettings;
    }

    /// <summary>Makes one attribute come from the bundle again.</summary>
    public void Inherit(Setting setting)
    {
        TakeFrom(_bundle, 1 << (int)setting);
        _individual &= ~(1 << (int)setting);
    }

    /// <summary>Whether an attribute was set on the canvas itself, and so does not come from the bundle.</summary>
    public bool IsIndividual(Setting setting) => (_individual & (1 << (int)setting)) != 0;

    /// <summary>
    /// Puts every attribute back to its default, removes the clip and the transform, and forgets what was saved.
    /// </summary>
    public void Reset()
    {
        while (_saved != null)
        {
            Pop();
        }

        _plotter.BlendOnce(false);
        Transform.Reset();
        ResetClip();

        // This runs for every strip, and often only the colour has changed.
        if (_bundle == s_defaults && _individual == 1 << (int)Setting.Color)
        {
            Color = Colors.White;
            _individual = 0;
        }
        else if (_bundle != s_defaults || _individual != 0)
        {
            Use(_defaults);
        }
    }

    /// <summary>Remembers the attributes, the bundle, the clip and the transform, up to 32 deep.</summary>
    public void Save()
    {
        int depth = _saved == null ? 1 : _saved.Depth + 1;
        SavedState state = depth <= DeepestSave
            ? _spare ?? new SavedState()
            : throw new InvalidOperationException("Settings can be saved 32 deep. Restore some first.");
        _spare = state.Next;
        state.Next = _saved;
        state.Depth = depth;
        state.Take(this);
        state.Bundle = _bundle;
        state.Individual = _individual;
        state.Clip.CopyFrom(_clip);
        state.Transform.CopyFrom(Transform);
        _saved = state;
    }

    /// <summary>Goes back to what the last <see cref="Save"/> remembered.</summary>
    public void Restore()
    {
        if (_saved == null)
        {
            throw new InvalidOperationException("There is nothing to restore. Save first.");
        }

        SavedState state = Pop();
        _bundle = state.Bundle == s_defaults ? _defaults : state.Bundle!;
        _individual = state.Individual;
        _clip.CopyFrom(state.Clip);
        ApplyClip();
        Transform.CopyFrom(state.Transform);
        TakeFrom(state, AllSettings);
    }

    internal override void Store(Setting setting, int value)
    {
        if (setting == Setting.Color)
        {
            _plotter.SetInk(value);
            Values[(int)Setting.Color] = value;
        }
        else if (value != Values[(int)setting])
        {
            if (setting is Setting.Background or Setting.EffectColor)
            {
                CheckColor(value);
            }

            Values[(int)setting] = value;
            if (setting <= Setting.LineType)
            {
                ApplyPaint();
            }
        }

        _individual |= 1 << (int)setting;
    }

    internal override void Store(Setting setting, object? value)
    {
        base.Store(setting, value);
        _individual |= 1 << (int)setting;
        if (setting < Setting.Font)
        {
            ChoosePaths();
        }
    }

    private SavedState Pop()
    {
        SavedState state = _saved!;
        _saved = state.Next;
        state.Next = _spare;
        return _spare = state;
    }

    /// <summary>A colour table's entry is a colour only on a buffer that has it.</summary>
    private void CheckColor(int color)
    {
        if (color > Colors.White)
        {
            _plotter.Encode(color);
        }
    }

    private void TakeFrom(Style style, int settings)
    {
        int[] values = style.Values;
        if ((values[(int)Setting.Color] | values[(int)Setting.EffectColor]) > Colors.White
            || values[(int)Setting.Background] > Colors.White)
        {
            CheckColor(style.Color);
            CheckColor(style.EffectColor);
            CheckColor(style.Background);
        }

        if (settings == AllSettings)
        {
            Take(style);
            settings = 0;
        }

        for (int i = 0; settings != 0; i++, settings >>= 1)
        {
            if ((settings & 1) != 0 && i < ValueCount)
            {
                Values[i] = values[i];
            }
            else if ((settings & 1) != 0)
            {
                Objects[i - ValueCount] = style.Objects[i - ValueCount];
            }
        }

        _plotter.SetInk(Values[(int)Setting.Color]);
        ApplyPaint();
    }

    private void ApplyPaint()
    {
        Plotter plotter = _plotter;
        int background = Values[(int)Setting.Background];
        plotter.Backdrop = background < 0 ? -1 : plotter.Encode(background);
        plotter.Alpha = ((Values[(int)Setting.Opacity] * Blend.Opaque) + 50) / 100;
        ChoosePaths();
    }

    private void ChoosePaths()
    {
        int[] values = Values;
        object?[] objects = Objects;
        _plotter.SetFill(null);
        bool styled = !_plotter.Direct || values[(int)Setting.Antialias] != 0 || !Transform.IsIdentity;
        _styledAreas = styled || objects[FillAt] != null;
        _styledLines = styled || ((values[(int)Setting.LineWidth] - 1) | values[(int)Setting.LineType]) != 0
            || objects[DashesAt] != null || objects[PenAt] != null;
        _checks = !_limitsPassed || _styledLines || _styledAreas;
    }

    private sealed class SavedState : Style
    {
        internal readonly Clip Clip = new();
        internal readonly Transform Transform = new();
        internal Style? Bundle;
        internal int Individual;
        internal int Depth;
        internal SavedState? Next;
    }
}
