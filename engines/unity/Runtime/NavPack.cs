// Reads a GIPP Studio .navpack in place. It needs nothing from Unity, and finding a tile allocates nothing.
// Metres, Y up, right-handed: in Unity, negate the X of positions, directions and landings.
// docs/navpack-format.md describes the file. Threads may share a pack.
//
//     var pack = new Gipp.NavPack(bytes);
//     Gipp.NavPack.Tile tile;
//     if (pack.Find(x, y, z, pack.Field("Red"), out tile) && tile.Move == Gipp.NavPack.Move.Walk) {
//         x += step * tile.DirectionX; // a step is shorter than pack.Cell
//         z += step * tile.DirectionZ;
//     }
using System;
using System.IO;
using System.Text;

namespace Gipp
{
    public sealed class NavPack
    {
        public enum Move { NoWay, AtGoal, Walk, Link }

        public enum LinkKind { Link, Jump, Drop, Climb, Vault, Ladder, Lift, Teleporter }

        public struct Point
        {
            public double X, Y, Z;
        }

        public struct Link
        {
            public Point Start, End;
            /// <summary>The world Y that the feet must rise to on the way.</summary>
            public double Top;
            public float Cost;
            public LinkKind Kind;
            public bool OneWay;
        }

        public struct Tile
        {
            /// <summary>Its column.</summary>
            public int X, Z;
            public double Height;
            /// <summary>The factor on distances.</summary>
            public float Cost;
            /// <summary>The number of its named area, or 0.</summary>
            public int Area;
            public string AreaName;
            public bool Crouch;
            public Move Move;
            /// <summary>To the field's nearest goal; infinite if there is no way.</summary>
            public float Distance;
            public float DirectionX, DirectionZ;
            /// <summary>The link to take, or -1.</summary>
            public int Link;
            public Point Landing;
            internal int Field, Level, Sides;
        }

        const int Header = 80, FirstDirection = 2, FirstLink = 130;
        const double HeightUnit = 0.02;
        static readonly int[] Steps = { 1, 0, -1, 0 };

        public readonly Point Origin;
        public readonly double Cell;
        public readonly int Width, Depth, FieldCount, LinkCount;

        readonly byte[] bytes;
        readonly int grounds, links, chunks, reach;
        readonly string[] areaNames;

        /// <summary>Keeps the bytes. Throws an InvalidDataException if the file is foreign, newer or damaged.</summary>
        public NavPack(byte[] bytes)
        {
            this.bytes = bytes;
            if (bytes.Length < 12 || Encoding.ASCII.GetString(bytes, 0, 8) != "GIPPACK\u001a")
                throw new InvalidDataException("The file is no .navpack.");
            if (U32(8) > 1) throw new InvalidDataException("The .navpack is newer than this reader.");
            long end = Header + 8 * U32(20) + 12 * U32(68) + 36 * U32(72) + 4 * ((U32(12) + 63) / 64) * ((U32(16) + 63) / 64);
            if (end + 4 > bytes.Length || (U32(12) | U32(16) | U32(76)) >> 24 != 0 || !(F64(48) > 0)
                || Checksum() != U32(bytes.Length - 4))
                throw new InvalidDataException("The .navpack is damaged.");

            Origin = new Point { X = F64(24), Y = F64(32), Z = F64(40) };
            Cell = F64(48);
            Width = (int)U32(12);
            Depth = (int)U32(16);
            FieldCount = (int)U32(20);
            LinkCount = (int)U32(72);
            reach = (int)U32(76);
            areaNames = new string[Math.Max(1, U32(68))];
            grounds = Header + 8 * FieldCount;
            links = grounds + 12 * (int)U32(68);
            chunks = links + 36 * LinkCount;
            for (int ground = 0; ground < areaNames.Length; ground++) areaNames[ground] = Name(grounds + 12 * ground + 8);
        }

        /// <summary>The field of a group of goals, or -1. Field 0 leads to the nearest of all goals.</summary>
        public int Field(string name)
        {
            for (int field = 0; field < FieldCount; field++)
                if (Name(Header + 8 * field + 4) == name) return field;
            return -1;
        }

