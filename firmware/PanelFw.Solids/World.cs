using System;
using PanelFw.Display;
using PanelFw.Geometry;
using PanelFw.Raster;

namespace PanelFw.Solids;

/// <summary>
/// The solids of one frame. Each is transformed, clipped and lit once, as it is added; <see cref="Draw"/> is then a
/// <see cref="Scene"/> that only scans. Set the camera first. Once the largest mesh has been seen, nothing allocates.
/// </summary>
public sealed class World
{
    private const int MostLabels = 16;

    private readonly Facets _facets;
    private readonly Scanner _scanner;
    private readonly Projector _projector;
    private readonly char[]?[] _labels = new char[MostLabels][];
    private readonly int[] _labelPlaces = new int[2 * MostLabels];

    // The canvas's transform, while the labels are drawn without it.
    private readonly Transform _savedTransform = new();
    private int _labelCount;
    private int _color = Colors.White;
    private int _backdrop;
    private int _opacity = 100;
    private int _depthCue;
    private int _explode;

    /// <summary>Makes room for so many faces and lines that can be seen at once, at about 120 bytes each.</summary>
    public World(Camera camera, int capacity)
    {
        if (capacity is < 1 or > 20_000)
        {
            throw new ArgumentException("A world holds 1 to 20000 faces and lines.");
        }

        Camera = camera;
        _facets = new Facets(capacity);
        _scanner = new Scanner(_facets);
        _projector = new Projector(this, _facets);
    }

    /// <summary>Where it is seen from.</summary>
    public Camera Camera { get; }

    /// <summary>What lights it.</summary>
    public Light Light { get; } = new();

    /// <summary>Where what is added next goes.</summary>
    public Transform3D Transform { get; } = new();

    /// <summary>How what is added next is drawn.</summary>
    public Look Look { get; set; }

    /// <summary>How the nearest surface is found.</summary>
    public Visibility Visibility { get; set; }

    /// <summary>The colour of what is added next.</summary>
    public int Color { get => _color; set => _color = Within(value, Colors.White); }

    /// <summary>The colour that far lines fade toward, and that hidden-line faces have. Make it that of what is behind.</summary>
    public int Backdrop { get => _backdrop; set => _backdrop = Within(value, Colors.White); }

    /// <summary>How opaque the faces added next are, in percent. It shows only with <see cref="Visibility.ABuffer"/>.</summary>
    public int Opacity { get => _opacity; set => _opacity = Within(value, 100); }

    /// <summary>How much the farthest line fades, in percent.</summary>
    public int DepthCue { get => _depthCue; set => _depthCue = Within(value, 100); }

    /// <summary>How much farther from its origin each face of the meshes added next is moved, in percent, up to 400.</summary>
    public int Explode { get => _explode; set => _explode = Within(value, 400); }

    /// <summary>Empties it for a new frame, and resets the transform and the cut.</summary>
    public void Clear()
    {
        _facets.Clear();
        _labelCount = 0;
        Transform.Reset();
        Cut(0, 0, 0, 0);
    }

    /// <summary>
    /// Cuts away, from what is added next, all that is more than a distance from the origin in a direction. 0, 0, 0 ends that.
    /// </summary>
    public void Cut(int x, int y, int z, int distance) => _projector.Cut(x, y, z, Transform3D.Checked(distance));

    /// <summary>Adds a mesh. Faces that are turned away are left out, unless it is cut, exploded or translucent.</summary>
    public void Add(Mesh mesh) => _projector.Mesh(mesh);

    /// <summary>Adds a flat convex polygon with two sides, from x, y and z by turns.</summary>
    public void AddPolygon(int[] points)
    {
        if (Count(points) is < 3 or > Mesh.MostCorners)
        {
            throw new ArgumentException("A polygon has 3 to 16 corners.");
        }

        _projector.Face(points);
    }

    /// <summary>Adds lines through points, from x, y and z by turns.</summary>
    public void AddPolyline(int[] points) => _projector.Polyline(points, Count(points));

    /// <summary>Adds one pixel.</summary>
    public void AddPoint(int x, int y, int z) => _projector.Point(x, y, z, draw: true);

    /// <summary>Adds up to 16 texts, each at a point. They are drawn over all else, with the canvas's text attributes.</summary>
    public void AddLabel(int x, int y, int z, char[] text)
    {
        if (_projector.Point(x, y, z, draw: false) is { } corner)
        {
            if (_labelCount >= MostLabels)
            {
                throw new InvalidOperationException("A world holds 16 labels.");
            }

            _labels[_labelCount] = text;
            _labelPlaces[2 * _labelCount] = (corner[Polygon.Column] + 128) >> 8;
            _labelPlaces[(2 * _labelCount++) + 1] = (corner[Polygon.Row] + 128) >> 8;
        }
    }

    /// <summary>Draws what has been added, labels too, through the canvas's clip but not its transform.</summary>
    public void Draw(Canvas canvas)
    {
        _scanner.Draw(canvas.Tools.Plotter, this);
        if (_labelCount == 0)
        {
            return;
        }

        _savedTransform.CopyFrom(canvas.Transform);
        canvas.Transform.Reset();
        try
        {
            for (int i = 0; i < _labelCount; i++)
            {
                canvas.DrawText(_labelPlaces[2 * i], _labelPlaces[(2 * i) + 1], _labels[i]!);
            }
        }
        finally
        {
            canvas.Transform.CopyFrom(_savedTransform);
        }
    }

    private static int Within(int value, int most) =>
        (uint)value <= most
            ? value
            : throw new ArgumentException("The value " + value + " is out of range. Keep it within 0 to " + most + ".");

    private static int Count(int[] points) =>
        points.Length % 3 == 0 ? points.Length / 3 : throw new ArgumentException("Points are x, y and z by turns.");
}
