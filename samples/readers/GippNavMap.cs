// Reads a GIPP Studio .navmap from memory. It needs nothing but the base class library.
// docs/navmap-format.md describes the file. Metres, Y up, right-handed: Unity's glTF importers negate X, so negate
// the X of positions, directions and landings to match them.
//
//     NavMap map = new NavMap(bytes);
//     Tile tile;
//     if (map.Find(x, y, z, out tile) && tile.Move == Move.Walk)
//     {
//         x += step * tile.DirectionX; // a step is shorter than map.Cell
//         z += step * tile.DirectionZ;
//     }
using System;
using System.Collections.Generic;
using System.IO;
using System.Text;

namespace Gipp
{
    /// <summary>What an agent on a tile does. In a file without a field, every tile has NoWay.</summary>
    public enum Move { NoWay, AtGoal, Walk, LinkForward, LinkBackward }

    public struct Tile
    {
        /// <summary>Its column, and its place in that from the top.</summary>
        public int X, Z, Rank;
        /// <summary>0 if it is walkable; otherwise why not.</summary>
        public int Reason;
        /// <summary>World Y, at the column's centre.</summary>
        public double Height;
        /// <summary>The factor on distances.</summary>
        public float Cost;
        /// <summary>From its centre to the nearest goal; infinite with NoWay.</summary>
        public float Distance;
        public Move Move;
        /// <summary>A unit vector with Walk; otherwise 0.</summary>
        public float DirectionX, DirectionZ;
        /// <summary>The off-mesh link to take, or -1.</summary>
        public int Link;
        /// <summary>The world point where that link leads.</summary>
        public double LandingX, LandingY, LandingZ;
    }

    /// <summary>Never changed once loaded, so threads may share it. Queries allocate nothing.</summary>
    public sealed class NavMap
    {
        const int TileBytes = 16, LinkBytes = 52, FlowBytes = 8, MaxSide = 32767;
        static readonly int[] SideX = { 1, 0, -1, 0 }, SideZ = { 0, 1, 0, -1 };

        public readonly double OriginX, OriginY, OriginZ, Cell, AgentHeight;
        public readonly int Width, Depth;
        public readonly bool HasField;

        struct Section { public int At, Size; }

        readonly byte[] bytes;
        readonly Section tiles, links, distances, flow;
        // Each column's first tile, then the number of tiles.
        readonly int[] first;

        /// <summary>Keeps the array, which must not change afterwards.</summary>
        /// <exception cref="InvalidDataException">The file is no .navmap, is newer, or is damaged.</exception>
        public NavMap(byte[] file)
        {
            if (!BitConverter.IsLittleEndian) throw new PlatformNotSupportedException("The reader is little-endian.");
            bytes = file;
            CheckHeader();
            Dictionary<string, Section> sections = ReadSections();
            Section grid = Needed(sections, "GRID"), agent = Needed(sections, "AGNT");
            Require(grid.Size >= 56 && agent.Size >= 48, "a section ends early");
            OriginX = F64(grid.At);
            OriginY = F64(grid.At + 8);
            OriginZ = F64(grid.At + 16);
            Cell = F64(grid.At + 24);
            Width = I32(grid.At + 32);
            Depth = I32(grid.At + 36);
            AgentHeight = F64(agent.At + 8);
            Require(AreFinite(grid.At, 4) && Cell > 0, "its grid is impossible");
            Require(Width >= 1 && Width <= MaxSide && Depth >= 1 && Depth <= MaxSide, "its grid is impossible");
            Require(AreFinite(agent.At, 3) && AgentHeight > 0, "its agent is impossible");
            tiles = Needed(sections, "TILE");
            links = Needed(sections, "LINK");
            first = IndexColumns(Needed(sections, "COLS"));
            CheckTilesAndLinks();
            HasField = sections.ContainsKey("DIST") || sections.ContainsKey("FLOW");
            if (!HasField) return;
            distances = Needed(sections, "DIST");
            flow = Needed(sections, "FLOW");
            CheckField();
        }

        /// <summary>The number of tiles in a column; none outside the grid.</summary>
        public int Ranks(int x, int z)
        {
            if (x < 0 || z < 0 || x >= Width || z >= Depth) return 0;
            return first[z * Width + x + 1] - first[z * Width + x];
        }

