using System;
using PanelFw.Geometry;

namespace PanelFw.Solids;

/// <summary>Vertices, and flat convex faces between them, each anticlockwise as seen from outside.</summary>
public sealed class Mesh
{
    /// <summary>The most corners that a face may have.</summary>
    public const int MostCorners = 16;

    internal readonly short[] Words;
    internal readonly int FirstFace;

    private short[]? _edges;

    /// <summary>Checks words, as <c>panel mesh</c> writes them, and takes them over.</summary>
    /// <param name="words">
    /// The count of vertices; x, y and z of each; and then for each face its count of corners and their indices.
    /// </param>
    public Mesh(short[] words)
    {
        Words = words;
        FirstFace = words.Length > 0 && words[0] >= 0 && 3 * words[0] < words.Length ? 1 + (3 * words[0]) : throw Damaged();
        for (int at = FirstFace, end; at != words.Length; Faces++)
        {
            for (end = words[at] is >= 3 and <= MostCorners && at + words[at] < words.Length ? at + words[at] : throw Damaged();
                at++ != end;)
            {
                _ = (uint)words[at] < words[0] ? at : throw Damaged();
            }
        }
    }

    /// <summary>How many faces it has.</summary>
    public int Faces { get; }

    /// <summary>Each edge once, as two indices. They are found on first use.</summary>
    internal short[] Edges => _edges ??= FindEdges();

    /// <summary>A box round the origin.</summary>
    public static Mesh Box(int width, int height, int depth)
    {
        short[] words = new short[55];
        short[] faces = [4, 0, 2, 3, 1, 4, 4, 5, 7, 6, 4, 0, 1, 5, 4, 4, 2, 6, 7, 3, 4, 0, 4, 6, 2, 4, 1, 3, 7, 5];
        words[0] = 8;
        for (int i = 0; i < 24; i++)
        {
            int size = Transform3D.Checked(i % 3 == 0 ? width : i % 3 == 1 ? height : depth);
            words[1 + i] = (short)(((((i / 3) >> (i % 3)) & 1) * size) - (size >> 1));
        }

        Array.Copy(faces, 0, words, 25, faces.Length);
        return new Mesh(words);
    }

    /// <summary>What a profile sweeps as it turns about the y axis: a cylinder, a cone, a ball, a vase or a ring.</summary>
    /// <param name="sides">How many steps go round, 3 to 64.</param>
    /// <param name="profile">Radius and height by turns, going up the outside. A radius of 0 closes an end.</param>
    public static Mesh Lathe(int sides, params int[] profile)
    {
        if (sides is < 3 or > 64 || profile.Length is < 4 or > 128 || (profile.Length & 1) != 0)
        {
            throw new ArgumentException("A lathe takes 3 to 64 sides, and 2 to 64 points of a radius and a height.");
        }

        int points = profile.Length >> 1;
        short[] words = new short[1 + (3 * points * sides) + (5 * (points - 1) * sides)];
        words[0] = (short)(points * sides);
        for (int i = 0, at = 1, face = 1 + (3 * words[0]); i < words[0]; i++)
        {
            long radius = Transform3D.Checked(profile[2 * (i / sides)]);
            words[at++] = (short)(((radius * Fixed.Sin(360 * (i % sides), sides)) + (Fixed.One >> 1)) >> Fixed.Bits);
            words[at++] = (short)Transform3D.Checked(profile[(2 * (i / sides)) + 1]);
            words[at++] = (short)(((radius * Fixed.Cos(360 * (i % sides), sides)) + (Fixed.One >> 1)) >> Fixed.Bits);
            if (i + sides < words[0])
            {
                int next = i - (i % sides) + ((i + 1) % sides);
                words[face++] = 4;
                words[face++] = (short)i;
                words[face++] = (short)next;
                words[face++] = (short)(next + sides);
                words[face++] = (short)(i + sides);
            }
        }

        return new Mesh(words);
    }

    private static ArgumentException Damaged() =>
        new("This is not a mesh from 'panel mesh', or it is damaged. A face has 3 to 16 corners, each the index of a vertex.");

    private short[] FindEdges()
    {
        // Each vertex heads a chain of the edges to higher ones. A link is one more than the edge's place.
        short[] words = Words, found = new short[2 * (words.Length - FirstFace)];
        int[] heads = new int[words[0]], links = new int[found.Length >> 1];
        int length = 0;
        for (int at = FirstFace, corners; at != words.Length; at += 1 + corners)
        {
            corners = words[at];
            for (int i = 0; i < corners; i++)
            {
                short from = words[at + 1 + i], to = words[at + 1 + ((i + 1) % corners)],
                    low = from < to ? from : to, high = from < to ? to : from;
                int link = heads[low];
                while (link != 0 && found[link] != high)
                {
                    link = links[link >> 1];
                }

                if (link == 0)
                {
                    links[length >> 1] = heads[low];
                    found[length++] = low;
                    found[heads[low] = length++] = high;
                }
            }
        }

        short[] edges = new short[length];
        Array.Copy(found, edges, length);
        return edges;
    }
}