        public Link GetLink(int number)
        {
            if (number < 0 || number >= LinkCount) throw new ArgumentOutOfRangeException("number");
            int at = links + 36 * number;
            return new Link
            {
                Start = PointAt(at), End = PointAt(at + 12), Top = Origin.Y + F32(at + 24), Cost = F32(at + 28),
                Kind = (LinkKind)U8(at + 32), OneWay = U8(at + 33) != 0
            };
        }

        /// <summary>The tile under an agent's feet, within half its height.</summary>
        public bool Find(double x, double y, double z, int field, out Tile tile)
        {
            double columnX = (x - Origin.X) / Cell + 1e-7, columnZ = (z - Origin.Z) / Cell + 1e-7;
            tile = new Tile { Field = field };
            return columnX >= 0 && columnZ >= 0 && columnX < Width && columnZ < Depth
                && Nearest((int)columnX, (int)columnZ, (y - Origin.Y) / HeightUnit, reach + 1, reach + 1, ref tile);
        }

        /// <summary>Moves a tile one step towards +X, +Z, -X or -Z (0 to 3), unless a wall or a drop is there.</summary>
        public bool Step(ref Tile tile, int side)
        {
            int way = tile.Sides >> 2 * side & 3;
            double below = way == 0 ? reach : way == 3 ? double.PositiveInfinity : 0;
            double above = way == 0 ? reach : way == 2 ? double.PositiveInfinity : 0;
            return way != 1 && Nearest(tile.X + Steps[side], tile.Z + Steps[(side + 3) % 4], tile.Level, below, above, ref tile);
        }

        // The column's tile that is nearest to a level, from so far below it to so far above. Of two as near, the higher.
        bool Nearest(int x, int z, double level, double below, double above, ref Tile tile)
        {
            if (x < 0 || z < 0 || x >= Width || z >= Depth) return false;
            var cursor = new Cursor { Pack = this, At = U32(chunks + 4 * (z / 64 * ((Width + 63) / 64) + x / 64)) };
            if (cursor.At == 0 || !cursor.Mask(x / 8 % 8, z / 8 % 8)) return false;
            int block = cursor.Value();
            cursor.At += block;

            Cursor best = cursor;
            int found = -1;
            double least = double.PositiveInfinity;
            for (int sheets = cursor.Number(); sheets > 0 && cursor.At < bytes.Length; sheets--)
            {
                bool has = cursor.Mask(x % 8, z % 8);
                int own = cursor.Value();
                double gap = Math.Abs(own - level);
                if (has && own >= level - below && own <= level + above && (gap < least || (gap == least && own > found)))
                {
                    found = own;
                    least = gap;
                    best = cursor;
                }
                if (sheets > 1) cursor.Skip(2 + 2 * FieldCount);
            }
            if (found < 0) return false;
            tile = new Tile { X = x, Z = z, Field = tile.Field, Level = found, Link = -1, Distance = float.PositiveInfinity };
            Read(best, ref tile);
            return true;
        }

        // Reads a sheet's lists from after its heights.
        void Read(Cursor cursor, ref Tile tile)
        {
            tile.Height = Origin.Y + tile.Level * HeightUnit;
            tile.Sides = cursor.Value();
            int ground = cursor.Value();
            if (ground >= areaNames.Length) ground = 0;
            tile.Cost = F32(grounds + 12 * ground);
            tile.Area = U8(grounds + 12 * ground + 4);
            tile.Crouch = U8(grounds + 12 * ground + 5) != 0;
            tile.AreaName = areaNames[ground];
            if (tile.Field < 0 || tile.Field >= FieldCount) return;
            cursor.Skip(2 * tile.Field);
            SetMove(cursor.Value(), ref tile);
            if (tile.Move != Move.NoWay) tile.Distance = cursor.Value() * F32(Header + 8 * tile.Field);
        }