        /// <summary>A tile by its column and rank. False if there is no such tile.</summary>
        public bool TileAt(int x, int z, int rank, out Tile tile)
        {
            tile = new Tile { X = x, Z = z, Rank = rank, Distance = float.PositiveInfinity, Link = -1 };
            if (rank < 0 || rank >= Ranks(x, z)) return false;
            int record = Record(x, z, rank);
            tile.Height = OriginY + F32(record);
            tile.Cost = F32(record + 4);
            tile.Reason = bytes[record + 10];
            if (!HasField) return true;
            int index = first[z * Width + x] + rank, entry = flow.At + FlowBytes * index;
            tile.Distance = F32(distances.At + 4 * index);
            tile.Move = (Move)I32(entry);
            if (tile.Move == Move.Walk)
            {
                tile.DirectionX = BitConverter.ToInt16(bytes, entry + 4) / 32767f;
                tile.DirectionZ = BitConverter.ToInt16(bytes, entry + 6) / 32767f;
            }
            else if (tile.Move >= Move.LinkForward)
            {
                tile.Link = I32(entry + 4);
                int landing = links.At + LinkBytes * tile.Link + (tile.Move == Move.LinkForward ? 24 : 0);
                tile.LandingX = F64(landing);
                tile.LandingY = F64(landing + 8);
                tile.LandingZ = F64(landing + 16);
            }
            return true;
        }

        /// <summary>
        /// The tile at the position of an agent's feet: the nearest walkable one of the column within half the
        /// agent's height, or else the nearest of any kind. False if the column is empty or outside the grid.
        /// </summary>
        public bool Find(double x, double y, double z, out Tile tile)
        {
            int columnX = Column(x - OriginX, Width), columnZ = Column(z - OriginZ, Depth), best = -1;
            bool bestStands = false;
            double least = 0;
            for (int rank = Ranks(columnX, columnZ) - 1; rank >= 0; rank--)
            {
                int record = Record(columnX, columnZ, rank);
                double gap = Math.Abs(OriginY + F32(record) - y);
                bool stands = bytes[record + 10] == 0 && gap <= AgentHeight / 2;
                if (best < 0 || (stands == bestStands ? gap < least : stands))
                {
                    best = rank;
                    bestStands = stands;
                    least = gap;
                }
            }
            return TileAt(columnX, columnZ, best, out tile);
        }

        /// <summary>
        /// Moves a tile of this map on to a position in its own column or one of the eight around it. It goes by the
        /// links between tiles, so it keeps to the right floor on any slope. False, and no change, if the way is shut.
        /// </summary>
        public bool Step(double x, double z, ref Tile tile)
        {
            int toX = Column(x - OriginX, Width), toZ = Column(z - OriginZ, Depth);
            int dx = toX - tile.X, dz = toZ - tile.Z, rank = tile.Rank;
            if (Math.Abs(dx) > 1 || Math.Abs(dz) > 1) return false;
            if (dx != 0) rank = Linked(tile.X, tile.Z, rank, dx > 0 ? 0 : 2);
            if (dz != 0 && rank >= 0) rank = Linked(toX, tile.Z, rank, dz > 0 ? 1 : 3);
            return rank >= 0 && TileAt(toX, toZ, rank, out tile);
        }

        // The margin puts 0.3 / 0.1 in column 3, as the baker does.
        int Column(double offset, int count)
        {
            double cells = offset / Cell + 1e-7;
            return cells >= 0 && cells < count ? (int)cells : -1;
        }

        int Record(int x, int z, int rank) { return tiles.At + TileBytes * (first[z * Width + x] + rank); }

        int Linked(int x, int z, int rank, int side) { return bytes[Record(x, z, rank) + 12 + side] - 1; }

        void CheckHeader()
        {
            if (bytes.Length < 8 || Encoding.ASCII.GetString(bytes, 0, 8) != "GIPPNAV\u001A")
                throw new InvalidDataException("This is no .navmap. Make one with gipp bake LEVEL --out FILE.navmap.");
            Require(bytes.Length >= 16 && U32(8) != 0, "its header is incomplete");
            if (U32(8) > 1)
                throw new InvalidDataException("The .navmap has version " + U32(8) + ". Use a newer reader.");
            Require(U32(bytes.Length - 4) == Crc32(bytes.Length - 4), "it is cut short or its checksum is wrong");
        }

