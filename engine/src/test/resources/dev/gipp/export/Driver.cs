// Answers the commands that driver.c lists, using the C# reader.
using System;
using System.Globalization;
using System.IO;
using Gipp;

static class Driver
{
    static NavMap map;

    static void Main()
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        for (string line = Console.ReadLine(); line != null; line = Console.ReadLine())
        {
            string[] words = line.Split(' ');
            Console.WriteLine(words[0] == "load"
                ? Load(words[1])
                : Query(words[0], double.Parse(words[1]), double.Parse(words[2]), double.Parse(words[3])));
        }
    }

    static string Load(string name)
    {
        try
        {
            map = new NavMap(File.ReadAllBytes(name));
        }
        catch (InvalidDataException e)
        {
            return e.Message.Contains("damaged") ? "damaged" : e.Message.Contains("newer") ? "newer" : "foreign";
        }
        Tile tile;
        for (int i = 0; i < map.Width * map.Depth; i++)
            for (int rank = 0; map.TileAt(i % map.Width, i / map.Width, rank, out tile); rank++)
                for (int around = 0; around < 9; around++)
                {
                    Tile next = tile;
                    map.Step(map.OriginX + (tile.X + around % 3 - 0.5) * map.Cell,
                        map.OriginZ + (tile.Z + around / 3 - 0.5) * map.Cell, ref next);
                }
        return "ok";
    }

    static string Query(string command, double x, double y, double z)
    {
        if (command != "find") return Walk(x, y, z, command == "track");
        Tile t;
        if (!map.Find(x, y, z, out t)) return "none";
        return string.Join(" ", t.X, t.Z, t.Rank, t.Reason, t.Height, t.Cost,
            float.IsInfinity(t.Distance) ? -1 : t.Distance, (int)t.Move, t.DirectionX, t.DirectionZ, t.Link);
    }

    static string Walk(double x, double y, double z, bool bySteps)
    {
        Tile tile;
        int links = 0, left = 100000;
        bool found = map.Find(x, y, z, out tile);
        for (; found && tile.Reason == 0 && tile.Move >= Move.Walk && left > 0; left--)
        {
            if (tile.Move == Move.Walk)
            {
                x += 0.3 * map.Cell * tile.DirectionX;
                z += 0.3 * map.Cell * tile.DirectionZ;
                found = bySteps ? map.Step(x, z, ref tile) : map.Find(x, tile.Height, z, out tile);
            }
            else
            {
                x = tile.LandingX;
                z = tile.LandingZ;
                found = map.Find(x, tile.LandingY, z, out tile);
                links++;
            }
        }
        string end = left == 0 ? "circling" : found && tile.Move == Move.AtGoal ? "arrived" : "lost";
        return string.Join(" ", end, x, found ? tile.Height : y, z, links);
    }
}