        void SetMove(int move, ref Tile tile)
        {
            if (move < FirstDirection)
            {
                tile.Move = (Move)move;
            }
            else if (move < FirstLink)
            {
                // By quarters, so that a direction along an axis is exact.
                double angle = (move - FirstDirection) % 16 * Math.PI / 32;
                int quarter = (move - FirstDirection) / 16 % 4, axisX = Steps[quarter], axisZ = Steps[(quarter + 3) % 4];
                tile.Move = Move.Walk;
                tile.DirectionX = (float)(axisX * Math.Cos(angle) - axisZ * Math.Sin(angle));
                tile.DirectionZ = (float)(axisZ * Math.Cos(angle) + axisX * Math.Sin(angle));
            }
            else if ((move - FirstLink) / 2 < LinkCount)
            {
                tile.Move = Move.Link;
                tile.Link = (move - FirstLink) / 2;
                tile.Landing = move % 2 == 0 ? GetLink(tile.Link).End : GetLink(tile.Link).Start;
            }
        }

        // Where a reader stands in a chunk, and which of the places in the last mask it is after.
        struct Cursor
        {
            public NavPack Pack;
            public long At;
            int count, index;

            public int Number()
            {
                int number = 0;
                for (int shift = 0, part = 0x80; part >= 0x80 && shift < 35; shift += 7)
                {
                    part = Pack.U8(At++);
                    number |= (part & 0x7F) << shift;
                }
                return number & 0x1FFFFFFF;
            }

            // Passes a mask, and returns whether it has the place.
            public bool Mask(int x, int z)
            {
                int rows = Pack.U8(At++);
                bool has = false;
                count = 0;
                for (int row = 0; row < 8; row++)
                {
                    int places = rows == 0 ? 0xFF : (rows >> row & 1) != 0 ? Pack.U8(At++) : 0;
                    if (row == z)
                    {
                        has = (places >> x & 1) != 0;
                        index = count + BitCount(places & ((1 << x) - 1));
                    }
                    count += BitCount(places);
                }
                return has;
            }

            // Passes a list of values, and returns that of the place.
            public int Value()
            {
                int head = Number(), width = head & 31, bit = index * width;
                long excess = Pack.U32(At + bit / 8) >> bit % 8 & ((1L << width) - 1) & 0xFFFFFF;
                At += (count * width + 7) / 8;
                return (head >> 5) + (int)excess;
            }

            public void Skip(int lists)
            {
                for (int list = 0; list < lists; list++) Value();
            }

            static int BitCount(int bits)
            {
                int pairs = bits - (bits >> 1 & 0x55), nibbles = (pairs & 0x33) + (pairs >> 2 & 0x33);
                return (nibbles + (nibbles >> 4)) & 15;
            }
        }

        // Beyond the end all bytes are 0, so that no file can lead a reader astray.
        int U8(long at) { return at < bytes.Length ? bytes[at] : 0; }

        long U32(long at) { return (U8(at) | U8(at + 1) << 8 | U8(at + 2) << 16 | U8(at + 3) << 24) & 0xFFFFFFFFL; }

        float F32(int at) { return at + 4 <= bytes.Length ? BitConverter.ToSingle(bytes, at) : 0; }

        double F64(int at) { return BitConverter.ToDouble(bytes, at); }

        Point PointAt(int at) { return new Point { X = Origin.X + F32(at), Y = Origin.Y + F32(at + 4), Z = Origin.Z + F32(at + 8) }; }

        string Name(int entry)
        {
            int start = (int)Math.Min(U32(entry), bytes.Length - 1);
            return Encoding.UTF8.GetString(bytes, start, Math.Max(0, Array.IndexOf(bytes, (byte)0, start) - start));
        }

        uint Checksum()
        {
            var table = new uint[256];
            for (uint entry = 0; entry < 256; entry++)
            {
                table[entry] = entry;
                for (int bit = 0; bit < 8; bit++) table[entry] = table[entry] >> 1 ^ ((table[entry] & 1) != 0 ? 0xEDB88320 : 0);
            }
            uint crc = uint.MaxValue;
            for (int at = 0; at < bytes.Length - 4; at++) crc = crc >> 8 ^ table[(crc ^ bytes[at]) & 0xFF];
            return ~crc;
        }
    }
}