        Dictionary<string, Section> ReadSections()
        {
            var sections = new Dictionary<string, Section>();
            for (int at = 12, end = bytes.Length - 4; at < end;)
            {
                Require(end - at >= 8, "a section ends early");
                long padded = (U32(at + 4) + 3L) / 4 * 4;
                Require(padded <= end - at - 8, "a section ends early");
                sections[Encoding.ASCII.GetString(bytes, at, 4)] = new Section { At = at + 8, Size = I32(at + 4) };
                at += 8 + (int)padded;
            }
            return sections;
        }

        int[] IndexColumns(Section columns)
        {
            Require(columns.Size == Width * Depth, "its columns do not fit its grid");
            int[] starts = new int[columns.Size + 1];
            long count = 0;
            for (int i = 0; i < columns.Size; i++)
            {
                count += bytes[columns.At + i];
                starts[i + 1] = unchecked((int)count);
            }
            Require(count * TileBytes == tiles.Size, "its tiles do not fit its columns");
            return starts;
        }

        void CheckTilesAndLinks()
        {
            for (int z = 0; z < Depth; z++)
                for (int x = 0; x < Width; x++)
                    for (int rank = 0; rank < Ranks(x, z); rank++)
                        CheckTile(x, z, rank);
            Require(links.Size % LinkBytes == 0, "an off-mesh link ends early");
            for (int at = 0; at < links.Size; at += LinkBytes)
                Require(AreFinite(links.At + at, 6), "an off-mesh link is impossible");
        }

        void CheckTile(int x, int z, int rank)
        {
            int record = Record(x, z, rank);
            Require(IsFinite(F32(record)) && IsFinite(F32(record + 4)) && bytes[record + 10] <= 10,
                "a tile has an impossible value");
            for (int side = 0; side < 4; side++)
            {
                int next = Linked(x, z, rank, side), nextX = x + SideX[side], nextZ = z + SideZ[side];
                Require(next < 0 || (next < Ranks(nextX, nextZ) && Linked(nextX, nextZ, next, side ^ 2) == rank),
                    "a link has no way back");
            }
        }

        void CheckField()
        {
            int count = tiles.Size / TileBytes;
            Require(distances.Size == 4 * count && flow.Size == FlowBytes * count, "its field does not fit its tiles");
            for (int i = 0; i < count; i++)
            {
                uint move = U32(flow.At + FlowBytes * i), link = U32(flow.At + FlowBytes * i + 4);
                // As bits, every negative number and every NaN lies above infinity.
                Require(U32(distances.At + 4 * i) <= 0x7F800000, "a tile has an impossible distance");
                Require(move <= (uint)Move.Walk || (move <= (uint)Move.LinkBackward && link < links.Size / LinkBytes),
                    "a tile has an impossible move");
            }
        }

        uint Crc32(int size)
        {
            uint[] table = new uint[256];
            for (uint i = 0; i < 256; i++)
            {
                table[i] = i;
                for (int bit = 0; bit < 8; bit++) table[i] = table[i] >> 1 ^ (table[i] & 1) * 0xEDB88320;
            }
            uint crc = 0xFFFFFFFF;
            for (int i = 0; i < size; i++) crc = crc >> 8 ^ table[(crc ^ bytes[i]) & 0xFF];
            return ~crc;
        }

        int I32(int at) { return BitConverter.ToInt32(bytes, at); }

        uint U32(int at) { return BitConverter.ToUInt32(bytes, at); }

        float F32(int at) { return BitConverter.ToSingle(bytes, at); }

        double F64(int at) { return BitConverter.ToDouble(bytes, at); }

        bool AreFinite(int at, int count)
        {
            for (int i = 0; i < count; i++)
                if (!IsFinite(F64(at + 8 * i))) return false;
            return true;
        }

        static bool IsFinite(double value) { return !double.IsNaN(value) && !double.IsInfinity(value); }

        static Section Needed(Dictionary<string, Section> sections, string tag)
        {
            Require(sections.ContainsKey(tag), "it has no " + tag + " section");
            return sections[tag];
        }

        static void Require(bool condition, string otherwise)
        {
            if (!condition)
                throw new InvalidDataException("The .navmap is damaged: " + otherwise + ". Copy or bake it again.");
        }
    }
}
