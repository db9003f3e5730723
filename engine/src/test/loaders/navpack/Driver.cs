// Answers the commands that driver.c lists.
using System;
using System.Globalization;
using System.IO;
using System.Linq;
using Gipp;

static class Driver
{
    static NavPack pack;

    static void Main()
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        foreach (string[] words in File.ReadAllLines("commands.txt").Select(line => line.Split(' ')))
            Console.WriteLine("= " + (words[0] == "load" ? Load(words[1]) : pack == null ? "none" : Answer(words)));
    }

    static string Load(string file)
    {
        try
        {
            pack = new NavPack(File.ReadAllBytes(file));
            return "ok";
        }
        catch (InvalidDataException e)
        {
            pack = null;
            return e.Message.Contains("newer") ? "newer" : e.Message.Contains("damaged") ? "damaged" : "foreign";
        }
    }

    static string Answer(string[] words)
    {
        var at = new NavPack.Point { X = double.Parse(words[2]), Y = double.Parse(words[3]), Z = double.Parse(words[4]) };
        int field = words[1] == "-" ? 0 : pack.Field(words[1]);
        if (words[0] != "link") return words[0] == "find" ? Find(field, at) : Walk(field, at);
        if (at.X >= pack.LinkCount) return "none";
        NavPack.Link link = pack.GetLink((int)at.X);
        return Words(link.Start.X, link.Start.Y, link.Start.Z, link.End.X, link.End.Y, link.End.Z, link.Top, link.Cost, (int)link.Kind, link.OneWay ? 1 : 0);
    }

    static string Words(params double[] numbers) { return string.Join(" ", numbers); }

    static string Find(int field, NavPack.Point at)
    {
        NavPack.Tile tile;
        if (!pack.Find(at.X, at.Y, at.Z, field, out tile)) return "none";
        double[] beside = Enumerable.Range(0, 4).Select(side => { NavPack.Tile next = tile; return pack.Step(ref next, side) ? next.Height : -999; }).ToArray();
        return Words(tile.Height, tile.Cost, tile.Area, tile.Crouch ? 1 : 0, (int)tile.Move, tile.Move == NavPack.Move.NoWay ? -1 : tile.Distance,
            tile.DirectionX, tile.DirectionZ, tile.Link) + " " + Words(beside) + " " + tile.AreaName.Split('\r', '\n')[0];
    }

    static string Walk(int field, NavPack.Point at)
    {
        NavPack.Tile tile;
        for (int step = 0, links = 0; step < 400 && pack.Find(at.X, at.Y, at.Z, field, out tile); step++)
        {
            if (tile.Move == NavPack.Move.AtGoal) return "arrived " + Words(at.X, tile.Height, at.Z, links);
            if (tile.Move == NavPack.Move.Link) links++;
            at = tile.Move == NavPack.Move.Link ? tile.Landing : new NavPack.Point
            {
                X = at.X + 0.7 * pack.Cell * tile.DirectionX, Y = tile.Height, Z = at.Z + 0.7 * pack.Cell * tile.DirectionZ
            };
        }
        return "stuck";
    }
}
